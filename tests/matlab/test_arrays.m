function test_arrays()

link = struct('desired', struct('m', 1), 'interferers', struct('m', 1, 'power', 1), 'protectionDb', 10);
exact = @(sirDb, qDb) 1 ./ (1 + 10 .^ ((double(sirDb) - qDb) / 10));
for sirDb = {20, 0:99, (0:99).', reshape(1:24, 2, 3, 4), zeros(0, 3), int8([10 20]), single(20), linspace(-300, 300, 250001)}
    assert_close(nakagami.outage(link, sirDb{1}), exact(sirDb{1}, 10), 1e-10);
end
assert_close(nakagami.outage(link, 0:30, 'ProtectionDb', [0; 7]), exact(0:30, [0; 7]), 1e-10);

inNoise = struct('desired', struct('m', int32(1)), 'noise', 1, 'protectionDb', 0);
level = [0.1; 0.001];
assert_close(nakagami.outage(inNoise, [10; 30], 'm', [1 2]), [gammainc(level, 1), gammainc(2 * level, 2)], 1e-10);
assert_close(10 .^ (nakagami.sinrQuantile(inNoise, [10; 30], [0.1 0.5]) / 10), -log([0.9 0.5]) ./ level, 1e-6);
[rate, duration] = nakagami.fades(inNoise, [10; 30], [1 80]);
assert_close(rate, sqrt(2 * pi * level) .* exp(-level) .* [1 80], 1e-9);
assert_close(rate .* duration, -expm1(-level) .* [1 1], 1e-9);
needed = nakagami.requiredSir(inNoise, 3, 'quantity', 'sinrQuantile', 'probability', [0.1 0.5]);
assert_close(10 .^ (needed / 10), 10 ^ 0.3 ./ -log([0.9 0.5]), 1e-6);

[p, low, high] = nakagami.simulate(link, [0 10; 20 30], 'trials', 20000, 'seed', 3);
assert(all(low(:) < p(:) & p(:) < high(:)));
assert(all(all(abs(p - exact([0 10; 20 30], 10)) < high - low)));

% One gain is a list of one, and an empty field is absent.
inNoise.diversity = struct('combining', 'selection', 'gainsDb', 10, 'antennas', []);
assert_close(nakagami.outage(inNoise, 0), -expm1(-0.1), 1e-10);

layout = struct('clusterSize', 7, 'exponent', 3.5, 'sectors', 3);
link.protectionDb = 12;
assert([nakagami.smallestCluster(layout, link, 0.02), nakagami.smallestCluster(layout, link, 0.02, 'at', 'mobile')], [21 19]);
assert(isempty(nakagami.smallestCluster(layout, link, 1e-9)));
end
