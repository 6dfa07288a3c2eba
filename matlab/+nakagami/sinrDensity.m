function values = sinrDensity(scenario, sirDb, sinrDb, varargin)
%SINRDENSITY The density of the SINR in dB.
%   F = nakagami.sinrDensity(SCENARIO, SIRDB, SINRDB) is per dB.
%   It takes the name-value pairs of nakagami.outage.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1);
%     f = nakagami.sinrDensity(link, 20, 20)   % 0.0847
%
%   See also nakagami.outage, nakagami.sinrQuantile.

narginchk(3, Inf);
values = nakagami.internal.quantity(struct('quantity', 'sinrDensity'), scenario, {'sirDb', sirDb, 'sinrDb', sinrDb}, varargin);
end
