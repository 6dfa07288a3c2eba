import { expect, test } from "@playwright/test";
import {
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
