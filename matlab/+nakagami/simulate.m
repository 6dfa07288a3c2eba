function [probability, low, high] = simulate(scenario, sirDb, varargin)
%SIMULATE The outage by Monte Carlo trials, with its 95 % interval.
%   [P, LOW, HIGH] = nakagami.simulate(SCENARIO, SIRDB) runs 100,000 trials with
%   the seed 1. The pairs 'trials' and 'seed' change those.
%
%   Example:
%     link = struct('desired', struct('m', 1), 'noise', 1, 'protectionDb', 0);
%     p = nakagami.simulate(link, 0, 'trials', 1e6)   % 0.63
%
%   See also nakagami.outage.

narginchk(2, Inf);
options = nakagami.internal.namedOptions(varargin, {'trials', 'seed'});
options.calculation = 'simulate';
outputs = nakagami.internal.calculate(options, scenario, {'sirDb', sirDb});
[probability, low, high] = outputs{1:3};
end
