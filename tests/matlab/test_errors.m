function test_errors()

link = struct('desired', struct('m', 1), 'interferers', struct('m', {1, 2}, 'power', 1), 'protectionDb', 10);
with = @(varargin) setfield(link, varargin{:});
budget = struct('transmitDbm', 0, 'distance', 9, 'exponent', 3, 'referenceDistance', 1, 'frequency', 1e9);
bad = {
    'interferers(2).m', @() nakagami.outage(with('interferers', {2}, 'm', 0.2), 20)
    'interferers(1)', @() nakagami.outage(with('interferers', [1 2]), 20)
    'desired', @() nakagami.outage(with('desired', 2.5), 20)
    'desired.m', @() nakagami.outage(with('desired', 'm', [1 2]), 20)
    'desired.m', @() nakagami.outage(with('desired', 'm', 1i), 20)
    'protectionDb', @() nakagami.outage(rmfield(link, 'protectionDb'), 20)
    'protectionDB', @() nakagami.outage(with('protectionDB', 3), 20)
    'noise', @() nakagami.outage(with('noise', true), 20)
    'scenario', @() nakagami.outage([link link], 20)
    'sirDb', @() nakagami.outage(link, [0 NaN])
    'sirDb', @() nakagami.outage(link, '20')
    'sirDb', @() nakagami.outage(link, 1:3, 'm', 1:2)
    'options', @() nakagami.outage(link, 20, 1e-5)
    'tol', @() nakagami.outage(link, 20, 'tol', 1e-5)
    'm', @() nakagami.outage(link, 20, 'm')
    'count', @() nakagami.outage(link, 20, 'm', 1, 'count', 1)
    'tolerance', @() nakagami.outage(link, 20, 'tolerance', 7)
    'modulation', @() nakagami.bitErrorRate(link, 20, '100%s')
    'exponent', @() nakagami.requiredSir(link, 0.1, 'exponent', 3)
    'distance', @() nakagami.receivedDbm(budget, {5})
};
for i = 1:size(bad, 1)
    problem = raised(bad{i, 2});
    assert(strcmp(problem.identifier, 'nakagami:invalidInput'), problem.message);
    assert(strncmp(problem.message, [bad{i, 1} ': '], numel(bad{i, 1}) + 2), problem.message);
end
assert(raised(@() nakagami.requiredSir(link, 1e-40)).identifier, 'nakagami:limitExceeded');
steady = struct('desired', struct('fading', 'none'), 'noise', 1);
assert(raised(@() nakagami.sinrDensity(steady, 0, 0)).identifier, 'nakagami:unsupported');

deep = 1;
for i = 1:200
    deep = {deep};
end
odd = {[], '', 'x', ['ab'; 'cd'], char(200), true, NaN, -1, 1i, sparse(1), {}, {[]}, cell(2), deep, struct(), struct('m', {}), @sin, containers.Map()};
for value = odd
    for field = {'desired', 'protectionDb', 'diversity', 'fields'}
        changed = link;
        changed.(field{1}) = value{1};
        answers_or_refuses(@() nakagami.outage(changed, 20));
    end
    answers_or_refuses(@() nakagami.outage(value{1}, 20));
    answers_or_refuses(@() nakagami.outage(link, value{1}));
    answers_or_refuses(@() nakagami.outage(link, 20, value{1}, value{1}));
    answers_or_refuses(@() nakagami.bitErrorRate(link, 20, value{1}));
    answers_or_refuses(@() nakagami.linkRange(budget, value{1}));
    answers_or_refuses(@() nakagami.surveyCells(value{1}));
end

warning('error', 'nakagami:extrapolation', 'local');
budget.hata = struct('model', 'okumura-hata', 'area', 'open', 'baseHeight', 30, 'mobileHeight', 2);
assert(raised(@() nakagami.linkBudget(budget)).identifier, 'nakagami:extrapolation');
budget.distance = 2000;
assert(raised(@() nakagami.linkRange(budget, -170)).identifier, 'nakagami:extrapolation');
end

function problem = raised(call)
problem = struct('identifier', '', 'message', 'nothing was raised');
try
    call();
catch problem
end
end

function answers_or_refuses(call)
try
    result = call();
catch problem
    assert(strncmp(problem.identifier, 'nakagami:', 9) && ~strcmp(problem.identifier, 'nakagami:internal'), problem.message);
    return
end
assert(~any(isnan(result(:))));
end
