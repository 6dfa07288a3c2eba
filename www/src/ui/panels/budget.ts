// A link budget as a ledger: each line with its fields, and what it adds.

import { html, nothing, type TemplateResult } from "lit";
import type { Ledger, LinkBudgetSpec, Setup } from "../../../wasm/engine.js";
import type { Local } from "../../state/locals.js";
import { withBudgetRemoved } from "../../state/network.js";
import { GAIN, LOSS } from "../../state/notations.js";
import { showFixed } from "../../state/numbers.js";
import { hasNoise, hasRandomCells, hasRandomPlaces, isSignalShadowed } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import type { Field } from "../widgets/fields.js";
import { iconButton } from "../widgets/icons.js";
import { group, type Help } from "./glossary.js";
import { line, sentField, signed } from "./ledger-line.js";
import { pathLossLines } from "./path-loss.js";

export interface BudgetProps {
  setup: Slice<Setup>;
  ledger: Ledger | undefined;
  /** Whether what is plotted depends on what the receiver needs. */
  hasNeed: boolean;
  /** Whether a reader who removed it could get it back. */
  isRemovable: boolean;
  /** That of its law. */
  exponent: number | undefined;
  asPathGain: Local<boolean>;
  help: Help;
}

interface Total {
  name: string;
  /** Absent until it has been computed. */
  db: number | undefined;
  isSum: boolean;
}

/** The lines under the terms. */
export function ledgerTotals(setup: Setup, ledger: Ledger | undefined, hasNeed: boolean): Total[] {
  const average = isSignalShadowed(setup) ? "Median" : "Mean";
  const where = hasRandomCells(setup) ? " at d" : "";
  const [snr, need] = [
    { name: `${average} SNR${where}, dB`, db: ledger?.snrDb, isSum: false },
    [
      { name: "Needed with no fading, dBm", db: ledger?.neededDbm, isSum: false },
      { name: "Margin, dB", db: ledger?.marginDb, isSum: true },
    ],
  ];
  return [
    { name: `${average} power received${where}, dBm`, db: ledger?.receivedDbm, isSum: true },
    ...(hasNoise(setup) ? [snr] : []),
    // Among transmitters at random places, no power would do at every instant.
    ...(hasNeed && !hasRandomPlaces(setup) ? need : []),
  ];
}

const totalRow = ({ name, db, isSum }: Total): Content =>
  html`<div class="row ${isSum ? "sum" : ""}">
    <span>${name}</span><span class="amount computed">${db === undefined ? "…" : showFixed(db, 2)}</span>
  </div>`;

export function budgetPanel({
  setup,
  ledger,
  hasNeed,
  isRemovable,
  exponent,
  asPathGain,
  help,
}: BudgetProps): TemplateResult {
  const budget = setup.at("budget") as Slice<LinkBudgetSpec>;
  const [sent, ...terms] = ledger?.terms ?? [];
  const [gains, other] = terms.map(signed);
  type Key = Exclude<keyof LinkBudgetSpec, "interferers" | "hata">;
  const field = (key: Key, label: string, unit?: string, notation?: Field["notation"]): Field => ({
    slice: budget.at(key),
    ...{ label, unit, notation },
  });
  const remove = iconButton("cross", "Remove the link budget", () =>
    setup.set(withBudgetRemoved(setup.value, exponent)),
  );
  const content = html`<div class="ledger">
    ${line("Power sent", [sentField(budget, "Power sent")], sent === undefined ? "" : showFixed(sent, 2))}
    ${line("Antenna gains", [field("transmitGainDb", "Transmit antenna gain", "+", GAIN), field("receiveGainDb", "Receive antenna gain", "dBi", GAIN)], gains)}
    ${line("Other losses", [field("otherLossDb", "Other losses", "dB", LOSS)], other)}
    ${pathLossLines(budget, ledger, asPathGain)} ${ledgerTotals(setup.value, ledger, hasNeed).map(totalRow)}
  </div>`;
  return group("Link budget", help, () => ["budget"], content, isRemovable ? remove : nothing);
}
