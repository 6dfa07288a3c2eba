import { expect, test } from "@playwright/test";
import {
  ergodicCapacity,
  init,
  outage,
  outageCurve,
  outageSweep,
  requiredSir,
  simulate,
  surveyCells,
} from "../../dist/index.js";
import { PAPER_SCENARIO, reference, relativeError } from "../support/reference.js";

test.beforeAll(() => init());

test("millions of intermittent interferers are answered when no tolerance is named", () => {
  for (const { scenario, sirDb, probability } of reference("large-counts")) {
    const result = outage(scenario, sirDb);
    expect(Math.abs(result.probability - probability)).toBeLessThanOrEqual(result.error);
    expect(result.error).toBeLessThan(1e-10 * probability);
    expect(relativeError(outageCurve(scenario, [sirDb - 0.001, sirDb])[1], probability)).toBeLessThan(1e-10);
    expect(Math.abs(requiredSir(scenario, probability) - sirDb)).toBeLessThan(1e-6);
  }
});

test("a sweep of m₀ or the count is not refused for being long", () => {
  const sweeps = [
    [{ m: 1, power: 1 }, 100_000, "m", Array(200).fill(1)],
    [{ m: 1, power: 1, activity: 0.5 }, 1000, "count", Array(400).fill(1000)],
  ];
  for (const [row, rows, against, values] of sweeps) {
    const interferers = Array(rows).fill(row);
    const scenario = { desired: { m: 1 }, interferers, protectionDb: 0, reference: "unit" };
    // A Rayleigh signal survives each interferer with the chance 1 − α/(1 + SIR).
    const exact = -Math.expm1(rows * Math.log1p(-(row.activity ?? 1) / (1 + 1e5)));
    const outages = outageSweep(scenario, 50, against, values);
    expect(outages).toHaveLength(values.length);
    for (const found of outages) expect(relativeError(found, exact)).toBeLessThan(1e-10);
  }
});

test("a capacity far under 0 dB is answered, or names a tolerance that works", () => {
  const pair = { desired: { m: 1 }, interferers: [{ m: 1, power: 1 }], protectionDb: 0 };
  const exact = 1e-15 * Math.log2(1e15);
  expect(relativeError(ergodicCapacity(pair, -150), exact)).toBeLessThan(1e-10);
  expect(() => ergodicCapacity(pair, -150, { tolerance: 1e-14 })).toThrow("ask for a tolerance of 1e-12");
  expect(relativeError(ergodicCapacity(pair, -150, { tolerance: 1e-12 }), exact)).toBeLessThan(1e-12);
});

test("an error names a path that the caller wrote", () => {
  const layout = { clusterSize: 7, exponent: 4, tiers: 1, sectors: 1, x: 0, y: 1, interfering: { m: 1 } };
  const table = [
    [() => outageSweep(PAPER_SCENARIO, 20, "m", [Infinity, -Infinity]), "values[1]"],
    [() => outageSweep(PAPER_SCENARIO, 20, "protection", [Infinity]), "values[0]"],
    [() => outageSweep(PAPER_SCENARIO, 20, "count", [1, Infinity]), "values[1]"],
    [() => outageSweep(PAPER_SCENARIO, 20, "sir", [Infinity]), "values[0]"],
    [() => outageCurve(PAPER_SCENARIO, [Infinity]), "sirDbs[0]"],
    [() => surveyCells({ ...layout, x: Infinity }), "x"],
    [() => simulate(PAPER_SCENARIO, 20, { trials: 5e9, seed: 1 }), "trials"],
  ];
  for (const [call, field] of table) expect(call, String(call)).toThrow(expect.objectContaining({ field }));
  const throughJson = JSON.parse(JSON.stringify({ ...PAPER_SCENARIO, desired: { m: Infinity } }));
  expect(() => outage(throughJson, 20)).toThrow("desired.m: is null, which is how JSON writes Infinity");
});
