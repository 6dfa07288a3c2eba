import * as wasm from "../../wasm/engine.js";
import type { CalculatorState, Simulation, Trace } from "../../wasm/engine.js";
import { call } from "../api/engine.js";
import { outage, simulate } from "../api/functions.js";
import { type Curve, curvesOf, DRAWING } from "./curves.js";
import { roundValues } from "./grid.js";
import type { Steps } from "./jobs.js";

const DRAWS_A_STEP = 100_000;

export interface SimulatedPoint extends Simulation {
  curve: Curve;
  sirDb: number;
  exact: number;
}

/** Adds each point to `points` as soon as it is finished, so that a cancelled run keeps those. */
export function* monteCarlo(state: CalculatorState, points: SimulatedPoint[]): Steps<void> {
  const { trials, seed } = state.lesson;
  const curves = curvesOf(state, "sir", false);
  const sirDbs = roundValues(state.axes.sir, 10).slice(1, -1);
  let batch = 0;
  points.length = 0;
  for (const curve of curves) {
    const batchSize = Math.ceil(DRAWS_A_STEP / (curve.scenario.interferers.length + 1));
    for (const sirDb of sirDbs) {
      let outages = 0;
      for (let done = 0; done < trials; done += batchSize) {
        yield (points.length + done / trials) / (curves.length * sirDbs.length);
        const options = { trials: Math.min(batchSize, trials - done), seed: seed * 2 ** 32 + batch++ };
        outages += Math.round(simulate(curve.scenario, sirDb, options).probability * options.trials);
      }
      const exact = outage(curve.scenario, sirDb, { tolerance: DRAWING }).probability;
      points.push({ ...call(wasm.pooled_simulation, outages, trials), curve, sirDb, exact });
    }
  }
}

export function simulationTraces(points: SimulatedPoint[]): Trace[] {
  return [...new Set(points.map((point) => point.curve))].map((curve) => {
    const own = points.filter((point) => point.curve === curve);
    const column = (key: "sirDb" | "probability" | "low" | "high"): number[] =>
      own.map((point) => point[key]);
    const [xs, ys, lows, highs] = [column("sirDb"), column("probability"), column("low"), column("high")];
    return { name: `${curve.name}, simulated`, style: curve.style, kind: "intervals", xs, ys, lows, highs };
  });
}
