import { html, nothing, type TemplateResult } from "lit";

const PATHS = {
  undo: "M6 3 2.5 6.5 6 10M3 6.5h6.5a3.5 3.5 0 0 1 0 7H7",
  redo: "m10 3 3.5 3.5L10 10m3-3.5H6.5a3.5 3.5 0 0 0 0 7H9",
  cross: "m4 4 8 8m0-8-8 8",
  fit: "M2 6V2h4m4 0h4v4m0 4v4h-4m-4 0H2v-4",
  more: "M3 8h.01M8 8h.01M13 8h.01",
  down: "m4.5 6.5 3.5 3.5 3.5-3.5",
  sliders: "M2 4.5h12M2 11.5h12M5.5 2.5v4m5 3v4",
  help: "M8 14.3A6.3 6.3 0 1 0 8 1.7a6.3 6.3 0 0 0 0 12.6ZM6.2 6.3a1.8 1.8 0 1 1 2.7 1.6c-.6.3-.9.6-.9 1.3M8 11.4v.01",
  play: "M4.5 2.8v10.4L13 8z",
  pause: "M5.2 3v10m5.6-10v10",
  forward: "M2 3.5v9L7.8 8zm6.5 0v9L14.3 8z",
  copy: "M5.5 5.5h8v8h-8zm-3 5v-8h8",
};

export const icon = (name: keyof typeof PATHS): TemplateResult =>
  html`<svg class="glyph ${name}" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;

interface ButtonState {
  expanded?: boolean;
  disabled?: boolean;
}

export function iconButton(
  name: keyof typeof PATHS,
  label: string,
  act: (event: Event) => void,
  state: ButtonState = {},
): TemplateResult {
  // A button that is really disabled would drop the keyboard focus.
  return html`<button
    class="icon"
    title=${label}
    aria-label=${label}
    aria-expanded=${state.expanded ?? nothing}
    aria-disabled=${state.disabled ?? nothing}
    @click=${state.disabled ? nothing : act}
  >
    ${icon(name)}
  </button>`;
}

/** Adds a feature, which takes no room until then. */
/** `face` is what it says, where its place tells the rest of `what`. */
export function addButton(
  what: string,
  act: (event: Event) => void,
  { disabled = false, face = what } = {},
): TemplateResult {
  return html`<button
    class="link"
    id="add-${what.replaceAll(" ", "-")}"
    aria-label="Add ${what}"
    aria-disabled=${disabled}
    @click=${disabled ? nothing : act}
  >
    + ${face}
  </button>`;
}
