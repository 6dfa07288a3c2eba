// The forms in which a caller may write an argument.

import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import * as library from "../../dist/index.js";
import { guarded } from "../../www/src/api/call.js";
import { init } from "../../www/src/api/engine.js";
import { fromJson, toJson, toState } from "../../www/src/state/file.js";
import { show_fixed } from "../../www/wasm/engine.js";
import { overShadowing, rayleighOutage, relativeError } from "../support/reference.js";

const { outage, outageCurve, outageSweep, simulate } = library;

test.beforeAll(() => Promise.all([library.init(), init()]));

const ROWS = [{ m: 2, power: 1, count: 3 }];
const NOISY = { desired: { m: 1 }, interferers: ROWS, protectionDb: 10, noise: 4, reference: "unit" };
const NOISY_AT_30 = rayleighOutage(ROWS, 100, 4);

const expectClose = (actual, expected) => expect(relativeError(actual, expected)).toBeLessThan(1e-10);
const invalid = (field) => expect.objectContaining({ code: "invalid-input", field });

const asGetters = (keys) =>
  Object.fromEntries(Object.entries(keys).map(([key, value]) => [key, { get: () => value }]));

/** Ways to have keys that no loop over the object finds. */
const DISGUISES = {
  "getters of a class": (keys) => Object.create(Object.create(Object.prototype, asGetters(keys))),
  "getters that are not enumerable": (keys) => Object.defineProperties({}, asGetters(keys)),
  "a proxy that lists no keys": (keys) => new Proxy({}, { get: (_, key) => keys[key] }),
};

function disguised(value, disguise) {
  if (typeof value !== "object") return value;
  if (Array.isArray(value))
    return { ...value.map((item) => disguised(item, disguise)), length: value.length };
  return disguise(
    Object.fromEntries(Object.entries(value).map(([key, item]) => [key, disguised(item, disguise)])),
  );
}

const FULL = {
  desired: { fading: "rice", k: 3, shadowingDb: 2 },
  interferers: [{ m: 2, power: 1, count: 3, activity: 0.5, shadowingDb: 3 }],
  protectionDb: 3,
  noise: 0.5,
  reference: "mean",
  minimumPower: 9,
  diversity: { combining: "selection", gainsDb: [0, -3] },
};
const LAYOUT = {
  clusterSize: 7,
  exponent: 4,
  tiers: 1,
  sectors: 1,
  x: 0,
  y: 1,
  interfering: { m: 1, shadowingDb: 2 },
};
const BUDGET = {
  ...{ transmitDbm: 30, transmitGainDb: 2, receiveGainDb: 3, otherLossDb: 1, distance: 100, exponent: 3 },
  ...{ referenceDistance: 1, frequency: 1e9, bandwidth: 1e6, noiseFigureDb: 5 },
  interferers: [{ transmitDbm: 20, distance: 300, link: { m: 2, shadowingDb: 4 } }],
};
const HATA = { model: "okumura-hata", area: "open", baseHeight: 30, mobileHeight: 2 };
const LOOSE = { tolerance: 1e-2 };

const CALLS = {
  outage: [FULL, 20, LOOSE],
  outageCurve: [FULL, [10, 20], LOOSE],
  outageSweep: [FULL, 20, "protection", [1, 2], LOOSE],
  requiredSir: [FULL, 0.1],
  unfadedSir: [FULL],
  ergodicCapacity: [FULL, 20, LOOSE],
  ergodicCapacityCurve: [FULL, [10, 20], LOOSE],
  bitErrorRate: [FULL, 20, "qpsk", LOOSE],
  bitErrorRateCurve: [FULL, [10, 20], "qpsk", LOOSE],
  areaOutage: [FULL, 20, 3, LOOSE],
  symbolErrorRate: [FULL, 20, "8-psk", LOOSE],
  sinrDensity: [FULL, 20, 15, LOOSE],
  sinrQuantile: [FULL, 20, 0.1],
  outageCapacity: [FULL, 20, 0.1],
  throughput: [FULL, 20, LOOSE],
  fades: [NOISY, 20, { dopplerHz: 5, interfererDopplerHz: 50 }, LOOSE],
  bestThroughput: [FULL, 20],
  quantitySweep: [{ name: "sinrQuantile", probability: 0.1 }, FULL, 20, "m", [1, 2], LOOSE],
  requiredSirFor: [{ name: "symbolErrorRate", modulation: "bfsk" }, NOISY, 0.1],
  linkBudget: [{ ...BUDGET, hata: HATA, noiseTemperature: 300 }],
  linkRange: [BUDGET, -90],
  series: [NOISY, 20, 1e-3],
  closedForm: [NOISY, 20],
  simulate: [FULL, 10, { trials: 1000, seed: 3 }],
  plotSvg: [
    [{ name: "a", xs: [1, 2], ys: [3, 4] }],
    { label: "x", min: 1, max: 2 },
    { label: "y", min: 1, max: 9, log: true },
  ],
  surveyCells: [LAYOUT],
  smallestCluster: [LAYOUT, { ...NOISY, noise: 0.004 }, 0.1],
};

