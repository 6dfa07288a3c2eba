// A program written against release 0.2.0. It uses all that this added, and prints "ok" if all still holds.
// Expected values are closed forms for Rayleigh and lognormal links.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { stdout } from "node:process";
import {
  areaOutage,
  bitErrorRate,
  bitErrorRateCurve,
  closedForm,
  ergodicCapacity,
  ergodicCapacityCurve,
  init,
  linkBudget,
  linkRange,
  outage,
  outageCurve,
  OutageError,
  outageSweep,
  parseInterferers,
  requiredSir,
  series,
  simulate,
  smallestCluster,
  surveyCells,
  unfadedSir,
} from "nakagami-outage";
// There is no DOM here, as on a server.
import { OutageCalculator } from "nakagami-outage/element";

const close = (actual, expected, relative = 1e-10) =>
  assert.ok(Math.abs(actual / expected - 1) <= relative, `${actual} is not ${expected}`);

function refuses(call, code, field) {
  assert.throws(call, (error) => {
    assert.ok(error instanceof OutageError);
    assert.deepEqual([error.code, error.field], [code, field]);
    return true;
  });
}

assert.equal(typeof OutageCalculator, "function");
await init();

// The normal distribution's tail at 1 and at 2, and erf(1).
const [Q1, Q2, ERF1] = [0.15865525393145705, 0.02275013194817921, 0.8427007929497149];
/** How often a Rayleigh power is under `x` times its mean. */
const under = (x) => -Math.expm1(-x);

const inNoise = { desired: { m: 1 }, interferers: [], noise: 1, protectionDb: 10 };
const oneOnOne = { desired: { m: 1 }, interferers: [{ m: 1, power: 1 }], protectionDb: 10 };
const lognormal = (shadowingDb) => ({ fading: "none", shadowingDb });

// Shadowing.
const shadowed = { desired: lognormal(3), interferers: [{ ...lognormal(4), power: 2 }], protectionDb: 10 };
const point = outage(shadowed, 15);
close(point.probability, Q1);
assert.ok(point.error <= 1e-10 * point.probability);
close(outageCurve(shadowed, [20, 15])[0], Q2);
assert.ok(Math.abs(requiredSir(shadowed, Q2) - 20) < 1e-6);
close(unfadedSir(shadowed), 10);
close(outage({ ...oneOnOne, desired: { m: 1, shadowingDb: 0 } }, 20).probability, 1 / 11);
close(outageSweep(shadowed, 18, "shadowing", [0])[0], Q2);
close(outageSweep(shadowed, 13, "interferer-shadowing", [0], { tolerance: 1e-10 })[0], Q1);

// A minimum power: alone, over what the noise asks for, and under it.
const sensitive = { desired: lognormal(6), interferers: [], protectionDb: 0, minimumPower: 1e-10 };
close(outage(sensitive, 6).probability, Q1);
close(outage({ ...sensitive, reference: "unit" }, -88).probability, Q2);
close(outage({ ...inNoise, minimumPower: 50 }, 20).probability, under(0.5));
close(outage({ ...inNoise, minimumPower: 5 }, 20).probability, under(0.1));
close(outage({ ...oneOnOne, minimumPower: 10 }, 20).probability, under(0.1) + Math.exp(-1.1) / 11);

// Antennas.
const combined = (combining, branches) => ({ ...inNoise, diversity: { combining, ...branches } });
for (const [combining, expected] of [
  ["selection", under(1) ** 2],
  ["maximal-ratio", 1 - 2 / Math.E],
  ["equal-gain", under(2) - (Math.sqrt(Math.PI) * ERF1) / Math.E],
])
  close(outage(combined(combining, { antennas: 2 }), 10).probability, expected);
const unequal = combined("selection", { gainsDb: [0, 10] });
close(outage(unequal, 10).probability, under(1) * under(0.1));
close(outageSweep(unequal, 10, "antennas", [3])[0], under(1) ** 2 * under(0.1));
assert.ok(Math.abs(unfadedSir(combined("maximal-ratio", { antennas: 10 }))) < 1e-12);

for (const [scenario, sirDb, expected] of [
  [shadowed, 15, Q1],
  [sensitive, 6, Q1],
  [unequal, 10, under(1) * under(0.1)],
]) {
  const { probability, trials } = simulate(scenario, sirDb, { trials: 100_000, seed: 1 });
  assert.ok(Math.abs(probability - expected) < 5 * Math.sqrt(expected / trials));
}
const summed = series({ ...oneOnOne, diversity: { combining: "maximal-ratio", antennas: 2 } }, 20, 1e-6);
assert.ok(Math.abs(summed.probability - 1 / 121) <= 1e-6);

