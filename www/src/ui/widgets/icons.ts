import { html, nothing, type TemplateResult } from "lit";

const PATHS = {
  undo: "M6 3 2.5 6.5 6 10M3 6.5h6.5a3.5 3.5 0 0 1 0 7H7",
  redo: "m10 3 3.5 3.5L10 10m3-3.5H6.5a3.5 3.5 0 0 0 0 7H9",
  moon: "M13.5 9.5a5.8 5.8 0 1 1-7-7 4.8 4.8 0 0 0 7 7Z",
  screen: "M1 2.5h14m-12.5 0v8h11v-8M8 10.5V12l-2.5 2.5M8 12l2.5 2.5",
  cross: "m4 4 8 8m0-8-8 8",
  copy: "M5.5 5.5h8v8h-8zm-3 5v-8h8",
};

interface ButtonState {
  disabled?: boolean;
  pressed?: boolean;
}

export function iconButton(
  icon: keyof typeof PATHS,
  label: string,
  act: (event: Event) => void,
  state: ButtonState = {},
): TemplateResult {
  // A button that is really disabled would drop the keyboard focus.
  return html`<button
    class="icon"
    title=${label}
    aria-label=${label}
    aria-pressed=${state.pressed ?? nothing}
    aria-disabled=${state.disabled ?? nothing}
    @click=${state.disabled ? nothing : act}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[icon]} /></svg>
  </button>`;
}
