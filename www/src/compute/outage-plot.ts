// The main plot: the curves, what the target asks of them, and the figure of both.

import type { CalculatorState, Figure, Mark, Sweep, Trace } from "../../wasm/engine.js";
import { OutageError } from "../api/error.js";
import { outage, requiredSir, unfadedSir } from "../api/functions.js";
import { levelOf, type Quantity, showQuantity, sweptQuantity } from "../state/labels.js";
import { showFixed, showNumber } from "../state/numbers.js";
import {
  type Curve,
  curvesOf,
  hasFractionalM,
  interpolatedFrom,
  sampleCurves,
  type SampledCurve,
} from "./curves.js";
import { including, sweepValues } from "./grid.js";
import { eachStep, type Steps } from "./jobs.js";

/** What the teaching views lay over the curves. They always plot against the SIR. */
export type Overlay = "none" | "interpolation" | "simulation";

export interface Need {
  curve: Curve;
  sirDb?: number;
  marginDb?: number;
  refusal?: string;
}

export interface OutagePlot {
  sweep: Sweep;
  quantity: Quantity;
  xs: number[];
  /** Where the crosshair rests. */
  home: number;
  curves: SampledCurve[];
  needs: Need[];

  figure: Figure;
}

/** A scenario's own value of whatever is on the axis. */
function homeOf(sweep: Sweep, { scenario, sirDb }: Curve): number {
  const { desired, interferers, protectionDb } = scenario;
  if (sweep === "count") return interferers.reduce((sum, row) => sum + (row.count ?? 1), 0);
  return { sir: sirDb, protection: protectionDb, m: "m" in desired ? desired.m : 1 }[sweep];
}

function need(curve: Curve, target: number): Need {
  try {
    const sirDb = requiredSir(curve.scenario, target);
    return { curve, sirDb, marginDb: sirDb - unfadedSir(curve.scenario) };
  } catch (error) {
    if (!(error instanceof OutageError)) throw error;
    return { curve, refusal: error.reason };
  }
}

export function* outagePlot(state: CalculatorState, overlay: Overlay, tolerance: number): Steps<OutagePlot> {
  const { axes, target } = state;
  const sweep = overlay === "none" ? axes.sweep : "sir";
  let plain = curvesOf(state, sweep, overlay === "none");
  if (overlay === "interpolation" && plain.some(hasFractionalM)) {
    plain = plain.filter(hasFractionalM).flatMap((curve) => [curve, interpolatedFrom(curve)]);
  }
  const hasCorners = plain.some((curve) => curve.scenario.desired.fading === "none");
  const home = plain[0] ? homeOf(sweep, plain[0]) : NaN;
  const xs = including(sweepValues(sweep, axes[sweep], hasCorners ? 1000 : 250), home);
  const curves = yield* sampleCurves(plain, sweep, xs, tolerance);

  const marked = curves.filter((curve) => sweep === "sir" && overlay === "none" && !curve.refusal);
  const needs = target === undefined ? [] : yield* eachStep(marked, (curve) => need(curve, target));
  const operating = yield* eachStep(
    marked.filter((curve) => curve.fromLayout),
    (curve) => ({ curve, probability: outage(curve.scenario, curve.sirDb, { tolerance }).probability }),
  );

  const quantity = sweptQuantity(state, sweep);
  const fixed = showQuantity(
    levelOf(state.setup, state.units.power),
    Number((curves[0]?.sirDb ?? 0).toFixed(2)),
  );
  const xLabel =
    sweep === "sir"
      ? quantity.label
      : `${quantity.label}; ${fixed}${sweep === "count" && state.setup.reference !== "unit" ? " for the table as it is" : ""}`;
  const packedXs = Float64Array.from(xs);
  const trace = ({ name, style, kind, ys }: SampledCurve): Trace => {
    const line = sweep === "count" && xs.length <= 60 ? "dots" : "line";
    return { name, style, xs: packedXs, ys, kind: kind === "current" ? line : "faint" };
  };
  const marks: Mark[] = [
    ...operating.map(({ curve, probability }) => ({
      x: curve.sirDb,
      y: probability,
      style: curve.style,
      label: `mobile, ${showFixed(curve.sirDb, 1)} ${quantity.unit}`,
    })),
    ...needs.flatMap(({ curve, sirDb }) =>
      sirDb === undefined
        ? []
        : { x: sirDb, y: target ?? 1, style: curve.style, label: `${showFixed(sirDb, 1)} ${quantity.unit}` },
    ),
  ];
  const figure: Figure = {
    x: {
      label: xLabel,
      min: axes[sweep].from,
      max: axes[sweep].to,
      log: sweep === "m",
      whole: sweep === "count",
    },
    y: { label: "Outage probability", min: axes.floor, max: 1, log: true },
    traces: curves.map(trace),
    rules:
      target === undefined || overlay !== "none"
        ? []
        : [{ axis: "y", at: target, label: `target ${showNumber(target)}` }],
    marks,
  };
  return { sweep, quantity, xs, home, curves, needs, figure };
}
