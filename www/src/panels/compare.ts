import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Pin } from "../../wasm/engine.js";
import type { Content } from "../element/fields.js";
import { iconButton } from "../element/icons.js";
import { foldable } from "../element/parts.js";
import type { Session } from "../element/session.js";
import { levelOf } from "../state/labels.js";

/** Says so when an SIR means something else for a pinned curve. */
export function referenceWarnings(session: Session): Content {
  const { pins, setup, units } = session.state;
  const meaningOf = (of: Pin["setup"]): string => levelOf(of, units.power).meaning;
  const others = pins
    .filter((pin) => meaningOf(pin.setup) !== meaningOf(setup))
    .map((pin) => `“${pin.name}”`);
  if (others.length === 0) return nothing;
  return html`<p class="banner warning">
    ${others.join(", ")}: pinned with another SIR reference, so equal dB values are not equal powers.
  </p>`;
}

export function comparePanel(session: Session): TemplateResult {
  const { pins, setup } = session.state;
  return foldable(session, "Compare", pins.length > 0, () => {
    let number = pins.length + 1;
    while (pins.some(({ name }) => name === `Pin ${number}`)) number++;
    const suggestion = `Pin ${number}`;
    const pin = (): void => {
      session.attempt(() => {
        session.store.splice("pins", pins.length, 0, [
          { name: session.ui.pinName.trim() || suggestion, setup },
        ]);
        session.show({ pinName: "" });
      });
    };
    const pinned = ({ name, setup: kept }: Pin, i: number): TemplateResult =>
      html`<div class="row pin">
        <span>${name}</span>
        <button
          aria-label="Restore ${name}"
          @click=${() => {
            session.store.set("setup", kept);
          }}
        >
          Restore
        </button>
        ${iconButton("cross", `Remove ${name}`, () => {
          session.store.splice("pins", i, 1);
          session.focusLater("#pin-name");
        })}
      </div>`;
    // Not a form: a sandbox without allow-forms would block its submission.
    return html`<div class="row">
        <input
          id="pin-name"
          class="free-text"
          aria-label="Name for the pinned curves"
          placeholder=${suggestion}
          .value=${live(session.ui.pinName)}
          @input=${(event: Event) => {
            session.show({ pinName: (event.target as HTMLInputElement).value });
          }}
          @keydown=${(event: KeyboardEvent) => {
            if (event.key === "Enter") pin();
          }}
        />
        <button @click=${pin}>Pin curves</button>
      </div>
      ${pins.length > 0 ? pins.map(pinned) : html`<p class="hint">Pinned curves stay as thin lines while you change anything.</p>`}`;
  });
}
