import { readFileSync } from "node:fs";

export const reference = (name) =>
  JSON.parse(readFileSync(new URL(`../reference/${name}.json`, import.meta.url), "utf8"));

export const PAPER = reference("paper-tables");
export const PAPER_SCENARIO = PAPER[0].scenario;

export const paperValue = (m, sirDb) =>
  PAPER.find((entry) => entry.scenario.desired.m === m && entry.sirDb === sirDb).probability;

/** The outage of a Rayleigh link against Nakagami rows, in closed form. `threshold` is p̄₀/q. */
export function rayleighOutage(rows, threshold, noise = 0) {
  const logSurvival = ({ m, power, count = 1 }) => -count * m * Math.log1p(power / (m * threshold));
  return -Math.expm1(rows.reduce((sum, row) => sum + logSurvival(row), -noise / threshold));
}

/** The same for the paper's interferers, q and SIR reference. */
export const paperRayleigh = (sirDb, q = 18) =>
  rayleighOutage(PAPER_SCENARIO.interferers, 2.525 * 10 ** ((sirDb - q) / 10));

export const relativeError = (actual, expected) => Math.abs(actual / expected - 1);

/** Distinct rows over 30 dB, the same at every call. */
export const manyRows = (count) =>
  Array.from({ length: count }, (_, i) => ({
    m: Number((0.5 + 4 * ((i * 0.618034) % 1)).toFixed(4)),
    power: Number((10 ** (-3 * ((i * 0.414214) % 1))).toPrecision(6)),
  }));

/** The mean of `at(decibels)` over a Gaussian of `sigmaDb`, by the trapezoid rule. */
export function overShadowing(sigmaDb, at) {
  const zs = Array.from({ length: 181 }, (_, i) => (i - 90) / 10);
  return zs.reduce((sum, z) => sum + Math.exp((-z * z) / 2) * at(sigmaDb * z), 0) / Math.sqrt(200 * Math.PI);
}

/** A Rayleigh signal against `count` equal Rayleigh interferers, at so many dB over q times their total. */
export function shadowedRayleigh(marginDb, signalDb, interferersDb, count = 6) {
  const survives = (fadeDb) =>
    overShadowing(interferersDb, (db) => 1 / (1 + 10 ** ((db - fadeDb - marginDb) / 10) / count)) ** count;
  return 1 - overShadowing(signalDb, survives);
}
