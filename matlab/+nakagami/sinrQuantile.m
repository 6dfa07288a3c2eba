function values = sinrQuantile(scenario, sirDb, probability, varargin)
%SINRQUANTILE The level in dB that the SINR falls under with a given probability.
%   X = nakagami.sinrQuantile(SCENARIO, SIRDB, PROBABILITY) is good to 1e-6 dB.
%   It takes the name-value pairs of nakagami.outage.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1);
%     x = nakagami.sinrQuantile(link, 10, 0.5)   % 8.4083
%
%   See also nakagami.outage, nakagami.sinrDensity.

narginchk(3, Inf);
values = nakagami.internal.quantity(struct('quantity', 'sinrQuantile'), scenario, {'sirDb', sirDb, 'probability', probability}, varargin);
end
