// Each axis title is the menu for that axis.

import { html, nothing } from "lit";
import type { Axes, Chart, Modulation, Span, Sweep } from "../../../wasm/engine.js";
import { type MeasureName, MODULATIONS, spanOf } from "../../state/axes.js";
import { DECIBELS, orBlank, PLAIN, POWER_LEVEL } from "../../state/notations.js";
import type { Slice } from "../../state/slice.js";
import { entriesOf, selectRow, sliceSelect } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, fieldRow, numberInput, unitOf } from "../widgets/fields.js";
import { icon } from "../widgets/icons.js";
import { type Menu, menu } from "../widgets/menu.js";

export interface AxisProps {
  axes: Slice<Axes>;
  chart: Chart;
  sweep: Sweep;
  open: Menu["open"];
  /** What the SIR is called, and how to put something else on the axis. Absent where it must be the SIR. */
  choice?: { sirName: string; isOffered: (sweep: Sweep) => boolean; choose: (sweep: Sweep) => void };
}

export function xMenu({ axes, chart, sweep, open, choice }: AxisProps): Content {
  const { name, unit } = chart.quantity;
  const notation = unit === "dBm" ? POWER_LEVEL : unit === "dB" ? DECIBELS : PLAIN;
  const end = (key: keyof Span): Field => ({
    slice: spanOf(axes, sweep).at(key),
    label: `${name} ${key}`,
    notation,
    unit,
  });
  const [from, to] = [end("from"), end("to")];
  const sweeps: Record<Sweep, string> = {
    sir: choice?.sirName ?? "",
    protection: "Protection ratio q",
    m: "m₀",
    count: "Number of interferers",
    shadowing: "σ of the signal",
    "interferer-shadowing": "σ of the interferers",
    antennas: "Number of antennas",
  };
  const offered = entriesOf(sweeps).filter(([one]) => one === sweep || choice?.isOffered(one));
  const content = (): Content =>
    html`${choice && selectRow("Plot against", offered, sweep, choice.choose)}
      <div class="row">
        <span>From</span>${numberInput(from)}<span class="unit">to</span>${numberInput(to)}${unitOf(to)}
      </div>
      ${fieldError(from)}${fieldError(to)}
      ${sweep === "count" ? html`<p class="hint">Interferers are taken from the table in order, starting over at its end.</p>` : nothing}`;
  return menu({ open, name: "x", face: [chart.figure.x.label, icon("down")], content });
}

const MEASURES: Record<MeasureName, string> = {
  outage: "Outage probability",
  "error-rate": "Bit error rate",
  capacity: "Mean capacity",
};

/** Without `choose`, the reader cannot put anything else on the axis. */
export function yMenu(
  { axes, chart, open }: AxisProps,
  measure: MeasureName,
  choose?: (measure: MeasureName) => void,
): Content {
  const average = axes.at("average");
  const [floor, ceiling] =
    measure === "outage"
      ? [axes.at("floor"), axes.at("ceiling")]
      : [average.at("floor"), average.at("ceiling")];
  const noun = measure.replace("-", " ");
  const modulation = average.at("modulation") as Slice<Modulation>;
  const content = (): Content => [
    choose && selectRow("Show", entriesOf(MEASURES), measure, choose),
    choose && measure === "error-rate"
      ? sliceSelect("Modulation", modulation, entriesOf(MODULATIONS))
      : nothing,
    fieldRow({
      slice: ceiling,
      label: `Highest ${noun}`,
      placeholder: measure === "capacity" ? "auto" : "1",
      notation: orBlank(PLAIN),
    }),
    fieldRow({ slice: floor, label: `Lowest ${noun}` }),
    html`<p class="hint">Or drag the plot, and pinch or Ctrl+scroll to zoom.</p>`,
  ];
  return menu({ open, name: "y", face: [chart.figure.y.label, icon("down")], content });
}
