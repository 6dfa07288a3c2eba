// The sentence that says which link the answer is for. Its inputs are fields.

import { html, nothing, type TemplateResult } from "lit";
import type {
  Average,
  Labels,
  LinkBudgetSpec,
  Modulation,
  OperatingPoint,
  Reference,
  Setup,
} from "../../../wasm/engine.js";
import { MODULATIONS, type Plotted } from "../../state/axes.js";
import type { Local } from "../../state/locals.js";
import { infoOf } from "../../state/measures.js";
import { DECIBELS, PLAIN, POWER_LEVEL } from "../../state/notations.js";
import { showFixed, showNumber } from "../../state/numbers.js";
import { anyHasSigma, isShadowed } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { entriesOf, select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, numberInput } from "../widgets/fields.js";
import { distanceField, sentField } from "./budget.js";
import { explanations, type Help, helpButton } from "./glossary.js";
import { protectionField } from "./need.js";

export interface LevelProps {
  setup: Slice<Setup>;
  labels: Labels;
  canEdit: { sir: boolean; reference: boolean };
  setReference: (reference: Reference) => void;
}

export interface SentenceProps extends LevelProps {
  plotted: Plotted;
  /** Absent until it has been computed. */
  point: OperatingPoint | undefined;
  /** Where the marker is, while that is not at the scenario's own values. */
  cursor: Local<number | undefined>;
  average: Slice<Average | undefined>;
  setModulation: (modulation: Modulation) => void;
  canEdit: LevelProps["canEdit"] & { parameter: boolean; q: boolean };
  help: Help;
}

/** A part of the sentence, and the field in it, if it has one. */
interface Clause {
  words: Content;
  field?: Field;
}

/** Initials keep their capitals. */
const inSentence = (name: string): string => name.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

export function sirField({ setup, labels }: LevelProps): Field {
  const { name, unit } = labels.level;
  return {
    slice: setup.at("sirDb"),
    label: name,
    unit,
    notation: setup.value.reference === "unit" ? POWER_LEVEL : DECIBELS,
  };
}

