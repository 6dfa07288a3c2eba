// One line of a link budget, and the fields that several share.

import { html } from "lit";
import type { LinkBudgetSpec } from "../../../wasm/engine.js";
import { METRES, POWER_LEVEL } from "../../state/notations.js";
import { showFixed } from "../../state/numbers.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, idOf, numberInput, unitOf } from "../widgets/fields.js";

/** What the signal and the interferers at a distance have in common. */
type Sender = Slice<Pick<LinkBudgetSpec, "transmitDbm" | "distance">>;

export const sentField = (sender: Sender, label: string): Field => ({
  slice: sender.at("transmitDbm"),
  label,
  unit: "dBm",
  notation: { ...POWER_LEVEL, keys: ["−", " W", " mW"] },
});

export const distanceField = (sender: Sender, label: string): Field => ({
  slice: sender.at("distance"),
  label,
  unit: "m",
  notation: METRES,
});

export const signed = (db: number): string => showFixed(db, 2).replace(/^\d/, "+$&");

export function line(caption: Content, fields: Field[], amount?: string): Content {
  const [first] = fields;
  return html`<div class="row">
      ${typeof caption === "string" && first ? html`<label for=${idOf(first.slice)}>${caption}</label>` : caption}
      ${fields.map((field) => [numberInput(field), unitOf(field)])}
      <span class="amount computed">${amount}</span>
    </div>
    ${fields.map(fieldError)}`;
}
