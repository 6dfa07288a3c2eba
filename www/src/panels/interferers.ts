import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Interferer } from "../../wasm/engine.js";
import {
  type Content,
  type Field,
  fieldError,
  idOf,
  inChosenUnit,
  numberInput,
  slider,
  unlessUnchanged,
} from "../element/fields.js";
import { iconButton } from "../element/icons.js";
import type { Session } from "../element/session.js";
import { importPanel, startImport } from "./import.js";
import { modelSelect, parameterFields, showsAllModels } from "./link-fields.js";

const LIST = "setup.interferers";
/** Longer tables scroll, and only the rows in view exist. */
const MOST_IN_FULL = 24;
const WINDOW = 18;
/** As in the style sheet. */
const LINE_EM = 2.4;

function rowFields(
  session: Session,
  row: Interferer,
  index: number,
): { parameters: Field[]; columns: Field[] } {
  const [path, owner] = [`${LIST}[${index}]`, `Interferer ${index + 1}`];
  const withSlider = (field: Field): Field => ({
    ...field,
    onFocus: (centre) => {
      session.show({ cell: { path: field.path, centre } });
    },
  });
  const { cell } = session.ui;
  const centre = cell?.centre ?? 1;
  const column = (key: string, rest: Partial<Field>): Field => ({
    path: `${path}.${key}`,
    label: `${owner} ${key}`,
    ...rest,
  });
  const columns = [
    column("power", {
      notation: inChosenUnit(session, "power"),
      track: { from: centre / 100, to: centre * 100 },
    }),
    column("count", { track: { from: 1, to: Math.max(24, 2 * centre), step: 1 } }),
    ...(showsAllModels(session) ? [column("activity", { track: { from: 0, to: 1, step: 0.01 } })] : []),
  ];
  return {
    parameters: parameterFields(session, path, row, owner).map(withSlider),
    columns: columns.map(withSlider),
  };
}

function tableRows(session: Session, row: Interferer, index: number, allModels: boolean): TemplateResult {
  const { parameters, columns } = rowFields(session, row, index);
  const cell = (field: Field): TemplateResult => html`<td>${numberInput(session, field)}</td>`;
  const splice = (at: number, remove: number, items: Interferer[]): void => {
    session.show({ cell: undefined });
    session.attempt(() => {
      session.store.splice(LIST, at, remove, items);
    });
  };
  const actions = html`<td class="actions">
    ${iconButton("copy", `Duplicate interferer ${index + 1}`, () => {
      splice(index + 1, 0, [row]);
    })}
    ${iconButton("cross", `Remove interferer ${index + 1}`, () => {
      splice(index, 1, []);
      if (index === session.state.setup.interferers.length) session.focusLater("#add-interferer");
    })}
  </td>`;
  const errors = [...parameters, ...columns]
    .map((field) => fieldError(session, field))
    .filter((error) => error !== nothing);
  const errorRow =
    errors.length > 0
      ? html`<tr>
          <td colspan="5">${errors}</td>
        </tr>`
      : nothing;
  if (!allModels) {
    return html`<tr>
        <th scope="row">${index + 1}</th>
        ${[...parameters, ...columns].map(cell)}${actions}
      </tr>
      ${errorRow}`;
  }
  const captioned = (field: Field): TemplateResult =>
    html`<label
      >${field.caption}${field.unit ? ` (${field.unit})` : ""}${numberInput(session, field)}</label
    >`;
  return html`<tr class="first">
      <th scope="row" rowspan="2">${index + 1}</th>
      ${columns.map(cell)}${actions}
    </tr>
    <tr>
      <td colspan="4">
        <div class="model">
          ${modelSelect(session, `${LIST}[${index}]`, row, `Interferer ${index + 1}`)}${parameters.map(captioned)}
        </div>
      </td>
    </tr>
    ${errorRow}`;
}

function table(session: Session): TemplateResult {
  const rows = session.state.setup.interferers;
  const allModels = showsAllModels(session);
  const rowEm = allModels ? 2 * LINE_EM : LINE_EM;
  const isLong = rows.length > MOST_IN_FULL;
  const first = isLong
    ? Math.max(0, Math.min(rows.length - WINDOW, Math.floor(session.ui.tableScroll / rowEm) - 4))
    : 0;
  const shown = isLong ? rows.slice(first, first + WINDOW) : rows;
  const onScroll = (event: Event): void => {
    const box = event.currentTarget as HTMLElement;
    session.show({ tableScroll: box.scrollTop / parseFloat(getComputedStyle(box).fontSize) });
  };
  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (!/[\n\t;[]/.test(text.trim())) return;
    event.preventDefault();
    startImport(session, { source: text, text });
  };
  const spacer = (count: number): Content =>
    count > 0 ? html`<tr aria-hidden="true" .style=${`height:${count * rowEm}em`}></tr>` : nothing;
  const unit = session.state.units.power;
  const power = unit === "linear" ? "Power" : `Power (${unit})`;
  const headings = allModels ? [power, "Count", "Activity"] : ["m", power, "Count"];
  const body = repeat(
    shown,
    (_, i) => first + i,
    (row, i) =>
      unlessUnchanged(session, [row, allModels], () => tableRows(session, row, first + i, allModels)),
  );
  return html`<div class=${isLong ? "long" : ""} @scroll=${onScroll} @paste=${onPaste}>
    <table class="rows" aria-label="Interferers">
      <thead>
        <tr>
          <th scope="col" class="index"><span class="unseen">Row</span></th>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
          <th scope="col" class="actions"><span class="unseen">Actions</span></th>
        </tr>
      </thead>
      <tbody>
        ${spacer(first)}${body}${spacer(rows.length - first - shown.length)}
      </tbody>
    </table>
  </div>`;
}

/** One slider serves whichever cell was last in focus. */
function cellSlider(session: Session): Content {
  const { cell } = session.ui;
  const index = parseInt(cell?.path.slice(LIST.length + 1) ?? "");
  const row = session.state.setup.interferers[index];
  const field =
    row &&
    Object.values(rowFields(session, row, index))
      .flat()
      .find(({ path }) => path === cell?.path);
  if (!field?.track) return html`<p class="hint row">Select a cell to get a slider for it.</p>`;
  return html`<div class="row">
    <span class="hint">${field.label}</span>${slider(session, field, field.track)}
  </div>`;
}

export function interferersPanel(session: Session): Content {
  const { interferers: rows, layout } = session.state.setup;
  if (layout) return nothing;
  const add = (): void => {
    const power = rows.at(-1)?.power ?? session.state.setup.noise;
    session.attempt(() => {
      session.store.splice(LIST, rows.length, 0, [{ m: 1, power }]);
    });
    void session.host.updateComplete.then(() => {
      session.host.renderRoot.querySelector(".long")?.scrollTo(0, 1e9);
      session.show({ tableScroll: 1e9 });
      session.focusLater(`#${idOf(`${LIST}[${rows.length}].m`)}`);
    });
  };
  return html`<section>
    <div class="heading">
      <h2>Interferers${rows.length > MOST_IN_FULL ? ` (${rows.length})` : ""}</h2>
      <button id="add-interferer" aria-label="Add interferer" @click=${add}>Add</button>
      <button
        id="import"
        @click=${() => {
          startImport(session, { source: "", text: "" });
        }}
      >
        Import
      </button>
    </div>
    ${importPanel(session)}
    ${rows.length > 0 ? unlessUnchanged(session, [rows, showsAllModels(session), session.ui.cell, session.ui.tableScroll], () => [table(session), cellSlider(session)]) : html`<p class="hint">None: the link has only noise against it.</p>`}
  </section>`;
}