/** What the SIR is measured against, as words or as a menu of them. */
export function referenceChoice({ setup, canEdit, setReference }: LevelProps): Content {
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

/** Which antenna the signal's level is that of. */
function antennaWords({ setup, plotted }: SentenceProps): string {
  const diversities = setup.value.desired.flatMap(({ diversity }) => diversity ?? []);
  if (diversities.some((diversity) => "gainsDb" in diversity && diversity.gainsDb.some((gain) => gain !== 0)))
    return "at an antenna of gain 0 dB";
  return diversities.length > 0 || plotted.sweep === "antennas" ? "at each antenna" : "";
}

/** A field, or `text` in bold, which is the field's own value unless it is given. */
function valueOf(field: Field, isField: boolean, text?: Content): Clause {
  const { slice, unit, notation = PLAIN } = field;
  const value = isField ? numberInput(field) : (text ?? html`<b>${notation.show(slice.value)}</b>`);
  return { words: html`<span class="together">${value} ${unit}</span>`, field: isField ? field : undefined };
}

const computed = (db: number | undefined): Content =>
  html`<b class="computed">${db === undefined || Number.isNaN(db) ? "…" : showFixed(db, 2)}</b>`;

function parameterOf({ plotted, average, setup, canEdit, setModulation }: SentenceProps): Clause {
  const { modulation = "bpsk" } = average.value ?? {};
  const { budget } = setup.value;
  switch (infoOf(plotted.measure).entry.parameter) {
    case "modulation":
      return {
        words: canEdit.parameter
          ? select("Modulation", entriesOf(MODULATIONS), modulation, setModulation)
          : html`<b>${MODULATIONS[modulation]}</b>`,
      };
    case "exponent": {
      const slice = budget ? setup.at("budget").at("exponent") : average.at("exponent");
      return valueOf({ slice, label: "Exponent within the cell" }, canEdit.parameter && !budget);
    }
    case undefined:
      return { words: nothing };
  }
}

/** What is asked, with whatever that needs. */
function subject(props: SentenceProps): Clause {
  const { measure, isCoverage } = props.plotted;
  const { subject: words } = infoOf(measure).entry;
  const [before, after] = (isCoverage ? words.replace("Outage", "Coverage") : words).split("{}");
  const parameter = parameterOf(props);
  return { ...parameter, words: html`${before}${parameter.words}${after}` };
}

/** With a link budget the reader names a distance or a power sent, from which the signal follows. */
function budgetLevel(props: SentenceProps): Clause {
  const { setup, point, plotted, cursor, canEdit } = props;
  const [budget, { sweep, measure }] = [setup.at("budget") as Slice<LinkBudgetSpec>, plotted];
  const [signal, moved] = [`${averageOf(setup.value)} signal`, cursor.value];
  if (sweep === "sir" && moved !== undefined)
    return { words: html`at a ${signal} of <b>${showNumber(moved)}</b> dBm ${antennaWords(props)}` };
  const isPower = sweep === "transmit-power" || sweep === "sir";
  const own = isPower ? sentField(budget, "With this power sent") : distanceField(budget, "At this distance");
  const text =
    moved !== undefined && (isPower || sweep === "distance") ? html`<b>${showNumber(moved)}</b>` : undefined;
  const value = valueOf({ ...own, id: "read-at" }, canEdit.sir && !text, text);
  const lead = isPower ? "with" : measure === "area" ? "and radius" : "at";
  const level =
    point && !Number.isNaN(point.sirDb) && `${showFixed(point.sirDb, 2)} dBm ${antennaWords(props)}`;
  return {
    ...value,
    words: html`${lead} ${value.words}${isPower ? " sent" : ""}
    ${level ? html`<span class="hint computed">where the ${signal} is ${level.trim()}</span>` : nothing}`,
  };
}

function level(props: SentenceProps): Clause {
  const { setup, labels, point, plotted, cursor, canEdit } = props;
  const { layout, reference } = setup.value;
  const moved = plotted.sweep === "sir" ? cursor.value : undefined;
  // The signal keeps its power while interferers are counted, so a ratio changes.
  const isCounted = plotted.sweep === "count" && reference !== "unit" && point?.isOffScenario;
  const text =
    moved !== undefined
      ? html`<b>${showNumber(moved)}</b>`
      : layout || isCounted
        ? computed(point?.sirDb)
        : undefined;
  const value = valueOf(sirField(props), canEdit.sir && !text, text);
  const noun = reference === "unit" ? "signal" : inSentence(labels.level.name);
  const isArea = plotted.measure === "area";
  const lead =
    layout && moved === undefined
      ? `${isArea ? "whose edge is " : ""}at the mobile, ${noun}`
      : `${layout ? "with the mobile’s interferers, but " : ""}${isArea ? "whose edge has" : "at"} a ${averageOf(setup.value)} ${noun} of`;
  return { ...value, words: html`${lead} ${value.words} ${antennaWords(props)}` };
}

/** What is on the axis, unless that is the signal's level. */
function swept({ setup, point, plotted, cursor, canEdit }: SentenceProps): Clause {
  if (plotted.sweep === "protection" && canEdit.q && !setup.value.need && cursor.value === undefined) {
    const value = valueOf({ ...protectionField(setup), label: "At this q", id: "read-at-q" }, true);
    return { ...value, words: html`for q = ${value.words},` };
  }
  return { words: point?.swept ? html`for <b>${point.swept}</b>,` : nothing };
}

function backButton({ setup, plotted, cursor, canEdit }: SentenceProps): Content {
  if (cursor.value === undefined || !canEdit.sir) return nothing;
  const { layout, budget } = setup.value;
  const home =
    plotted.sweep !== "sir" ? "your link" : layout ? "the mobile" : budget ? "the budget" : "your link";
  return html`<button class="link" @click=${() => cursor.set(undefined)}>Back to ${home}</button>`;
}

export function sentence(props: SentenceProps): TemplateResult {
  const { setup, point, plotted, help } = props;
  const hasBudget = setup.value.budget !== undefined;
  const [asked, where, along] = [subject(props), hasBudget ? budgetLevel(props) : level(props), swept(props)];
  const other = hasBudget ? undefined : point?.otherReference;
  const { title, help: meaning } = infoOf(plotted.measure).entry;
  return html`<div class="sentence">
    <p class="where">
      <span>${asked.words} ${along.words} ${where.words}</span> ${referenceChoice(props)}
      ${other ? html`<span class="hint computed">${other}</span>` : nothing} ${backButton(props)}
      ${helpButton("the answer", help)}
    </p>
    ${[asked, where, along].map(({ field }) => (field ? fieldError(field) : nothing))}
    ${explanations(help, () => [...(hasBudget ? [] : (["sir"] as const)), [`The ${inSentence(title)}`, meaning], "margin"])}
  </div>`;
}
