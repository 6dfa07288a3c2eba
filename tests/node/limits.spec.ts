// The largest inputs, each in a process whose wasm memory is capped.

import { expect, test } from "@playwright/test";
import { manyRows, rayleighOutage, relativeError } from "../support/reference.js";
import { MEMORY_CAP_MB, runWorkload, WORKLOADS } from "../support/workloads.js";

const outageAt = ({ interferers, protectionDb }, sirDb) =>
  rayleighOutage(
    interferers,
    interferers.reduce((sum, row) => sum + row.power, 0) * 10 ** ((sirDb - protectionDb) / 10),
  );

const isCurve = (sample, scenario, sirDbs) => {
  expect(sample).toHaveLength(Math.ceil(sirDbs.length / 101));
  // The closed form takes a while for 100,000 rows.
  for (let i = 0; i < sample.length; i += Math.ceil(sample.length / 20))
    expect(relativeError(sample[i], outageAt(scenario, sirDbs[101 * i]))).toBeLessThan(1e-11);
};

/** Pr(I > x) = (1/π)·∫ Re[exp(K(s) − s·x)/s] dt along s = c + jt, with K as the series of I's cumulants. */
const isTailOfSum = (sample, { interferers, protectionDb }, sirDbs) => {
  const sum = (term) => interferers.reduce((total, row) => total + term(row), 0);
  const spread = Math.sqrt(sum(({ m, power }) => power ** 2 / m));
  // Of s², s³ and so on, with powers in units of the spread.
  const coefficients = Array.from({ length: 40 }, (_, i) =>
    sum(({ m, power }) => (m * (power / m / spread) ** (i + 2)) / (i + 2)),
  );
  const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
  const tail = (x, c = Math.max(x, 1), step = 0.1) => {
    let integral = 0;
    for (let k = 0; k < 100; k++) {
      const s = [c, k * step];
      const series = coefficients.reduceRight(([re, im], next) => times([re + next, im], s), [0, 0]);
      const [re, im] = times([series[0] - x, series[1]], s);
      const term = (Math.exp(re) * (c * Math.cos(im) + s[1] * Math.sin(im))) / (c ** 2 + s[1] ** 2);
      integral += k === 0 ? term / 2 : term;
    }
    return (integral * step) / Math.PI;
  };
  const mean = sum(({ power }) => power) / spread;
  const points = sample
    .map((found, i) => [found, mean * Math.expm1(((sirDbs[101 * i] - protectionDb) * Math.LN10) / 10)])
    .filter(([, x]) => x > -3 && x < 10);
  expect(points.length).toBeGreaterThan(50);
  for (const [found, x] of points) expect(relativeError(found, tail(x))).toBeLessThan(1e-10);
};
const isRefusal = (cause) => (sample) => expect(sample).toMatch(cause);

const EXPECTED = {
  "1,000 rows, 512 points": ["finished", isCurve],
  "10,000 rows, 512 points": ["finished", isCurve],
  "100,000 rows, 100,000 points over ±300 dB": ["finished", isCurve],
  "the same with activity 0.5": ["limit-exceeded", isRefusal(/too long: .*(fewer rows|too many points)/)],
  "the same with a desired link that does not fade": ["finished", isTailOfSum],
  "required SIR for 100,000 rows": [
    "finished",
    (sirDb, scenario, target) => expect(relativeError(outageAt(scenario, sirDb), target)).toBeLessThan(1e-6),
  ],
  "300 intermittent rows where nothing fades": ["limit-exceeded", isRefusal(/too long: where nothing fades/)],
  "the series at 150 dB": ["limit-exceeded", isRefusal(/the series would need \d+ terms/)],
  "a table of 100,000 rows and 10 MB": [
    "finished",
    (sample) => expect(sample).toEqual(manyRows(1e5).filter((_, i) => i % 101 === 0)),
  ],
};

for (const [name, workload] of Object.entries(WORKLOADS)) {
  test(`within ${MEMORY_CAP_MB} MB: ${name}`, () => {
    const [{ outcome, sample }, [expected, check]] = [runWorkload(name, { rayleigh: true }), EXPECTED[name]];
    expect(outcome).toBe(expected);
    check(sample, ...workload().slice(1));
  });
}
