function distance = linkRange(budget, receivedDbm)
%LINKRANGE The distance in metres at which a power arrives.
%   D = nakagami.linkRange(BUDGET, RECEIVEDDBM) has the size of RECEIVEDDBM.
%
%   Example:
%     budget = struct('transmitDbm', 12, 'distance', 100, 'exponent', 3, ...
%         'referenceDistance', 1, 'referenceLossDb', 40);
%     d = nakagami.linkRange(budget, -100)   % 251.1886
%
%   See also nakagami.linkBudget, nakagami.receivedDbm.

receivedDbm = nakagami.internal.realArray('receivedDbm', receivedDbm);
distance = reshape(nakagami.internal.call('linkRange', budget, receivedDbm), size(receivedDbm));
end
