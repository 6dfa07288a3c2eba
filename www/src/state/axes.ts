// What is on the axes. The first four sweeps each keep a span, and the outage a window; any other
// sweep or quantity brings its own.

import type { Across, Axes, CalculatorState, Modulation, PlotWindow, Span } from "../../wasm/engine.js";
import { labelsOf } from "./labels.js";
import { infoOf, type MeasureName } from "./measures.js";
import type { Slice } from "./slice.js";

export type BasicSweep = Axes["sweep"];
type OtherSweep = Exclude<Across, BasicSweep>;

/** What a plot shows. */
export interface Plotted {
  sweep: Across;
  measure: MeasureName;
  /** Whether an outage is shown as its complement. */
  isCoverage: boolean;
}

/** As in every teaching view. */
export const OUTAGE_AGAINST_SIR: Plotted = { sweep: "sir", measure: "outage", isCoverage: false };

export const MODULATIONS: Record<Modulation, string> = {
  bpsk: "BPSK",
  qpsk: "QPSK",
  "8-psk": "8-PSK",
  "16-psk": "16-PSK",
  "16-qam": "16-QAM",
  "64-qam": "64-QAM",
  "256-qam": "256-QAM",
  "1024-qam": "1024-QAM",
  "4-pam": "4-PAM",
  dpsk: "DPSK",
  bfsk: "BFSK",
  "noncoherent-bfsk": "noncoherent BFSK",
};

const FIRST_SPANS: Record<OtherSweep, Span> = {
  shadowing: { from: 0, to: 12 },
  "interferer-shadowing": { from: 0, to: 12 },
  antennas: { from: 1, to: 8 },
  distance: { from: 10, to: 1000 },
  "transmit-power": { from: -10, to: 40 },
  "eb-n0": { from: 0, to: 30 },
  density: { from: 10, to: 1e5 },
  "guard-radius": { from: 0, to: 50 },
  "common-power": { from: -10, to: 50 },
};

export const isBasic = (sweep: Across): sweep is BasicSweep => !(sweep in FIRST_SPANS);

export const needsBudget = (sweep: Across): boolean => sweep === "distance" || sweep === "transmit-power";

export function plottedBy(state: CalculatorState): Plotted {
  const { measure, sweep } = labelsOf(state);
  return { measure, sweep, isCoverage: state.axes.coverage !== undefined && infoOf(measure).isOutage };
}

export const withSweep = (axes: Axes, sweep: Across): Axes =>
  isBasic(sweep)
    ? { ...axes, sweep, other: undefined }
    : { ...axes, other: { sweep, span: FIRST_SPANS[sweep] } };

/** The axes for another question. A parameter that it shares with the last one, or with the receiver, stays. */
export function withMeasure(state: CalculatorState, measure: MeasureName): Axes {
  const [{ axes, setup }, shown] = [state, plottedBy(state)];
  const { first, parameter, firstSweep } = infoOf(measure).entry;
  const known = { modulation: setup.need?.modulation, ...axes.average };
  const kept = parameter && parameter !== "motion" ? known[parameter] : undefined;
  const average = first && { ...first, ...(parameter && kept && { [parameter]: kept }) };
  const isOnFirstSweep = shown.sweep === infoOf(shown.measure).entry.firstSweep;
  return { ...(isOnFirstSweep ? withSweep(axes, firstSweep) : axes), average };
}

export function windowOf(axes: Axes, { sweep, measure, isCoverage }: Plotted): Partial<PlotWindow> {
  const span = isBasic(sweep) ? axes[sweep] : axes.other?.span;
  const { floor, ceiling } = (measure === "outage" ? undefined : axes.average) ?? axes;
  return isCoverage
    ? { span, floor: axes.coverage?.from, ceiling: axes.coverage?.to }
    : { span, floor, ceiling };
}

export function withWindow(
  axes: Axes,
  { sweep, measure, isCoverage }: Plotted,
  { span, floor, ceiling }: PlotWindow,
): Axes {
  const across = isBasic(sweep) ? { [sweep]: span } : { other: { sweep, span } };
  if (isCoverage) return { ...axes, ...across, coverage: { from: floor, to: ceiling ?? 1 } };
  const up = measure === "outage" ? { floor, ceiling } : { average: { ...axes.average, floor, ceiling } };
  return { ...axes, ...across, ...up };
}

export const spanOf = (axes: Slice<Axes>, sweep: Across): Slice<Span> =>
  isBasic(sweep) ? axes.at(sweep) : axes.at("other").at("span");
