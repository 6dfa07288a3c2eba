import { readFileSync, writeFileSync } from "node:fs";

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const quantile = (values, fraction) =>
  values.toSorted((a, b) => a - b)[Math.ceil(fraction * values.length) - 1];

const threeDigits = (value) => Number(value.toPrecision(3)).toLocaleString("en");
export const duration = (seconds) =>
  seconds < 1e-3
    ? `${threeDigits(seconds * 1e6)} µs`
    : seconds < 1
      ? `${threeDigits(seconds * 1e3)} ms`
      : `${threeDigits(seconds)} s`;
export const times = (ratio) => `${threeDigits(ratio)}×`;
export const small = (value) => (value === 0 ? "0" : value.toExponential(1));
export const median = (values) => quantile(values, 0.5);
export const spread = (ratios) =>
  `${times(median(ratios))} (${threeDigits(Math.min(...ratios))}–${threeDigits(Math.max(...ratios))})`;

export const table = (headings, rows) =>
  [headings, headings.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** Prints `text`, and puts it between the markers `name` of a doc. */
export function publish(path, name, text) {
  console.log(`\n${text}\n`);
  const block = new RegExp(`(<!-- ${name} -->\n)[^]*?(<!-- end -->)`);
  const doc = readFileSync(path, "utf8");
  if (!block.test(doc)) throw new Error(`${path} has no block "${name}"`);
  writeFileSync(
    path,
    doc.replace(block, (_, start, end) => `${start}${text}\n${end}`),
  );
}

/** Seconds a call: the best of seven batches, as the peers are timed. */
export function timed(run, batchMs = 10) {
  let best = Infinity;
  for (let round = 0; round < 7; round++) {
    const start = performance.now();
    let calls = 0;
    do {
      run();
      calls++;
    } while (performance.now() - start < batchMs);
    best = Math.min(best, (performance.now() - start) / calls / 1000);
  }
  return best;
}
