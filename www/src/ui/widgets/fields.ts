// Inputs for the numbers of the state.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { Unit } from "../../../wasm/engine.js";
import { inUnit, type Notation, PLAIN } from "../../state/numbers.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "./content.js";

/** The stretch that a slider covers. A typed value may lie outside it. */
export interface Track {
  from: number;
  to: number;
  /** Values are multiples of `step`; without one the track is logarithmic, to two digits. */
  step?: number;
}

export interface Field {
  slice: Slice<number | undefined>;
  /** The accessible name. */
  label: string;
  /** What stands before the input, if not the label. */
  caption?: Content;
  unit?: string;
  notation?: Notation;
  track?: Track;
  /** The value in force while the field is empty, or words for that. */
  placeholder?: string;
  fallback?: number;
  onFocus?: (value: number) => void;
}

/** Follows the state's unit, so that text typed before a change of unit is read in the new one. */
export function inChosenUnit(unit: Slice<Unit>): Notation {
  return { show: (value) => inUnit(unit.value).show(value), read: (text) => inUnit(unit.value).read(text) };
}

export const idOf = ({ path }: { path: string }): string => path.replace(/\W+/g, "-");

/** Skips rendering while neither `slice` nor `others` has changed, as during a drag elsewhere. */
export function unlessUnchanged(
  slice: Pick<Slice<unknown>, "value" | "typing">,
  others: unknown[],
  content: () => Content,
): TemplateResult {
  return html`${guard([slice.value, slice.typing, ...others], content)}`;
}

export function numberInput({ slice, label, placeholder, onFocus, notation = PLAIN }: Field): TemplateResult {
  const { value, draft } = slice;
  const isBad = draft?.error !== undefined;
  const onInput = (event: Event): void => {
    slice.type((event.target as HTMLInputElement).value, (text) => notation.read(text));
  };
  // No inputmode: the decimal keypads of phones have no minus sign and no "e".
  return html`<input
    id=${idOf(slice)}
    class="number"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-label=${label}
    aria-invalid=${isBad}
    aria-describedby=${isBad ? `${idOf(slice)}-error` : nothing}
    placeholder=${placeholder ?? nothing}
    .value=${live(draft?.text ?? notation.show(value))}
    @input=${onInput}
    @focus=${() => onFocus?.(value ?? 1)}
    @blur=${() => slice.settle()}
  />`;
}

export function fieldError({ slice, label, notation = PLAIN }: Field): Content {
  const error = slice.draft?.error;
  if (error === undefined) return nothing;
  // The core states its limits as linear values.
  const hint = notation.show(100) === "20" && error.includes(", not ") ? " (as a linear value)" : "";
  return html`<p class="error" id="${idOf(slice)}-error" role="alert">${label}: ${error}${hint}</p>`;
}

export function slider(field: Field, { from, to, step }: Track): TemplateResult {
  const { slice, label, notation = PLAIN } = field;
  const value = slice.value ?? field.fallback ?? from;
  // A log track has 20 stops a decade, far enough apart that each is another two-digit number.
  const position = (x: number): number => (step ? x / step : 20 * Math.log10(Math.max(x, 1e-300)));
  const valueAtStop = (stop: number): number => {
    const exact = step ? stop * step : 10 ** (stop / 20);
    // In dB the stops are half decibels already.
    return Number(exact.toPrecision(step || notation.show(100) === "20" ? 15 : 2));
  };
  const [min, max] = [Math.round(position(from)), Math.round(position(to))];
  return html`<input
    type="range"
    aria-label="${label} slider"
    aria-valuetext="${notation.show(value)} ${field.unit ?? ""}"
    min=${min}
    max=${max}
    .value=${live(String(Math.min(max, Math.max(min, Math.round(position(value))))))}
    @input=${(event: Event) => slice.drag(valueAtStop((event.target as HTMLInputElement).valueAsNumber))}
    @change=${() => slice.settle()}
  />`;
}

/** A caption, an input, its unit and perhaps a slider on one line, with any error below. */
export function fieldRow(field: Field, after: Content = nothing): TemplateResult {
  return html`<div class="row">
      <label for=${idOf(field.slice)}>${field.caption ?? field.label}</label>
      ${numberInput(field)} ${field.unit ? html`<span class="unit">${field.unit}</span>` : nothing}
      ${field.track ? slider(field, field.track) : nothing} ${after}
    </div>
    ${fieldError(field)}`;
}
