function sirDb = requiredSir(scenario, target, varargin)
%REQUIREDSIR The lowest SIR in dB that meets a target, to 1e-6 dB.
%   SIRDB = nakagami.requiredSir(SCENARIO, TARGET) is for an outage of TARGET.
%
%   nakagami.requiredSir(..., 'quantity', NAME) is for the function of that name,
%   such as 'bitErrorRate'. Add the pair that this function needs: 'modulation',
%   'probability', 'targetOutage' or 'exponent'.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1, 'protectionDb', 9);
%     sirDb = nakagami.requiredSir(link, 0.01)   % 28.9782
%
%   See also nakagami.outage, nakagami.unfadedSir.

narginchk(2, Inf);
owners = struct('probability', 'sinrQuantile', 'targetOutage', 'outageCapacity', 'exponent', 'areaOutage');
options = nakagami.internal.namedOptions(varargin, [{'quantity', 'modulation'}, fieldnames(owners).']);
arrays = {'target', target};
names = fieldnames(owners);
for i = find(isfield(options, names)).'
    name = names{i};
    if ~isfield(options, 'quantity') || ~strcmp(options.quantity, owners.(name))
        nakagami.internal.refuse(name, 'does not apply to this quantity; name another, or remove it');
    end
    arrays = [arrays, {name, options.(name)}];
    options = rmfield(options, name);
end
options.calculation = 'requiredSir';
outputs = nakagami.internal.calculate(options, scenario, arrays);
sirDb = outputs{1};
end
