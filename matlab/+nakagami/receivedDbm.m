function dbm = receivedDbm(budget, distance)
%RECEIVEDDBM A link budget's signal at other distances than its own.
%   DBM = nakagami.receivedDbm(BUDGET, DISTANCE) has the size of DISTANCE.
%
%   Example:
%     budget = struct('transmitDbm', 12, 'distance', 100, 'exponent', 3, ...
%         'referenceDistance', 1, 'referenceLossDb', 40);
%     dbm = nakagami.receivedDbm(budget, [10 1000])   % -58 -118
%
%   See also nakagami.linkBudget, nakagami.linkRange.

narginchk(2, 2);
distance = nakagami.internal.realArray('distance', distance);
found = nakagami.internal.call('receivedDbm', budget, distance);
nakagami.internal.warnOutsideRange(found.extrapolations);
dbm = reshape(found.values, size(distance));
end
