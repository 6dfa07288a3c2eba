// Inputs for the numbers of the state.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { Unit } from "../../../wasm/engine.js";
import { type Notation, PLAIN, unitAfter } from "../../state/notations.js";
import { type Remark, remarkOn } from "../../state/remarks.js";
import type { Slice } from "../../state/slice.js";
import type { Draft } from "../../state/store.js";
import type { Content } from "./content.js";
import { focusAfter, takeEscape } from "./keys.js";
import { keepSelectionThroughClick, selectOnFocus } from "./select-on-focus.js";

/** The stretch that a slider covers. A typed value may lie outside it. */
export interface Track {
  from: number;
  to: number;
  /** Values are multiples of `step`; without one the track is logarithmic, to two digits. */
  step?: number;
}

export type FieldSlice = Pick<
  Slice<number | undefined>,
  "path" | "value" | "draft" | "type" | "drag" | "settle" | "revert"
> & { readonly justTyped?: string };

/** `slice`, showing the value that is `inForce`. What is typed goes into the state by `put`, if there is one. */
export const showing = (
  slice: Slice<number | undefined>,
  inForce: number | undefined,
  put?: Draft["put"],
): FieldSlice => ({
  path: slice.path,
  value: inForce,
  draft: slice.draft,
  type: (text, read) => slice.type(text, read, put),
  drag: (value) => slice.drag(value),
  settle: () => slice.settle(),
  revert: () => slice.revert(),
});

export interface Field {
  slice: FieldSlice;
  /** The accessible name. */
  label: string;
  /** For the second field of one value. */
  id?: string;
  /** What stands before the input, if not the label. */
  caption?: Content;
  unit?: string;
  notation?: Notation;
  track?: Track;
  /** The value in force while the field is empty, or words for that. */
  placeholder?: string;
  fallback?: number;
  onFocus?: (value: number) => void;
  /** The unit that it is shown in, which follows one that is typed. */
  shownUnit?: Slice<Unit>;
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

const remarkFor = ({ slice: { value, draft }, notation = PLAIN }: Field): Remark | undefined =>
  draft || notation.doubt ? remarkOn(notation, draft?.text ?? notation.show(value), draft?.error) : undefined;

/** Ends an edit whose text is `typed`. The unit on show follows one that is in it. */
function settleAs({ slice, shownUnit }: Field, typed: string | undefined): void {
  slice.settle();
  const unit = shownUnit && typed !== undefined ? unitAfter(typed, shownUnit.value) : undefined;
  if (unit && unit !== shownUnit?.value) shownUnit?.set(unit);
}

export function numberInput(field: Field): TemplateResult {
  const { slice, label, id = idOf(slice), placeholder, onFocus, shownUnit, notation = PLAIN } = field;
  const { value, draft } = slice;
  const [isBad, text] = [draft?.error !== undefined, draft?.text ?? notation.show(value)];
  const onInput = (event: Event): void => {
    slice.type((event.target as HTMLInputElement).value, (typed) => notation.read(typed));
  };
  const settle = (): void =>
    settleAs(field, slice.draft?.error === undefined ? slice.draft?.text : undefined);
  const onEnter = (event: FocusEvent): void => {
    onFocus?.(value ?? 1);
    selectOnFocus(event);
  };
  const onBlur = (event: Event): void => {
    // A new unit can add a row, which would move a button away between its press and its release.
    const root = (event.target as Element).getRootNode() as ParentNode;
    const changesUnit = shownUnit && unitAfter(slice.draft?.text ?? "", shownUnit.value) !== shownUnit.value;
    if (changesUnit && root.querySelector("button:active"))
      addEventListener("mouseup", settle, { once: true, capture: true });
    else settle();
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key === "Enter") settle();
    // Only a second Escape closes what the field is in.
    if (slice.draft && takeEscape(event)) slice.revert();
  };
  // Some phones' number pads have no minus sign, so a field that may need one asks for the full keyboard.
  return html`<input
    id=${id}
    class="number"
    .style=${`--characters:${Math.min(24, (text || placeholder || "").length)}`}
    inputmode=${notation.isSigned ? "text" : "decimal"}
    data-keys=${notation.keys?.join("|") ?? nothing}
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-label=${label}
    aria-invalid=${isBad}
    aria-describedby=${remarkFor(field) ? `${id}-error` : nothing}
    placeholder=${placeholder ?? nothing}
    .value=${live(text)}
    @input=${onInput}
    @keydown=${onKey}
    @mousedown=${keepSelectionThroughClick}
    @focus=${onEnter}
    @blur=${onBlur}
  />`;
}

/** Why the field's text is refused or suspect, with what it more likely means on offer. */
export function fieldError(field: Field): Content {
  const { slice, label, id = idOf(slice), notation = PLAIN } = field;
  const { words, offer } = remarkFor(field) ?? {};
  if (words === undefined) return nothing;
  if (offer === undefined) return html`<p class="error" id="${id}-error" role="alert">${label}: ${words}</p>`;
  const accept = (event: Event): void => {
    focusAfter(event, `#${id}`);
    slice.type(offer, (typed) => notation.read(typed));
    settleAs(field, offer);
  };
  const role = slice.draft?.error === undefined ? "status" : "alert";
  return offerNote(
    html`<span id="${id}-error" role=${role}>${words}</span>`,
    `Use ${offer}`,
    accept,
    "doubt",
  );
}

/** A remark with a button. A press leaves the focus where it is, since a field's blur could move the button away. */
export const offerNote = (words: Content, face: string, accept: (event: Event) => void, look = ""): Content =>
  html`<p class="offer ${look}">
    ${words}
    <button @mousedown=${(event: Event) => event.preventDefault()} @click=${accept}>${face}</button>
  </p>`;

export function slider(field: Field, { from, to, step }: Track): TemplateResult {
  const { slice, label, notation = PLAIN } = field;
  const value = slice.value ?? field.fallback ?? from;
  // A log track has 20 stops a decade, far enough apart that each is another two-digit number.
  const position = (x: number): number => (step ? x / step : 20 * Math.log10(Math.max(x, 1e-300)));
  const valueAtStop = (stop: number): number => {
    const exact = step ? stop * step : 10 ** (stop / 20);
    // In dB the stops are half decibels already.
    return Number(exact.toPrecision(step || notation.isConverted ? 15 : 2));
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

/** For a sentence: the field with its unit. Unless it `isField`, its value in bold, or `text` in place of that. */
export function amountOf(field: Field, isField = true, text?: Content): TemplateResult {
  const { slice, unit, notation = PLAIN } = field;
  const value = isField ? numberInput(field) : (text ?? html`<b>${notation.show(slice.value)}</b>`);
  return html`<span class="together">${value} ${unit}</span>`;
}

export const unitOf = ({ unit }: Field): Content =>
  unit ? html`<span class="unit">${unit}</span>` : nothing;

/** A caption, an input, its unit and perhaps a slider on one line, with any error below. */
export function fieldRow(
  field: Field,
  after: Content = nothing,
  unit: Content = unitOf(field),
): TemplateResult {
  return html`<div class="row">
      <label for=${idOf(field.slice)}>${field.caption ?? field.label}</label>
      ${numberInput(field)} ${unit} ${field.track ? slider(field, field.track) : nothing} ${after}
    </div>
    ${fieldError(field)}`;
}
