function survey = surveyCells(layout)
%SURVEYCELLS What a mobile receives in a layout of hexagonal cells.
%   S = nakagami.surveyCells(LAYOUT) has the fields interferers, for a scenario;
%   sirDb, the SIR over their total; desiredPower; and mobile, its place.
%
%   LAYOUT has the fields of the example. x and y place the mobile, in cell radii,
%   with a corner at (0, 1). interfering is the fading of every other station.
%
%   Example:
%     layout = struct('clusterSize', 7, 'exponent', 4, 'tiers', 1, 'sectors', 1, ...
%         'x', 0, 'y', 1, 'interfering', struct('m', 1));
%     survey = nakagami.surveyCells(layout);
%     link = struct('desired', struct('m', 1), 'protectionDb', 9);
%     link.interferers = survey.interferers;
%     p = nakagami.outage(link, survey.sirDb)   % 0.1212
%
%   See also nakagami.smallestCluster.

survey = nakagami.internal.call('surveyCells', layout);
end
