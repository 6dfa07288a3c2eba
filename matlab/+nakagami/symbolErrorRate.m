function values = symbolErrorRate(scenario, sirDb, modulation, varargin)
%SYMBOLERRORRATE The mean symbol error rate.
%   P = nakagami.symbolErrorRate(SCENARIO, SIRDB, MODULATION) takes the
%   arguments of nakagami.bitErrorRate.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1);
%     p = nakagami.symbolErrorRate(link, 10, 'bpsk')   % 0.0233
%
%   See also nakagami.bitErrorRate.

narginchk(3, Inf);
options = struct('quantity', 'symbolErrorRate', 'modulation', {modulation});
values = nakagami.internal.quantity(options, scenario, {'sirDb', sirDb}, varargin);
end
