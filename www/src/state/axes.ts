// What is on the axes. The first four sweeps each keep a span, and the outage a window; any other
// sweep, and an average, bring their own.

import type {
  Across,
  Average,
  Axes,
  CalculatorState,
  Modulation,
  PlotWindow,
  Span,
} from "../../wasm/engine.js";
import type { Slice } from "./slice.js";

export type BasicSweep = Axes["sweep"];
type OtherSweep = Exclude<Across, BasicSweep>;
export type MeasureName = "outage" | "area" | "error-rate" | "capacity";

/** What a plot shows. */
export interface Plotted {
  sweep: Across;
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
  "8-psk": "8-PSK",
  "16-psk": "16-PSK",
  "256-qam": "256-QAM",
  "1024-qam": "1024-QAM",
  "4-pam": "4-PAM",
  bfsk: "BFSK",
  "noncoherent-bfsk": "noncoherent BFSK",
};

const FIRST_SPANS: Record<OtherSweep, Span> = {
  shadowing: { from: 0, to: 12 },
  "interferer-shadowing": { from: 0, to: 12 },
  antennas: { from: 1, to: 8 },
  distance: { from: 10, to: 1000 },
  "transmit-power": { from: -10, to: 40 },
};

const FIRST_AVERAGES: Record<MeasureName, Average | undefined> = {
  outage: undefined,
  area: { exponent: 3.5, floor: 1e-5 },
  "error-rate": { modulation: "bpsk", floor: 1e-6 },
  capacity: { floor: 0 },
};

export const isBasic = (sweep: Across): sweep is BasicSweep => !(sweep in FIRST_SPANS);

/** Whether it depends on what the receiver needs. */
export const isOutage = (measure: MeasureName): boolean => measure === "outage" || measure === "area";

export const needsBudget = (sweep: Across): boolean => sweep === "distance" || sweep === "transmit-power";

function measureOf(average: Average | undefined): MeasureName {
  if (!average) return "outage";
  return average.modulation ? "error-rate" : average.exponent === undefined ? "capacity" : "area";
}

/** A sweep that the rest of the state gives no meaning falls back to the SIR. */
export function plottedBy({ axes, setup }: CalculatorState): Plotted {
  const [measure, sweep] = [measureOf(axes.average), axes.other?.sweep ?? axes.sweep];
  const isIdle = sweep === "protection" ? !isOutage(measure) : needsBudget(sweep) && !setup.budget;
  return { measure, sweep: isIdle ? "sir" : sweep };
}

export const withSweep = (axes: Axes, sweep: Across): Axes =>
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

export const spanOf = (axes: Slice<Axes>, sweep: Across): Slice<Span> =>
  isBasic(sweep) ? axes.at(sweep) : axes.at("other").at("span");
