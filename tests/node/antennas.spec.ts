import { expect, test } from "@playwright/test";
import * as library from "../../dist/index.js";
import { reference, relativeError } from "../support/reference.js";

const { bitErrorRate, bitErrorRateCurve, ergodicCapacity, ergodicCapacityCurve, init, outage } = library;
const { outageSweep, smallestCluster } = library;

test.beforeAll(() => init());

const IN_NOISE = { desired: { m: 1 }, interferers: [], noise: 1, protectionDb: 0 };

test("the wasm build has diversity.json to 1e-10", () => {
  for (const { scenario, sirDb, probability } of reference("diversity")) {
    const result = outage(scenario, sirDb);
    expect(Math.abs(result.probability - probability)).toBeLessThanOrEqual(result.error);
    expect(result.error).toBeLessThanOrEqual(1e-10 * result.probability);
  }
});

test("the wasm build has averages.json to 1e-9", () => {
  for (const { scenario, sirDb, capacity, modulation, bitErrorRate: rate } of reference("averages")) {
    expect(relativeError(ergodicCapacity(scenario, sirDb), capacity)).toBeLessThan(1e-9);
    expect(relativeError(bitErrorRate(scenario, sirDb, modulation), rate)).toBeLessThan(1e-9);
  }
});

test("every problem of the classroom, to 1e-9", () => {
  const problems = reference("classroom");
  expect(problems).toHaveLength(18);
  for (const { call, arguments: given, value } of problems) {
    const result = library[call](...given);
    expect(relativeError(result.probability ?? result, value)).toBeLessThan(1e-9);
  }
});

test("curves of the averages take SIRs in any order", () => {
  const sirDbs = Array.from({ length: 200 }, (_, i) => ((i * 37) % 200) / 2 - 40);
  const steady = { ...IN_NOISE, desired: { fading: "none" } };
  const [rates, bits] = [bitErrorRateCurve(IN_NOISE, sirDbs, "dpsk"), ergodicCapacityCurve(steady, sirDbs)];
  sirDbs.forEach((sirDb, i) => {
    const snr = 10 ** (sirDb / 10);
    expect(relativeError(rates[i], 1 / (2 + 2 * snr))).toBeLessThan(1e-9);
    expect(relativeError(bits[i], Math.log1p(snr) / Math.LN2)).toBeLessThan(1e-9);
  });
});

test("antennas are swept, and make a smaller cluster do", () => {
  const diversity = { combining: "selection", antennas: 2 };
  const [three] = outageSweep({ ...IN_NOISE, diversity }, 10, "antennas", [3]);
  expect(relativeError(three, (-Math.expm1(-0.1)) ** 3)).toBeLessThan(1e-10);
  // At 7 cells one antenna has 0.1212. Two have more than its square, 0.0147, and far less than it.
  const layout = { clusterSize: 1, exponent: 4, tiers: 1, sectors: 1, x: 0, y: 1, interfering: { m: 1 } };
  const link = { ...IN_NOISE, noise: 1e-12, protectionDb: 9 };
  expect([link, { ...link, diversity }].map((one) => smallestCluster(layout, one, 0.02))).toEqual([19, 7]);
});

test("bad antennas and modulations name their field", () => {
  const invalid = (field) => expect.objectContaining({ code: "invalid-input", field });
  const combining = "equal-gain";
  for (const [diversity, field] of [
    [{ antennas: 2 }, "combining"],
    [{ combining: "best", antennas: 2 }, "combining"],
    [{ combining }, "antennas"],
    ...[0, 65, 1.5, NaN].map((antennas) => [{ combining, antennas }, "antennas"]),
    ...[[], Array(65).fill(0)].map((gainsDb) => [{ combining, gainsDb }, "gainsDb"]),
    [{ combining, gainsDb: [0, 61] }, "gainsDb[1]"],
    [{ combining, antennas: 1, gainsDb: [0] }, "gainsDb"],
    [{ combining, antennas: 2, correlation: 0.5 }, "correlation"],
  ])
    expect(() => outage({ ...IN_NOISE, diversity }, 10)).toThrow(invalid(`diversity.${field}`));
  const misplaced = { ...IN_NOISE, desired: { m: 1, diversity: { combining, antennas: 2 } } };
  expect(() => outage(misplaced, 10)).toThrow(invalid("desired.diversity"));
  expect(() => bitErrorRate(IN_NOISE, 10, "32-apsk")).toThrow(invalid("modulation"));
  expect(() => ergodicCapacity(IN_NOISE, NaN)).toThrow(invalid("sirDb"));
});
