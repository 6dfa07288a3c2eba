import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Pin, Setup } from "../../../wasm/engine.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";

/** Says so when an SIR means something else for the pins of these `names`. */
export function referenceWarning(names: string[]): Content {
  if (names.length === 0) return nothing;
  return html`<p class="banner warning">
    ${names.map((name) => `“${name}”`).join(", ")}: pinned with another SIR reference, so equal dB values are
    not equal powers.
  </p>`;
}

const MOST_PINS = 6;

function pinRow(pins: Slice<Pin[]>, setup: Slice<Setup>, index: number): TemplateResult {
  const { name, setup: kept } = pins.item(index).value;
  const slice = pins.item(index).at("name");
  const remove = (event: Event): void => {
    pins.splice(index, 1);
    focusAfter(event, "#pin");
  };
  return html`<div class="row">
      <input
        class="free-text"
        aria-label="Name of pin ${index + 1}"
        .value=${live(slice.draft?.text ?? name)}
        @input=${(event: Event) => slice.type((event.target as HTMLInputElement).value, (text) => text)}
        @blur=${() => slice.settle()}
      />
      <button aria-label="Restore ${name}" @click=${() => setup.set(kept)}>Restore</button>
      ${iconButton("cross", `Remove ${name}`, remove)}
    </div>
    ${slice.draft?.error && html`<p class="error" role="alert">The name ${slice.draft.error}.</p>`}`;
}

export function comparePanel(pins: Slice<Pin[]>, setup: Slice<Setup>): TemplateResult {
  const count = pins.value.length;
  const pin = (): void => {
    let number = count + 1;
    while (pins.value.some(({ name }) => name === `Pin ${number}`)) number++;
    pins.splice(count, 0, [{ name: `Pin ${number}`, setup: setup.value }]);
  };
  return html`<section class="group">
    ${count > 0 ? html`<div class="heading"><h2>Pinned</h2></div>` : nothing}
    ${pins.value.map((_, i) => pinRow(pins, setup, i))}
    <div class="additions">
      <button
        class="link"
        id="pin"
        aria-disabled=${count === MOST_PINS}
        @click=${count === MOST_PINS ? nothing : pin}
      >
        Pin these curves
      </button>
      ${count === 0 ? html`<span class="hint">to compare with your next edits</span>` : nothing}
    </div>
  </section>`;
}
