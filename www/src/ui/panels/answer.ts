// The answer: a sentence with fields in it, each curve's outage, and what a target needs.

import { html, nothing, type TemplateResult } from "lit";
import type { Labels, OutagePlot, Reading, Reference, Setup, Sweep, Trace } from "../../../wasm/engine.js";
import { isBasic } from "../../state/axes.js";
import { showQuantity } from "../../state/labels.js";
import type { Local } from "../../state/locals.js";
import { DECIBELS, orBlank, POWER_LEVEL, SHARE } from "../../state/notations.js";
import { showDigits, showFixed, showNumber, showOdds, showShare } from "../../state/numbers.js";
import { anyHasSigma, isShadowed, referenceDb } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, numberInput } from "../widgets/fields.js";
import { type Entry, legend } from "../widgets/legend.js";
import { linesOf, pointNear } from "../widgets/plot.js";
import { explanations, type Help, helpButton } from "./glossary.js";

export interface SentenceProps {
  setup: Slice<Setup>;
  labels: Labels;
  canEdit: { sir: boolean; reference: boolean };
  setReference: (reference: Reference) => void;
}

export interface AnswerProps extends SentenceProps {
  plot: OutagePlot | undefined;
  sweep: Sweep;
  /** Where the curves are read, if not where the scenario stands. */
  cursor: Local<number | undefined>;
  /** Absent in a view that has no target. */
  target?: { slice: Slice<number | undefined>; canEdit: boolean };
  hasPowersInDbm: boolean;
  help: Help;
}

export function sirField({ setup, labels }: SentenceProps): Field {
  const { name, unit } = labels.level;
  return {
    slice: setup.at("sirDb"),
    label: name,
    unit,
    notation: setup.value.reference === "unit" ? POWER_LEVEL : DECIBELS,
  };
}

/** What the SIR is measured against, as words or as a menu of them. */
export function referenceChoice({ setup, canEdit, setReference }: SentenceProps): Content {
  const { reference, interferers, layout, noise } = setup.value;
  const hasRows = interferers.length > 0 || layout !== undefined;
  const ratios: [Reference, string][] = hasRows
    ? [
        ["total", "over the total interference"],
        ["mean", "over the average interferer"],
      ]
    : [[reference === "mean" ? "mean" : "total", noise > 0 ? "over the noise" : "over the minimum power"]];
  if (!canEdit.reference) return ratios.find(([value]) => value === reference)?.[1];
  const options = [
    ...ratios,
    ["unit", reference === "unit" ? "as a power" : "give its power instead"] as const,
  ];
  return select(
    hasRows ? "SIR is over" : noise > 0 ? "SNR is over" : "Margin is over",
    options,
    reference,
    setReference,
  );
}

/** Initials keep their capitals. */
const inSentence = (name: string): string => name.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

/** What the number that is read out is an average of. A power is the signal's alone. */
const averageOf = (setup: Setup): string =>
  (setup.reference === "unit" ? anyHasSigma(setup.desired) : isShadowed(setup)) ? "median" : "mean";

function sentence(props: AnswerProps): TemplateResult {
  const { setup, labels, plot, sweep, cursor, canEdit, help } = props;
  const field = sirField(props);
  const hasMobile = setup.value.layout !== undefined;
  const movedSir = sweep === "sir" ? cursor.value : undefined;
  const sirDb = movedSir ?? (hasMobile ? plot?.sirDb : setup.value.sirDb) ?? NaN;
  const isField = canEdit.sir && !hasMobile && movedSir === undefined;
  const value = isField
    ? numberInput(field)
    : html`<b>${hasMobile && movedSir === undefined ? showFixed(sirDb, 2) : showNumber(sirDb)}</b>`;
  const noun = setup.value.reference === "unit" ? "signal" : inSentence(labels.level.name);
  const lead = !hasMobile
    ? `Outage at a ${averageOf(setup.value)} ${noun} of`
    : `Outage ${movedSir === undefined ? "at" : "away from"} the mobile, ${noun}`;
  const other = plot?.otherReference;
  const otherReading =
    other &&
    html`<span class="hint computed">= ${showFixed(sirDb + other.offsetDb, 1)} dB over ${other.over}</span>`;
  const swept =
    plot && sweep !== "sir" ? showQuantity(plot.chart.quantity, cursor.value ?? plot.chart.home) : undefined;
  const back = html`<button class="link" @click=${() => cursor.set(undefined)}>Back to the mobile</button>`;
  return html`<div class="sentence">
    <p class="where">
      <span>${lead} <span class="together">${value} ${field.unit}</span></span> ${referenceChoice(props)}
      <span>${otherReading} ${helpButton("the answer", help)}</span>
      ${swept && html`<span>and <b>${swept}</b></span>`}
      ${hasMobile && movedSir !== undefined && canEdit.sir ? back : nothing}
    </p>
    ${isField ? fieldError(field) : nothing} ${explanations(help, () => ["sir", "outage", "margin"])}
  </div>`;
}

