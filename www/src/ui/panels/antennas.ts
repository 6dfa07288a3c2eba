// One curve's antennas: how many, or their gains or levels, and how they are combined.

import { html, nothing, type TemplateResult } from "lit";
import type { Combining, Diversity, Quantity } from "../../../wasm/engine.js";
import { type Local, localKey } from "../../state/locals.js";
import { DECIBELS } from "../../state/notations.js";
import { showNumber } from "../../state/numbers.js";
import { withAntennaLevels } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import type { Draft } from "../../state/store.js";
import { entriesOf, select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, fieldRow, idOf, numberInput } from "../widgets/fields.js";
import { addButton, iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";

const COMBINERS: Record<Combining, string> = {
  selection: "selection",
  "equal-gain": "equal-gain",
  "maximal-ratio": "maximal-ratio",
};

/** Whether unequal antennas are shown by their own levels, in place of their gains. */
export const AS_LEVELS = localKey(false);

export interface AntennaLevels {
  /** The level at an antenna of gain 0 dB, and what it is called. */
  sirDb: number;
  quantity: Quantity;
  areShown: Local<boolean>;
}

/** Commas separate the items, unless semicolons do and leave the comma to be a decimal mark. */
const readList = (text: string): number[] =>
  text
    .replace(/\s*dbm?/gi, "")
    .replace(/[\s,;]*\band\b/gi, text.includes(";") ? ";" : ",")
    .replace(/^[\s[]+|[\s,;\]]+$/g, "")
    .split(text.includes(";") ? ";" : /[\s,]+/)
    .map((item) => DECIBELS.read(item) ?? 0);

/** A list in a field that is made for one number. It shows the gains raised by `offsetDb`. */
function listField(
  gains: Slice<number[] | undefined>,
  label: string,
  offsetDb = 0,
  put?: Draft["put"],
): Field {
  const slice: Field["slice"] = {
    path: gains.path,
    value: undefined,
    draft: gains.draft,
    type: (text) => gains.type(text, readList, put),
    drag: () => false,
    settle: () => gains.settle(),
    revert: () => gains.revert(),
  };
  const show = (gain: number): string => showNumber(Number((gain + offsetDb).toFixed(10)));
  return { slice, label, notation: { ...DECIBELS, show: () => gains.value?.map(show).join(", ") ?? "" } };
}

/** Transmit antennas need maximal-ratio combining. */
export function addTransmitAntennas(diversity: Slice<Diversity | undefined>): Content {
  const { value } = diversity;
  if (!value || value.transmitAntennas !== undefined) return nothing;
  const add = (event: Event): void => {
    diversity.set({ ...value, combining: "maximal-ratio", transmitAntennas: 2 });
    focusAfter(event, `#${idOf(diversity.at("transmitAntennas"))}`);
  };
  return addButton("transmit antennas", add);
}

function transmitRow(slice: Slice<number | undefined>, owner: string): Content {
  const remove = (event: Event): void => {
    slice.set(undefined);
    focusAfter(event, "[id^=add-transmit-antennas]");
  };
  return fieldRow(
    { slice, label: `${owner} transmit antennas`, caption: "transmit" },
    iconButton("cross", `Remove the transmit antennas of ${owner.toLowerCase()}`, remove),
    html`<span class="unit">${slice.value === 2 ? "Alamouti" : "space-time code"}</span>`,
  );
}

/** `owner` names the curve, where there are several. */
export function addAntennas(diversity: Slice<Diversity | undefined>, owner?: string): TemplateResult {
  const add = (event: Event): void => {
    diversity.set({ combining: "maximal-ratio", antennas: 2 });
    focusAfter(event, `#${idOf(diversity.at("antennas"))}`);
  };
  return addButton(owner ? `antennas to ${owner.toLowerCase()}` : "antennas", add, { face: "antennas" });
}

/** `levels` is absent where the reader cannot set the signal's level. */
export function antennasRow(
  slice: Slice<Diversity | undefined>,
  diversity: Diversity,
  curve: number,
  levels?: AntennaLevels,
): Content {
  const [{ combining, transmitAntennas }, owner] = [diversity, `Curve ${curve + 1}`];
  const hasGains = "gainsDb" in diversity;
  const count = hasGains ? diversity.gainsDb.length : diversity.antennas;
  const form = !hasGains ? "count" : levels?.areShown.value ? "levels" : "gains";
  const put: Draft["put"] = (state, levelsDb) => withAntennaLevels(state, curve, levelsDb as number[]);
  const field = {
    count: { slice: slice.at("antennas"), label: `${owner} antennas` },
    gains: listField(slice.at("gainsDb"), `${owner} antenna gains`),
    levels: listField(slice.at("gainsDb"), `${owner} antenna levels`, levels?.sirDb, put),
  }[form];
  const giveAs = (chosen: typeof form): void => {
    const gainsDb = hasGains ? diversity.gainsDb : Array<number>(count).fill(0);
    if (chosen !== "count") levels?.areShown.set(chosen === "levels");
    slice.set({ combining, transmitAntennas, ...(chosen === "count" ? { antennas: count } : { gainsDb }) });
  };
  const remove = (event: Event): void => {
    slice.set(undefined);
    focusAfter(event, "[id^=add-antennas]");
  };
  const forms: [typeof form, string][] = [
    ["count", transmitAntennas === undefined ? "antennas" : "receive"],
    ["gains", "gains, dB"],
  ];
  if (levels) {
    const { name, unit } = levels.quantity;
    forms.push(["levels", `${name.endsWith("R") ? name : "power"}s, ${unit}`]);
  }
  const combiners: [Combining | "alamouti", string][] =
    transmitAntennas === undefined
      ? [...entriesOf(COMBINERS), ["alamouti", "Alamouti, 2 × 1"]]
      : [[combining, COMBINERS[combining]]];
  const combine = (chosen: Combining | "alamouti"): boolean =>
    chosen === "alamouti"
      ? slice.set({ combining: "maximal-ratio", antennas: 1, transmitAntennas: 2 })
      : slice.at("combining").set(chosen);
  return html`<div class="row antennas">
      ${select(`${owner} antennas are given as`, forms, form, giveAs, "quiet")} ${numberInput(field)}
      <div class="combining">
        ${select(`${owner} combining`, combiners, combining, combine, "quiet")}
        ${iconButton("cross", `Remove the antennas of ${owner.toLowerCase()}`, remove)}
      </div>
    </div>
    ${fieldError(field)}
    ${transmitAntennas === undefined ? nothing : transmitRow(slice.at("transmitAntennas"), owner)}`;
}
