// The keys that a phone's number pad lacks, in a strip above the field that has the focus.

import { html, type TemplateResult } from "lit";

const HEIGHT = 48;

function press(input: HTMLInputElement, key: string): void {
  const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
  // Unless it is an exponent's or replaces a selection, a minus flips the sign.
  if (key === "−" && start === end && !/e$/i.test(input.value.slice(0, start))) {
    input.value = /^[-−]/.test(input.value) ? input.value.slice(1) : `−${input.value}`;
  } else input.setRangeText(key, key === "∞" ? 0 : start, key === "∞" ? input.value.length : end, "end");
  input.dispatchEvent(new Event("input"));
}

/** For `focusin` and `focusout` on the element that holds the strip and the fields. */
export function moveKeypad(event: FocusEvent): void {
  const [root, input] = [event.currentTarget as HTMLElement, event.target as HTMLInputElement];
  const strip = root.querySelector<HTMLElement>(".keypad");
  const keys =
    event.type === "focusin" && matchMedia("(pointer: coarse)").matches ? input.dataset.keys : undefined;
  if (!strip || (!keys && strip.hidden)) return;
  strip.hidden = !keys;
  strip.replaceChildren(
    ...(keys?.split("|") ?? []).map((key) =>
      Object.assign(document.createElement("button"), {
        textContent: key === "e" ? "×10ˣ" : key.trim(),
        tabIndex: -1,
        onclick: () => press(input, key),
      }),
    ),
  );
  const [field, whole] = [input.getBoundingClientRect(), root.getBoundingClientRect()];
  // Above the target it would hide a part of the outage.
  const top = input.closest(".design") ? field.bottom + 4 : field.top - HEIGHT;
  strip.style.top = `${Math.max(0, top - whole.top)}px`;
  strip.style.left = `${Math.max(0, Math.min(field.left - whole.left, whole.width - strip.offsetWidth))}px`;
}

/** Pressing it must leave the focus in the field. */
export const keypad = (): TemplateResult =>
  html`<div
    class="keypad"
    role="group"
    aria-label="Extra keys"
    hidden
    @mousedown=${(event: Event) => event.preventDefault()}
  ></div>`;
