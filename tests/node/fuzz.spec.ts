// Random calls of every function: ordinary ones, ones with a field or two spoilt, and sheer nonsense.

import { expect, test } from "@playwright/test";
import fc from "fast-check";
import * as library from "../../dist/index.js";
import { PAPER_SCENARIO, paperRayleigh, relativeError } from "../support/reference.js";

const { bitErrorRate, ergodicCapacity, init, linkBudget, outage, OutageError, surveyCells } = library;

test.beforeAll(() => init());

// fc.double favours values near 0, which are no ordinary input.
const between = (min, max) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
const decades = (min, max) => between(min, max).map((exponent) => 10 ** exponent);
const listOf = (item, maxLength) => fc.array(item, { minLength: 1, maxLength });
const merged = (...parts) => fc.tuple(...parts).map((objects) => Object.assign({}, ...objects));
const all = (model) => fc.record(model, { noNullPrototype: true });
const some = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });

const pair = fc.tuple(between(1, 9), between(1, 9));

const nakagami = all({ m: between(0.5, 6) });
const fading = fc.oneof(
  nakagami,
  all({ fading: fc.constant("rice"), k: between(0, 10) }),
  all({ fading: fc.constant("hoyt"), ratio: between(0.2, 1) }),
  all({
    fading: fc.constant("kappa-mu-shadowed"),
    kappa: between(0, 5),
    mu: between(0.5, 3),
    m: between(0.5, 6),
  }),
);
const link = merged(
  fc.oneof(fading, all({ fading: fc.constant("none") })),
  some({ shadowingDb: between(2, 10) }),
);
const strength = merged(all({ power: decades(-2, 1) }), some({ count: fc.integer({ min: 1, max: 6 }) }));
const diversity = merged(
  all({ combining: fc.constantFrom("selection", "equal-gain", "maximal-ratio") }),
  fc.oneof(all({ antennas: fc.integer({ min: 1, max: 3 }) }), all({ gainsDb: listOf(between(-6, 6), 3) })),
);
const scenarioOf = (desired, row, extras = {}) =>
  merged(
    all({ desired, interferers: listOf(row, 3), protectionDb: between(0, 15), noise: decades(-3, 0) }),
    some({ reference: fc.constantFrom("total", "mean", "unit"), ...extras }),
  );
const scenario = scenarioOf(link, merged(link, strength, some({ activity: between(0.1, 1) })), {
  minimumPower: decades(-2, 1),
  diversity,
});
const sirDb = between(0, 40);
const sirDbs = listOf(sirDb, 3);
const TOLERANCE = 1e-6;
const accuracy = all({ tolerance: fc.constant(TOLERANCE) });
const target = decades(-4, -0.5);
const modulation = fc.constantFrom("bpsk", "qpsk", "dpsk", "16-qam", "64-qam");
const newerModulation = fc.constantFrom("8-psk", "16-psk", "1024-qam", "4-pam", "bfsk", "noncoherent-bfsk");
const monotoneQuantity = fc.oneof(
  all({ name: fc.constant("symbolErrorRate"), modulation: newerModulation }),
  all({ name: fc.constant("sinrQuantile"), probability: target }),
  all({ name: fc.constant("outageCapacity"), targetOutage: target }),
);
const layout = all({
  clusterSize: fc.constantFrom(1, 3, 4, 7, 12),
  exponent: between(2, 5),
  tiers: fc.constantFrom(1, 2),
  sectors: fc.constantFrom(1, 3, 6),
  x: between(-0.4, 0.4),
  y: between(0.1, 0.7),
  interfering: link,
});
const distance = decades(2, 3.5);
const budget = merged(
  all({ transmitDbm: between(0, 45), referenceDistance: decades(0, 2), exponent: between(2, 5), distance }),
  fc.oneof(all({ referenceLossDb: between(30, 80) }), all({ frequency: decades(8.5, 10) })),
  fc.oneof(all({}), all({ bandwidth: decades(4, 8), noiseFigureDb: between(0, 10) })),
  some({
    transmitGainDb: between(0, 15),
    receiveGainDb: between(-3, 3),
    otherLossDb: between(0, 10),
    interferers: listOf(all({ transmitDbm: between(0, 45), distance, link }), 3),
  }),
);
const sweep = fc.oneof(
  ...Object.entries({
    sir: sirDb,
    protection: between(0, 15),
    m: between(0.5, 6),
    count: fc.integer({ min: 1, max: 12 }),
    shadowing: between(2, 10),
    "interferer-shadowing": between(2, 10),
    antennas: fc.integer({ min: 1, max: 4 }),
  }).map(([against, value]) => fc.tuple(fc.constant(against), listOf(value, 2))),
);
const table = listOf(fc.tuple(between(0.5, 6), decades(-2, 1)), 5).map((rows) =>
  ["m,power", ...rows.map((row) => row.map((value) => value.toFixed(4)))].join("\n"),
);

