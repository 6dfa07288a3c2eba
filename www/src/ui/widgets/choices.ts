// Menus, check boxes and buttons.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Slice } from "../../state/slice.js";

export function select<T extends string | number>(
  label: string,
  options: readonly (readonly [T, string])[],
  current: T,
  choose: (value: T) => unknown,
  look = "",
): TemplateResult {
  const onChange = (event: Event): void => {
    const option = options[(event.target as HTMLSelectElement).selectedIndex];
    if (option) choose(option[0]);
  };
  return html`<select class=${look} aria-label=${label} @change=${onChange}>
    ${options.map(([value, text]) => html`<option value=${value} .selected=${live(value === current)}>${text}</option>`)}
  </select>`;
}

export function selectRow<T extends string | number>(
  ...choice: Parameters<typeof select<T>>
): TemplateResult {
  return html`<label class="row"><span>${choice[0]}</span>${select(...choice)}</label>`;
}

/** A menu that sets `slice`. */
export function sliceSelect<T extends string | number>(
  label: string,
  slice: Slice<T>,
  options: readonly (readonly [T, string])[],
): TemplateResult {
  return selectRow(label, options, slice.value, (value) => slice.set(value));
}

export function checkbox(
  label: string,
  checked: boolean,
  change: (checked: boolean) => unknown,
  disabled = false,
): TemplateResult {
  const onChange = (event: Event): void => {
    change((event.target as HTMLInputElement).checked);
  };
  return html`<label class="check"
    ><input
      type="checkbox"
      .checked=${live(checked)}
      ?disabled=${disabled}
      @change=${onChange}
    />${label}</label
  >`;
}

export const entriesOf = <K extends string>(names: Record<K, string>): [K, string][] =>
  Object.entries(names) as [K, string][];

export function filePicker(label: string, accept: string, receive: (file: File) => void): TemplateResult {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.[0]) receive(input.files[0]);
    // So that choosing the same file again counts as a change.
    input.value = "";
  };
  return html`<label class="button"
    >${label}<input class="visually-hidden" type="file" accept=${accept || nothing} @change=${onChange}
  /></label>`;
}
