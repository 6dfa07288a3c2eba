import { expect, test } from "@playwright/test";
import * as library from "../../dist/index.js";
import { reference, relativeError } from "../support/reference.js";

const { bestThroughput, linkBudget, linkRange, quantitySweep, requiredSirFor, throughput } = library;

test.beforeAll(() => library.init());

const invalid = (field) => expect.objectContaining({ code: "invalid-input", field });
const expectClose = (actual, expected, error = 1e-9) =>
  expect(relativeError(actual, expected)).toBeLessThan(error);

const RAYLEIGH = { desired: { m: 1 }, interferers: [], noise: 1 };
const LINK = {
  desired: { m: 2, shadowingDb: 3 },
  interferers: [{ m: 1, power: 1, count: 2 }],
  noise: 0.1,
  protectionDb: 5,
};

test("a course's problems have their answers", () => {
  const problems = reference("course");
  expect(problems).toHaveLength(18);
  for (const { call, arguments: values, value } of problems) {
    const [name, key = "probability"] = call.split(".");
    const found = library[name](...values);
    if (call === "sinrQuantile") expect(Math.abs(found - value)).toBeLessThan(1e-6);
    else expectClose(found[key] ?? found, value);
  }
});

test("fades meet their references, and their product is the outage", () => {
  for (const { scenario, sirDb, motion, rate } of [...reference("fades"), ...reference("fades-corners")]) {
    const found = library.fades(scenario, sirDb, motion);
    expectClose(found.rate, rate, 1e-10);
    expectClose(found.rate * found.duration, library.outage(scenario, sirDb).probability);
  }
});

test("fades are swept like any quantity, but take no target", () => {
  const [link, motion] = [{ ...RAYLEIGH, protectionDb: 0 }, { dopplerHz: 80 }];
  const sweep = (name) => quantitySweep({ name, motion }, link, 25, "protection", [5])[0];
  expectClose(sweep("fadeRate"), 8 * Math.sqrt(2 * Math.PI) * Math.exp(-0.01));
  expectClose(sweep("fadeDuration"), Math.expm1(0.01) / (8 * Math.sqrt(2 * Math.PI)));
  const unsupported = (field) => expect.objectContaining({ code: "unsupported", field });
  expect(() => requiredSirFor({ name: "fadeRate", motion }, link, 1)).toThrow(unsupported("target"));
  expect(() => library.fades(LINK, 10, motion)).toThrow(unsupported("desired.shadowingDb"));
});

test("the error rates of every modulation meet their references", () => {
  for (const { scenario, sirDb, modulation, ...rates } of reference("error-rates"))
    for (const name of ["bitErrorRate", "symbolErrorRate"])
      expectClose(library[name](scenario, sirDb, modulation), rates[name]);
});

test("the density and the throughput meet their references in both tails", () => {
  for (const { scenario, sinrDb, density, over } of reference("sinr")) {
    expectClose(library.sinrDensity(scenario, 0, sinrDb), density, 1e-10);
    const rate = Math.log1p(10 ** (sinrDb / 10)) / Math.LN2;
    expectClose(throughput({ ...scenario, protectionDb: sinrDb }, 0), over * rate, 1e-10);
  }
});

test("the best q needs no q of the scenario's own", () => {
  expect(bestThroughput(RAYLEIGH, 20)).toEqual({
    protectionDb: expect.closeTo(14.55, 2),
    throughput: expect.closeTo(3.6718, 4),
  });
});

for (const quantity of [
  { name: "outage" },
  { name: "ergodicCapacity" },
  { name: "throughput" },
  { name: "sinrDensity" },
  { name: "bitErrorRate", modulation: "4-pam" },
  { name: "symbolErrorRate", modulation: "16-psk" },
  { name: "sinrQuantile", probability: 0.001 },
  { name: "outageCapacity", targetOutage: 0.1 },
  { name: "areaOutage", exponent: 3 },
]) {
  const { name, ...argument } = quantity;
  const at = (scenario, sirDb) => {
    const rest = name === "sinrDensity" ? [scenario.protectionDb] : Object.values(argument);
    const found = library[name](scenario, sirDb, ...rest);
    return found.probability ?? found;
  };

  test(`a sweep of ${name} is its function at each value, and its target is met there`, () => {
    const { protectionDb, ...withoutQ } = LINK;
    const value = at(LINK, 12);
    expectClose(quantitySweep(quantity, LINK, 0, "sir", [30, 12])[1], value, 1e-8);
    expectClose(quantitySweep(quantity, withoutQ, 12, "protection", [protectionDb])[0], value, 1e-8);
    const wider = { ...LINK, desired: { m: 2, shadowingDb: 7 } };
    expectClose(quantitySweep(quantity, LINK, 12, "shadowing", [7])[0], at(wider, 12), 1e-8);
    const required = () => requiredSirFor(quantity, LINK, value);
    if (name === "sinrDensity") expect(required).toThrow(expect.objectContaining({ code: "unsupported" }));
    else expect(Math.abs(required() - 12)).toBeLessThan(1e-6);
  });
}