const isProbability = (value) => value >= 0 && value <= 1;
const isCapacity = (value) => value >= 0 && value < Infinity;
const isErrorRate = (value) => value >= 0 && value <= 0.5;
const isPower = (value) => value > 0 && value < Infinity;
const each = (isSane, listIndex) => (values, inputs) =>
  values.length === inputs[listIndex].length && values.every(isSane);
const outageOf = (...inputs) => outage(...inputs, { tolerance: TOLERANCE }).probability;
const chanceUnder = (given, at, protectionDb) =>
  outage({ ...given, protectionDb, minimumPower: 0 }, at).probability;
const isQuantile = (sinrDb, given, at, wanted) =>
  chanceUnder(given, at, sinrDb - 0.001) <= wanted && wanted < chanceUnder(given, at, sinrDb + 0.001);
/** Two values, each within the tolerance. Far enough down either may be 0. */
const agree = (a, b) => Math.abs(a - b) <= 3 * TOLERANCE * b + 1e-180;

/**
 * For each function: its ordinary `inputs`, what `isSane` of any answer, and what `holds` of the answer to
 * ordinary inputs, by another route.
 */
const FUNCTIONS = {
  outage: {
    inputs: fc.tuple(scenario, sirDb, some({ tolerance: decades(-10, -2) })),
    isSane: ({ probability, error }) => isProbability(probability) && isProbability(error),
    holds: ({ probability, error }, [given, at, { tolerance = 1e-10 }]) =>
      error <= tolerance * probability + 1e-180 &&
      outageOf(given, at + 1) <= (probability + error) * (1 + TOLERANCE),
  },
  outageCurve: {
    inputs: fc.tuple(scenario, sirDbs, accuracy),
    isSane: each(isProbability, 1),
    holds: (curve, [given, [first]]) => agree(curve[0], outageOf(given, first)),
  },
  outageSweep: {
    inputs: fc
      .tuple(merged(scenario, all({ diversity })), sirDb, sweep, accuracy)
      .map(([given, at, [against, values], options]) => [given, at, against, values, options]),
    isSane: each(isProbability, 3),
    holds: (curve, [given, at, against, values, options]) =>
      agree(curve.at(-1), library.outageSweep(given, at, against, values.slice(-1), options)[0]),
  },
  requiredSir: {
    inputs: fc.tuple(scenario, target),
    isSane: (needed) => Math.abs(needed) <= 300,
    holds: (needed, [given, wanted]) =>
      outageOf(given, needed + 0.001) <= wanted && wanted < outageOf(given, needed - 0.001),
  },
  unfadedSir: {
    inputs: fc.tuple(scenario),
    isSane: Number.isFinite,
    holds: (needed, [given]) => {
      const interferers = given.interferers.map(({ power, count }) => ({ fading: "none", power, count }));
      const steady = { ...given, desired: { fading: "none" }, interferers };
      return outageOf(steady, needed - 0.001) === 1 && outageOf(steady, needed + 0.001) === 0;
    },
  },
  ergodicCapacity: {
    inputs: fc.tuple(scenario, sirDb, accuracy),
    isSane: isCapacity,
    // Markov's inequality. A minimum power only adds to the outage.
    holds: (capacity, [given, at]) =>
      capacity * (1 + TOLERANCE) >=
      (1 - outageOf(given, at)) * Math.log2(1 + 10 ** (given.protectionDb / 10)),
  },
  ergodicCapacityCurve: {
    inputs: fc.tuple(scenario, sirDbs, accuracy),
    isSane: each(isCapacity, 1),
    holds: (curve, [given, [first], options]) => agree(curve[0], ergodicCapacity(given, first, options)),
  },
  bitErrorRate: {
    inputs: fc.tuple(scenario, sirDb, modulation, accuracy),
    isSane: isErrorRate,
    // No modulation does better than BPSK.
    holds: (rate, [given, at, , options]) =>
      rate * (1 + 3 * TOLERANCE) >= bitErrorRate(given, at, "bpsk", options),
  },
  bitErrorRateCurve: {
    inputs: fc.tuple(scenario, sirDbs, modulation, accuracy),
    isSane: each(isErrorRate, 1),
    holds: (curve, [given, [first], ...rest]) => agree(curve[0], bitErrorRate(given, first, ...rest)),
  },
  areaOutage: {
    inputs: fc.tuple(scenario, sirDb, between(2, 5), accuracy),
    isSane: isProbability,
    // Nowhere is worse than the edge, and three quarters of a disc lie beyond half of its radius.
    holds: (mean, [given, at, exponent]) =>
      mean <= outageOf(given, at) * (1 + 3 * TOLERANCE) + 1e-180 &&
      mean + 1e-180 >= 0.7499 * outageOf(given, at + 10 * exponent * Math.log10(2)),
  },
  symbolErrorRate: {
    inputs: fc.tuple(scenario, sirDb, newerModulation, accuracy),
    isSane: isProbability,
    holds: (rate, inputs) => rate * (1 + 3 * TOLERANCE) >= bitErrorRate(...inputs),
  },
  sinrDensity: {
    inputs: fc.tuple(merged(scenario, all({ desired: fading })), sirDb, between(-10, 30), accuracy),
    isSane: isCapacity,
    holds: (density, [given, at, sinrDb]) => {
      const [under, over] = [-0.005, 0.005].map((step) => chanceUnder(given, at, sinrDb + step));
      return Math.abs((over - under) / 0.01 - density) <= 1e-3 * density + 1e-7 * over + 1e-180;
    },
  },
  fades: {
    inputs: fc.tuple(
      scenarioOf(fading, merged(fading, strength, some({ activity: between(0.1, 1) }))),
      between(15, 40),
      merged(all({ dopplerHz: decades(-1, 3) }), some({ interfererDopplerHz: decades(-1, 3) })),
      accuracy,
    ),
    isSane: ({ rate, duration }) => isPower(rate) && isPower(duration),
    holds: ({ rate, duration }, [given, at]) => agree(rate * duration, outageOf(given, at)),
  },
  sinrQuantile: {
    inputs: fc.tuple(scenario, sirDb, target),
    isSane: Number.isFinite,
    holds: (sinrDb, [given, at, wanted]) => isQuantile(sinrDb, given, at, wanted),
  },
  outageCapacity: {
    inputs: fc.tuple(scenario, sirDb, target),
    isSane: isCapacity,
    holds: (rate, inputs) => isQuantile(10 * Math.log10(2 ** rate - 1), ...inputs),
  },
  throughput: {
    inputs: fc.tuple(scenario, sirDb, accuracy),
    isSane: isCapacity,
    holds: (rate, [given, at]) =>
      Math.abs(rate / Math.log2(1 + 10 ** (given.protectionDb / 10)) + outageOf(given, at) - 1) <
      3 * TOLERANCE,
  },
  bestThroughput: {
    inputs: fc.tuple(scenario, between(20, 40)),
    isSane: ({ protectionDb, throughput }) => Math.abs(protectionDb) < 300 && isCapacity(throughput),
    holds: ({ throughput }, inputs) =>
      throughput * (1 + 3 * TOLERANCE) >= library.throughput(...inputs, { tolerance: TOLERANCE }),
  },
  quantitySweep: {
    inputs: fc
      .tuple(monotoneQuantity, merged(scenario, all({ diversity })), sirDb, sweep, accuracy)
      .map(([quantity, given, at, axis, options]) => [quantity, given, at, ...axis, options]),
    isSane: each(Number.isFinite, 4),
    holds: (curve, [quantity, given, at, against, values, options]) => {
      const [alone] = library.quantitySweep(quantity, given, at, against, values.slice(-1), options);
      return Math.abs(curve.at(-1) - alone) <= 1e-5 * Math.abs(alone);
    },
  },
  requiredSirFor: {
    inputs: fc.tuple(monotoneQuantity, scenario, target),
    isSane: (needed) => Math.abs(needed) <= 300,
    holds: (needed, [quantity, given, wanted]) => {
      const [less, more] = library.quantitySweep(quantity, given, 0, "sir", [needed - 0.001, needed + 0.001]);
      return (less - wanted) * (more - wanted) < 0;
    },
  },
  linkBudget: {
    inputs: fc.tuple(budget),
    isSane: ({ receivedDbm, pathLossDb, noise = 1, interferers }) =>
      Number.isFinite(receivedDbm + pathLossDb) &&
      [noise, ...interferers.map(({ power }) => power)].every(isPower),
    holds: (
      { receivedDbm, pathLossDb },
      [{ transmitDbm, transmitGainDb = 0, receiveGainDb = 0, otherLossDb = 0 }],
    ) =>
      Math.abs(transmitDbm + transmitGainDb + receiveGainDb - otherLossDb - pathLossDb - receivedDbm) < 1e-9,
  },
  linkRange: {
    inputs: fc.tuple(budget, between(-120, -60)),
    isSane: (range) => range === undefined || range > 0,
    holds: (range, [given, wantedDbm]) => {
      const { receivedDbm } = linkBudget({ ...given, distance: range ?? given.referenceDistance });
      return range === undefined ? receivedDbm < wantedDbm : Math.abs(receivedDbm - wantedDbm) < 1e-9;
    },
  },
  series: {
    inputs: fc.tuple(scenarioOf(fading, merged(fading, strength)), between(0, 25), decades(-4, -2)),
    isSane: ({ probability, h, n, domainBound, truncationBound }) =>
      Number.isFinite(probability + domainBound + truncationBound) && h > 0 && Number.isInteger(n),
    holds: ({ probability }, [given, at, epsilon]) => Math.abs(probability - outageOf(given, at)) <= epsilon,
  },
  closedForm: {
    inputs: fc.tuple(
      scenarioOf(all({ m: fc.integer({ min: 1, max: 8 }) }), merged(nakagami, strength)),
      sirDb,
    ),
    isSane: ({ probability, terms }) => isProbability(probability) && terms >= 1,
    holds: ({ probability }, [given, at]) => agree(probability, outageOf(given, at)),
  },
  simulate: {
    inputs: fc.tuple(scenario, between(0, 20), all({ trials: fc.constant(2000), seed: fc.nat(1000) })),
    isSane: ({ low, probability, high }) =>
      low >= 0 && low <= probability && probability <= high && high <= 1,
    // The interval reaches two standard errors each way, so this allows about six.
    holds: ({ low, probability, high }, [given, at]) =>
      Math.abs(probability - outageOf(given, at)) < 1.5 * (high - low),
  },
  surveyCells: {
    inputs: fc.tuple(layout),
    isSane: ({ survey, interferers }) =>
      [survey.desiredPower, ...interferers.map(({ power }) => power)].every(isPower),
    holds: ({ survey }, [{ x, y, exponent }]) =>
      relativeError(survey.desiredPower, Math.hypot(x, y) ** -exponent) < 1e-12,
  },
  smallestCluster: {
    inputs: fc.tuple(merged(layout, all({ tiers: fc.constant(1) })), scenario, decades(-1.5, -0.5)),
    isSane: (size) => size === undefined || (Number.isInteger(size) && size >= 1 && size <= 49),
    holds: (size, [plan, given, wanted]) => {
      const { survey, interferers } = surveyCells({ ...plan, clusterSize: size ?? 49 });
      const found = outageOf(
        { ...given, interferers, reference: "unit" },
        10 * Math.log10(survey.desiredPower),
      );
      return size === undefined ? found > wanted : found <= wanted;
    },
  },
  plotSvg: {
    inputs: fc.tuple(
      listOf(all({ name: fc.constant("<b>"), xs: pair, ys: pair }), 3),
      all({ label: fc.constant("across"), min: between(0.1, 1), max: between(9, 20) }),
      all({ label: fc.constant("up"), min: between(0.1, 1), max: between(9, 20), log: fc.boolean() }),
    ),
    isSane: (svg) => /<svg[^]*<\/svg>/.test(svg) && !/"[^"<>]*(NaN|inf)[^"<>]*"/.test(svg),
    holds: (svg) => svg.includes("across") && svg.includes("&lt;b&gt;") && !svg.includes("<b>"),
  },
  parseInterferers: {
    inputs: fc.tuple(
      table,
      some({ columns: all({ m: fc.constant("m"), power: fc.constant(1) }), unit: fc.constant("linear") }),
    ),
    isSane: ({ interferers }) => interferers.length > 0 && interferers.every(({ power }) => isPower(power)),
    holds: ({ interferers }, [text]) =>
      ["m,power", ...interferers.map(({ m, power }) => [m.toFixed(4), power.toFixed(4)])].join("\n") === text,
  },
};

