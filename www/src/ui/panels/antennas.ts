// One curve's antennas: how many or their gains, and how they are combined.

import { html, type TemplateResult } from "lit";
import type { Combining, Diversity } from "../../../wasm/engine.js";
import { DECIBELS } from "../../state/notations.js";
import { showNumber } from "../../state/numbers.js";
import type { Slice } from "../../state/slice.js";
import { entriesOf, select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, idOf, numberInput } from "../widgets/fields.js";
import { addButton, iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";

const COMBINERS: Record<Combining, string> = {
  selection: "selection",
  "equal-gain": "equal-gain",
  "maximal-ratio": "maximal-ratio",
};

/** Commas separate the gains, unless semicolons do and leave the comma to be a decimal mark. */
const readGains = (text: string): (number | undefined)[] =>
  text
    .replace(/\s*db/gi, "")
    .replace(/^[\s[]+|[\s,;\]]+$/g, "")
    .split(text.includes(";") ? ";" : /[\s,]+/)
    .map((gain) => DECIBELS.read(gain));

/** A list in a field that is made for one number. */
function gainsField(gains: Slice<number[] | undefined>, label: string): Field {
  const slice: Field["slice"] = {
    path: gains.path,
    value: undefined,
    draft: gains.draft,
    type: (text) => gains.type(text, readGains as (text: string) => number[]),
    drag: () => false,
    settle: () => gains.settle(),
    revert: () => gains.revert(),
  };
  return {
    slice,
    label,
    notation: { ...DECIBELS, show: () => gains.value?.map(showNumber).join(", ") ?? "" },
  };
}

/** `owner` names the curve, where there are several. */
export function addAntennas(diversity: Slice<Diversity | undefined>, owner?: string): TemplateResult {
  const add = (event: Event): void => {
    diversity.set({ combining: "maximal-ratio", antennas: 2 });
    focusAfter(event, `#${idOf(diversity.at("antennas"))}`);
  };
  return addButton(owner ? `antennas to ${owner.toLowerCase()}` : "antennas", add, { face: "antennas" });
}

export function antennasRow(
  slice: Slice<Diversity | undefined>,
  diversity: Diversity,
  owner: string,
): Content {
  const { combining } = diversity;
  const hasGains = "gainsDb" in diversity;
  const count = hasGains ? diversity.gainsDb.length : diversity.antennas;
  const field = hasGains
    ? gainsField(slice.at("gainsDb"), `${owner} antenna gains`)
    : { slice: slice.at("antennas"), label: `${owner} antennas` };
  const giveAs = (form: string): boolean =>
    slice.set(
      form === "gains"
        ? { combining, gainsDb: Array<number>(count).fill(0) }
        : { combining, antennas: count },
    );
  const remove = (event: Event): void => {
    slice.set(undefined);
    focusAfter(event, "[id^=add-antennas]");
  };
  const forms = [
    ["count", "antennas"],
    ["gains", "gains, dB"],
  ] as const;
  return html`<div class="row antennas">
      ${select(`${owner} antennas are given as`, forms, hasGains ? "gains" : "count", giveAs, "quiet")}
      ${numberInput(field)}
      <div class="combining">
        ${select(`${owner} combining`, entriesOf(COMBINERS), combining, (chosen) => slice.at("combining").set(chosen), "quiet")}
        ${iconButton("cross", `Remove the antennas of ${owner.toLowerCase()}`, remove)}
      </div>
    </div>
    ${fieldError(field)}`;
}
