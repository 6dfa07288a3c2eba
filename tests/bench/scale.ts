import { outageCurve } from "../../dist/index.js";
import { crowded, runWorkload, WORKLOADS } from "../support/workloads.js";
import { SIR_DBS } from "./peers.js";
import { duration, table, timed, times, verdict } from "./report.js";

export function measureScale() {
  const [thousand, tenThousand] = [crowded(1e3), crowded(1e4)].map((scenario) =>
    timed(() => outageCurve(scenario, SIR_DBS), 100),
  );
  const runs = Object.keys(WORKLOADS).map((name) => ({ name, ...runWorkload(name) }));
  const [timeGrowth, memoryGrowth] = [tenThousand / thousand, runs[1].grownBytes / runs[0].grownBytes];
  const rows = runs.map(({ name, outcome, seconds, grownBytes }) => [
    name,
    outcome,
    duration(seconds),
    `${(grownBytes / 2 ** 20).toFixed(1)} MB`,
  ]);
  return {
    limits: table(["call", "outcome", "time, cold", "wasm memory added"], rows),
    targets: [
      ["the curve with 1,000 rows", "16 ms", duration(thousand), verdict(thousand <= 0.016)],
      ["10,000 rows over 1,000: time", "11×", times(timeGrowth), verdict(timeGrowth <= 11)],
      ["10,000 rows over 1,000: memory", "11×", times(memoryGrowth), verdict(memoryGrowth <= 11)],
    ],
  };
}
