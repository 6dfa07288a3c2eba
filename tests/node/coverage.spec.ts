import { expect, test } from "@playwright/test";
import { areaOutage, init, linkBudget, linkRange, outage, outageCurve } from "../../dist/index.js";
import { reference, relativeError } from "../support/reference.js";

test.beforeAll(() => init());

const invalid = (field) => expect.objectContaining({ code: "invalid-input", field });

const GAUSS = [
  [0, 128 / 225],
  ...[1, -1].flatMap((side) =>
    [1, -1].map((sign) => [
      (side * Math.sqrt(5 + sign * 2 * Math.sqrt(10 / 7))) / 3,
      (322 - sign * 13 * Math.sqrt(70)) / 900,
    ]),
  ),
];

/** The definition, over the logarithm of the area within, by plain quadrature. */
function meanOverDisc(scenario, edgeSirDb, exponent) {
  const width = 0.02;
  const nodes = Array.from({ length: 1400 }, (_, i) =>
    GAUSS.map(([x, weight]) => [width * (i + (1 + x) / 2), (width * weight) / 2]),
  ).flat();
  const sirDbs = nodes.map(([t]) => edgeSirDb + (5 * exponent * t) / Math.LN10);
  const outages = outageCurve(
    scenario,
    sirDbs.map((db) => Math.min(db, 300)),
  );
  return nodes.reduce((sum, [t, weight], i) => sum + weight * Math.exp(-t) * outages[i], 0);
}

for (const name of ["nakagami", "extended", "shadowing", "diversity"]) {
  test(`the outage over a disc is the mean of the outage, for scenarios of ${name}.json`, () => {
    // Without fading the outage has corners, which this rule does not follow.
    const cases = reference(name).filter(
      ({ scenario }, i) => i % 6 === 0 && scenario.desired.fading !== "none",
    );
    expect(cases.length).toBeGreaterThan(15);
    cases.forEach(({ scenario, sirDb }, i) => {
      const exponent = 2 + (i % 7) / 2;
      const mean = meanOverDisc(scenario, sirDb, exponent);
      expect(relativeError(areaOutage(scenario, sirDb, exponent), mean), `case ${i}`).toBeLessThan(1e-9);
    });
  });
}

const BUDGET = {
  transmitDbm: 10,
  referenceLossDb: 31.54,
  referenceDistance: 1,
  exponent: 3.71,
  distance: 150,
};

test("a budget fills a scenario", () => {
  const {
    arguments: [scenario, sirDb],
    value,
  } = reference("classroom").find(({ problem }) => problem.startsWith("10 dBm"));
  const { receivedDbm, pathLossDb, noise, interferers } = linkBudget(BUDGET);
  expect([receivedDbm, pathLossDb]).toEqual([expect.closeTo(sirDb, 11), expect.closeTo(10 - sirDb, 11)]);
  expect([noise, interferers]).toEqual([undefined, []]);
  expect(relativeError(outage(scenario, receivedDbm).probability, value)).toBeLessThan(1e-9);
  expect(linkRange(BUDGET, sirDb - 37.1)).toBeCloseTo(1500, 8);
  expect(linkRange(BUDGET, 0)).toBeUndefined();

  const far = { transmitDbm: 20, distance: 1500, link: { m: 2, shadowingDb: 4 } };
  const full = linkBudget({ ...BUDGET, bandwidth: 1e6, noiseFigureDb: 10, interferers: [far] });
  // kT is 4.0039e-21 W/Hz at 290 K.
  expect(relativeError(full.noise, 4.0039e-11)).toBeLessThan(1e-5);
  expect(full.interferers).toEqual([expect.objectContaining({ m: 2, shadowingDb: 4 })]);
  expect(10 * Math.log10(full.interferers[0].power)).toBeCloseTo(sirDb + 10 - 37.1, 10);
});

test("bad budgets and cells name their field", () => {
  const near = { transmitDbm: 0, distance: 0.5, link: { m: 1 } };
  for (const [changes, field] of [
    [{ distance: 0.5 }, "distance"],
    [{ distance: NaN }, "distance"],
    [{ exponent: 0 }, "exponent"],
    [{ transmitDbm: undefined }, "transmitDbm"],
    [{ frequency: 1e9 }, "referenceLossDb"],
    [{ referenceLossDb: undefined }, "referenceLossDb"],
    [{ referenceLossDb: undefined, frequency: 2400 }, "frequency"],
    [{ noiseFigureDb: 5 }, "bandwidth"],
    [{ bandwidth: 1e6, noiseFigureDb: -1 }, "noiseFigureDb"],
    [{ interferers: [near] }, "interferers[0].distance"],
    [{ interferers: [{ ...near, distance: 9, link: { m: 0 } }] }, "interferers[0].link.m"],
    [{ height: 30 }, "height"],
  ])
    expect(() => linkBudget({ ...BUDGET, ...changes })).toThrow(invalid(field));
  const scenario = { desired: { m: 1 }, interferers: [], noise: 1, protectionDb: 0 };
  for (const exponent of [0, -2, 11, NaN, undefined])
    expect(() => areaOutage(scenario, 10, exponent)).toThrow(invalid("exponent"));
  expect(() => areaOutage(scenario, NaN, 3)).toThrow(invalid("edgeSirDb"));
});
