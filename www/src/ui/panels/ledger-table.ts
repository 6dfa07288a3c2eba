// A link budget's ledger with no fields, for paper.

import type { TemplateResult } from "lit";
import type { Ledger, LinkBudgetSpec, Setup } from "../../../wasm/engine.js";
import { hataName } from "../../state/hata.js";
import { showFixed, showNumber } from "../../state/numbers.js";
import { dataTable } from "../widgets/data-table.js";
import { ledgerTotals } from "./budget.js";
import { signed } from "./ledger-line.js";

export function ledgerTable(
  setup: Setup,
  budget: LinkBudgetSpec,
  ledger: Ledger,
  hasNeed: boolean,
): TemplateResult {
  const { transmitGainDb = 0, receiveGainDb = 0, otherLossDb = 0, referenceLossDb = 0, frequency } = budget;
  const [sent = NaN, gains = NaN, other = NaN, reference = NaN, beyond = NaN] = ledger.terms;
  const law =
    frequency === undefined
      ? `${showNumber(referenceLossDb)} dB`
      : `free space at ${showNumber(frequency / 1e6)} MHz`;
  const distance = `d = ${showNumber(budget.distance)} m`;
  const path = budget.hata
    ? [
        [
          `Loss over ${distance}`,
          `${hataName(budget.hata)}, ${showNumber((frequency ?? 0) / 1e6)} MHz`,
          signed(reference + beyond),
        ],
      ]
    : [
        [`Loss to d₀ = ${showNumber(budget.referenceDistance)} m`, law, signed(reference)],
        [`From there to ${distance}`, `exponent ${showNumber(budget.exponent)}`, signed(beyond)],
      ];
  const rows = [
    ["Power sent", `${showNumber(budget.transmitDbm)} dBm`, showFixed(sent, 2)],
    ["Antenna gains", `${showNumber(transmitGainDb)} and ${showNumber(receiveGainDb)} dBi`, signed(gains)],
    ["Other losses", `${showNumber(otherLossDb)} dB`, signed(other)],
    ...path,
    ...ledgerTotals(setup, ledger, hasNeed).map(({ name, db = NaN }) => [name, "", showFixed(db, 2)]),
  ];
  return dataTable({ caption: "Link budget", headings: ["Line", "Given", "dB or dBm"], rows, refusals: [] });
}
