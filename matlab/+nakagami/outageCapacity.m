function values = outageCapacity(scenario, sirDb, targetOutage, varargin)
%OUTAGECAPACITY The highest rate that fails no more often than a target.
%   C = nakagami.outageCapacity(SCENARIO, SIRDB, TARGETOUTAGE) is in bit/s/Hz.
%   It takes the name-value pairs of nakagami.outage.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1);
%     c = nakagami.outageCapacity(link, 20, 0.1)   % 3.5281
%
%   See also nakagami.outage, nakagami.sinrQuantile.

narginchk(3, Inf);
values = nakagami.internal.quantity(struct('quantity', 'outageCapacity'), scenario, {'sirDb', sirDb, 'targetOutage', targetOutage}, varargin);
end
