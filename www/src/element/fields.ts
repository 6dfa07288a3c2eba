// Inputs bound to a path of the state.

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { inUnit, type Notation, PLAIN } from "../state/numbers.js";
import { valueAt } from "../state/path.js";
import type { Session } from "./session.js";

export type Content = TemplateResult | string | typeof nothing | undefined | Content[];

/** The stretch that a slider covers. A typed value may lie outside it. */
export interface Track {
  from: number;
  to: number;
  /** Values are multiples of `step`; without one the track is logarithmic, to two digits. */
  step?: number;
}

export interface Field {
  path: string;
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
export function inChosenUnit(session: Session, quantity: "power" | "rice"): Notation {
  const current = (): Notation => inUnit(session.state.units[quantity]);
  return { show: (value) => current().show(value), read: (text) => current().read(text) };
}

export const idOf = (path: string): string => path.replace(/\W+/g, "-");

const valueOf = (session: Session, field: Field): number | undefined =>
  valueAt(session.state, field.path) as number | undefined;

/** Skips rendering fields while nothing that they show has changed, as during a drag elsewhere. */
export function unlessUnchanged(session: Session, values: unknown[], content: () => Content): TemplateResult {
  const { store, state, dark } = session;
  return html`${guard([...values, store.typing, state.units, dark], content)}`;
}

export function numberInput(session: Session, field: Field): TemplateResult {
  const { store } = session;
  const { path, notation = PLAIN } = field;
  const [value, draft] = [valueOf(session, field), store.draft(path)];
  const isBad = draft?.error !== undefined;
  const onInput = (event: Event): void => {
    store.type(path, (event.target as HTMLInputElement).value, (text) => notation.read(text));
  };
  // No inputmode: the decimal keypads of phones have no minus sign and no "e".
  return html`<input
    id=${idOf(path)}
    class="number"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-label=${field.label}
    aria-invalid=${isBad}
    aria-describedby=${isBad ? `${idOf(path)}-error` : nothing}
    placeholder=${field.placeholder ?? nothing}
    .value=${live(draft?.text ?? notation.show(value))}
    @input=${onInput}
    @focus=${() => field.onFocus?.(value ?? 1)}
    @blur=${() => {
      store.settle(path);
    }}
  />`;
}

export function fieldError(session: Session, { path, label, notation = PLAIN }: Field): Content {
  const error = session.store.draft(path)?.error;
  if (error === undefined) return nothing;
  // The core states its limits as linear values.
  const hint = notation.show(100) === "20" && error.includes(", not ") ? " (as a linear value)" : "";
  return html`<p class="error" id="${idOf(path)}-error" role="alert">${label}: ${error}${hint}</p>`;
}

export function slider(session: Session, field: Field, { from, to, step }: Track): TemplateResult {
  const { path, label, notation = PLAIN } = field;
  const value = valueOf(session, field) ?? field.fallback ?? from;
  // A log track has 20 stops a decade, far enough apart that each is another two-digit number.
  const position = (x: number): number => (step ? x / step : 20 * Math.log10(Math.max(x, 1e-300)));
  const valueAtStop = (stop: number): number => {
    const exact = step ? stop * step : 10 ** (stop / 20);
    // In dB the stops are half decibels already.
    return Number(exact.toPrecision(step || notation.show(100) === "20" ? 15 : 2));
  };
  const onInput = (event: Event): void => {
    session.attempt(() => {
      session.store.drag(path, valueAtStop((event.target as HTMLInputElement).valueAsNumber));
    });
  };
  const [min, max] = [Math.round(position(from)), Math.round(position(to))];
  return html`<input
    type="range"
    aria-label="${label} slider"
    aria-valuetext="${notation.show(value)} ${field.unit ?? ""}"
    min=${min}
    max=${max}
    .value=${live(String(Math.min(max, Math.max(min, Math.round(position(value))))))}
    @input=${onInput}
    @change=${() => {
      session.store.settle(path);
    }}
  />`;
}

/** A caption, an input, its unit and perhaps a slider on one line, with any error below. */
export function fieldRow(session: Session, field: Field, after: Content = nothing): TemplateResult {
  return html`<div class="row">
      <label for=${idOf(field.path)}>${field.caption ?? field.label}</label>
      ${numberInput(session, field)} ${field.unit ? html`<span class="unit">${field.unit}</span>` : nothing}
      ${field.track ? slider(session, field, field.track) : nothing} ${after}
    </div>
    ${fieldError(session, field)}`;
}

export function select<T extends string | number>(
  label: string,
  options: readonly (readonly [T, string])[],
  current: T,
  choose: (value: T) => void,
): TemplateResult {
  const onChange = (event: Event): void => {
    const option = options[(event.target as HTMLSelectElement).selectedIndex];
    if (option) choose(option[0]);
  };
  return html`<select aria-label=${label} @change=${onChange}>
    ${options.map(([value, text]) => html`<option value=${value} .selected=${live(value === current)}>${text}</option>`)}
  </select>`;
}

export function selectRow<T extends string | number>(
  ...choice: Parameters<typeof select<T>>
): TemplateResult {
  return html`<label class="row"><span>${choice[0]}</span>${select(...choice)}</label>`;
}

/** A menu that sets the value at `path`. */
export function pathSelect(
  session: Session,
  label: string,
  path: string,
  options: readonly (readonly [string | number, string])[],
): TemplateResult {
  return selectRow(label, options, valueAt(session.state, path) as string | number, (value) => {
    session.attempt(() => {
      session.store.set(path, value);
    });
  });
}

export function checkbox(
  label: string,
  checked: boolean,
  change: (checked: boolean) => void,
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
