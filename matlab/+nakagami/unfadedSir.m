function sirDb = unfadedSir(scenario)
%UNFADEDSIR The SIR in dB that would just do if nothing faded.
%   A required SIR less nakagami.unfadedSir(SCENARIO) is the fade margin.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1, 'protectionDb', 9);
%     margin = nakagami.requiredSir(link, 0.01) - nakagami.unfadedSir(link)   % 19.9782
%
%   See also nakagami.requiredSir.

sirDb = nakagami.internal.call('calculate', struct('calculation', 'unfadedSir'), scenario);
end
