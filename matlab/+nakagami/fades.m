function [rate, duration] = fades(scenario, sirDb, dopplerHz, varargin)
%FADES How often a second the link falls into outage, and for how many seconds.
%   [RATE, DURATION] = nakagami.fades(SCENARIO, SIRDB, DOPPLERHZ) is for echoes
%   from all round, whose largest Doppler shift is DOPPLERHZ. Where outages are
%   too rare to have a duration, ask for the rate alone.
%
%   nakagami.fades(..., 'interfererDopplerHz', F) gives the interferers their own
%   shift. It also takes the name-value pairs of nakagami.outage.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1, 'protectionDb', 0);
%     rate = nakagami.fades(link, 20, 80)   % 19.8535
%
%   See also nakagami.outage.

narginchk(3, Inf);
arrays = {'sirDb', sirDb, 'dopplerHz', dopplerHz};
at = 2 * find(strcmpi(varargin(1:2:end - 1), 'interfererDopplerHz'), 1);
if ~isempty(at)
    arrays = [arrays, {'interfererDopplerHz'}, varargin(at)];
    varargin(at - 1:at) = [];
end
if nargout > 1
    duration = nakagami.internal.quantity(struct('quantity', 'fadeDuration'), scenario, arrays, varargin);
end
rate = nakagami.internal.quantity(struct('quantity', 'fadeRate'), scenario, arrays, varargin);
end
