function values = throughput(scenario, sirDb, varargin)
%THROUGHPUT (1 - outage) * log2(1 + q), in bit/s/Hz.
%   T = nakagami.throughput(SCENARIO, SIRDB) is what gets through at the rate
%   that q just allows. It takes the name-value pairs of nakagami.outage.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1, 'protectionDb', 0);
%     t = nakagami.throughput(link, 0)   % 0.3679
%
%   See also nakagami.outage, nakagami.bestThroughput.

narginchk(2, Inf);
values = nakagami.internal.quantity(struct('quantity', 'throughput'), scenario, {'sirDb', sirDb}, varargin);
end
