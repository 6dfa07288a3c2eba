// The keys that a phone's number pad lacks, in a strip for which the field's line makes room.

/** The line of a field, innermost first. */
const LINE = ".row, .second-line, tr, p";
/** Longer than a tap. */
const LONGEST_PRESS_MS = 250;

function press(input: HTMLInputElement, key: string): void {
  const { value } = input;
  const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
  const isUnit = key === "%" || key.startsWith(" ");
  if (key === "−" && !/e$/i.test(value.slice(0, start))) {
    // It flips the sign, except where all is selected, when it begins a new number. The digits stay selected.
    const digits = value.replace(/^[-−]/, "");
    input.value = digits === value || end - start === value.length ? `−${digits}` : digits;
    if (end > start) input.setSelectionRange(input.value.length - digits.length, input.value.length);
  } else if (key === "∞") input.value = key;
  else if (isUnit) input.value = value.replace(/[\sa-z%]*$/i, key);
  else input.setRangeText(key === "e" && start === 0 ? "1e" : key, start, end, "end");
  input.dispatchEvent(new Event("input"));
}

function open(input: HTMLInputElement, keys: string[]): void {
  const strip = Object.assign(document.createElement("span"), {
    className: "keypad",
    // Pressing it must leave the focus in the field.
    onmousedown: (event: Event) => event.preventDefault(),
  });
  strip.setAttribute("role", "group");
  strip.setAttribute("aria-label", "Extra keys");
  for (const key of keys) {
    const face = key === "e" ? "×10ˣ" : key.trim();
    const onclick = (): void => press(input, key);
    strip.append(
      Object.assign(document.createElement("button"), { textContent: face, tabIndex: -1, onclick }),
    );
  }
  // Next to the field, Lit leaves it alone, and removes it with the field.
  input.after(strip);
  input.closest(LINE)?.toggleAttribute("data-keypad", true);
  // The browser keeps only the field itself clear of its own keyboard.
  const reveal = (): void => strip.scrollIntoView({ block: "nearest" });
  setTimeout(reveal, LONGEST_PRESS_MS);
  window.visualViewport?.addEventListener("resize", reveal, { once: true });
}

/** The lines below move up, which must wait until the tap that took the focus has landed. */
function closeSoon(strip: Element): void {
  const line = strip.closest(LINE);
  const close = (): void => {
    removeEventListener("click", close, true);
    strip.remove();
    line?.toggleAttribute("data-keypad", line.querySelector(".keypad") !== null);
  };
  strip.toggleAttribute("hidden", true);
  addEventListener("click", close, true);
  setTimeout(close, LONGEST_PRESS_MS);
}

/** For `focusin` and `focusout` on the element that holds the fields. */
export function moveKeypad(event: FocusEvent): void {
  const input = event.target as HTMLInputElement;
  const [keys, next] = [input.dataset.keys, input.nextElementSibling];
  if (next?.matches(".keypad")) closeSoon(next);
  if (keys && event.type === "focusin" && matchMedia("(pointer: coarse)").matches)
    open(input, keys.split("|"));
}
