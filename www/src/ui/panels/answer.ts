// The answer: a sentence with fields in it, each curve's outage, and what a target needs.

import { html, nothing, type TemplateResult } from "lit";
import type { Labels, OutagePlot, Reading, Reference, Setup, Sweep, Trace } from "../../../wasm/engine.js";
import { isBasic, type MeasureName } from "../../state/axes.js";
import { showQuantity } from "../../state/labels.js";
import type { Local } from "../../state/locals.js";
import { DECIBELS, orBlank, POWER_LEVEL } from "../../state/notations.js";
import { showDigits, showFixed, showNumber, showOdds, showShare } from "../../state/numbers.js";
import { anyHasSigma, interferingLinks, isShadowed, referenceDb } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, numberInput } from "../widgets/fields.js";
import { type Entry, legend } from "../widgets/legend.js";
import { linesOf, pointNear } from "../widgets/plot.js";
import { explanations, type Help, helpButton } from "./glossary.js";
import { TARGET_NOTATIONS } from "./target.js";

export interface SentenceProps {
  setup: Slice<Setup>;
  labels: Labels;
  canEdit: { sir: boolean; reference: boolean };
  setReference: (reference: Reference) => void;
}

export interface AnswerProps extends SentenceProps {
  plot: OutagePlot | undefined;
  sweep: Sweep;
  measure: MeasureName;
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

const SUBJECTS: Record<MeasureName, string> = {
  outage: "Outage",
  "error-rate": "Bit error rate",
  capacity: "Capacity",
};

/** What stands before and after a target, and an example of one. */
const TARGET_WORDS: Record<MeasureName, [string, string, string]> = {
  outage: ["For", "outage", "1 %"],
  "error-rate": ["For an error rate of", "", "1e-3"],
  capacity: ["For", "bit/s/Hz", "4"],
};

function sentence(props: AnswerProps): TemplateResult {
  const { setup, labels, plot, sweep, measure, cursor, canEdit, help } = props;
  const field = sirField(props);
  const hasMobile = setup.value.layout !== undefined;
  const movedSir = sweep === "sir" ? cursor.value : undefined;
  const sirDb = movedSir ?? (hasMobile ? plot?.sirDb : setup.value.sirDb) ?? NaN;
  const isField = canEdit.sir && !hasMobile && movedSir === undefined;
  const value = isField
    ? numberInput(field)
    : html`<b
        >${Number.isNaN(sirDb) ? "…" : hasMobile && movedSir === undefined ? showFixed(sirDb, 2) : showNumber(sirDb)}</b
      >`;
  const noun = setup.value.reference === "unit" ? "signal" : inSentence(labels.level.name);
  const lead = !hasMobile
    ? `${SUBJECTS[measure]} at a ${averageOf(setup.value)} ${noun} of`
    : `${SUBJECTS[measure]} ${movedSir === undefined ? "at" : "away from"} the mobile, ${noun}`;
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
    ${isField ? fieldError(field) : nothing} ${explanations(help, () => ["sir", measure, "margin"])}
  </div>`;
}

function readings({ plot, cursor, labels, target, measure }: AnswerProps): Content {
  if (!plot) return nothing;
  const moved = cursor.value === undefined ? undefined : pointNear(plot.chart, cursor.value).ys;
  const listsNeeds = target?.slice.value !== undefined && plot.readings.length > 1;
  const entry = (trace: Trace, i: number): Entry => {
    const { value: own = NaN, place, nickname, need }: Partial<Reading> = plot.readings[i] ?? {};
    const value = moved?.[i] ?? own;
    const remarks = html`${listsNeeds || (place && !moved) ? nothing : html`<small class="odds">${measure === "capacity" ? "bit/s/Hz" : showOdds(value)}</small>`}
    ${place && !moved ? html`<small>${place}</small>` : nothing}
    ${need && listsNeeds ? html`<small class="need">needs ${showFixed(need.sirDb, 1)} ${labels.level.unit}${need.gainDb === undefined ? "" : `, gains ${showFixed(need.gainDb, 1)} dB`}</small>` : nothing}`;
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

function targetLine({ plot, target, labels, sweep, measure, setup, hasPowersInDbm }: AnswerProps): Content {
  const value = target?.slice.value;
  if (!target || (value === undefined && !target.canEdit)) return nothing;
  const [[before, after, example], notation] = [TARGET_WORDS[measure], TARGET_NOTATIONS[measure]];
  const field = {
    slice: target.slice,
    label: "Target",
    notation: orBlank(notation),
    placeholder: `e.g. ${example}`,
  };
  const { name, unit } = labels.level;
  const { sirDb, marginDb, gainDb } = plot?.readings[0]?.need ?? {};
  const ending = (): Content => {
    if (value === undefined) return html`<span>what does it need?</span>`;
    if (sweep === "m" || !isBasic(sweep))
      return html`<span class="hint">see where the curve meets the line.</span>`;
    if (plot && plot.readings.length > 1)
      return html`<span class="hint"
        >each curve’s need is listed
        above${plot.readings.some(({ need }) => need?.gainDb !== undefined) ? ", with its gain over one antenna" : ""}.</span
      >`;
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
      ${gainDb === undefined ? nothing : html`<span class="computed">(a gain of <b>${showFixed(gainDb, 2)} dB</b> over one antenna)</span>`}
      <span class="hint computed">a fade margin of ${showFixed(marginDb, 2)} dB</span>`;
  };
  return html`<div class="sentence design">
    <p>
      <span
        >${before}
        ${target.canEdit ? numberInput(field) : html`<b>${notation.show(value)}</b>`}${after && ` ${after}`},</span
      >
      ${ending()}
    </p>
    ${target.canEdit ? [fieldError(field), measure === "outage" ? availabilityHint(value) : nothing] : nothing}
  </div>`;
}

function assumptions({ measure, setup }: AnswerProps): Content {
  if (measure === "outage") return nothing;
  const hasInterference = interferingLinks(setup.value).length > 0;
  const ratio = hasInterference ? "Interference counts as Gaussian noise, and the SINR" : "The SNR";
  return html`<p class="hint assumed">${ratio} is that of a symbol.</p>`;
}

export const answerPanel = (props: AnswerProps): Content =>
  html`<div class="answer">
    ${sentence(props)}${readings(props)}${targetLine(props)}${assumptions(props)}
  </div>`;