test("bad input names its field", () => {
  const sweep = (quantity) => () => quantitySweep(quantity, LINK, 10, "m", [1]);
  const sending = (diversity) => () => library.outage({ ...LINK, diversity }, 10);
  const deaf = { desired: { m: 1 }, interferers: [], minimumPower: 1 };
  for (const [call, field] of [
    [() => library.sinrDensity(RAYLEIGH, 10, NaN), "sinrDb"],
    [() => library.sinrDensity(RAYLEIGH, 10, 3, { tolerance: 0 }), "tolerance"],
    [() => library.sinrQuantile(RAYLEIGH, 10, 1), "probability"],
    [() => library.sinrQuantile(RAYLEIGH, 301, 0.5), "sirDb"],
    [() => library.outageCapacity(RAYLEIGH, 10), "targetOutage"],
    [() => library.symbolErrorRate(RAYLEIGH, 10, "32-qam"), "modulation"],
    [() => throughput(RAYLEIGH, 10), "protectionDb"],
    [() => throughput(deaf, 10), "protectionDb"],
    [() => bestThroughput(RAYLEIGH, "10"), "sirDb"],
    [() => library.fades(deaf, 10), "motion"],
    [() => library.fades(deaf, 10, { dopplerHz: -1 }), "motion.dopplerHz"],
    [() => library.fades(deaf, 10, { dopplerHz: 1, interfererDopplerHz: NaN }), "motion.interfererDopplerHz"],
    [sweep({ name: "fadeRate" }), "quantity.motion"],
    [sweep({ name: "outage", motion: { dopplerHz: 1 } }), "quantity.motion"],
    [() => requiredSirFor({ name: "outage" }, LINK, 2), "target"],
    [() => requiredSirFor({ name: "outageCapacity", targetOutage: 2 }, LINK, 2), "quantity.targetOutage"],
    [sweep("outage"), "quantity"],
    [sweep({ name: "speed" }), "quantity.name"],
    [sweep({ name: "symbolErrorRate" }), "quantity.modulation"],
    [sweep({ name: "sinrQuantile", probability: -1 }), "quantity.probability"],
    [sweep({ name: "throughput", exponent: 3 }), "quantity.exponent"],
    [
      sending({ combining: "maximal-ratio", antennas: 1, transmitAntennas: 1.5 }),
      "diversity.transmitAntennas",
    ],
    [sending({ combining: "selection", antennas: 1, transmitAntennas: 2 }), "diversity.transmitAntennas"],
  ])
    expect(call).toThrow(invalid(field));
});

test("a budget under Okumura–Hata needs no power law, and says where it is extrapolated", () => {
  const hata = { model: "okumura-hata", area: "medium-city", baseHeight: 30, mobileHeight: 1.5 };
  const budget = { transmitDbm: 40, frequency: 900e6, hata, distance: 5000 };
  const { pathLossDb, receivedDbm, extrapolations } = linkBudget(budget);
  expect([pathLossDb, extrapolations]).toEqual([expect.closeTo(151.02, 2), undefined]);
  expect(linkRange({ ...budget, distance: 200 }, receivedDbm)).toBeCloseTo(5000, 8);
  expect(linkBudget({ ...budget, distance: 200 }).extrapolations).toEqual([
    { field: "distance", message: "Okumura–Hata is meant for distances of 1 to 20 km." },
  ]);
  expectClose(linkBudget({ ...budget, bandwidth: 1e6, noiseDensityDbm: -170 }).noise, 1e-11);
  expect(() => linkBudget({ ...budget, hata: { ...hata, area: "moon" } })).toThrow(invalid("hata.area"));
});
