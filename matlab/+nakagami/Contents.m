% NAKAGAMI Outage of a radio link under cochannel interference, fading and shadowing.
% Start with "help nakagami.outage", which describes a scenario.
%
%   areaOutage      - The mean outage over a disc.
%   bestThroughput  - The most throughput at any q, and that q.
%   bitErrorRate    - The mean bit error rate, with Gray coding.
%   ergodicCapacity - The mean of log2(1 + SINR), in bit/s/Hz.
%   fades           - How often a second the link falls into outage, and for how many seconds.
%   linkBudget      - From the power that is sent to the power that arrives.
%   linkRange       - The distance in metres at which a power arrives.
%   outage          - The probability that the SINR is under q, or the signal under the minimum power.
%   outageCapacity  - The highest rate that fails no more often than a target.
%   receivedDbm     - A link budget's signal at other distances than its own.
%   requiredSir     - The lowest SIR in dB that meets a target, to 1e-6 dB.
%   simulate        - The outage by Monte Carlo trials, with its 95 % interval.
%   sinrDensity     - The density of the SINR in dB.
%   sinrQuantile    - The level in dB that the SINR falls under with a given probability.
%   smallestCluster - The smallest cluster size that meets a target all along the cell's edge.
%   surveyCells     - What a mobile receives in a layout of hexagonal cells.
%   symbolErrorRate - The mean symbol error rate.
%   throughput      - (1 - outage) * log2(1 + q), in bit/s/Hz.
%   unfadedSir      - The SIR in dB that would just do if nothing faded.
