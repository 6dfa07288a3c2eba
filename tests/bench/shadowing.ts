// Shadowed curves beside a simulation, and how their cost grows.

import { execFileSync } from "node:child_process";
import { outageCurve } from "../../dist/index.js";
import { PAPER_SCENARIO, relativeError } from "../support/reference.js";
import { runWorkload, SHADOWED_SIR_DBS, SHADOWED_WORKLOADS } from "../support/workloads.js";
import { duration, quantile, small, table, timed, times, verdict } from "./report.js";

const SCENARIO = {
  ...PAPER_SCENARIO,
  desired: { m: 1.5, shadowingDb: 8 },
  interferers: PAPER_SCENARIO.interferers.map((row) => ({ ...row, shadowingDb: 8 })),
};

function besideSimulation() {
  const input = JSON.stringify({ scenario: SCENARIO, sirDbs: SHADOWED_SIR_DBS });
  const curve = (tolerance) => outageCurve(SCENARIO, SHADOWED_SIR_DBS, { tolerance });
  timed(() => curve(1e-10), 100);
  // In turns, so that a busy moment slows both.
  const rounds = Array.from({ length: 5 }, () => ({
    peer: JSON.parse(execFileSync("python3", ["tests/bench/monte_carlo.py"], { input })),
    ours: [1e-5, 1e-10].map((tolerance) => timed(() => curve(tolerance), 30)),
  }));
  const median = (of) => quantile(rounds.map(of), 0.5);
  const tightest = curve(1e-12);
  const worst = (values) => small(Math.max(...tightest.map((value, i) => relativeError(values[i], value))));
  const [seconds, ratio] = [
    (i) => median(({ ours }) => ours[i]),
    (i) => median(({ peer, ours }) => peer.seconds / ours[i]),
  ];
  return {
    curve: table(
      ["method", "time", "the simulation's over this", "worst error"],
      [
        ...[1e-5, 1e-10].map((tolerance, i) => [
          `**nakagami-outage** at ${tolerance.toExponential()}`,
          duration(seconds(i)),
          times(ratio(i)),
          worst(curve(tolerance)),
        ]),
        [
          "a million NumPy trials",
          duration(median(({ peer }) => peer.seconds)),
          times(1),
          worst(rounds[0].peer.values),
        ],
      ],
    ),
    targets: [
      [
        "a shadowed curve against a million NumPy trials",
        times(30),
        times(ratio(0)),
        verdict(ratio(0) >= 30),
      ],
      ["that curve", "16 ms", duration(seconds(0)), verdict(seconds(0) <= 0.016)],
    ],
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

export const measureShadowing = () => ({ ...besideSimulation(), growth: growth() });
