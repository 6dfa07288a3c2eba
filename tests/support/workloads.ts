// Runs one heavy call in a process of its own, so that its wasm memory can be capped and measured.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { watchInstances } from "./chromium.js";
import { manyRows, PAPER_SCENARIO } from "./reference.js";

const grid = (points, from, to) =>
  Array.from({ length: points }, (_, i) => from + ((to - from) * i) / (points - 1));
export const crowded = (count, extra = {}, desired = { m: 2.5 }) => ({
  desired,
  interferers: manyRows(count).map((row) => ({ ...row, ...extra })),
  protectionDb: 18,
});
const steps = () => crowded(300, { fading: "none", m: undefined, activity: 0.5 }, { fading: "none" });

/** Each gives a function's name and its arguments. */
export const WORKLOADS = {
  "1,000 rows, 512 points": () => ["outageCurve", crowded(1e3), grid(512, 10, 70)],
  "10,000 rows, 512 points": () => ["outageCurve", crowded(1e4), grid(512, 10, 70)],
  "100,000 rows, 100,000 points over ±300 dB": () => ["outageCurve", crowded(1e5), grid(1e5, -300, 300)],
  "the same with activity 0.5": () => ["outageCurve", crowded(1e5, { activity: 0.5 }), grid(1e5, -300, 300)],
  "the same with a desired link that does not fade": () => [
    "outageCurve",
    crowded(1e5, {}, { fading: "none" }),
    grid(1e5, 17, 19),
  ],
  "required SIR for 100,000 rows": () => ["requiredSir", crowded(1e5), 1e-9],
  "300 intermittent rows where nothing fades": () => ["outage", steps(), 15],
  "the series at 150 dB": () => ["series", PAPER_SCENARIO, 150, 1e-5],
  "a table of 100,000 rows and 10 MB": () => [
    "parseInterferers",
    `m,power,remark\n${manyRows(1e5)
      .map(({ m, power }) => `${m},${power},${"x".repeat(80)}`)
      .join("\n")}`,
  ],
};

export const SHADOWED_SIR_DBS = grid(200, 10, 90);

const shadowedCurve =
  (rows, count = 1) =>
  () => [
    "outageCurve",
    crowded(rows, { shadowingDb: 8, count }, { m: 1.5, shadowingDb: 8 }),
    SHADOWED_SIR_DBS,
    { tolerance: 1e-5 },
  ];

export const SHADOWED_WORKLOADS = {
  "10 rows": shadowedCurve(10),
  "100 rows": shadowedCurve(100),
  "1,000 rows": shadowedCurve(1000),
  "one row with a count of 1e3": shadowedCurve(1, 1e3),
  "one row with a count of 1e6": shadowedCurve(1, 1e6),
  "one row with a count of 1e9": shadowedCurve(1, 1e9),
};

export const MEMORY_CAP_MB = 256;

/** With `rayleigh`, a desired link that fades is Rayleigh, which has a closed form. */
export function runWorkload(name, { rayleigh = false } = {}) {
  const flags = [`--wasm-max-mem-pages=${MEMORY_CAP_MB * 16}`, "--max-old-space-size=512", "--import=tsx"];
  return JSON.parse(
    execFileSync(process.execPath, [...flags, fileURLToPath(import.meta.url), name, String(rayleigh)], {
      timeout: 100_000,
    }),
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  watchInstances();
  const library = await import("../../dist/index.js");
  await library.init();
  const memory = () => globalThis.instances.at(-1).exports.memory.buffer.byteLength;
  const [name, ...parameters] = { ...WORKLOADS, ...SHADOWED_WORKLOADS }[process.argv[2]]();
  if (process.argv[3] === "true" && parameters[0].desired?.m)
    parameters[0] = { ...parameters[0], desired: { m: 1 } };
  const [before, start] = [memory(), performance.now()];
  let outcome = "finished";
  let result;
  try {
    result = library[name](...parameters);
  } catch (error) {
    if (!(error instanceof library.OutageError)) throw error;
    [outcome, result] = [error.code, error.message];
  }
  const [seconds, grownBytes] = [(performance.now() - start) / 1000, memory() - before];
  // Every 101st entry of a curve or a table.
  const list = result.interferers ?? (result instanceof Float64Array ? [...result] : undefined);
  const sample = list?.filter((_, i) => i % 101 === 0) ?? result;
  console.log(JSON.stringify({ outcome, seconds, grownBytes, sample }));
}
