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
import { inSentence } from "../../state/labels.js";
import type { Local } from "../../state/locals.js";
import { linkLength } from "../../state/marker.js";
import { infoOf, wordsOf } from "../../state/measures.js";
import { DECIBELS, METRES, POWER_LEVEL, shifted } from "../../state/notations.js";
import { showFixed, showNumber } from "../../state/numbers.js";
import {
  averageOf,
  gainsOf,
  hasRandomCells,
  hasRandomPlaces,
  hasUnequalAntennas,
  protectionDbOf,
} from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { entriesOf, select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { amountOf, type Field, fieldError } from "../widgets/fields.js";
import { fadeDepth } from "./fade-depth.js";
import { distanceField, sentField } from "./ledger-line.js";
import { explanations, type Help, helpButton } from "./glossary.js";
import { motionWords } from "./motion.js";
import { protectionField } from "./need.js";
import { OUTAGE } from "./target.js";

export interface LevelProps {
  setup: Slice<Setup>;
  labels: Labels;
  canEdit: { sir: boolean; reference: boolean };
  setReference: (reference: Reference) => void;
  /** Absent where Eb/N₀ cannot be chosen. */
  perBit?: { value: boolean; set: (isPerBit: boolean) => unknown };
}

export interface SentenceProps extends LevelProps {
  plotted: Plotted;
  /** Absent until it has been computed. */
  point: OperatingPoint | undefined;
  /** Where the marker is, while that is not at the scenario's own values. */
  cursor: Local<number | undefined>;
  average: Slice<Average | undefined>;
  setModulation: (modulation: Modulation) => void;
  canEdit: LevelProps["canEdit"] & { parameter: boolean; motion: boolean; q: boolean; minimum: boolean };
  help: Help;
}

/** A part of the sentence, the fields in it, and a button for the sentence's end. */
interface Clause {
  words: Content;
  fields?: Field[];
  addition?: Content;
}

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
export function referenceChoice({ setup, canEdit, setReference, perBit }: LevelProps): Content {
  const { reference, interferers, layout, noise, budget } = setup.value;
  if (budget ?? hasRandomPlaces(setup.value)) return nothing;
  const hasRows = interferers.length > 0 || layout !== undefined;
  const ratios: [Reference, string][] = hasRows
    ? [
        ["total", "over the total interference"],
        ["mean", "over the average interferer"],
      ]
    : [[reference === "mean" ? "mean" : "total", noise > 0 ? "over the noise" : "over the minimum power"]];
  if (!canEdit.reference) return perBit?.value ? nothing : ratios.find(([value]) => value === reference)?.[1];
  const options: [Reference | "per-bit", string][] = [
    ...ratios,
    ["unit", reference === "unit" ? "as a power" : "give its power instead"],
  ];
  if (perBit) options.splice(1, 0, ["per-bit", "for each bit (Eb/N₀)"]);
  const choose = (chosen: Reference | "per-bit"): void => {
    if (perBit && perBit.value !== (chosen === "per-bit")) perBit.set(!perBit.value);
    if (chosen !== "per-bit" && chosen !== reference) setReference(chosen);
  };
  const label = hasRows ? "SIR is over" : noise > 0 ? "SNR is over" : "Margin is over";
  return select(label, options, perBit?.value ? "per-bit" : reference, choose);
}

/** Which antenna the signal's level is that of. */
function antennaWords({ setup, plotted }: SentenceProps): string {
  const diversities = setup.value.desired.flatMap(({ diversity }) => diversity ?? []);
  if (diversities.some(hasUnequalAntennas))
    return diversities.some((diversity) => gainsOf(diversity)[0])
      ? "at an antenna of gain 0 dB"
      : "at the first antenna";
  return diversities.length > 0 || plotted.sweep === "antennas"
    ? `at each ${diversities.some(({ transmitAntennas }) => transmitAntennas) ? "receive " : ""}antenna`
    : "";
}

const valueOf = (field: Field, isField: boolean, text?: Content): Clause => ({
  words: amountOf(field, isField, text),
  fields: isField ? [field] : [],
});

const computed = (db: number | undefined): Content =>
  html`<b class="computed">${db === undefined || Number.isNaN(db) ? "…" : showFixed(db, 2)}</b>`;

function parameterOf({ setup, plotted, average, labels, canEdit, setModulation }: SentenceProps): Clause {
  const { modulation = "bpsk" } = average.value ?? {};
  switch (infoOf(plotted.measure).entry.parameter) {
    case "modulation":
      return {
        words: canEdit.parameter
          ? select("Modulation", entriesOf(MODULATIONS), modulation, setModulation)
          : html`<b>${MODULATIONS[modulation]}</b>`,
      };
    case "exponent":
      return labels.pathExponent === undefined
        ? valueOf({ slice: average.at("exponent"), label: "Exponent within the cell" }, canEdit.parameter)
        : { words: html`<b>${showNumber(Number(labels.pathExponent.toPrecision(4)))}</b>` };
    case "probability":
      return valueOf(
        { slice: average.at("probability"), label: "Outage allowed", notation: OUTAGE },
        canEdit.parameter,
      );
    case "motion":
      return motionWords({ setup, labels, canEdit: canEdit.parameter || canEdit.motion });
    case undefined:
      return { words: nothing };
  }
}

/** What is asked, with whatever that needs. */
function subject(props: SentenceProps): Clause {
  const { measure, isCoverage } = props.plotted;
  const words = wordsOf(measure, isCoverage).subject.replace("SINR", props.labels.protectedRatio);
  const [before, after] = words.split("{}");
  const parameter = parameterOf(props);
  return { ...parameter, words: html`${before}${parameter.words}${after}` };
}

/** With a link budget the reader names a distance or a power sent, from which the signal follows. */
function budgetLevel(props: SentenceProps): Clause {
  const { setup, point, plotted, cursor, canEdit } = props;
  const [budget, { sweep, measure }] = [setup.at("budget") as Slice<LinkBudgetSpec>, plotted];
  const [signal, moved] = [`${averageOf(setup.value)} signal`, cursor.value];
  const isLevel = sweep === "sir" || sweep === "eb-n0";
  if (isLevel && moved !== undefined)
    return { words: html`at a ${signal} of ${computed(point?.sirDb)} dBm ${antennaWords(props)}` };
  const isPower = sweep === "transmit-power" || isLevel;
  const own = isPower ? sentField(budget, "With this power sent") : distanceField(budget, "At this distance");
  const text =
    moved !== undefined && (isPower || sweep === "distance") ? html`<b>${showNumber(moved)}</b>` : undefined;
  const value = valueOf({ ...own, id: "read-at" }, canEdit.sir && !text, text);
  const lead = isPower ? "with" : measure === "area" ? "and radius" : "at";
  const level =
    point && !Number.isNaN(point.sirDb) && `${showFixed(point.sirDb, 2)}\u00a0dBm ${antennaWords(props)}`;
  return {
    ...value,
    words: html`${lead} ${value.words}${isPower ? " sent" : ""}
    ${level ? html`<span class="hint computed">where the ${signal} is ${level.trim()}</span>` : nothing}`,
  };
}

/** In a network the geometry sets the signal. */
function networkLevel({ setup, labels, plotted: { sweep }, cursor, canEdit }: SentenceProps): Clause {
  const { name, unit } = labels.level;
  const moved = cursor.value === undefined ? undefined : html`<b>${showNumber(cursor.value)}</b>`;
  const advantage =
    sweep === "sir" && moved ? html`, but with a ${inSentence(name)} of ${moved} ${unit}` : nothing;
  if (hasRandomCells(setup.value)) return { words: html`in random cells${advantage}` };
  const text = sweep === "distance" ? moved : undefined;
  const field = {
    slice: linkLength(setup),
    label: "Over this length",
    id: "read-at",
    unit: "m",
    notation: METRES,
  };
  const length = valueOf(field, canEdit.sir && !text, text);
  return { ...length, words: html`over a link of ${length.words}${advantage}` };
}

function level(props: SentenceProps): Clause {
  const { setup, labels, point, plotted, cursor, canEdit } = props;
  const { layout, reference } = setup.value;
  const isPerBit = plotted.sweep === "eb-n0";
  const moved = plotted.sweep === "sir" || isPerBit ? cursor.value : undefined;
  // The signal keeps its power while interferers are counted, so a ratio changes.
  const isCounted = plotted.sweep === "count" && reference !== "unit" && point?.isOffScenario;
  const text =
    moved !== undefined
      ? html`<b>${showNumber(moved)}</b>`
      : layout || isCounted
        ? computed(point?.sirDb)
        : undefined;
  const perBit = { label: "Eb/N₀", unit: "dB", notation: shifted(DECIBELS, labels.ebN0OffsetDb ?? 0) };
  const value = valueOf({ ...sirField(props), ...(isPerBit && perBit) }, canEdit.sir && !text, text);
  const noun = isPerBit
    ? perBit.label
    : reference === "unit" && !setup.value.randomCells
      ? "signal"
      : inSentence(labels.level.name);
  const isArea = plotted.measure === "area";
  const lead =
    layout && moved === undefined
      ? `${isArea ? "whose edge is " : ""}at the mobile, ${noun}`
      : `${layout ? "with the mobile’s interferers, but " : ""}${isArea ? "whose edge has" : "at"} a ${averageOf(setup.value)} ${noun} of`;
  return { ...value, words: html`${lead} ${value.words} ${antennaWords(props)}` };
}

/** What is on the axis, unless that is the signal's level. */
const swept = ({ point, plotted, cursor }: SentenceProps): Content =>
  point?.swept && (plotted.sweep !== "protection" || cursor.value !== undefined)
    ? html`for <b>${point.swept}</b>,`
    : nothing;

/** q, where it is on the axis, the quantity is above all one of q, or a network leaves little else to say. */
function protection({ setup, plotted: { sweep, measure }, cursor, canEdit }: SentenceProps): Clause {
  const { entry, usesProtection } = infoOf(measure);
  const isChief = entry.firstSweep === "protection" || (usesProtection && setup.value.network !== undefined);
  const isTold = sweep === "protection" ? cursor.value === undefined : isChief;
  if (!isTold) return { words: nothing };
  const text = setup.value.need && html`<b>${showFixed(protectionDbOf(setup.value), 2)}</b>`;
  const value = valueOf(
    { ...protectionField(setup), label: "At this q", id: "read-at-q" },
    canEdit.q && !text,
    text,
  );
  return { ...value, words: html`for q = ${value.words},` };
}

function backButton({ setup, plotted, cursor, canEdit }: SentenceProps): Content {
  if (cursor.value === undefined || !canEdit.sir) return nothing;
  const { layout, budget } = setup.value;
  const home =
    plotted.sweep !== "sir"
      ? "your link"
      : layout
        ? "the mobile"
        : budget && !setup.value.network
          ? "the budget"
          : "your link";
  return html`<button class="link" @click=${() => cursor.set(undefined)}>Back to ${home}</button>`;
}

/** The signal's level, said another way. */
function otherLevel({ setup, point, cursor, canEdit }: SentenceProps): Clause {
  const { otherReference, unfadedDb } = point ?? {};
  if (unfadedDb !== undefined && canEdit.sir && cursor.value === undefined && !setup.value.budget)
    return fadeDepth(setup, unfadedDb);
  return { words: otherReference ? html`<span class="hint computed">${otherReference}</span>` : nothing };
}

export function sentence(props: SentenceProps): TemplateResult {
  const { setup, plotted, help } = props;
  const hasBudget = setup.value.budget !== undefined;
  const isRandom = hasRandomPlaces(setup.value);
  const [asked, where, along] = [
    subject(props),
    setup.value.network ? networkLevel(props) : hasBudget ? budgetLevel(props) : level(props),
    protection(props),
  ];
  const other = otherLevel(props);
  const { title, help: meaning } = infoOf(plotted.measure).entry;
  return html`<div class="sentence">
    <p class="where">
      <span>${asked.words} ${along.words} ${swept(props)} ${where.words}</span> ${referenceChoice(props)}
      ${other.words} ${backButton(props)} ${asked.addition} ${helpButton("the answer", help)}
    </p>
    ${[asked, where, along, other].map(({ fields }) => fields?.map(fieldError))}
    ${explanations(help, () => [...(hasBudget || isRandom ? [] : (["sir"] as const)), [`The ${inSentence(title)}`, meaning], isRandom ? "mean" : "margin"])}
  </div>`;
}
