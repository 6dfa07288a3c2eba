import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Pin, Setup } from "../../../wasm/engine.js";
import { type Local, localKey } from "../../state/locals.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { type Fold, foldable } from "../widgets/foldable.js";
import { iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";

export const PIN_NAME = localKey("", { lasting: true });

/** Says so when an SIR means something else for the pins of these `names`. */
export function referenceWarning(names: string[]): Content {
  if (names.length === 0) return nothing;
  return html`<p class="banner warning">
    ${names.map((name) => `“${name}”`).join(", ")}: pinned with another SIR reference, so equal dB values are
    not equal powers.
  </p>`;
}

export function comparePanel(
  pins: Slice<Pin[]>,
  setup: Slice<Setup>,
  newName: Local<string>,
  fold: Fold,
): TemplateResult {
  const count = pins.value.length;
  return foldable("Compare", fold, count > 0, () => {
    let number = count + 1;
    while (pins.value.some(({ name }) => name === `Pin ${number}`)) number++;
    const suggestion = `Pin ${number}`;
    const pin = (): void => {
      if (pins.splice(count, 0, [{ name: newName.value.trim() || suggestion, setup: setup.value }]))
        newName.set("");
    };
    const pinned = ({ name, setup: kept }: Pin, i: number): TemplateResult =>
      html`<div class="row pin">
        <span>${name}</span>
        <button aria-label="Restore ${name}" @click=${() => setup.set(kept)}>Restore</button>
        ${iconButton("cross", `Remove ${name}`, (event) => {
          pins.splice(i, 1);
          focusAfter(event, "#pin-name");
        })}
      </div>`;
    // Not a form: a sandbox without allow-forms would block its submission.
    return html`<div class="row">
        <input
          id="pin-name"
          class="free-text"
          aria-label="Name for the pinned curves"
          placeholder=${suggestion}
          .value=${live(newName.value)}
          @input=${(event: Event) => newName.set((event.target as HTMLInputElement).value)}
          @keydown=${(event: KeyboardEvent) => {
            if (event.key === "Enter") pin();
          }}
        />
        <button @click=${pin}>Pin curves</button>
      </div>
      ${count > 0 ? pins.value.map(pinned) : html`<p class="hint">Pinned curves stay as thin lines while you change anything.</p>`}`;
  });
}
