import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Interferer } from "../../../wasm/engine.js";
import { type Local, localKey } from "../../state/locals.js";
import { ACTIVITY, PLAIN } from "../../state/notations.js";
import { isNakagami } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, numberInput, slider, unlessUnchanged } from "../widgets/fields.js";
import { iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";
import { MOST_SHOWN_CHARACTERS } from "../widgets/selectable.js";
import { type LinkStyle, modelSelect, parameterFields, powerField, unitChoice } from "./link-fields.js";
import { sigmaField } from "./shadowing.js";
import { cellAfterKey, cellOf, focusCell, pastedBlock } from "./table-keys.js";

/** Longer tables scroll, and only the rows in view exist. */
export const MOST_IN_FULL = 24;
const WINDOW = 18;
/** The height of a line under a mouse and under a finger, as in the style sheet. */
const LINE_EM = { fine: 2.4, coarse: 3.3 };

/** The cell that has a slider, and its value when it got it. */
export const SLIDER_CELL = localKey<{ row: number; path: string; centre: number } | undefined>(undefined);
export const TABLE_SCROLL = localKey(0, { lasting: true });

/** The columns that take room only once they are asked for or in use. */
export interface Extras {
  models: boolean;
  activity: boolean;
}

/** With the column that is there just while some row has a σ. */
type Columns = Record<keyof Extras | "shadowing", boolean>;

export interface TableProps {
  rows: Slice<Interferer[]>;
  style: LinkStyle;
  extras: Columns;
  sliderCell: Local<typeof SLIDER_CELL.initial>;
  /** In ems. */
  scroll: Local<number>;
  removeRow: (index: number) => void;
  startImport: (event: Event, text: string) => void;
}

const used = new WeakMap<Interferer[], Extras>();

export function extrasInUse(rows: Interferer[]): Extras {
  const extras = used.get(rows) ?? {
    models: !rows.every(isNakagami),
    activity: rows.some((row) => (row.activity ?? 1) !== 1),
  };
  used.set(rows, extras);
  return extras;
}

/** A Rayleigh interferer, shadowed like the last of `rows`. */
export function newRow(rows: Interferer[], power: number): Interferer {
  const shadowingDb = rows.at(-1)?.shadowingDb;
  return shadowingDb === undefined ? { m: 1, power } : { m: 1, power, shadowingDb };
}

/** The fields on a row's first line, and those on its second, which it has only with `extras.models`. */
function rowFields({ rows, style, extras, sliderCell }: TableProps, index: number): [Field[], Field[]] {
  const [row, owner] = [rows.item(index), `Interferer ${index + 1}`];
  const withSlider = (field: Field): Field => ({
    ...field,
    onFocus: (centre) => sliderCell.set({ row: index, path: field.slice.path, centre }),
  });
  const centre = sliderCell.value?.centre ?? 1;
  const columns: Field[] = [
    {
      ...powerField(row.at("power"), `${owner} power`, style),
      track: { from: centre / 100, to: centre * 100 },
    },
    {
      slice: row.at("count"),
      label: `${owner} count`,
      notation: PLAIN,
      track: { from: 1, to: Math.max(24, 2 * centre), step: 1 },
    },
  ];
  if (extras.activity)
    columns.push({
      slice: row.at("activity"),
      label: `${owner} activity`,
      notation: ACTIVITY,
      fallback: 1,
      track: { from: 0, to: 1, step: 0.01 },
    });
  if (extras.shadowing) columns.push(sigmaField(row.at("shadowingDb"), `${owner} σ`));
  const parameters = parameterFields(row, owner, style);
  return extras.models
    ? [columns.map(withSlider), parameters.map(withSlider)]
    : [[...parameters, ...columns].map(withSlider), []];
}

/** A power carries its unit. The others have theirs in a heading that cannot change. */
function cell(field: Field): TemplateResult {
  const unit = field.notation?.isConverted ? field.notation.unit : undefined;
  return html`<td data-unit=${unit ?? nothing}>${numberInput(field)}</td>`;
}

function tableRow(props: TableProps, index: number): TemplateResult {
  const { rows, extras, sliderCell } = props;
  const [first, second] = rowFields(props, index);
  const duplicate = (): void => {
    sliderCell.set(undefined);
    rows.splice(index + 1, 0, [rows.item(index).value]);
  };
  const remove = (event: Event): void => {
    sliderCell.set(undefined);
    props.removeRow(index);
    if (index === rows.value.length) focusAfter(event, "#add-interferer");
  };
  const across = (content: Content): TemplateResult =>
    html`<tr>
      <td></td>
      <td colspan=${first.length + 1}>${content}</td>
    </tr>`;
  const captioned = (field: Field): Content => [
    html`<label>${field.caption}${numberInput(field)}</label>`,
    unitChoice(field),
  ];
  const errors = [...first, ...second].map(fieldError).filter((error) => error !== nothing);
  return html`<tbody data-row=${index} class=${extras.models ? "two-lines" : ""}>
    <tr>
      <th scope="row">${index + 1}</th>
      ${first.map(cell)}
      <td class="actions">
        ${iconButton("copy", `Duplicate interferer ${index + 1}`, duplicate)}${iconButton("cross", `Remove interferer ${index + 1}`, remove)}
      </td>
    </tr>
    ${extras.models ? across(html`<div class="second-line">${modelSelect(rows.item(index), `Interferer ${index + 1}`)}${second.map(captioned)}</div>`) : nothing}
    ${errors.length > 0 ? across(errors) : nothing}
  </tbody>`;
}

/** A block of numbers fills the cells from the focus on, as in a spreadsheet. Any other table is imported. */
function onPaste(props: TableProps, event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text") ?? "";
  if (!/[\n\t;[]/.test(text.trim())) return;
  event.preventDefault();
  const [cell, rows] = [cellOf(event.target as Element), props.rows.value];
  const block =
    cell &&
    text.length <= MOST_SHOWN_CHARACTERS &&
    pastedBlock(text, rowFields(props, cell.row)[0].slice(cell.column));
  const filled =
    block && block.map((values, i) => ({ ...(rows[cell.row + i] ?? newRow(rows, 1)), ...values }));
  if (!filled || !props.rows.splice(cell.row, Math.min(filled.length, rows.length - cell.row), filled))
    props.startImport(event, text);
}

function onKey(event: KeyboardEvent): void {
  const cell = cellAfterKey(event);
  if (!cell) return;
  event.preventDefault();
  focusCell(event.currentTarget as Element, cell);
}

function powerHeading({ units, hasChoices }: LinkStyle): Content {
  const names = [
    ["linear", "power"],
    ["dB", "power, dB"],
    ["dBm", "power, dBm"],
  ] as const;
  if (!hasChoices) return names.find(([unit]) => unit === units.value.power)?.[1];
  return select("Powers in", names, units.value.power, (unit) => units.at("power").set(unit), "quiet");
}

function table(props: TableProps): TemplateResult {
  const { rows, style, extras, scroll } = props;
  const count = rows.value.length;
  const rowEm =
    LINE_EM[matchMedia("(pointer: coarse)").matches ? "coarse" : "fine"] * (extras.models ? 2 : 1);
  const isLong = count > MOST_IN_FULL;
  const first = isLong ? Math.max(0, Math.min(count - WINDOW, Math.floor(scroll.value / rowEm) - 4)) : 0;
  const shown = Array.from({ length: isLong ? WINDOW : count }, (_, i) => first + i);
  const onScroll = (event: Event): void => {
    const box = event.currentTarget as HTMLElement;
    scroll.set(box.scrollTop / parseFloat(getComputedStyle(box).fontSize));
  };
  const spacer = (hidden: number): Content =>
    hidden > 0
      ? html`<tbody aria-hidden="true">
          <tr .style=${`height:${hidden * rowEm}em`}></tr>
        </tbody>`
      : nothing;
  const headings = [
    ...(extras.models ? [] : ["m"]),
    powerHeading(style),
    "count",
    ...(extras.activity ? ["activity"] : []),
    ...(extras.shadowing ? ["σ, dB"] : []),
  ];
  const others = [...Object.values(extras), style.hasChoices, style.units.value];
  const body = repeat(
    shown,
    (index) => index,
    (index) => unlessUnchanged(rows.item(index), others, () => tableRow(props, index)),
  );
  return html`<div
    class="table ${isLong ? "long" : ""}"
    @scroll=${onScroll}
    @keydown=${onKey}
    @paste=${(event: ClipboardEvent) => onPaste(props, event)}
  >
    <table class="rows" aria-label="Interferers">
      <thead>
        <tr>
          <th scope="col" class="index"><span class="visually-hidden">Row</span></th>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
          <th scope="col" class="actions"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      ${spacer(first)}${body}${spacer(count - first - shown.length)}
    </table>
  </div>`;
}

/** One slider serves whichever cell was last in focus. */
function cellSlider(props: TableProps): Content {
  const cell = props.sliderCell.value;
  const fields = cell && cell.row < props.rows.value.length ? rowFields(props, cell.row).flat() : [];
  const field = fields.find(({ slice }) => slice.path === cell?.path);
  if (!field?.track) return html`<p class="hint row">m = 1 is Rayleigh. Select a cell for a slider.</p>`;
  return html`<div class="row"><span class="hint">${field.label}</span>${slider(field, field.track)}</div>`;
}

export function interfererTable(props: TableProps): Content {
  const { rows, style, extras, sliderCell, scroll } = props;
  if (rows.value.length === 0) return nothing;
  const others = [
    ...Object.values(extras),
    style.hasChoices,
    style.units.value,
    sliderCell.value,
    scroll.value,
  ];
  return unlessUnchanged(rows, others, () => [table(props), cellSlider(props)]);
}