// Capacity and error rate. Both ignore q and the minimum power.
const capacity = (x) => (x * Math.log2(x)) / (x - 1);
close(ergodicCapacity(oneOnOne, 10), capacity(10), 1e-9);
close(ergodicCapacity({ ...oneOnOne, minimumPower: 5 }, 10, { tolerance: 1e-6 }), capacity(10), 1e-6);
for (const curve of [
  ergodicCapacityCurve(oneOnOne, [20, 10]),
  ergodicCapacityCurve(oneOnOne, Float64Array.of(20, 10), { tolerance: 1e-9 }),
]) {
  assert.ok(curve instanceof Float64Array && curve.length === 2);
  close(curve[0], capacity(100), 1e-9);
  close(curve[1], capacity(10), 1e-9);
}

/** The mean of Q(√(2·SNR)) under Rayleigh fading. */
const meanQ = (snr) => (1 - Math.sqrt(snr / (1 + snr))) / 2;
const qam = (snr, weights) =>
  weights.reduce((sum, weight, i) => sum + weight * meanQ((2 * i + 1) ** 2 * snr), 0);
for (const [modulation, rate] of Object.entries({
  bpsk: meanQ,
  qpsk: (snr) => meanQ(snr / 2),
  dpsk: (snr) => 1 / (2 + 2 * snr),
  "16-qam": (snr) => qam(snr / 10, [3, 2, -1]) / 4,
  "64-qam": (snr) => qam(snr / 42, [7, 6, -1, 0, 1, 0, -1]) / 12,
})) {
  close(bitErrorRate(inNoise, 10, modulation), rate(10), 1e-9);
  close(bitErrorRate(inNoise, 10, modulation, { tolerance: 1e-6 }), rate(10), 1e-6);
  const curve = bitErrorRateCurve(inNoise, [20, 10], modulation);
  assert.ok(curve instanceof Float64Array && curve.length === 2);
  close(curve[0], rate(100), 1e-9);
  close(bitErrorRateCurve(inNoise, Float32Array.of(10), modulation, { tolerance: 1e-6 })[0], rate(10), 1e-6);
}
close(bitErrorRate(combined("maximal-ratio", { antennas: 2 }), 10, "dpsk"), 1 / 242, 1e-9);

// The outage over a cell.
close(areaOutage(inNoise, 20, 2), 1 - under(0.1) / 0.1, 1e-9);
close(areaOutage(oneOnOne, 10, 4, { tolerance: 1e-6 }), 1 - Math.PI / 4, 1e-6);

// Link budgets.
const least = { transmitDbm: 12, referenceDistance: 1, referenceLossDb: 40, exponent: 3, distance: 100 };
const bare = linkBudget(least);
close(bare.receivedDbm, -88);
close(bare.pathLossDb, 100);
assert.deepEqual([bare.noise, bare.interferers], [undefined, []]);
close(linkRange(least, -118), 1000);
assert.equal(linkRange(least, 0), undefined);

const full = linkBudget({
  transmitDbm: 30,
  transmitGainDb: 5,
  receiveGainDb: -1,
  otherLossDb: 2,
  referenceDistance: 10,
  frequency: 9e8,
  exponent: 4,
  distance: 1000,
  bandwidth: 2e5,
  noiseFigureDb: 10,
  interferers: [{ transmitDbm: 40, distance: 10_000, link: { fading: "rice", k: 3, shadowingDb: 8 } }],
});
const lossDb = 20 * Math.log10((4 * Math.PI * 10 * 9e8) / 299_792_458) + 80;
close(full.pathLossDb, lossDb);
close(full.receivedDbm, 32 - lossDb);
close(full.noise, 1.380649e-23 * 290 * 2e5 * 10 * 1000);
const [{ fading, k, shadowingDb, power }] = full.interferers;
assert.deepEqual([full.interferers.length, fading, k, shadowingDb], [1, "rice", 3, 8]);
close(power, 10 ** ((2 - lossDb) / 10));

// Cell layouts.
const layout = { clusterSize: 7, exponent: 4, tiers: 1, sectors: 1, x: 0, y: 1, interfering: lognormal(8) };
assert.deepEqual(
  surveyCells(layout).interferers.map((row) => row.shadowingDb),
  [8, 8, 8, 8, 8, 8],
);
const [rayleighCells, nine] = [
  { ...layout, interfering: { m: 1 } },
  { ...oneOnOne, protectionDb: 9 },
];
// A minimum power of a tenth of what a corner receives is missed 9.5 % of the time, whatever the cluster.
assert.equal(smallestCluster(rayleighCells, { ...nine, minimumPower: 0.1 }, 0.02), undefined);
// One antenna of 10 dB is as good as 10 dB off q, and at q = 9 dB the target needs 19 cells.
const gained = { ...nine, protectionDb: 19, diversity: { combining: "selection", gainsDb: [10] } };
assert.equal(smallestCluster(rayleighCells, gained, 0.02), 19);

