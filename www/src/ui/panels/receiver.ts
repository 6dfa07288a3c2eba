import { html, nothing, type TemplateResult } from "lit";
import { DECIBELS } from "../../state/notations.js";
import type { Slice } from "../../state/slice.js";
import { fieldRow } from "../widgets/fields.js";
import { group, type Help } from "./glossary.js";

/** `ratio` is SIR, SNR or SINR. `isSwept` says that q is on the axis. */
export function receiverPanel(q: Slice<number>, ratio: string, isSwept: boolean, help: Help): TemplateResult {
  return group("Receiver", help, () => ["q"], [
    fieldRow({
      slice: q,
      label: "Protection ratio q",
      caption: `${ratio} threshold q`,
      unit: "dB",
      notation: DECIBELS,
      track: { from: -10, to: 30, step: 0.1 },
    }),
    isSwept ? html`<p class="hint">q is on the axis, so this only sets where it is read.</p>` : nothing,
  ]);
}
