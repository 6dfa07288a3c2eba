function clusterSize = smallestCluster(layout, scenario, targetOutage)
%SMALLESTCLUSTER The smallest cluster size that meets a target at the mobile.
%   N = nakagami.smallestCluster(LAYOUT, SCENARIO, TARGETOUTAGE) is empty if even
%   49 does not. SCENARIO gives the signal, the noise and the receiver. Its
%   interferers are replaced by the layout's.
%
%   Example:
%     layout = struct('clusterSize', 7, 'exponent', 4, 'tiers', 1, 'sectors', 1, ...
%         'x', 0, 'y', 1, 'interfering', struct('m', 1));
%     link = struct('desired', struct('m', 1), 'protectionDb', 9);
%     link.interferers = struct('m', 1, 'power', 1);
%     n = nakagami.smallestCluster(layout, link, 0.02)   % 19
%
%   See also nakagami.surveyCells.

clusterSize = nakagami.internal.call('smallestCluster', layout, scenario, targetOutage);
end
