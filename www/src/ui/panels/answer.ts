// The answer: a sentence with fields in it, each curve's outage, and what a target needs.

import { html, nothing, type TemplateResult } from "lit";
import type { Labels, LinkBudgetSpec, Reading, Reference, Setup, Trace } from "../../../wasm/engine.js";
import { isOutage, type MeasureName, needsBudget } from "../../state/axes.js";
import { showQuantity } from "../../state/labels.js";
import type { Local } from "../../state/locals.js";
import { DECIBELS, POWER_LEVEL } from "../../state/notations.js";
import { showDigits, showFixed, showNumber, showOdds } from "../../state/numbers.js";
import { anyHasSigma, hasInterference, isShadowed } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, numberInput } from "../widgets/fields.js";
import { type Entry, legend } from "../widgets/legend.js";
import { linesOf, pointNear } from "../widgets/plot.js";
import { distanceField, sentField } from "./budget.js";
import { explanations, type Help, helpButton } from "./glossary.js";
import { inSentence, needRemark, targetLine, type TargetProps } from "./target-line.js";

export interface SentenceProps {
  setup: Slice<Setup>;
  labels: Labels;
  canEdit: { sir: boolean; reference: boolean };
  setReference: (reference: Reference) => void;
}

export interface AnswerProps extends SentenceProps, TargetProps {
  /** Where the curves are read, if not where the scenario stands. */
  cursor: Local<number | undefined>;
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
  const { reference, interferers, layout, noise, budget } = setup.value;
  if (budget) return nothing;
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

/** What the number that is read out is an average of. A power is the signal's alone. */
const averageOf = (setup: Setup): string =>
  (setup.reference === "unit" ? anyHasSigma(setup.desired) : isShadowed(setup)) ? "median" : "mean";

const SUBJECTS: Record<MeasureName, string> = {
  outage: "Outage",
  area: "Outage over the cell",
  "error-rate": "Bit error rate",
  capacity: "Capacity",
};

/** With a link budget the reader names a distance or a power sent, from which the signal follows. */
function budgetSentence({ setup, plot, sweep, measure, cursor, canEdit, help }: AnswerProps): TemplateResult {
  const budget = setup.at("budget") as Slice<LinkBudgetSpec>;
  const isPower = sweep === "transmit-power";
  const own = isPower ? sentField(budget, "With this power sent") : distanceField(budget, "At this distance");
  const field = { ...own, id: "read-at" };
  const moved = cursor.value;
  const isField = canEdit.sir && (moved === undefined || sweep !== "sir");
  const value = isField
    ? numberInput(field)
    : html`<b>${showNumber((needsBudget(sweep) ? moved : undefined) ?? field.slice.value ?? 0)}</b>`;
  const signal = `${averageOf(setup.value)} signal`;
  const lead = isPower ? "with" : measure === "area" ? "of radius" : "at";
  const place =
    sweep === "sir" && moved !== undefined
      ? html`<span>${SUBJECTS[measure]} at a ${signal} of <b>${showNumber(moved)}</b> dBm</span>
          <button class="link" @click=${() => cursor.set(undefined)}>Back to the budget</button>`
      : html`<span
            >${SUBJECTS[measure]} ${lead}
            <span class="together">${value} ${field.unit}${isPower ? " sent" : ""}</span></span
          >
          ${plot && (moved === undefined || !needsBudget(sweep)) ? html`<span class="hint computed">where the ${signal} is ${showFixed(plot.sirDb, 2)} dBm</span>` : nothing}`;
  const isOther = plot && sweep !== "sir" && !needsBudget(sweep);
  return html`<div class="sentence">
    <p class="where">
      ${place} ${helpButton("the answer", help)}
      ${isOther ? html`<span>and <b>${showQuantity(plot.chart.quantity, moved ?? plot.chart.home)}</b></span>` : nothing}
    </p>
    ${isField ? fieldError(field) : nothing} ${explanations(help, () => [measure, "area", "margin"])}
  </div>`;
}

function sentence(props: AnswerProps): TemplateResult {
  const { setup, labels, plot, sweep, measure, cursor, canEdit, help } = props;
  const field = sirField(props);
  const hasMobile = setup.value.layout !== undefined;
  const movedSir = sweep === "sir" ? cursor.value : undefined;
  const sirDb = movedSir ?? (hasMobile ? plot?.sirDb : setup.value.sirDb) ?? NaN;
  const isField = canEdit.sir && !hasMobile && movedSir === undefined;
  const value = isField
    ? numberInput(field)
    : html`<b class=${hasMobile && movedSir === undefined ? "computed" : ""}
        >${Number.isNaN(sirDb) ? "…" : hasMobile && movedSir === undefined ? showFixed(sirDb, 2) : showNumber(sirDb)}</b
      >`;
  const noun = setup.value.reference === "unit" ? "signal" : inSentence(labels.level.name);
  const lead = !hasMobile
    ? `${SUBJECTS[measure]} ${measure === "area" ? "whose edge has" : "at"} a ${averageOf(setup.value)} ${noun} of`
    : `${SUBJECTS[measure]} ${measure === "area" ? "whose edge is " : ""}${movedSir === undefined ? "at" : "away from"} the mobile, ${noun}`;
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

function readings(props: AnswerProps): Content {
  const { plot, cursor, target, measure } = props;
  if (!plot) return nothing;
  const moved = cursor.value === undefined ? undefined : pointNear(plot.chart, cursor.value).ys;
  const listsNeeds = target?.slice.value !== undefined && plot.readings.length > 1;
  const entry = (trace: Trace, i: number): Entry => {
    const { value: own = NaN, place, nickname, need, beside }: Partial<Reading> = plot.readings[i] ?? {};
    const value = moved?.[i] ?? own;
    const remarks = html`${listsNeeds || (place && !moved) ? nothing : html`<small class="odds">${measure === "capacity" ? "bit/s/Hz" : showOdds(value)}</small>`}
    ${place && !moved ? html`<small>${place}</small>` : nothing}
    ${beside === undefined || moved ? nothing : html`<small class="beside">${showDigits(beside, 4)} ${measure === "area" ? "at its edge" : "over the whole cell"}</small>`}
    ${need && listsNeeds ? html`<small class="need">${needRemark(need, props)}</small>` : nothing}`;
    return { trace, value: showDigits(value, 4), nickname, remarks };
  };
  return legend(linesOf(plot.chart).map(entry));
}

function assumptions({ measure, setup }: AnswerProps): Content {
  if (measure === "area" && hasInterference(setup.value))
    return html`<p class="hint assumed">The cell is a disc, with the same interference all over.</p>`;
  if (isOutage(measure)) return nothing;
  const ratio = hasInterference(setup.value)
    ? "Interference counts as Gaussian noise, and the SINR"
    : "The SNR";
  return html`<p class="hint assumed">${ratio} is that of a symbol.</p>`;
}

export const answerPanel = (props: AnswerProps, underTarget?: Content): Content =>
  html`<div class="answer">
    ${props.setup.value.budget ? budgetSentence(props) : sentence(props)}${readings(props)}${targetLine(props)}${underTarget}${assumptions(props)}
  </div>`;
