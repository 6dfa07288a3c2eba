function test_references()
% The reference values come from independent code. jsondecode makes struct arrays, cells and bare structs of their lists.

for name = {'paper-tables', 'depth', 'nakagami', 'extended', 'shadowing', 'diversity', 'networks'}
    check(name{1}, 'probability', 1e-10, @(c) nakagami.outage(c.scenario, c.sirDb));
end
check('averages', 'capacity', 1e-9, @(c) nakagami.ergodicCapacity(c.scenario, c.sirDb));
check('error-rates', 'bitErrorRate', 1e-9, @(c) nakagami.bitErrorRate(c.scenario, c.sirDb, c.modulation));
check('error-rates', 'symbolErrorRate', 1e-9, @(c) nakagami.symbolErrorRate(c.scenario, c.sirDb, c.modulation));
check('sinr', 'density', 1e-9, @(c) nakagami.sinrDensity(c.scenario, 0, c.sinrDb));
check('fades', 'rate', 1e-9, @fade_rate);
end

function rate = fade_rate(c)
pairs = {};
if isfield(c.motion, 'interfererDopplerHz')
    pairs = {'interfererDopplerHz', c.motion.interfererDopplerHz};
end
rate = nakagami.fades(c.scenario, c.sirDb, c.motion.dopplerHz, pairs{:});
end

function check(name, key, relative, compute)
cases = jsondecode(fileread(repository('tests', 'reference', [name '.json'])));
if isstruct(cases)
    cases = num2cell(cases);
end
cases = cases(cellfun(@(c) isfield(c, key), cases));
assert(numel(cases) >= 10);
assert_close(cellfun(compute, cases), cellfun(@(c) c.(key), cases), relative);
end