function readings({ plot, cursor, labels, target }: AnswerProps): Content {
  if (!plot) return nothing;
  const moved = cursor.value === undefined ? undefined : pointNear(plot.chart, cursor.value).ys;
  const listsNeeds = target?.slice.value !== undefined && plot.readings.length > 1;
  const entry = (trace: Trace, i: number): Entry => {
    const { outage = NaN, place, nickname, needDb }: Partial<Reading> = plot.readings[i] ?? {};
    const value = moved?.[i] ?? outage;
    const remarks = html`${listsNeeds || (place && !moved) ? nothing : html`<small class="odds">${showOdds(value)}</small>`}
    ${place && !moved ? html`<small>${place}</small>` : nothing}
    ${needDb && listsNeeds ? html`<small class="need">needs ${showFixed(needDb[0], 1)} ${labels.level.unit}</small>` : nothing}`;
    return { trace, value: showDigits(value, 4), nickname, remarks };
  };
  return legend(linesOf(plot.chart).map(entry));
}

/** Problems often give the availability, which is the rest. */
const availabilityHint = (target = 0): Content =>
  target > 0.5
    ? html`<p class="hint" role="status">
        For ${showShare(target)} availability, give ${showShare(Number((1 - target).toPrecision(6)))} outage.
      </p>`
    : nothing;

function targetLine({ plot, target, labels, sweep, setup, hasPowersInDbm }: AnswerProps): Content {
  const value = target?.slice.value;
  if (!target || (value === undefined && !target.canEdit)) return nothing;
  const field = { slice: target.slice, label: "Target", notation: orBlank(SHARE), placeholder: "e.g. 1 %" };
  const { name, unit } = labels.level;
  const [sirDb, marginDb] = plot?.readings[0]?.needDb ?? [];
  const ending = (): Content => {
    if (value === undefined) return html`<span>what does it need?</span>`;
    if (sweep === "m" || !isBasic(sweep))
      return html`<span class="hint">see where the curve meets the line.</span>`;
    if (plot && plot.readings.length > 1)
      return html`<span class="hint">each curve’s need is listed above.</span>`;
    if (sirDb === undefined || marginDb === undefined) return nothing;
    const { reference } = setup.value;
    const power =
      plot && hasPowersInDbm && reference !== "unit"
        ? sirDb + referenceDb(reference, plot.referenceDbs)
        : undefined;
    return html`<span
        >it needs ${reference === "unit" ? "" : `${name === "Margin" ? "a" : "an"} ${inSentence(name)} of`}
        <b class="computed">${showFixed(sirDb, 2)} ${unit}</b></span
      >
      ${power === undefined ? nothing : html`<span class="computed">or <b>${showFixed(power, 2)} dBm</b></span>`}
      <span class="hint computed">a fade margin of ${showFixed(marginDb, 2)} dB</span>`;
  };
  return html`<div class="sentence design">
    <p>
      <span>For ${target.canEdit ? numberInput(field) : html`<b>${showShare(value ?? 1)}</b>`} outage,</span>
      ${ending()}
    </p>
    ${target.canEdit ? [fieldError(field), availabilityHint(value)] : nothing}
  </div>`;
}

export const answerPanel = (props: AnswerProps): Content =>
  html`<div class="answer">${sentence(props)}${readings(props)}${targetLine(props)}</div>`;
