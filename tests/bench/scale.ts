import { outageCurve } from "../../dist/index.js";
import { crowded, runWorkload, WORKLOADS } from "../support/workloads.js";
import { SIR_DBS } from "./peers.js";
import { duration, table, timed } from "./report.js";

export function measureScale() {
  const [thousand, tenThousand] = [crowded(1e3), crowded(1e4)].map((scenario) =>
    timed(() => outageCurve(scenario, SIR_DBS), 100),
  );
  const runs = Object.keys(WORKLOADS).map((name) => ({ name, ...runWorkload(name) }));
  const rows = runs.map(({ name, outcome, seconds, grownBytes }) => [
    name,
    outcome,
    duration(seconds),
    `${(grownBytes / 2 ** 20).toFixed(1)} MB`,
  ]);
  return {
    limits: table(["call", "outcome", "time, cold", "wasm memory added"], rows),
    growth: `Once warm, the curve takes ${duration(thousand)} with 1,000 rows and ${duration(tenThousand)} with 10,000.`,
  };
}
