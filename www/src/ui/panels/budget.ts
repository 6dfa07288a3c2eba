// A link budget as a ledger: each line with its fields, and what it adds.

import { html, nothing, type TemplateResult } from "lit";
import type { Ledger, LinkBudgetSpec, Setup } from "../../../wasm/engine.js";
import { GAIN, LOSS, MEGAHERTZ, METRES, POWER_LEVEL } from "../../state/notations.js";
import { showFixed } from "../../state/numbers.js";
import { anyHasSigma, withoutBudget } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, idOf, numberInput, unitOf } from "../widgets/fields.js";
import { iconButton } from "../widgets/icons.js";
import { group, type Help } from "./glossary.js";

/** What the signal and the interferers at a distance have in common. */
type Sender = Slice<Pick<LinkBudgetSpec, "transmitDbm" | "distance">>;

export const sentField = (sender: Sender, label: string): Field => ({
  slice: sender.at("transmitDbm"),
  label,
  unit: "dBm",
  notation: POWER_LEVEL,
});

export const distanceField = (sender: Sender, label: string): Field => ({
  slice: sender.at("distance"),
  label,
  unit: "m",
  notation: METRES,
});

export interface BudgetProps {
  setup: Slice<Setup>;
  ledger: Ledger | undefined;
  /** Whether what is plotted depends on what the receiver needs. */
  hasNeed: boolean;
  /** Whether a reader who removed it could get it back. */
  isRemovable: boolean;
  help: Help;
}

export const signed = (db: number): string => showFixed(db, 2).replace(/^\d/, "+$&");

function line(caption: Content, fields: Field[], amount?: string): Content {
  const [first] = fields;
  return html`<div class="row">
      ${typeof caption === "string" && first ? html`<label for=${idOf(first.slice)}>${caption}</label>` : caption}
      ${fields.map((field) => [numberInput(field), unitOf(field)])}
      <span class="amount computed">${amount}</span>
    </div>
    ${fields.map(fieldError)}`;
}

interface Total {
  name: string;
  /** Absent until it has been computed. */
  db: number | undefined;
  isSum: boolean;
}

/** The lines under the terms. */
export function ledgerTotals(setup: Setup, ledger: Ledger | undefined, hasNeed: boolean): Total[] {
  const average = anyHasSigma(setup.desired) ? "Median" : "Mean";
  return [
    { name: `${average} power received, dBm`, db: ledger?.receivedDbm, isSum: true },
    { name: "Needed with no fading, dBm", db: ledger?.neededDbm, isSum: false },
    { name: "Margin, dB", db: ledger?.marginDb, isSum: true },
  ].slice(0, hasNeed ? undefined : 1);
}

const totalRow = ({ name, db, isSum }: Total): Content =>
  html`<div class="row ${isSum ? "sum" : ""}">
    <span>${name}</span><span class="amount computed">${db === undefined ? "…" : showFixed(db, 2)}</span>
  </div>`;

export function budgetPanel({ setup, ledger, hasNeed, isRemovable, help }: BudgetProps): TemplateResult {
  const budget = setup.at("budget") as Slice<LinkBudgetSpec>;
  const [sent, ...terms] = ledger?.terms ?? [];
  const [gains, other, reference, beyond] = terms.map(signed);
  type Key = Exclude<keyof LinkBudgetSpec, "interferers" | "hata">;
  const field = (key: Key, label: string, unit?: string, notation?: Field["notation"]): Field => ({
    slice: budget.at(key),
    ...{ label, unit, notation },
  });
  const isFreeSpace = budget.value.frequency !== undefined;
  const chooseLaw = (law: "free" | "typed"): boolean =>
    budget.set({
      ...budget.value,
      frequency: law === "free" ? 2.4e9 : undefined,
      referenceLossDb: law === "free" ? undefined : Number((-(terms[2] ?? -40)).toFixed(2)),
    });
  const laws = [
    ["free", "Free space"],
    ["typed", "Loss at d₀"],
  ] as const;
  const remove = iconButton("cross", "Remove the link budget", () => setup.set(withoutBudget(setup.value)));
  const content = html`<div class="ledger">
    ${line("Power sent", [sentField(budget, "Power sent")], sent === undefined ? "" : showFixed(sent, 2))}
    ${line("Antenna gains", [field("transmitGainDb", "Transmit antenna gain", "+", GAIN), field("receiveGainDb", "Receive antenna gain", "dBi", GAIN)], gains)}
    ${line("Other losses", [field("otherLossDb", "Other losses", "dB", LOSS)], other)}
    ${line("Reference d₀", [field("referenceDistance", "Reference distance", "m", METRES)])}
    ${line(
      select("Loss to the reference distance", laws, isFreeSpace ? "free" : "typed", chooseLaw, "quiet"),
      [
        isFreeSpace
          ? field("frequency", "Frequency", "MHz", MEGAHERTZ)
          : field("referenceLossDb", "Reference loss", "dB", LOSS),
      ],
      reference,
    )}
    ${line("Exponent n", [field("exponent", "Path-loss exponent")])}
    ${line("Distance d", [distanceField(budget, "Distance")], beyond)}
    ${ledgerTotals(setup.value, ledger, hasNeed).map(totalRow)}
  </div>`;
  return group("Link budget", help, () => ["budget"], content, isRemovable ? remove : nothing);
}
