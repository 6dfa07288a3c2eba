// From the state to the numbers of its curves.

import * as wasm from "../../wasm/engine.js";
import type { CalculatorState, Pin, Scenario, Sweep } from "../../wasm/engine.js";
import { call } from "../api/engine.js";
import { messageOf, OutageError } from "../api/error.js";
import { outageSweep } from "../api/functions.js";
import { curveName, levelOf } from "../state/labels.js";
import { showFixed } from "../state/numbers.js";
import { isNakagami, scenarioOf, withoutLayout } from "../state/setup.js";
import { eachJob, type Steps } from "./jobs.js";

/** Enough for pixels and for the four digits beside the plot. Tables and exports use `FULL`. */
export const DRAWING = 1e-5;
export const FULL = 1e-12;

export interface Curve {
  name: string;
  style: number;
  kind: "current" | "pinned" | "interpolated";
  scenario: Scenario;
  /** The fixed SIR, or the operating point of a cell layout. */
  sirDb: number;
  fromLayout: boolean;
}

export interface SampledCurve extends Curve {
  /** NaN throughout if the core refused. */
  ys: Float64Array;
  refusal?: string;
}

/** A pin's name, with whatever makes the axis label untrue for it. Exports carry only the name. */
function pinLabel(state: CalculatorState, pin: Pin, ownSirDb: number | undefined): string {
  const [own, shown] = [levelOf(pin.setup, state.units.power), levelOf(state.setup, state.units.power)];
  const remarks = [
    ...(own.label === shown.label ? [] : [own.meaning]),
    ...(ownSirDb === undefined ? [] : [`at ${showFixed(ownSirDb, 2)} ${own.unit}`]),
  ];
  return remarks.length > 0 ? `${pin.name} (${remarks.join(", ")})` : pin.name;
}

export function curvesOf(state: CalculatorState, sweep: Sweep, withPins = true): Curve[] {
  const current = withoutLayout(state.setup);
  const curves: Curve[] = [];
  [undefined, ...(withPins ? state.pins : [])].forEach((pin, pinNumber) => {
    const setup = pin ? withoutLayout(pin.setup) : current;
    const fromLayout = (pin ?? state).setup.layout !== undefined;
    // Pins follow the SIR that the axis names, unless their own mobile sets one.
    const { sirDb } = fromLayout ? setup : current;
    const prefix = pin ? `${pinLabel(state, pin, fromLayout && sweep !== "sir" ? sirDb : undefined)}: ` : "";
    // Against m₀ the desired links all become the same curve.
    const links = sweep === "m" ? setup.desired.slice(0, 1) : setup.desired;
    links.forEach((link, i) => {
      curves.push({
        name: prefix + (sweep === "m" ? "Nakagami m₀" : curveName(link, state.units.rice)),
        // The first pin keeps the colours of the curves that it is compared with.
        style: links.length === 1 ? curves.length : i + Math.max(0, pinNumber - 1),
        kind: pin ? "pinned" : "current",
        scenario: scenarioOf(setup, link),
        sirDb,
        fromLayout,
      });
    });
  });
  return curves;
}

export function hasFractionalM({ scenario: { desired } }: Curve): boolean {
  return isNakagami(desired) && desired.m > 1 && desired.m % 1 > 0;
}

export function interpolatedFrom(curve: Curve): Curve {
  return { ...curve, name: `${curve.name}, interpolated`, kind: "interpolated", fromLayout: false };
}

export function valuesAt(curve: Curve, sweep: Sweep, xs: ArrayLike<number>, tolerance: number): Float64Array {
  return curve.kind === "interpolated"
    ? call(wasm.interpolated_in_m, curve.scenario, xs, { tolerance })
    : outageSweep(curve.scenario, curve.sirDb, sweep, xs, { tolerance });
}

/** Whether the whole curve takes a few frames at most. */
function isQuick({ desired, interferers }: Scenario, sweep: Sweep): boolean {
  if (sweep === "m" || sweep === "count") return false;
  const mostRows = desired.fading === "none" ? 200 : 20_000;
  return interferers.length <= mostRows && interferers.every((row) => (row.activity ?? 1) === 1);
}

/** One call is fastest by far, so a curve is only cut into pieces where it might take long. */
function* sample(curve: Curve, sweep: Sweep, xs: readonly number[], tolerance: number): Steps<SampledCurve> {
  const [packedXs, ys] = [new Float64Array(xs), new Float64Array(xs.length)];
  let size = isQuick(curve.scenario, sweep) ? xs.length : 1;
  let budgetMs: number | undefined;
  try {
    for (let done = 0; done < xs.length;) {
      if (done > 0) yield done / xs.length;
      const started = performance.now();
      ys.set(valuesAt(curve, sweep, packedXs.subarray(done, done + size), tolerance), done);
      done += size;
      const took = performance.now() - started;
      // With a long table even one point takes a while, and smaller pieces would only repeat that.
      budgetMs ??= Math.max(10, 3 * took);
      size = took < budgetMs ? 2 * size : Math.ceil(took < 2 * budgetMs ? size : size / 2);
    }
    return { ...curve, ys };
  } catch (error) {
    if (!(error instanceof OutageError)) throw error;
    return { ...curve, ys: ys.fill(NaN), refusal: messageOf(error) };
  }
}

export function sampleCurves(
  curves: Curve[],
  sweep: Sweep,
  xs: readonly number[],
  tolerance: number,
): Steps<SampledCurve[]> {
  return eachJob(curves, (curve) => sample(curve, sweep, xs, tolerance));
}
