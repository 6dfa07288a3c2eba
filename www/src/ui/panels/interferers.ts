import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Interferer } from "../../../wasm/engine.js";
import { type Local, localKey } from "../../state/locals.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import {
  type Field,
  fieldError,
  idOf,
  inChosenUnit,
  numberInput,
  slider,
  unlessUnchanged,
} from "../widgets/fields.js";
import { iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";
import { type LinkStyle, modelSelect, parameterFields } from "./link-fields.js";

/** Longer tables scroll, and only the rows in view exist. */
const MOST_IN_FULL = 24;
const WINDOW = 18;
/** As in the style sheet. */
const LINE_EM = 2.4;

/** The cell that has a slider, and its value when it got it. */
export const SLIDER_CELL = localKey<{ row: number; path: string; centre: number } | undefined>(undefined);
export const TABLE_SCROLL = localKey(0, { lasting: true });

export interface InterferersProps {
  rows: Slice<Interferer[]>;
  style: LinkStyle;
  /** The power of a first row. */
  firstPower: number;
  sliderCell: Local<typeof SLIDER_CELL.initial>;
  /** In ems. */
  scroll: Local<number>;
  importPanel: Content;
  startImport: (event: Event, text: string) => void;
}

function rowFields(
  { rows, style, sliderCell }: InterferersProps,
  index: number,
): { parameters: Field[]; columns: Field[] } {
  const [row, owner] = [rows.item(index), `Interferer ${index + 1}`];
  const withSlider = (field: Field): Field => ({
    ...field,
    onFocus: (centre) => sliderCell.set({ row: index, path: field.slice.path, centre }),
  });
  const centre = sliderCell.value?.centre ?? 1;
  const column = (key: "power" | "count" | "activity", rest: Partial<Field>): Field => ({
    slice: row.at(key),
    label: `${owner} ${key}`,
    ...rest,
  });
  const columns = [
    column("power", {
      notation: inChosenUnit(style.units.at("power")),
      track: { from: centre / 100, to: centre * 100 },
    }),
    column("count", { track: { from: 1, to: Math.max(24, 2 * centre), step: 1 } }),
    ...(style.allModels.value ? [column("activity", { track: { from: 0, to: 1, step: 0.01 } })] : []),
  ];
  return {
    parameters: parameterFields(row, owner, style).map(withSlider),
    columns: columns.map(withSlider),
  };
}

function tableRows(props: InterferersProps, index: number): TemplateResult {
  const { rows, style, sliderCell } = props;
  const { parameters, columns } = rowFields(props, index);
  const cell = (field: Field): TemplateResult => html`<td>${numberInput(field)}</td>`;
  const splice = (at: number, remove: number, items: Interferer[]): void => {
    sliderCell.set(undefined);
    rows.splice(at, remove, items);
  };
  const remove = (event: Event): void => {
    splice(index, 1, []);
    if (index === rows.value.length) focusAfter(event, "#add-interferer");
  };
  const actions = html`<td class="actions">
    ${iconButton("copy", `Duplicate interferer ${index + 1}`, () => splice(index + 1, 0, [rows.item(index).value]))}
    ${iconButton("cross", `Remove interferer ${index + 1}`, remove)}
  </td>`;
  const errors = [...parameters, ...columns].map(fieldError).filter((error) => error !== nothing);
  const errorRow =
    errors.length > 0
      ? html`<tr>
          <td colspan="5">${errors}</td>
        </tr>`
      : nothing;
  if (!style.allModels.value) {
    return html`<tr>
        <th scope="row">${index + 1}</th>
        ${[...parameters, ...columns].map(cell)}${actions}
      </tr>
      ${errorRow}`;
  }
  const captioned = (field: Field): TemplateResult =>
    html`<label>${field.caption}${field.unit ? ` (${field.unit})` : ""}${numberInput(field)}</label>`;
  const model = modelSelect(rows.item(index), `Interferer ${index + 1}`, style);
  return html`<tr class="first">
      <th scope="row" rowspan="2">${index + 1}</th>
      ${columns.map(cell)}${actions}
    </tr>
    <tr>
      <td colspan="4"><div class="model">${model}${parameters.map(captioned)}</div></td>
    </tr>
    ${errorRow}`;
}

function table(props: InterferersProps): TemplateResult {
  const { rows, style, scroll, startImport } = props;
  const [count, allModels] = [rows.value.length, style.allModels.value];
  const rowEm = allModels ? 2 * LINE_EM : LINE_EM;
  const isLong = count > MOST_IN_FULL;
  const first = isLong ? Math.max(0, Math.min(count - WINDOW, Math.floor(scroll.value / rowEm) - 4)) : 0;
  const shown = Array.from({ length: isLong ? WINDOW : count }, (_, i) => first + i);
  const onScroll = (event: Event): void => {
    const box = event.currentTarget as HTMLElement;
    scroll.set(box.scrollTop / parseFloat(getComputedStyle(box).fontSize));
  };
  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (!/[\n\t;[]/.test(text.trim())) return;
    event.preventDefault();
    startImport(event, text);
  };
  const spacer = (hidden: number): Content =>
    hidden > 0 ? html`<tr aria-hidden="true" .style=${`height:${hidden * rowEm}em`}></tr>` : nothing;
  const unit = style.units.value.power;
  const power = unit === "linear" ? "Power" : `Power (${unit})`;
  const headings = allModels ? [power, "Count", "Activity"] : ["m", power, "Count"];
  const body = repeat(
    shown,
    (index) => index,
    (index) =>
      unlessUnchanged(rows.item(index), [allModels, style.units.value], () => tableRows(props, index)),
  );
  return html`<div class=${isLong ? "long" : ""} @scroll=${onScroll} @paste=${onPaste}>
    <table class="rows" aria-label="Interferers">
      <thead>
        <tr>
          <th scope="col" class="index"><span class="visually-hidden">Row</span></th>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
          <th scope="col" class="actions"><span class="visually-hidden">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        ${spacer(first)}${body}${spacer(count - first - shown.length)}
      </tbody>
    </table>
  </div>`;
}

/** One slider serves whichever cell was last in focus. */
function cellSlider(props: InterferersProps): Content {
  const cell = props.sliderCell.value;
  const fields =
    cell && cell.row < props.rows.value.length ? Object.values(rowFields(props, cell.row)).flat() : [];
  const field = fields.find(({ slice }) => slice.path === cell?.path);
  if (!field?.track) return html`<p class="hint row">Select a cell to get a slider for it.</p>`;
  return html`<div class="row"><span class="hint">${field.label}</span>${slider(field, field.track)}</div>`;
}

export function interferersPanel(props: InterferersProps): TemplateResult {
  const { rows, style, sliderCell, scroll } = props;
  const count = rows.value.length;
  const add = (event: Event): void => {
    rows.splice(count, 0, [{ m: 1, power: rows.value.at(-1)?.power ?? props.firstPower }]);
    // Taking the focus scrolls the new row into view.
    scroll.set(Infinity);
    focusAfter(event, `#${idOf(rows.item(count).at("m"))}`);
  };
  const others = [style.allModels.value, style.units.value, sliderCell.value, scroll.value];
  return html`<section>
    <div class="heading">
      <h2>Interferers${count > MOST_IN_FULL ? ` (${count})` : ""}</h2>
      <button id="add-interferer" aria-label="Add interferer" @click=${add}>Add</button>
      <button id="import" @click=${(event: Event) => props.startImport(event, "")}>Import</button>
    </div>
    ${props.importPanel}
    ${count > 0 ? unlessUnchanged(rows, others, () => [table(props), cellSlider(props)]) : html`<p class="hint">None: the link has only noise against it.</p>`}
  </section>`;
}
