function reception = linkBudget(budget)
%LINKBUDGET From the power that is sent to the power that arrives.
%   R = nakagami.linkBudget(BUDGET) has the fields receivedDbm, pathLossDb,
%   pathExponent, interferers and, if BUDGET has a bandwidth, noise. The last
%   two are in mW. Put them into a scenario, and set its reference to 'unit'.
%   That scenario's SIR is then the signal in dBm, such as receivedDbm.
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

narginchk(1, 1);
reception = nakagami.internal.call('linkBudget', budget);
if isfield(reception, 'extrapolations')
    nakagami.internal.warnOutsideRange(reception.extrapolations);
    reception = rmfield(reception, 'extrapolations');
end
end