for (const [name, disguise] of Object.entries(DISGUISES)) {
  test(`every function reads ${name}, and lists that are only array-like`, () => {
    expectClose(outage(disguised(NOISY, disguise), 30).probability, NOISY_AT_30);
    const others = Object.keys(library).filter((key) => !(key in CALLS));
    expect(others.sort()).toEqual(["OutageError", "init", "parseInterferers"]);
    const options = disguised({ columns: { power: "b", count: 0 }, unit: "dB", skipLines: [2] }, disguise);
    const { interferers } = library.parseInterferers("a,b\n1,30\n2,10", options);
    expect(interferers).toEqual([{ m: 1, power: 10, count: 2 }]);
    for (const [key, values] of Object.entries(CALLS)) {
      const hidden = values.map((value) => disguised(value, disguise));
      expect(library[key](...hidden), key).toEqual(library[key](...values));
    }
  });
}

test("a class's other members are neither called nor refused", () => {
  class Link {
    desired = { m: 1 };
    interferers = ROWS;
    protectionDb = 10;
    reference = "unit";
    get noise() {
      return 4;
    }
    get length() {
      return 3;
    }
    get sirDb() {
      return library.requiredSir(this, NOISY_AT_30);
    }
  }
  expect(new Link().sirDb).toBeCloseTo(30, 5);
});

test("a getter may call the library, and what it throws comes back unchanged", () => {
  const long = { desired: { m: 3 }, interferers: Array(2000).fill({ m: 5, power: 2 }), protectionDb: 1 };
  const after = (value) => (library.unfadedSir(long), value);
  const row = {
    m: 2,
    get power() {
      return after(1);
    },
    count: 3,
  };
  const sirDbs = Object.defineProperty([30, 0], 1, { get: () => after(30) });
  for (const value of outageCurve({ ...NOISY, interferers: [row] }, sirDbs)) expectClose(value, NOISY_AT_30);

  const thrown = { mine: true };
  const throwing = Object.defineProperty({ ...NOISY }, "noise", {
    get() {
      throw thrown;
    },
  });
  let caught;
  try {
    outage(throwing, 30);
  } catch (error) {
    caught = error;
  }
  expect(caught).toBe(thrown);
  expectClose(outage(NOISY, 30).probability, NOISY_AT_30);
});

test("what only looks like an argument is refused by name", () => {
  expect(() => outage(NOISY, 30, new Map([["tolerance", 1e-3]]))).toThrow(invalid("options"));
  expect(() => outageCurve(NOISY, { length: 2, 0: 30 })).toThrow(invalid("sirDbs[1]"));
  for (const length of [-1, 0.5, NaN, Infinity, "1"])
    expect(() => outageCurve(NOISY, { length, 0: 30 })).toThrow(invalid("sirDbs"));
  expect(() => outageCurve(NOISY, { length: 2 ** 40 })).toThrow(/too many/);
  expect(() => outageCurve(NOISY, new Set([30]))).toThrow(invalid("sirDbs"));
});

test('"rayleigh" is m = 1, and takes no parameter', () => {
  const interferers = [{ fading: "rayleigh", power: 1, count: 3 }];
  const scenario = { ...NOISY, desired: { fading: "rayleigh" }, interferers };
  expectClose(outage(scenario, 30).probability, 1 - Math.exp(-0.04) / 1.01 ** 3);
  expect(() => outage({ ...scenario, desired: { fading: "rayleigh", m: 2 } }, 30)).toThrow(
    invalid("desired.m"),
  );
});

/** For a unit mean and a whole μ: a Poisson mixture of Erlang distributions. */
function kappaMuDistribution(kappa, mu, x) {
  const poisson = (mean) => {
    const weights = [Math.exp(-mean)];
    for (let j = 1; j < 300; j++) weights.push((weights.at(-1) * mean) / j);
    return weights;
  };
  const arrivals = poisson(x * mu * (1 + kappa));
  const atLeast = (n) => arrivals.slice(n).reduce((sum, weight) => sum + weight, 0);
  return poisson(mu * kappa).reduce((sum, weight, j) => sum + weight * atLeast(mu + j), 0);
}

