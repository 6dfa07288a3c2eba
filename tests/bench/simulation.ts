// A curve of ours beside NumPy trials of the same.

import { execFileSync } from "node:child_process";
import { bitErrorRateCurve, ergodicCapacityCurve, outageCurve } from "../../dist/index.js";
import { relativeError } from "../support/reference.js";
import { duration, quantile, small, table, timed, times } from "./report.js";

export const CURVES = {
  outage: outageCurve,
  capacity: ergodicCapacityCurve,
  "BPSK error rate": (scenario, sirDbs, accuracy) => bitErrorRateCurve(scenario, sirDbs, "bpsk", accuracy),
};

/** One of `CURVES`. */
export function curveBesideSimulation(measure, scenario, sirDbs, tolerances, rounds) {
  const curve = (tolerance) => CURVES[measure](scenario, sirDbs, { tolerance });
  return besideSimulation({ measure, scenario, values: sirDbs }, curve, tolerances, rounds);
}

/** Medians over `rounds`, in which the two take turns so that a busy moment slows both. */
export function besideSimulation(request, curve, tolerances, rounds) {
  const [{ measure, shallowest = 0 }, input] = [request, JSON.stringify(request)];
  timed(() => curve(tolerances[0]), 50);
  const runs = Array.from({ length: rounds }, () => ({
    peer: JSON.parse(execFileSync("python3", ["tests/bench/monte_carlo.py"], { input })),
    ours: tolerances.map((tolerance) => timed(() => curve(tolerance), 20)),
  }));
  const median = (of) => quantile(runs.map(of), 0.5);
  const tightest = curve(measure === "outage" && request.scenario.interferers.length > 0 ? 1e-12 : 1e-10);
  const worst = (values) => Math.max(...tightest.map((value, i) => relativeError(values[i], value)));
  // At a shallow point the simulation must be of the same thing.
  if (relativeError(runs[0].peer.values[shallowest], tightest[shallowest]) > 0.02)
    throw new Error(`the peer's ${measure} differs`);
  return {
    peer: { seconds: median(({ peer }) => peer.seconds), error: worst(runs[0].peer.values) },
    ours: tolerances.map((tolerance, i) => ({
      seconds: median(({ ours }) => ours[i]),
      ratio: median(({ peer, ours }) => peer.seconds / ours[i]),
      error: worst(curve(tolerance)),
    })),
  };
}

export const comparisons = (runs) =>
  table(
    ["curve", "ours at 1e-5", "worst error", "NumPy", "worst error", "over ours"],
    runs.map(({ name, seconds, error, peer, ratio }) => [
      name,
      duration(seconds),
      small(error),
      duration(peer.seconds),
      small(peer.error),
      times(ratio),
    ]),
  );
