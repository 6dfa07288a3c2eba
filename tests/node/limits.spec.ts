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
const isRefusal = (cause) => (sample) => expect(sample).toMatch(cause);

const EXPECTED = {
  "1,000 rows, 512 points": ["finished", isCurve],
  "10,000 rows, 512 points": ["finished", isCurve],
  "100,000 rows, 100,000 points over ±300 dB": ["finished", isCurve],
  "the same with activity 0.5": ["limit-exceeded", isRefusal(/too long: .*(fewer rows|too many points)/)],
  "the same with a desired link that does not fade": [
    "limit-exceeded",
    isRefusal(/too long: there are too many points/),
  ],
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
