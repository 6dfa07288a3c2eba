// What the receiver needs at every instant: q itself, or a rate or an error rate from which it follows.

import { html, nothing } from "lit";
import type { Modulation, Need, Setup } from "../../../wasm/engine.js";
import { MODULATIONS } from "../../state/axes.js";
import { DECIBELS, ERROR_RATE } from "../../state/notations.js";
import { showFixed } from "../../state/numbers.js";
import { protectionDbOf } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { entriesOf, select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldRow } from "../widgets/fields.js";

const FORMS = { q: "Protection ratio q", rate: "Rate", "error-rate": "Bit error rate" };

/** A rate starts as the one that q allows, so that the link stays. */
function firstNeed(form: keyof typeof FORMS, protectionDb: number): Need | undefined {
  if (form === "error-rate") return { value: 1e-3, modulation: "bpsk" };
  const rate = Math.log2(1 + 10 ** (protectionDb / 10));
  return form === "rate" ? { value: Math.max(0.001, Math.min(99, Number(rate.toFixed(3)))) } : undefined;
}

export const protectionField = (setup: Slice<Setup>): Field => ({
  slice: setup.at("protectionDb"),
  label: "Protection ratio q",
  unit: "dB",
  notation: DECIBELS,
});

/** `ratio` is SIR, SNR or SINR. With `hasChoice`, the caption is a menu of the three forms. */
export function needRows(setup: Slice<Setup>, ratio: string, hasChoice: boolean): Content {
  const { need } = setup.value;
  const form = !need ? "q" : need.modulation ? "error-rate" : "rate";
  const choose = (chosen: keyof typeof FORMS): boolean =>
    setup.set({
      ...setup.value,
      protectionDb: Number(protectionDbOf(setup.value).toFixed(4)),
      need: firstNeed(chosen, protectionDbOf(setup.value)),
    });
  const caption = hasChoice
    ? select("The receiver needs", entriesOf(FORMS), form, choose, "quiet")
    : FORMS[form];
  if (!need) return fieldRow({ ...protectionField(setup), caption, track: { from: -10, to: 30, step: 0.1 } });
  const slice = setup.at("need").at("value");
  const modulate = (chosen: Modulation): boolean => setup.at("need").at("modulation").set(chosen);
  return [
    need.modulation
      ? fieldRow(
          { slice, label: "Bit error rate needed", caption, notation: ERROR_RATE },
          nothing,
          select("Modulation needed", entriesOf(MODULATIONS), need.modulation, modulate, "quiet"),
        )
      : fieldRow({
          slice,
          label: "Rate needed",
          caption,
          unit: "bit/s/Hz",
          track: { from: 0.1, to: 10, step: 0.1 },
        }),
    html`<p class="hint note">
      With no fading that takes an ${ratio} of ${showFixed(protectionDbOf(setup.value), 2)} dB, which is q.
    </p>`,
  ];
}
