// Each axis title is the menu for that axis.

import { html, nothing } from "lit";
import type { Across, Axes, Chart, Span } from "../../../wasm/engine.js";
import { type Plotted, spanOf } from "../../state/axes.js";
import { infoOf } from "../../state/measures.js";
import { DECIBELS, METRES, orBlank, PER_SQUARE_KM, PLAIN, POWER_LEVEL } from "../../state/notations.js";
import type { Slice } from "../../state/slice.js";
import { checkbox, entriesOf, selectRow } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, numberInput, unitOf } from "../widgets/fields.js";
import { icon } from "../widgets/icons.js";
import { type Menu, menu } from "../widgets/menu.js";
import { questionList, type Questions } from "./questions.js";

/** What the SIR and the distance are called, and how to put something else on the axis. */
export interface SweepChoice {
  sirName: string;
  distanceName: string;
  offered: Across[];
  choose: (sweep: Across) => void;
}

export interface AxisProps {
  axes: Slice<Axes>;
  chart: Chart;
  sweep: Across;
  open: Menu["open"];
  /** Absent where it must be the SIR. */
  choice?: SweepChoice;
}

const rangeRow = (from: Field, to: Field): Content =>
  html`<div class="row">
      <span>From</span>${numberInput(from)}<span class="unit">to</span>${numberInput(to)}${unitOf(to)}
    </div>
    ${fieldError(from)}${fieldError(to)}`;

/** What can be on the horizontal axis, with its name. */
export function sweepOptions(choice: SweepChoice, current: Across): [Across, string][] {
  const sweeps: Record<Across, string> = {
    distance: choice.distanceName,
    density: "Density",
    "guard-radius": "Guard radius",
    "common-power": "Power that all send",
    "transmit-power": "Power sent",
    sir: choice.sirName,
    "eb-n0": "Eb/N₀",
    protection: "Protection ratio q",
    m: "m₀",
    count: "Number of interferers",
    shadowing: "σ of the signal",
    "interferer-shadowing": "σ of the interferers",
    antennas: "Number of antennas",
  };
  return entriesOf(sweeps).filter(([one]) => one === current || choice.offered.includes(one));
}

export function xMenu({ axes, chart, sweep, open, choice }: AxisProps): Content {
  const { name, unit } = chart.quantity;
  const notation = { dBm: POWER_LEVEL, dB: DECIBELS, m: METRES, "per km²": PER_SQUARE_KM }[unit] ?? PLAIN;
  const end = (key: keyof Span): Field => ({
    slice: spanOf(axes, sweep).at(key),
    label: `${name} ${key}`,
    notation,
    unit,
  });
  const content = (): Content =>
    html`${choice && selectRow("Plot against", sweepOptions(choice, sweep), sweep, choice.choose)}
    ${rangeRow(end("from"), end("to"))}
    ${sweep === "count" && !choice?.offered.includes("guard-radius") ? html`<p class="hint">Interferers are taken from the table in order, starting over at its end.</p>` : nothing}`;
  return menu({ open, name: "x", face: [chart.figure.x.label, icon("down")], content });
}

function heightFields(axes: Slice<Axes>, { measure, isCoverage }: Plotted): [Field, Field] {
  const { noun, isOutage, unit } = infoOf(measure);
  const name = isCoverage ? "coverage" : isOutage ? "outage" : noun;
  const [lowest, highest] = [{ label: `Lowest ${name}` }, { label: `Highest ${name}`, unit }];
  const [coverage, average] = [axes.at("coverage"), axes.at("average")];
  if (isCoverage)
    return [
      { ...lowest, slice: coverage.at("from") },
      { ...highest, slice: coverage.at("to") },
    ];
  const [floor, ceiling] =
    measure === "outage"
      ? [axes.at("floor"), axes.at("ceiling")]
      : [average.at("floor"), average.at("ceiling")];
  return [
    { ...lowest, slice: floor },
    { ...highest, slice: ceiling, placeholder: unit === "" ? "1" : "auto", notation: orBlank(PLAIN) },
  ];
}

/** Without `questions`, the reader cannot put anything else on the axis. */
export function yMenu(
  { axes, chart, open }: AxisProps,
  plotted: Plotted,
  questions: Questions | undefined,
  hasCoverage: boolean,
): Content {
  const showCoverage = (isWanted: boolean): boolean =>
    axes.at("coverage").set(isWanted ? { from: 0, to: 1 } : undefined);
  const content = (): Content => [
    questions && questionList(questions),
    hasCoverage && infoOf(plotted.measure).isOutage
      ? checkbox("Show coverage, 1 − outage", plotted.isCoverage, showCoverage)
      : nothing,
    rangeRow(...heightFields(axes, plotted)),
    html`<p class="hint">Or drag the plot, and pinch or Ctrl+scroll to zoom.</p>`,
  ];
  return menu({ open, name: "y", face: [chart.figure.y.label, icon("down")], content });
}
