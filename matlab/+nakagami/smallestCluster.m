function clusterSize = smallestCluster(layout, scenario, targetOutage, varargin)
%SMALLESTCLUSTER The smallest cluster size that meets a target all along the cell's edge.
%   N = nakagami.smallestCluster(LAYOUT, SCENARIO, TARGETOUTAGE) is empty if even
%   49 does not. SCENARIO gives the signal, the noise and the receiver, and the
%   layout gives the interferers. With sectors, a larger size can be worse.
%
%   nakagami.smallestCluster(..., 'at', 'mobile') is for the layout's mobile alone.
%
%   Example:
%     layout = struct('clusterSize', 7, 'exponent', 4);
%     link = struct('desired', struct('m', 1), 'protectionDb', 9);
%     n = nakagami.smallestCluster(layout, link, 0.02)   % 19
%
%   See also nakagami.surveyCells.

narginchk(3, Inf);
options = nakagami.internal.namedOptions([{'at', 'edge'}, varargin], {'at'});
clusterSize = nakagami.internal.call('smallestCluster', layout, scenario, targetOutage, options.at);
end
