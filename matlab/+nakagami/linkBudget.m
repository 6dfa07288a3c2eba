function reception = linkBudget(budget)
%LINKBUDGET From the power that is sent to the power that arrives.
%   R = nakagami.linkBudget(BUDGET) has the fields receivedDbm, pathLossDb,
%   interferers and, if BUDGET has a bandwidth, noise. The last two are in mW.
%   Put them into a scenario whose reference is 'unit'; receivedDbm is its SIR.
%
%   BUDGET is in dBm, metres and Hz, and docs/models.md lists its fields. An input
%   outside the range of a Hata law gives the warning nakagami:extrapolation.
%
%   Example:
%     budget = struct('transmitDbm', 12, 'distance', 100, 'exponent', 3, ...
%         'referenceDistance', 1, 'referenceLossDb', 40);
%     reception = nakagami.linkBudget(budget);
%     dbm = reception.receivedDbm   % -88
%
%   See also nakagami.receivedDbm, nakagami.linkRange.

reception = nakagami.internal.call('linkBudget', budget);
if isfield(reception, 'extrapolations')
    for outside = reception.extrapolations
        warning('nakagami:extrapolation', '%s: %s', nakagami.internal.countedFromOne(outside{1}.field), outside{1}.message);
    end
    reception = rmfield(reception, 'extrapolations');
end
end
