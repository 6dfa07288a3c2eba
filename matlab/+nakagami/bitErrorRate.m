function values = bitErrorRate(scenario, sirDb, modulation, varargin)
%BITERRORRATE The mean bit error rate, with Gray coding.
%   P = nakagami.bitErrorRate(SCENARIO, SIRDB, MODULATION) is for an SINR per
%   symbol: in noise, SIRDB is Eb/N0 in dB plus 10*log10(bits in a symbol).
%   MODULATION is 'bpsk', 'qpsk', 'dpsk', '8-psk', '16-psk',
%   '4-pam', '16-qam', '64-qam', '256-qam', '1024-qam', 'bfsk' or
%   'noncoherent-bfsk'. It takes the name-value pairs of nakagami.outage.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1);
%     p = nakagami.bitErrorRate(link, 10, 'dpsk')   % 0.0455
%
%   See also nakagami.outage, nakagami.symbolErrorRate.

narginchk(3, Inf);
options = struct('quantity', 'bitErrorRate', 'modulation', {modulation});
values = nakagami.internal.quantity(options, scenario, {'sirDb', sirDb}, varargin);
end
