function sirDb = unfadedSir(scenario)
%UNFADEDSIR The SIR in dB that would just do if nothing faded.
%   Subtract nakagami.unfadedSir(SCENARIO) from a required SIR for the fade margin.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1, 'protectionDb', 9);
%     margin = nakagami.requiredSir(link, 0.01) - nakagami.unfadedSir(link)   % 19.9782
%
%   See also nakagami.requiredSir.

narginchk(1, 1);
sirDb = nakagami.internal.call('calculate', struct('calculation', 'unfadedSir'), scenario);
end
