// A program written against release 0.1.0. It uses every export, and prints "ok" if all still holds.
// Expected values are closed forms for Rayleigh links.

import assert from "node:assert/strict";
import { stdout } from "node:process";
import { TextEncoder } from "node:util";
import {
  closedForm,
  init,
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

const close = (actual, expected, relative = 2e-12) =>
  assert.ok(Math.abs(actual / expected - 1) <= relative, `${actual} is not ${expected}`);

function refuses(call, code, field) {
  assert.throws(call, (error) => {
    assert.ok(error instanceof OutageError && error instanceof Error);
    assert.deepEqual([error.name, error.code, error.field], ["OutageError", code, field]);
    assert.equal(error.message, field === undefined ? error.reason : `${field}: ${error.reason}`);
    return true;
  });
}

const pair = { desired: { m: 1 }, interferers: [{ m: 1, power: 0.5, count: 2 }], protectionDb: 10 };
/** The outage of `pair` where the desired power over q is `threshold`. */
const ofPair = (threshold, count = 2) => 1 - (1 + 0.5 / threshold) ** -count;

refuses(() => outage(pair, 20), "unsupported", undefined);
assert.deepEqual([await init(), await init()], [undefined, undefined]);

const point = outage(pair, 20);
close(point.probability, ofPair(10));
assert.ok(point.error > 0 && point.error <= 1e-12 * point.probability);
assert.ok(Number.isInteger(point.evaluations) && point.evaluations > 0);
close(outage(pair, 20, { tolerance: 1e-3 }).probability, ofPair(10), 1e-3);
for (const unset of [{}, { tolerance: undefined }, null, undefined])
  close(outage(pair, 20, unset).probability, ofPair(10));

close(outage({ ...pair, reference: "total" }, 20).probability, ofPair(10));
close(outage({ ...pair, reference: "mean" }, 20).probability, ofPair(5));
const doubled = { ...pair, interferers: [{ m: 1, power: 4 }] };
close(outage({ ...doubled, reference: "unit" }, 20).probability, 4 / 14);
close(outage({ ...pair, interferers: [], noise: 3 }, 20).probability, -Math.expm1(-0.1));
close(outage({ ...pair, interferers: [{ m: 1, power: 1, activity: 0.25 }] }, 20).probability, 0.25 / 11);

for (const rayleigh of [
  { fading: "nakagami", m: 1 },
  { fading: "rice", k: 0 },
  { fading: "hoyt", ratio: 1 },
  { fading: "kappa-mu-shadowed", kappa: 3, mu: 1, m: 1 },
]) {
  const scenario = { desired: rayleigh, interferers: [{ ...rayleigh, power: 1 }], protectionDb: 10 };
  close(outage(scenario, 20).probability, 1 / 11);
}
for (const steady of [{ fading: "none" }, { m: Infinity }])
  close(outage({ ...doubled, desired: steady }, 20).probability, Math.exp(-10));

for (const sirDbs of [[30, 10], Float64Array.of(30, 10), Float32Array.of(30, 10), Int8Array.of(30, 10)]) {
  const curve = outageCurve(pair, sirDbs, { tolerance: 1e-12 });
  assert.ok(curve instanceof Float64Array && curve.length === 2);
  close(curve[0], ofPair(100));
  close(curve[1], ofPair(1));
}

assert.ok(outageSweep(pair, 20, "sir", []) instanceof Float64Array);
close(outageSweep(pair, 20, "sir", [30])[0], ofPair(100));
close(outageSweep(pair, 20, "protection", [0], { tolerance: 1e-12 })[0], ofPair(100));
close(outageSweep(doubled, 20, "m", [2])[0], 1 / 36);
close(outageSweep(pair, 20, "count", [5])[0], ofPair(10, 5));

assert.ok(Math.abs(requiredSir(pair, 5 / 9) - 10) < 1e-6);
close(unfadedSir({ ...pair, noise: 9 }), 20);

const summed = series(pair, 20, 1e-6);
assert.ok(Math.abs(summed.probability - ofPair(10)) <= 1e-6 && summed.h > 0 && Number.isInteger(summed.n));
assert.ok(summed.domainBound <= 5e-7 && summed.truncationBound <= 5e-7);

const closed = closedForm(pair, 20);
close(closed.probability, ofPair(10));
assert.equal(closed.terms, 1);

const simulated = simulate(pair, 20, { trials: 100_000, seed: 1 });
assert.ok(simulated.low < ofPair(10) && ofPair(10) < simulated.high && simulated.trials === 100_000);
assert.ok(simulated.low < simulated.probability && simulated.probability < simulated.high);
assert.deepEqual(simulate(pair, 20, { trials: 100_000, seed: 1 }), simulated);

const layout = { clusterSize: 7, exponent: 4, tiers: 1, sectors: 1, x: 0, y: 1, interfering: { m: 1 } };
const { survey, interferers } = surveyCells(layout);
assert.deepEqual([survey.mobile, survey.desiredPower, typeof survey.sectorStart], [[0, 1], 1, "number"]);
// The squared distances from a corner to the first tier.
const powers = [31, 28, 25, 19, 16, 13].map((square) => square ** -2);
for (const list of [survey.stations, interferers])
  list.toSorted((a, b) => a.power - b.power).forEach(({ power }, i) => close(power, powers[i]));
for (const { position } of survey.stations) close(Math.hypot(...position), Math.sqrt(21));
assert.deepEqual(interferers[0], { m: 1, power: survey.stations[0].power });
assert.equal(smallestCluster(layout, { ...pair, protectionDb: 9 }, 0.02), 19);
assert.equal(smallestCluster(layout, pair, 1e-9), undefined);

const table = "m,power (dBm),count\n1.5,-70,2\n";
const bytes = new TextEncoder().encode(table);
for (const source of [table, bytes, bytes.buffer, new DataView(bytes.buffer)]) {
  const parsed = parseInterferers(source);
  assert.deepEqual([parsed.interferers, parsed.notes], [[{ m: 1.5, power: 1e-7, count: 2 }], []]);
}

const badRow = { ...pair, interferers: [{ m: 0.2, power: 1 }] };
refuses(() => outage(badRow, 20), "invalid-input", "interferers[0].m");
refuses(() => outage({ ...pair, protectionDB: 3 }, 20), "invalid-input", "protectionDB");
refuses(() => requiredSir(pair, 1e-40), "limit-exceeded", "targetOutage");
refuses(() => closedForm({ ...pair, desired: { m: 1.5 } }, 20), "unsupported", "desired");
refuses(() => series(pair, 20, 0), "invalid-input", "epsilon");
const steep = { ...pair, desired: { m: 50 } };
refuses(() => outage(steep, 70, { tolerance: 1e-14 }), "not-converged", undefined);
refuses(
  () => {
    throw new OutageError("invalid-input", "a reason", "a.field");
  },
  "invalid-input",
  "a.field",
);

stdout.write("ok\n");
