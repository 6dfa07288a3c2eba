function values = outage(scenario, sirDb, varargin)
%OUTAGE The probability that the SINR is under q, or the signal under the minimum power.
%   P = nakagami.outage(SCENARIO, SIRDB) has the size of SIRDB, the signal's
%   mean power in dB over the interferers' total, or with none over the noise.
%   With shadowing, all powers are medians.
%
%   SCENARIO is a struct with these fields. One that is empty counts as absent.
%     desired       the signal's fading, such as struct('m', 2.5) or
%                   struct('fading', 'rice', 'k', 4, 'shadowingDb', 8)
%     interferers   a struct array or a cell of structs: each a fading with a
%                   linear power, and optionally a count and an activity
%     protectionDb  the protection ratio q
%     noise, minimumPower, reference, diversity, fields, randomCells
%                   optional; docs/models.md describes them
%
%   nakagami.outage(..., 'tolerance', T) sets the relative error, from 1e-14 to
%   0.5. By default it is 1e-12 where that is within reach, and 1e-10 at worst.
%
%   nakagami.outage(..., NAME, VALUES) puts VALUES in place of the scenario's own
%   'protectionDb', 'm', 'shadowingDb', 'interfererShadowingDb', 'count' or
%   'antennas'. The signal keeps its power. Arrays expand as they do for +.
%
%   An error has the identifier nakagami:invalidInput, nakagami:limitExceeded,
%   nakagami:notConverged or nakagami:unsupported.
%
%   Example:
%     link.desired = struct('m', 1);
%     link.interferers = struct('m', 1, 'power', 1);
%     link.protectionDb = 10;
%     p = nakagami.outage(link, [10 20 30])   % 0.5000 0.0909 0.0099
%
%   See also nakagami.requiredSir, nakagami.simulate.

narginchk(2, Inf);
values = nakagami.internal.quantity(struct('quantity', 'outage'), scenario, {'sirDb', sirDb}, varargin);
end
