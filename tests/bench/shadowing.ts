// Shadowed curves beside a simulation, and how their cost grows.

import { outageCurve } from "../../dist/index.js";
import { PAPER_SCENARIO } from "../support/reference.js";
import { runWorkload, SHADOWED_SIR_DBS, SHADOWED_WORKLOADS } from "../support/workloads.js";
import { duration, small, table, timed, times } from "./report.js";
import { curveBesideSimulation } from "./simulation.js";

const SCENARIO = {
  ...PAPER_SCENARIO,
  desired: { m: 1.5, shadowingDb: 8 },
  interferers: PAPER_SCENARIO.interferers.map((row) => ({ ...row, shadowingDb: 8 })),
};

function curve() {
  const tolerances = [1e-5, 1e-10];
  const { peer, ours } = curveBesideSimulation("outage", SCENARIO, SHADOWED_SIR_DBS, tolerances, 5);
  const row = (name, { seconds, ratio = 1, error }) => [name, duration(seconds), times(ratio), small(error)];
  return {
    curve: table(
      ["method", "time", "the simulation's over this", "worst error"],
      [
        ...ours.map((run, i) => row(`**nakagami-outage** at ${tolerances[i].toExponential()}`, run)),
        row("a million NumPy trials", peer),
      ],
    ),
  };
}

function growth() {
  const rows = Object.entries(SHADOWED_WORKLOADS).map(([name, workload]) => {
    const [, scenario, sirDbs] = workload();
    const timeAt = (tolerance) => duration(timed(() => outageCurve(scenario, sirDbs, { tolerance }), 0));
    return [name, timeAt(1e-5), timeAt(1e-10), `${(runWorkload(name).grownBytes / 2 ** 20).toFixed(2)} MB`];
  });
  return table(["interferers", "time at 1e-5", "time at 1e-10", "wasm memory added"], rows);
}

export const measureShadowing = () => ({ ...curve(), growth: growth() });