const nonsense = fc.anything({
  withBigInt: true,
  withMap: true,
  withTypedArray: true,
  withNullPrototype: true,
  withSparseArray: true,
});
const oddValue = fc.oneof(
  fc.constantFrom(NaN, Infinity, -Infinity, 0, -0, -1, 0.5, 1, 5e-324, 1e-30, 1e30, Number.MAX_VALUE),
  fc.constantFrom(undefined, null, "1", "", true, [], {}),
  nonsense,
);

/** The path of every argument, and of every entry at any depth in one. */
const pathsIn = (value) =>
  Object.entries(value).flatMap(([key, entry]) => [
    [key],
    ...(typeof entry === "object" ? pathsIn(entry).map((path) => [key, ...path]) : []),
  ]);

function replaced(value, [key, ...rest], replacement) {
  if (key === undefined) return replacement;
  return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
    [key]: replaced(value?.[key], rest, replacement),
  });
}

/** `inputs` with an odd value at each of some places, which are given as numbers. */
function spoilt(inputs, faults) {
  const paths = pathsIn(inputs);
  return faults.reduce((so, [place, value]) => replaced(so, paths[place % paths.length], value), inputs);
}

/** The answer, or the `OutageError`. Anything else that is thrown fails the test. */
function attempt(name, inputs) {
  try {
    return { answer: library[name](...inputs) };
  } catch (error) {
    if (!(error instanceof OutageError)) throw error;
    return { refusal: error };
  }
}

