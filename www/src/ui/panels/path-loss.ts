// The lines of a link budget that say what the path loses.

import { html, nothing } from "lit";
import type { HataSpec, Ledger, LinkBudgetSpec } from "../../../wasm/engine.js";
import { linkBudget } from "../../api/functions.js";
import { HATA_AREAS, HATA_MODELS } from "../../state/hata.js";
import { type Local, localKey } from "../../state/locals.js";
import { LOSS, MEGAHERTZ, METRES, PATH_GAIN } from "../../state/notations.js";
import type { Slice } from "../../state/slice.js";
import { entriesOf, select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import type { Field } from "../widgets/fields.js";
import { distanceField, line, signed } from "./ledger-line.js";

/** Whether the loss at d₀ is shown as a gain, as many books state it. */
export const AS_PATH_GAIN = localKey(false);

const LAWS = { free: "Free space", typed: "Loss at d₀", gain: "Gain at d₀", ...HATA_MODELS };

const FIRST_HATA = { area: "medium-city", baseHeight: 30, mobileHeight: 1.5 } as const;
const FIRST_FREQUENCIES = { free: 2.4e9, "okumura-hata": 9e8, "cost-231": 1.8e9 };

/** `lossDb` is that at d₀ under the present law. */
function withLaw(budget: LinkBudgetSpec, law: keyof typeof LAWS, lossDb: number): LinkBudgetSpec {
  const plain = { ...budget, hata: undefined, referenceLossDb: undefined };
  if (law === "typed" || law === "gain")
    return { ...plain, frequency: undefined, referenceLossDb: budget.referenceLossDb ?? lossDb };
  const frequency = budget.frequency ?? FIRST_FREQUENCIES[law];
  if (law === "free") return { ...plain, frequency };
  return { ...plain, frequency, hata: { ...FIRST_HATA, ...budget.hata, area: FIRST_HATA.area, model: law } };
}

/** A word on each input whose path is one of `fields`, and that the law was not fitted to. */
export function outsideLaw(budget: LinkBudgetSpec, ...fields: string[]): Content {
  const outside = (budget.hata && linkBudget(budget).extrapolations) ?? [];
  return outside
    .filter(({ field }) => fields.includes(field))
    .map(({ message }) => html`<p class="offer doubt" role="status">${message}</p>`);
}

function hataLines(hata: Slice<HataSpec>, budget: LinkBudgetSpec): Content {
  const { model, area } = hata.value;
  const height = (key: "baseHeight" | "mobileHeight", label: string): Content => [
    line(label, [{ slice: hata.at(key), label, unit: "m", notation: METRES }]),
    outsideLaw(budget, `hata.${key}`),
  ];
  return [
    html`<label class="row"
      ><span>Area</span
      >${select("Area", entriesOf(HATA_AREAS[model]), area, (chosen) => hata.at("area").set(chosen))}</label
    >`,
    height("baseHeight", "Base height"),
    height("mobileHeight", "Mobile height"),
  ];
}

export function pathLossLines(
  budget: Slice<LinkBudgetSpec>,
  ledger: Ledger | undefined,
  asGain: Local<boolean>,
): Content {
  const { hata, frequency } = budget.value;
  const [, , , reference, beyond] = ledger?.terms ?? [];
  const amount = (db: number | undefined): string | undefined => (db === undefined ? undefined : signed(db));
  const law = hata?.model ?? (frequency !== undefined ? "free" : asGain.value ? "gain" : "typed");
  const choose = (chosen: keyof typeof LAWS): void => {
    const lossDb = hata || reference === undefined ? 40 : Number((-reference).toFixed(2));
    if (budget.set(withLaw(budget.value, chosen, lossDb))) asGain.set(chosen === "gain");
  };
  const given: Field =
    frequency !== undefined
      ? { slice: budget.at("frequency"), label: "Frequency", unit: "MHz", notation: MEGAHERTZ }
      : {
          slice: budget.at("referenceLossDb"),
          unit: "dB",
          ...(law === "gain"
            ? { label: "Reference gain", notation: PATH_GAIN }
            : { label: "Reference loss", notation: LOSS }),
        };
  const d0 = {
    slice: budget.at("referenceDistance"),
    label: "Reference distance",
    unit: "m",
    notation: METRES,
  };
  // Hata's formula is one loss for the whole path.
  const whole = reference === undefined || beyond === undefined ? undefined : reference + beyond;
  return [
    hata ? nothing : line("Reference d₀", [d0]),
    line(
      select("Path-loss law", entriesOf(LAWS), law, choose, "quiet"),
      [given],
      hata ? "" : amount(reference),
    ),
    outsideLaw(budget.value, "frequency"),
    hata
      ? hataLines(budget.at("hata") as Slice<HataSpec>, budget.value)
      : line("Exponent n", [{ slice: budget.at("exponent"), label: "Path-loss exponent" }]),
    line("Distance d", [distanceField(budget, "Distance")], hata ? "" : amount(beyond)),
    outsideLaw(budget.value, "distance"),
    hata ? line(html`<span>Path loss</span>`, [], amount(whole)) : nothing,
  ];
}
