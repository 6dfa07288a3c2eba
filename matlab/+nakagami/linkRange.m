function distance = linkRange(budget, receivedDbm)
%LINKRANGE The distance in metres at which a power arrives.
%   D = nakagami.linkRange(BUDGET, RECEIVEDDBM) has the size of RECEIVEDDBM.
%   nakagami.requiredSir gives such a power only for a scenario in mW whose
%   reference is 'unit'.
%
%   Example:
%     budget = struct('transmitDbm', 12, 'distance', 100, 'exponent', 3, ...
%         'referenceDistance', 1, 'referenceLossDb', 40);
%     d = nakagami.linkRange(budget, -100)   % 251.1886
%
%   See also nakagami.linkBudget, nakagami.receivedDbm.

narginchk(2, 2);
receivedDbm = nakagami.internal.realArray('receivedDbm', receivedDbm);
found = nakagami.internal.call('linkRange', budget, receivedDbm);
nakagami.internal.warnOutsideRange(found.extrapolations);
distance = reshape(found.values, size(receivedDbm));
end
