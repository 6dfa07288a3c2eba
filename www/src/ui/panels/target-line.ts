// The question turned round: what a target needs, along the axis on show.

import { html, nothing } from "lit";
import type { Across, Needed, OperatingPoint, OutagePlot, Phrase, Trace } from "../../../wasm/engine.js";
import type { Plotted } from "../../state/axes.js";
import { wordsOf } from "../../state/measures.js";
import { orBlank } from "../../state/notations.js";
import type { Slice } from "../../state/slice.js";
import { select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { fieldError, numberInput } from "../widgets/fields.js";
import { linesOf } from "../widgets/plot.js";
import { swatch } from "../widgets/swatch.js";
import { type SweepChoice, sweepOptions } from "./axis-menus.js";
import { targetNotation } from "./target.js";

export interface TargetProps {
  plot: OutagePlot | undefined;
  point: OperatingPoint | undefined;
  plotted: Plotted;
  /** Absent in a view that has no target. */
  target?: { slice: Slice<number | undefined>; canEdit: boolean };
  /** What else the target can be solved for. Absent unless the reader may change the axis. */
  unknowns?: SweepChoice;
  /** Takes the marker there. Absent on paper. */
  goTo?: (x: number) => void;
}

const QUESTIONS: Partial<Record<Across, string>> = {
  distance: "what is the range?",
  density: "what density will do?",
  "guard-radius": "how large a guard zone does it need?",
  protection: "how large can q be?",
  count: "how many interferers can it stand?",
  antennas: "how many antennas does it need?",
  shadowing: "how large can σ be?",
  "interferer-shadowing": "how large can σ be?",
};

export const phrase = ({ before, result, after, restates }: Phrase): Content =>
  result
    ? html`<span
        >${before}
        <b class="computed ${restates ? "restated" : ""}">${result}</b>${after && ` ${after}`}</span
      > `
    : html`<span class="hint computed">${before}</span> `;

/** With several curves, each button has its curve's line for a face. */
function goButton({ point, goTo }: TargetProps, need: Needed | undefined, curve?: Trace): Content {
  const at = need?.at;
  if (at === undefined || !goTo) return nothing;
  // It stays, so that it keeps the focus.
  const isThere = point !== undefined && Math.abs(point.x - at) < 0.006;
  const title = `Take the marker to where ${curve?.name ?? "the curve"} meets the target`;
  return html`<button
    class="link go"
    title=${title}
    aria-label=${curve ? title : nothing}
    aria-disabled=${isThere}
    @click=${() => goTo(at)}
  >
    ${curve ? swatch(curve.style, curve.kind === "faint") : "Go there"}
  </button>`;
}

function ending(props: TargetProps): Content {
  const { plot, plotted, target } = props;
  if (target?.slice.value === undefined)
    return html`<span>${QUESTIONS[plotted.sweep] ?? "what does it need?"}</span>`;
  const [need, ...others] = plot?.needs ?? [];
  if (!plot || others.length === 0) return need ? [need.phrases.map(phrase), goButton(props, need)] : nothing;
  const buttons = linesOf(plot.chart).map((curve, i) => goButton(props, plot.needs[i], curve));
  const hasGains = plot.needs.some((one) => one?.remark.includes("gains"));
  return html`<span class="hint"
      >each curve’s ${plotted.sweep === "distance" ? "range" : "need"} is listed
      above${hasGains ? ", with its gain over one antenna" : ""}.</span
    >
    ${buttons.some((button) => button !== nothing) ? html`<span class="goes"><span class="hint">Go to</span>${buttons}</span>` : nothing}`;
}

/** It always shows its heading. A choice puts that on the axis, along which the target is solved. */
function solveFor({ unknowns, plotted: { sweep } }: TargetProps): Content {
  if (!unknowns) return nothing;
  const others = sweepOptions(unknowns, sweep).filter(([one]) => one !== sweep);
  const choose = (chosen: Across | ""): void => {
    if (chosen) unknowns.choose(chosen);
  };
  return select<Across | "">("Solve for", [["", "Solve for"], ...others], "", choose, "quiet unknown");
}

export function targetLine(props: TargetProps): Content {
  const { target, plotted } = props;
  const [value, words] = [target?.slice.value, wordsOf(plotted.measure, plotted.isCoverage).target];
  if (!target || !words || (value === undefined && !target.canEdit)) return nothing;
  const notation = targetNotation(plotted);
  const field = {
    slice: target.slice,
    label: "Target",
    notation: orBlank(notation),
    placeholder: `e.g. ${words.example}`,
  };
  return html`<div class="sentence design">
    <p>
      <span
        >${words.before}
        ${target.canEdit ? numberInput(field) : html`<b>${notation.show(value)}</b>`}${words.after && ` ${words.after}`},</span
      >
      ${ending(props)} ${value === undefined ? nothing : solveFor(props)}
    </p>
    ${target.canEdit ? fieldError(field) : nothing}
  </div>`;
}
