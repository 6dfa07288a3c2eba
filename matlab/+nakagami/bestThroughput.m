function [throughput, protectionDb] = bestThroughput(scenario, sirDb)
%BESTTHROUGHPUT The most throughput at any q, and that q.
%   [T, QDB] = nakagami.bestThroughput(SCENARIO, SIRDB) ignores the scenario's
%   own q. QDB is good to about 0.001 dB.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1);
%     t = nakagami.bestThroughput(link, 20)   % 3.6718
%
%   See also nakagami.throughput.

narginchk(2, 2);
outputs = nakagami.internal.calculate(struct('calculation', 'bestThroughput'), scenario, {'sirDb', sirDb});
[protectionDb, throughput] = outputs{1:2};
end
