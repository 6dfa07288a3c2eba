// What is on the axes. The first four sweeps each keep a span, and the outage a window; any other
// sweep, and an average, bring their own.

import type { Average, Axes, Modulation, PlotWindow, Span, Sweep } from "../../wasm/engine.js";
import type { Slice } from "./slice.js";

export type BasicSweep = Axes["sweep"];
type OtherSweep = Exclude<Sweep, BasicSweep>;
export type MeasureName = "outage" | "error-rate" | "capacity";

/** What a plot shows. */
export interface Plotted {
  sweep: Sweep;
  measure: MeasureName;
}

/** As in every teaching view. */
export const OUTAGE_AGAINST_SIR: Plotted = { sweep: "sir", measure: "outage" };

export const MODULATIONS: Record<Modulation, string> = {
  bpsk: "BPSK",
  qpsk: "QPSK",
  dpsk: "DPSK",
  "16-qam": "16-QAM",
  "64-qam": "64-QAM",
};

const FIRST_SPANS: Record<OtherSweep, Span> = {
  shadowing: { from: 0, to: 12 },
  "interferer-shadowing": { from: 0, to: 12 },
  antennas: { from: 1, to: 8 },
};

const FIRST_AVERAGES: Record<MeasureName, Average | undefined> = {
  outage: undefined,
  "error-rate": { modulation: "bpsk", floor: 1e-6 },
  capacity: { floor: 0 },
};

export const isBasic = (sweep: Sweep): sweep is BasicSweep => !(sweep in FIRST_SPANS);

export function plottedBy({ sweep, other, average }: Axes): Plotted {
  const measure = !average ? "outage" : average.modulation ? "error-rate" : "capacity";
  // No average depends on q.
  return { measure, sweep: other?.sweep ?? (average && sweep === "protection" ? "sir" : sweep) };
}

export const withSweep = (axes: Axes, sweep: Sweep): Axes =>
  isBasic(sweep)
    ? { ...axes, sweep, other: undefined }
    : { ...axes, other: { sweep, span: FIRST_SPANS[sweep] } };

export const withMeasure = (axes: Axes, measure: MeasureName): Axes => ({
  ...axes,
  average: FIRST_AVERAGES[measure],
});

export function withWindow(
  axes: Axes,
  { sweep, measure }: Plotted,
  { span, floor, ceiling }: PlotWindow,
): Axes {
  const across = isBasic(sweep) ? { [sweep]: span } : { other: { sweep, span } };
  const up = measure === "outage" ? { floor, ceiling } : { average: { ...axes.average, floor, ceiling } };
  return { ...axes, ...across, ...up };
}

export const spanOf = (axes: Slice<Axes>, sweep: Sweep): Slice<Span> =>
  isBasic(sweep) ? axes.at(sweep) : axes.at("other").at("span");
