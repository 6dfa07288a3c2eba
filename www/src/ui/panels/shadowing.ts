// The σ of a group of links: the signals, the interferers, or the stations of a layout.

import { html, nothing } from "lit";
import { mean_over_median_db, type Setup } from "../../../wasm/engine.js";
import { USUAL_SIGMA_DB } from "../../state/examples.js";
import { SIGMA } from "../../state/notations.js";
import { showFixed, showNumber } from "../../state/numbers.js";
import { type OneSided, oneSidedShadowing, withAllShadowed } from "../../state/shadowed-links.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldRow, idOf, offerNote } from "../widgets/fields.js";
import { addButton, iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";

export interface Shadowing {
  /** That of all the links at once. */
  sigma: Slice<number | undefined>;
  /** Whether any of them has one. */
  isInUse: boolean;
  /** Such as "signal". */
  owner: string;
}

export const sigmaField = (slice: Field["slice"], label: string): Field => ({
  slice,
  label,
  caption: "σ",
  unit: "dB",
  notation: SIGMA,
  track: { from: 0, to: 16, step: 0.1 },
});

/** It starts at the σ of the other links, which is likely to be wanted here too. */
export function addShadowing(
  { sigma, isInUse, owner }: Shadowing,
  othersSigmaDb: () => number | undefined,
): Content {
  const add = (event: Event): void => {
    const others = othersSigmaDb() ?? 0;
    sigma.set(others > 0 ? others : USUAL_SIGMA_DB);
    focusAfter(event, `#${idOf(sigma)}`);
  };
  return isInUse ? nothing : addButton(`${owner} shadowing`, add, { face: "shadowing" });
}

/** Where the links that are `bare` have no σ while the others have, says so and offers it to them. */
export function shadowingOffer(setup: Slice<Setup>, bare: OneSided["bare"]): Content {
  const found = oneSidedShadowing(setup.value);
  if (found?.bare !== bare) return nothing;
  const accept = (event: Event): void => {
    setup.set(withAllShadowed(setup.value, found.sigmaDb));
    focusAfter(event, `#${idOf(setup.at("desired").every().at("shadowingDb"))}`);
  };
  const words = bare === "signal" ? "The signal has no shadowing." : "The interferers have no shadowing.";
  return offerNote(
    html`<span>${words}</span>`,
    `Shadow all links by ${showNumber(found.sigmaDb)} dB`,
    accept,
  );
}

/** One σ for all of `count` links, and what it does to their powers. */
export function shadowingRows({ sigma, isInUse, owner }: Shadowing, count: number): Content {
  if (!isInUse) return nothing;
  const shared = sigma.value;
  const remove = (event: Event): void => {
    sigma.set(undefined);
    focusAfter(event, `#add-${owner}-shadowing`);
  };
  const field = {
    ...sigmaField(sigma, `Shadowing of the ${owner}`),
    caption: count > 1 ? "σ for all" : "Shadowing σ",
    notation: { ...SIGMA, show: (value?: number) => (value === undefined ? "" : SIGMA.show(value)) },
    placeholder: shared === undefined ? "mixed" : undefined,
  };
  const lift = shared === undefined ? "0.115 σ²" : showFixed(mean_over_median_db(shared), 2);
  return [
    fieldRow(field, iconButton("cross", `Remove ${owner} shadowing`, remove)),
    html`<p class="hint note">
      ${shared === 0 ? "That is no shadowing." : `Powers are medians; the mean is ${lift} dB higher.`}
    </p>`,
  ];
}
