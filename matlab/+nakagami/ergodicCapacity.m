function values = ergodicCapacity(scenario, sirDb, varargin)
%ERGODICCAPACITY The mean of log2(1 + SINR), in bit/s/Hz.
%   C = nakagami.ergodicCapacity(SCENARIO, SIRDB) counts interference as
%   Gaussian noise. It takes the name-value pairs of nakagami.outage.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1);
%     c = nakagami.ergodicCapacity(link, 10)   % 2.9065
%
%   See also nakagami.outage, nakagami.outageCapacity.

narginchk(2, Inf);
values = nakagami.internal.quantity(struct('quantity', 'ergodicCapacity'), scenario, {'sirDb', sirDb}, varargin);
end