test.afterEach("the library is none the worse for it", () => {
  expect(relativeError(outage(PAPER_SCENARIO, 35).probability, paperRayleigh(35))).toBeLessThan(1e-12);
});

test("every function is fuzzed", () => {
  expect([...Object.keys(FUNCTIONS), "init", "OutageError"].sort()).toEqual(Object.keys(library).sort());
});

for (const [name, { inputs, isSane, holds }] of Object.entries(FUNCTIONS)) {
  test(`${name} answers every ordinary call, and the answers hold`, () => {
    const property = fc.property(inputs, (given) => {
      const answer = library[name](...given);
      return isSane(answer, given) && holds(answer, given);
    });
    fc.assert(property, { seed: 1, numRuns: 20, unbiased: true, endOnFailure: true });
  });

  test(`${name} with a field or two spoilt gives a sane answer or an OutageError`, () => {
    const [runs, faults] = [60, listOf(fc.tuple(fc.nat(), oddValue), 2)];
    let refused = 0;
    const property = fc.property(
      fc.tuple(inputs, faults).map(([given, places]) => spoilt(given, places)),
      (given) => {
        const { answer, refusal } = attempt(name, given);
        if (!refusal) return isSane(answer, given);
        refused++;
        // Only the table reader asks questions that are of no one field.
        return refusal.code !== "invalid-input" || refusal.field !== undefined || name === "parseInterferers";
      },
    );
    fc.assert(property, { seed: 2, numRuns: runs, unbiased: true, endOnFailure: true });
    // Some odd values are valid, and get past the checks to the mathematics.
    expect(refused).toBeGreaterThan(runs / 2);
    expect(refused).toBeLessThan(runs);
  });

  test(`${name} lets no NaN through, wherever it stands`, () => {
    for (const given of fc.sample(inputs, { seed: 3, numRuns: 5, unbiased: true }))
      for (const path of pathsIn(given)) {
        const faulty = replaced(given, path, NaN);
        const { answer, refusal } = attempt(name, faulty);
        // A value that plays no part may go unchecked, as the fixed SIR does in a sweep of the SIR.
        if (!refusal) expect(answer, path.join(".")).toEqual(library[name](...given));
      }
  });
}

test("arguments that are nonsense throughout cause nothing but an OutageError", () => {
  const calls = fc.tuple(fc.constantFrom(...Object.keys(FUNCTIONS)), fc.array(nonsense, { maxLength: 5 }));
  fc.assert(
    fc.property(calls, ([name, given]) => void attempt(name, given)),
    { seed: 1, numRuns: 3000 },
  );
});
