// A field that takes the focus selects its text, so that what is typed replaces it.

import type { ReactiveControllerHost } from "lit";

export function selectOnFocus(event: FocusEvent): void {
  const input = event.target as HTMLInputElement;
  const root = input.getRootNode() as ShadowRoot;
  input.select();
  // Leaving another field can change the unit, and with it this one's text.
  void (root.host as Element & ReactiveControllerHost).updateComplete.then(() => {
    if (root.activeElement === input) input.select();
  });
}

/** For `mousedown`, which a tap sends too. Browsers place the caret during the click that gives the focus. */
export function keepSelectionThroughClick(event: MouseEvent): void {
  const input = event.target as HTMLInputElement;
  if (event.button !== 0 || (input.getRootNode() as ShadowRoot).activeElement === input) return;
  const onRelease = (release: Event): void => {
    const length = (input.selectionEnd ?? 0) - (input.selectionStart ?? 0);
    // A drag has chosen a part of the text.
    if (length > 0 && length < input.value.length) return;
    release.preventDefault();
    input.select();
  };
  addEventListener("mouseup", onRelease, { once: true, capture: true });
}
