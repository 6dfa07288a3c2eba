function survey = surveyCells(layout)
%SURVEYCELLS What a mobile receives in a layout of hexagonal cells.
%   S = nakagami.surveyCells(LAYOUT) has the fields interferers, for a scenario;
%   sirDb, the signal over their total; and desiredPower.
%
%   LAYOUT has the fields clusterSize and exponent, and optionally these:
%     tiers        1 (the default) to 3 rings of cochannel cells
%     sectors      1 (the default), 3 or 6
%     x, y         the mobile, in cell radii; by default the corner (0, 1).
%                  With 3 sectors the corners differ: try (0, -1) too.
%     interfering  the fading of the other stations; by default Rayleigh
%
%   Example:
%     survey = nakagami.surveyCells(struct('clusterSize', 7, 'exponent', 4));
%     link = struct('desired', struct('m', 1), 'protectionDb', 9);
%     link.interferers = survey.interferers;
%     p = nakagami.outage(link, survey.sirDb)   % 0.1212
%
%   See also nakagami.smallestCluster.

narginchk(1, 1);
survey = nakagami.internal.call('surveyCells', layout);
end
