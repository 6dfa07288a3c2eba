import { expect, test } from "@playwright/test";
import * as library from "../../dist/index.js";
import { reference, relativeError } from "../support/reference.js";

test.beforeAll(() => library.init());

const LINK = { desired: { m: 1 }, interferers: [], protectionDb: 0, reference: "unit" };
const PLANE = { m: 1, power: 1, exponent: 4, density: 0.1 };
const FIELD = { ...LINK, fields: [PLANE] };
const CELLS = { ...LINK, randomCells: PLANE };

test("random networks meet their references, with an error that holds", () => {
  for (const { scenario, sirDb, probability: outage } of reference("networks")) {
    const { probability, error } = library.outage(scenario, sirDb);
    expect(relativeError(probability, outage)).toBeLessThan(1e-10);
    expect(Math.abs(probability - outage)).toBeLessThanOrEqual(error + 1e-13 * outage);
  }
});

test("a simulation finds the closed form, and bounds what lies beyond its farthest point", () => {
  for (const [scenario, exact] of [
    [FIELD, -Math.expm1(-0.05 * Math.PI ** 2)],
    [CELLS, 1 - 1 / (1 + Math.PI / 4)],
  ]) {
    const { probability, leftOut } = library.simulate(scenario, 0, { trials: 20000, seed: 3 });
    const standardError = Math.sqrt((exact * (1 - exact)) / 20000);
    expect(leftOut).toBeGreaterThan(0);
    expect(leftOut).toBeLessThan(standardError);
    expect(Math.abs(probability - exact)).toBeLessThan(4 * standardError + leftOut);
  }
});

test("what does not apply says so, with the field", () => {
  const unsupported = (field) => expect.objectContaining({ code: "unsupported", field });
  for (const [scenario, field] of [
    [FIELD, "fields"],
    [CELLS, "randomCells"],
  ]) {
    expect(() => library.series(scenario, 0, 1e-6)).toThrow(unsupported(field));
    expect(() => library.closedForm(scenario, 0)).toThrow(unsupported(field));
    expect(() => library.fades(scenario, 0, { dopplerHz: 10 })).toThrow(unsupported(field));
  }
  expect(() => library.areaOutage(CELLS, 0, 4)).toThrow(unsupported("randomCells"));
});

test("bad input names its field", () => {
  const withField = (changes) => ({ ...LINK, fields: [{ ...PLANE, ...changes }] });
  for (const [scenario, field] of [
    [withField({ exponent: 2 }), "fields[0].exponent"],
    [withField({ inner: 3, outer: 2 }), "fields[0].outer"],
    [withField({ density: undefined, count: 5 }), "fields[0].outer"],
    [withField({ density: NaN }), "fields[0].density"],
    [{ ...FIELD, reference: "total" }, "reference"],
    [{ ...LINK, randomCells: { ...PLANE, exponent: 2 } }, "randomCells.exponent"],
  ])
    expect(() => library.outage(scenario, 0)).toThrow(
      expect.objectContaining({ code: "invalid-input", field }),
    );
});
