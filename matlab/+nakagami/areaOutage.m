function values = areaOutage(scenario, edgeSirDb, exponent, varargin)
%AREAOUTAGE The mean outage over a disc.
%   P = nakagami.areaOutage(SCENARIO, EDGESIRDB, EXPONENT) is for a signal that
%   falls as distance^-EXPONENT, and has EDGESIRDB at the edge. The interference
%   is the same everywhere.
%   It takes the name-value pairs of nakagami.outage.
%
%   Example:
%     link = struct('desired', struct('fading', 'none'), 'noise', 1, 'protectionDb', 10);
%     p = nakagami.areaOutage(link, 0, 2)   % 0.9000
%
%   See also nakagami.outage.

narginchk(3, Inf);
values = nakagami.internal.quantity(struct('quantity', 'areaOutage'), scenario, {'edgeSirDb', edgeSirDb, 'exponent', exponent}, varargin);
end