for (const link of [
  { fading: "kappa-mu", kappa: 3, mu: 2 },
  { fading: "kappa-mu-shadowed", kappa: 3, mu: 2, m: Infinity },
]) {
  test(`plain κ-μ fading, written as ${link.fading}`, () => {
    const alone = { desired: link, interferers: [], noise: 1, protectionDb: 0 };
    for (const sirDb of [0, 10, 100])
      expectClose(outage(alone, sirDb).probability, kappaMuDistribution(3, 2, 10 ** (-sirDb / 10)));
    const diversity = { combining: "selection", antennas: 3 };
    expectClose(outage({ ...alone, diversity }, 10).probability, kappaMuDistribution(3, 2, 0.1) ** 3);

    // Against a Rayleigh signal the outage is 1 less the interference's Laplace transform.
    const laplace = (t) => Math.exp((-6 * t) / (8 + t)) / (1 + t / 8) ** 2;
    const against = (row) => ({ ...NOISY, noise: 0, interferers: [{ ...link, power: 1, ...row }] });
    const crowd = against({ count: 4, activity: 0.5 });
    const truth = 1 - (0.5 + 0.5 * laplace(1)) ** 4;
    expectClose(outage(crowd, 10).probability, truth);
    const { low, high } = simulate(crowd, 10, { trials: 200_000, seed: 1 });
    expect([low < truth, truth < high]).toEqual([true, true]);
    const shadowed = 1 - overShadowing(6, (db) => laplace(10 ** (db / 10)));
    expectClose(outage(against({ shadowingDb: 6 }), 10).probability, shadowed);
  });
}

test("plain κ-μ fading is saved as format 4 wherever it stands, and Rayleigh as format 1", () => {
  const state = JSON.parse(readFileSync("tests/fixtures/version-1.json", "utf8"));
  const setupsWith = (link) => [
    { desired: [link] },
    { interferers: [...Array(500).fill(ROWS[0]), { ...link, power: 1 }] },
    { layout: { ...LAYOUT, interfering: link } },
    {
      layout: undefined,
      reference: "unit",
      budget: { ...BUDGET, interferers: [{ ...BUDGET.interferers[0], link }] },
    },
  ];
  const statesWith = (link) =>
    setupsWith(link)
      .map((change) => ({ ...state.setup, ...change }))
      .flatMap((setup) => [
        { ...state, setup },
        { ...state, pins: [{ name: "a", setup }] },
      ]);
  const savedAndOpened = (given) => fromJson(toJson(toState(given, "state")), "file");

  const opened = statesWith({ fading: "kappa-mu-shadowed", kappa: 3, mu: 2, m: Infinity }).map(
    savedAndOpened,
  );
  const expected = statesWith({ fading: "kappa-mu", kappa: 3, mu: 2 });
  expect(opened).toEqual(expected.map((each) => ({ ...each, version: 4 })));
  expect(statesWith({ fading: "rayleigh" }).slice(0, 6).map(savedAndOpened)).toEqual(
    statesWith({ m: 1 }).slice(0, 6),
  );
});

test("a table can name plain κ-μ fading, but not with an m", () => {
  const read = (row) => library.parseInterferers(`fading,kappa,mu,m,power\n${row}`).interferers;
  for (const row of ["κ-μ,3,2,,1", "kappa-mu-shadowed,3,2,inf,1"])
    expect(read(row)).toEqual([{ fading: "kappa-mu", kappa: 3, mu: 2, power: 1 }]);
  expect(() => read("kappa-mu,3,2,4,1")).toThrow("write kappa-mu-shadowed");
});

test("q may be left out only where it has no effect", () => {
  const floorOnly = { desired: { m: 1 }, interferers: [], minimumPower: 2 };
  expectClose(outage(floorOnly, 20).probability, -Math.expm1(-0.01));
  expectClose(outageSweep(floorOnly, 20, "m", [1])[0], -Math.expm1(-0.01));
  expect(library.requiredSir(floorOnly, -Math.expm1(-0.01))).toBeCloseTo(20, 5);
  const pair = { desired: { m: 1 }, interferers: [{ m: 1, power: 1 }] };
  expect(library.ergodicCapacity(pair, 10)).toBeCloseTo((10 * Math.log2(10)) / 9, 8);
  const noisy = { desired: { m: 1 }, interferers: [], noise: 1 };
  expect(library.bitErrorRateCurve(noisy, [10], "dpsk")[0]).toBeCloseTo(1 / 22, 9);

  for (const refused of [
    () => outage({ ...floorOnly, noise: 1 }, 20),
    () => outage({ ...floorOnly, interferers: ROWS }, 20),
    () => outage({ ...floorOnly, protectionDb: NaN }, 20),
    () => outageCurve(pair, [20]),
    () => library.areaOutage(pair, 20, 3),
    () => library.smallestCluster(LAYOUT, floorOnly, 0.1),
  ])
    expect(refused).toThrow(invalid("protectionDb"));
  expect(() => outageSweep(floorOnly, 20, "count", [1, 2])).toThrow(library.OutageError);
});

test("a panic reports its message and its place, each time", () => {
  // No input reaches one. This binding is not public, and Rust cannot print so many decimals.
  for (let i = 0; i < 2; i++)
    expect(() => guarded(() => show_fixed(1, 1e6))).toThrow(/numerals\.rs:\d+[^]*out of range/);
  expect(guarded(() => show_fixed(1, 1))).toBe("1.0");
});
