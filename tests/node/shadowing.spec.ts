import { expect, test } from "@playwright/test";
import * as library from "../../dist/index.js";
import { reference, relativeError } from "../support/reference.js";

const { closedForm, init, outage, outageCurve, outageSweep, parseInterferers, requiredSir } = library;
const { series, simulate, smallestCluster, surveyCells, unfadedSir } = library;

test.beforeAll(() => init());

/** Pr(Z > 1) and Pr(Z > 2), from tables. */
const [ONE_SIGMA, TWO_SIGMA] = [0.15865525393145705, 0.02275013194817921];
const PAIR = {
  desired: { fading: "none", shadowingDb: 3 },
  interferers: [{ fading: "none", shadowingDb: 4, power: 2 }],
  protectionDb: 9,
};

test("the wasm build has shadowing.json to 1e-10, as points and within curves", () => {
  for (const { scenario, sirDb, probability } of reference("shadowing")) {
    const result = outage(scenario, sirDb);
    expect(Math.abs(result.probability - probability)).toBeLessThanOrEqual(result.error);
    expect(result.error).toBeLessThanOrEqual(1e-10 * result.probability);
    const sirDbs = Array.from({ length: 80 }, (_, i) => sirDb + (i - 33) / 2);
    expect(relativeError(outageCurve(scenario, sirDbs)[33], probability)).toBeLessThan(1e-10);
  }
});

test("every function takes shadowing", () => {
  expect(Math.abs(requiredSir(PAIR, TWO_SIGMA) - 19)).toBeLessThan(1e-6);
  expect(unfadedSir(PAIR)).toBe(9);
  expect(relativeError(outageSweep(PAIR, 17, "shadowing", [0])[0], TWO_SIGMA)).toBeLessThan(1e-10);
  expect(relativeError(outageSweep(PAIR, 12, "interferer-shadowing", [0])[0], ONE_SIGMA)).toBeLessThan(1e-10);
  const { low, high } = simulate(PAIR, 14, { trials: 100_000, seed: 1 });
  expect([low < ONE_SIGMA, ONE_SIGMA < high]).toEqual([true, true]);

  const interfering = { m: 1, shadowingDb: 6 };
  const layout = { clusterSize: 7, exponent: 4, tiers: 1, sectors: 1, x: 0, y: 1, interfering };
  expect(surveyCells(layout).interferers[0]).toMatchObject(interfering);
  // The core's tests confirm this size by simulation.
  expect(smallestCluster(layout, { ...PAIR, desired: interfering }, 0.125)).toBe(16);
  expect(parseInterferers("power,σ (dB)\n2,4").interferers).toEqual([{ m: 1, power: 2, shadowingDb: 4 }]);
});

test("a minimum power needs no interferer or noise", () => {
  const alone = { desired: PAIR.desired, interferers: [], protectionDb: 0, minimumPower: 1e-9 };
  expect(relativeError(outage(alone, 3).probability, ONE_SIGMA)).toBeLessThan(1e-10);
  expect(relativeError(outage({ ...alone, reference: "unit" }, -84).probability, TWO_SIGMA)).toBeLessThan(
    1e-10,
  );
});

test("what cannot take a new key says so, with the field", () => {
  const plain = { desired: { m: 1 }, interferers: [{ m: 1, power: 1 }], protectionDb: 9 };
  const failure = (code, field) => expect.objectContaining({ code, field });
  for (const [change, field] of [
    [(value) => ({ desired: { m: 1, shadowingDb: value } }), "desired.shadowingDb"],
    [(value) => ({ interferers: [{ m: 1, power: 1, shadowingDb: value }] }), "interferers[0].shadowingDb"],
    [(value) => ({ minimumPower: value }), "minimumPower"],
  ]) {
    expect(() => series({ ...plain, ...change(8) }, 20, 1e-5)).toThrow(failure("unsupported", field));
    expect(() => closedForm({ ...plain, ...change(8) }, 20)).toThrow(failure("unsupported", field));
    for (const bad of [-1, NaN, Infinity, "8"])
      expect(() => outage({ ...plain, ...change(bad) }, 20)).toThrow(failure("invalid-input", field));
    expect(outage({ ...plain, ...change(0) }, 20)).toEqual(outage(plain, 20));
  }
});
