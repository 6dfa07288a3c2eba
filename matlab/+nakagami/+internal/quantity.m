function values = quantity(options, scenario, arrays, pairs)
%QUANTITY The values of a quantity. PAIRS may give a tolerance and one axis.

names = {'protectionDb', 'm', 'shadowingDb', 'interfererShadowingDb', 'count', 'antennas'};
given = nakagami.internal.namedOptions(pairs, [{'tolerance'}, names]);
options.calculation = 'values';
if isfield(given, 'tolerance')
    options.tolerance = given.tolerance;
end
swept = names(isfield(given, names));
if numel(swept) > 1
    nakagami.internal.refuse(swept{2}, ['cannot vary beside ' swept{1} '; loop over one of them']);
elseif numel(swept) == 1
    options.axis = swept{1};
    arrays = [{swept{1}, given.(swept{1})}, arrays];
end
outputs = nakagami.internal.calculate(options, scenario, arrays);
values = outputs{1};
end
