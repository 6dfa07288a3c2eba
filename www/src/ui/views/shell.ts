// The frame around every view: title, toolbar, tabs and messages.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { displayMistake, type View, VIEWS } from "../../state/display.js";
import { type Example, EXAMPLES } from "../../state/examples.js";
import { localKey } from "../../state/locals.js";
import { entriesOf } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { iconButton } from "../widgets/icons.js";
import { jobStatus } from "../widgets/job-status.js";
import { keepKeysInControls, undoByKeys } from "../widgets/keys.js";
import { calculatorView } from "./calculator.js";
import { receiveFile } from "./files.js";
import { formulasView } from "./formulas.js";
import { type Page, type Shown, WARNING } from "./page.js";
import { realMView } from "./real-m.js";
import { seriesView } from "./series.js";
import { OPEN_SHEET, openSheet, type SheetName, toggleSheet } from "./sheets.js";
import { simulationView } from "./simulation.js";
import { tablesView } from "./tables.js";

const VIEW_TEMPLATES: Record<View, (page: Page) => Shown> = {
  calculator: calculatorView,
  tables: tablesView,
  series: seriesView,
  "real-m": realMView,
  simulation: simulationView,
  formulas: () => ({ content: formulasView() }),
};

/** The example last chosen, while its sentence is on show. */
const EXAMPLE = localKey<Example | undefined>(undefined);

function examplesMenu(page: Page): TemplateResult {
  const shown = page.locals.of(EXAMPLE);
  const choose = (event: Event): void => {
    const example = EXAMPLES[(event.target as HTMLSelectElement).selectedIndex - 1];
    if (!example) return;
    page.open(example.state);
    shown.set(example);
  };
  const chosen = EXAMPLES.findIndex((example) => example === shown.value && example.state === page.state);
  return html`<select class="examples" aria-label="Examples" @change=${choose}>
    <option disabled .selected=${live(chosen < 0)}>Examples</option>
    ${EXAMPLES.map((example, i) => html`<option .selected=${i === chosen}>${example.title}</option>`)}
  </select>`;
}

function toolbar(page: Page): TemplateResult {
  const { history, dark } = page;
  const { projector } = page.display;
  const sheetButton = (name: SheetName, label: string): TemplateResult =>
    html`<button
      id="open-${name}"
      aria-expanded=${page.locals.of(OPEN_SHEET).value === name}
      @click=${() => toggleSheet(page, name)}
    >
      ${label}
    </button>`;
  const undoRedo = [
    iconButton("undo", "Undo", () => history.undo(), { disabled: !history.canUndo }),
    iconButton("redo", "Redo", () => history.redo(), { disabled: !history.canRedo }),
  ];
  const display = [
    iconButton("moon", "Dark theme", () => page.setDisplay({ theme: dark ? "light" : "dark" }), {
      pressed: dark,
    }),
    iconButton("screen", "Projector", () => page.setDisplay({ projector: !projector }), {
      pressed: projector,
    }),
  ];
  return html`<div class="toolbar" part="toolbar">
    ${page.offers("examples") ? examplesMenu(page) : nothing} ${page.offers("history") ? undoRedo : nothing}
    ${page.offers("display") ? display : nothing}
    ${page.offers("share") ? [sheetButton("share", "Share"), sheetButton("embed", "Embed")] : nothing}
  </div>`;
}

function tabs(page: Page, current: View): TemplateResult {
  const tab = ([view, name]: [View, string]): TemplateResult =>
    html`<button
      aria-current=${view === current ? "page" : "false"}
      @click=${() => page.setDisplay({ view })}
    >
      ${name}
    </button>`;
  return html`<nav aria-label="Views">${entriesOf(VIEWS).map(tab)}</nav>`;
}

function messages(page: Page): Content {
  const [warning, example, errand] = [page.locals.of(WARNING), page.locals.of(EXAMPLE), page.errands.current];
  const mistake = displayMistake(page.display);
  const dismiss = (message: { set(value: undefined): void }): TemplateResult =>
    iconButton("cross", "Dismiss", () => message.set(undefined));
  // The sentence stays through edits, since its going would move the slider under the pointer.
  const tense = example.value?.state === page.state ? "In this example" : "Before your edits";
  return [
    mistake && html`<p class="banner warning" role="alert">${mistake}</p>`,
    warning.value &&
      html`<div class="banner warning">
        <p role="alert">${warning.value}</p>
        ${dismiss(warning)}
      </div>`,
    example.value &&
      html`<div class="banner notice">
        <p role="status"><b>${tense}:</b> ${example.value.notice}</p>
        ${dismiss(example)}
      </div>`,
    errand && html`<div class="flags errand">${jobStatus(errand.job, errand.doing)}</div>`,
  ];
}

export function shell(page: Page): TemplateResult {
  const { display } = page;
  const view = Object.hasOwn(VIEWS, display.view) ? display.view : "calculator";
  const onKeyDown = (event: KeyboardEvent): void => {
    undoByKeys(page.history, event);
    keepKeysInControls(event);
  };
  const onDrag = (event: DragEvent): void => {
    if (!page.offers("interferers") || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const file = event.dataTransfer.files[0];
    if (event.type === "drop" && file) void receiveFile(page, file);
  };
  const shown = VIEW_TEMPLATES[view](page);
  return html`<div
    class="root ${page.dark ? "dark" : ""} ${display.projector ? "projector" : ""}"
    lang="en"
    @keydown=${onKeyDown}
    @keyup=${keepKeysInControls}
    @keypress=${keepKeysInControls}
    @dragover=${onDrag}
    @drop=${onDrag}
  >
    <div class="top">
      ${page.isWholePage ? html`<h1 class=${display.controls === null && !display.projector ? "" : "visually-hidden"}>Nakagami outage</h1>` : nothing}
      ${page.offers("views") ? tabs(page, view) : nothing} ${toolbar(page)}
    </div>
    ${messages(page)} ${openSheet(page, shown)} ${shown.content}
  </div>`;
}
