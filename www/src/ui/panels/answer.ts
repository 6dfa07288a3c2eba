// The answer: a sentence with fields in it, each curve's value, and what a target needs.

import { html, nothing } from "lit";
import type { Trace } from "../../../wasm/engine.js";
import { infoOf } from "../../state/measures.js";
import { hasInterference } from "../../state/setup.js";
import type { Content } from "../widgets/content.js";
import { offerNote } from "../widgets/fields.js";
import { focusAfter } from "../widgets/keys.js";
import { type Entry, legend } from "../widgets/legend.js";
import { linesOf } from "../widgets/plot.js";
import { sentence, type SentenceProps } from "./sentence.js";
import { phrase, targetLine, type TargetProps } from "./target-line.js";

export interface AnswerProps extends SentenceProps, TargetProps {
  /** Absent unless the reader may change q. */
  setBestQ?: (protectionDb: number) => unknown;
  /** There the legend stays in view while the target's line scrolls away. */
  isPhone: boolean;
}

const small = (look: string, text: string | undefined): Content =>
  text ? html`<small class=${look}>${text}</small>` : nothing;

function readings(props: AnswerProps): Content {
  const { plot, point } = props;
  if (!plot || !point) return nothing;
  const lines = linesOf(plot.chart);
  const lone = lines.length === 1 && props.isPhone ? plot.needs[0] : undefined;
  const entry = (trace: Trace, i: number): Entry => {
    const { text = "…", gloss, nickname, ownInputs, beside, best } = point.readings[i] ?? {};
    const need = lines.length > 1 ? plot.needs[i] : undefined;
    const remarks = html`${small("odds", need || (ownInputs && lines.length > 1) ? undefined : gloss)}
    ${small("inputs", ownInputs)} ${small("beside", beside)} ${small("need", need?.remark)}
    ${small("lone-need computed", lone && `Target: ${lone.remark}`)}
    ${small("need", lines.length > 1 ? best?.remark : undefined)}`;
    return { trace, value: text, nickname, remarks };
  };
  return legend(lines.map(entry));
}

function bestLine({ point, setBestQ }: AnswerProps): Content {
  const best = point?.readings.length === 1 ? point.readings[0]?.best : undefined;
  if (!best) return nothing;
  return html`<div class="sentence best">
    <p>
      ${best.phrases.map(phrase)}
      ${setBestQ ? html`<button class="link" @click=${() => setBestQ(best.protectionDb)}>Use that q</button>` : nothing}
    </p>
  </div>`;
}

/** Its field is far down the side, and a start may have set it. */
function minimumNote({ labels, setup, plotted, canEdit }: AnswerProps): Content {
  if (!labels.minimumOverridesQ || !infoOf(plotted.measure).usesMinimumPower || !canEdit.minimum)
    return nothing;
  const remove = (event: Event): void => {
    setup.at("minimumPower").set(undefined);
    focusAfter(event, "#add-minimum-power");
  };
  return offerNote(
    html`<span>The receiver’s minimum power sets this, not q and the noise.</span>`,
    "Remove it",
    remove,
    "doubt",
  );
}

function assumptions({ plotted: { measure, sweep }, setup }: AnswerProps): Content {
  const { usesMinimumPower, entry } = infoOf(measure);
  const hasRivals = hasInterference(setup.value);
  const remarks = [
    measure === "area" && hasRivals && "The cell is a disc, with the same interference all over.",
    entry.takesInterferenceAsNoise && hasRivals && "Interference counts as Gaussian noise.",
    entry.parameter === "motion" &&
      hasRivals &&
      "Interferers fade too. For a fixed level under the signal’s mean, use noise only.",
    entry.parameter === "modulation" &&
      sweep !== "eb-n0" &&
      `The ${hasRivals ? "SINR" : "SNR"} is that of a symbol.`,
    setup.value.budget &&
      setup.value.desired.some(({ fading, shadowingDb }) => fading !== "none" && shadowingDb) &&
      "The signal is shadowed as well as fading.",
    !usesMinimumPower && setup.value.minimumPower !== undefined && "The minimum power plays no part.",
  ].filter(Boolean);
  return remarks.length > 0 ? html`<p class="hint assumed">${remarks.join(" ")}</p>` : nothing;
}

/** What a target needs is then as much the answer as the reading is. */
const hasLoneNeed = ({ plot }: AnswerProps): boolean =>
  plot?.needs.length === 1 && plot.needs[0] !== undefined;

/** `further` follows what the target needs. */
export const answerPanel = (props: AnswerProps, further: Content = nothing): Content =>
  html`<div class="answer ${hasLoneNeed(props) ? "solved" : ""}">
    ${sentence(props)}${readings(props)}${minimumNote(props)}${bestLine(props)}${targetLine(props)}${further}${assumptions(props)}
  </div>`;
