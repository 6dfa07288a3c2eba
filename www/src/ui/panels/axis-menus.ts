// Each axis title is the menu for that axis.

import { html, nothing } from "lit";
import type { Axes, Chart, Modulation, Span, Across } from "../../../wasm/engine.js";
import { type MeasureName, MODULATIONS, spanOf } from "../../state/axes.js";
import { DECIBELS, METRES, orBlank, PLAIN, POWER_LEVEL } from "../../state/notations.js";
import type { Slice } from "../../state/slice.js";
import { entriesOf, selectRow, sliceSelect } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, fieldRow, numberInput, unitOf } from "../widgets/fields.js";
import { icon } from "../widgets/icons.js";
import { type Menu, menu } from "../widgets/menu.js";

export interface AxisProps {
  axes: Slice<Axes>;
  chart: Chart;
  sweep: Across;
  open: Menu["open"];
  /** What the SIR is called, and how to put something else on the axis. Absent where it must be the SIR. */
  choice?: { sirName: string; isOffered: (sweep: Across) => boolean; choose: (sweep: Across) => void };
}

export function xMenu({ axes, chart, sweep, open, choice }: AxisProps): Content {
  const { name, unit } = chart.quantity;
  const notation = { dBm: POWER_LEVEL, dB: DECIBELS, m: METRES }[unit] ?? PLAIN;
  const end = (key: keyof Span): Field => ({
    slice: spanOf(axes, sweep).at(key),
    label: `${name} ${key}`,
    notation,
    unit,
  });
  const [from, to] = [end("from"), end("to")];
  const sweeps: Record<Across, string> = {
    distance: "Distance",
    "transmit-power": "Power sent",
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
  area: "Outage over the cell",
  "error-rate": "Bit error rate",
  capacity: "Mean capacity",
};

export interface MeasureChoice {
  isOffered: (measure: MeasureName) => boolean;
  choose: (measure: MeasureName) => void;
  /** Whether a link budget sets the path-loss exponent. */
  hasBudget: boolean;
}

/** Without `choice`, the reader cannot put anything else on the axis. */
export function yMenu(
  { axes, chart, open }: AxisProps,
  measure: MeasureName,
  choice?: MeasureChoice,
): Content {
  const average = axes.at("average");
  const [floor, ceiling] =
    measure === "outage"
      ? [axes.at("floor"), axes.at("ceiling")]
      : [average.at("floor"), average.at("ceiling")];
  const noun = measure === "area" ? "outage" : measure.replace("-", " ");
  const offered = entriesOf(MEASURES).filter(([one]) => one === measure || choice?.isOffered(one));
  const modulation = average.at("modulation") as Slice<Modulation>;
  const content = (): Content => [
    choice && selectRow("Show", offered, measure, choice.choose),
    choice && measure === "area" && !choice.hasBudget
      ? fieldRow({ slice: average.at("exponent"), label: "Exponent within the cell", caption: "Path loss n" })
      : nothing,
    choice && measure === "error-rate"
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