// Tables.
const german = "Störer;Pegel;Form\nRauschen;-104;\na;-70;1,5";
const mapped = parseInterferers(german, { columns: { power: "Pegel", m: 2 }, unit: "dBm", skipLines: [2] });
assert.deepEqual(mapped.interferers, [{ m: 1.5, power: 1e-7 }]);
assert.deepEqual(
  mapped.skipped.map(({ line, reason }) => [line, typeof reason]),
  [[2, "string"]],
);

const rowsOf = (source, options) => parseInterferers(source, options).interferers;
const powersOf = (source, options) => rowsOf(source, options).map((row) => row.power);
const roles = [
  "power",
  "unit",
  "m",
  "count",
  "activity",
  "shadowingDb",
  "fading",
  "k",
  "ratio",
  "kappa",
  "mu",
];
const everyRole = [
  "c0,c1,c2,c3,c4,c5,c6,c7,c8,c9,c10",
  "10,dBm,2,3,0.5,6,nakagami,,,,",
  "2,mW,,,,,rice,4,,,",
  "3,mW,,,,,hoyt,,0.5,,",
  "1,W,3,,,,kappa-mu-shadowed,,,5,2",
].join("\n");
assert.deepEqual(rowsOf(everyRole, { columns: Object.fromEntries(roles.map((role, i) => [role, i])) }), [
  { m: 2, shadowingDb: 6, power: 10, count: 3, activity: 0.5 },
  { fading: "rice", k: 4, power: 2 },
  { fading: "hoyt", ratio: 0.5, power: 3 },
  { fading: "kappa-mu-shadowed", kappa: 5, mu: 2, m: 3, power: 1000 },
]);
assert.deepEqual(rowsOf("power,m,shadowing\n2,1.5,8\n"), [{ m: 1.5, shadowingDb: 8, power: 2 }]);

const inLines = "name,power\nDesired,5\na,2\nb,3\n";
assert.deepEqual(powersOf(inLines, { keepLines: [2] }), [5, 2, 3]);
assert.deepEqual(powersOf(inLines, { skipLines: [2, 4] }), [2]);
const inColumns = "name,Desired,a,b\nm,1.5,1.5,1.5\npower,5,2,3\n";
assert.deepEqual(powersOf(inColumns, { keepEntries: [2] }), [5, 2, 3]);
assert.deepEqual(powersOf(inColumns, { skipEntries: [2] }), [2, 3]);
assert.deepEqual(powersOf("m = [1.5 2 2.5]; p = [5 2 3];", { skipEntries: [2] }), [5, 3]);
assert.deepEqual(powersOf("m <- c(1.5, 2)\np <- c(5, 2)"), [5, 2]);
assert.deepEqual(
  powersOf("\\begin{tabular}{rr}\nm & power \\\\\n1.5 & 5 \\\\\n2 & 2 \\\\\n\\end{tabular}"),
  [5, 2],
);
assert.deepEqual(["power\n4\n", "power\n5\n"].map(parseInterferers)[1].interferers, [{ m: 1, power: 5 }]);

// Its sheets are "Hidden", which is hidden, "North" and "South".
const workbook = readFileSync("tests/release/0.2.0/programs/sites.xlsx");
assert.deepEqual(rowsOf(workbook), [
  { m: 1.5, power: 1e-7 },
  { m: 2.5, power: 1e-8 },
]);
for (const sheet of ["South", 2]) assert.deepEqual(rowsOf(workbook, { sheet }), [{ m: 3.5, power: 1e-9 }]);

// Each new key is named when it is at fault.
refuses(() => outage({ ...inNoise, desired: lognormal(-1) }, 20), "invalid-input", "desired.shadowingDb");
refuses(() => outage({ ...inNoise, minimumPower: -1 }, 20), "invalid-input", "minimumPower");
refuses(() => outage(combined("selection", { antennas: 0 }), 20), "invalid-input", "diversity.antennas");
refuses(() => bitErrorRate(inNoise, 20, "morse"), "invalid-input", "modulation");
refuses(() => areaOutage(inNoise, 20, -1), "invalid-input", "exponent");
refuses(() => areaOutage(inNoise, NaN, 2), "invalid-input", "edgeSirDb");
refuses(() => linkBudget({ ...least, distance: -1 }), "invalid-input", "distance");
refuses(() => parseInterferers(workbook, { sheet: "East" }), "invalid-input", "sheet");
refuses(() => series(shadowed, 20, 1e-6), "unsupported", "desired.shadowingDb");
refuses(() => closedForm({ ...oneOnOne, minimumPower: 1 }, 20), "unsupported", "minimumPower");

stdout.write("ok\n");
