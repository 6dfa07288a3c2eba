// The frame around every view: the top bar, the opening question, and messages.

import { html, nothing, type TemplateResult } from "lit";
import { displayMistake, type View, VIEWS } from "../../state/display.js";
import { describes, type Example, EXAMPLES } from "../../state/examples.js";
import { aboutCard, question, starts } from "../panels/intro.js";
import { questionHeading } from "../panels/questions.js";
import type { Content } from "../widgets/content.js";
import { iconButton } from "../widgets/icons.js";
import { jobStatus } from "../widgets/job-status.js";
import { moveKeypad } from "../widgets/keypad.js";
import { FOCUS_BUTTON, focusAfter, keepKeysInControls, undoByKeys } from "../widgets/keys.js";
import { closeMenuOutside } from "../widgets/menu.js";
import { fentonWilkinsonView, realMView } from "./approximations.js";
import { calculatorView } from "./calculator.js";
import { receiveFile } from "./files.js";
import { formulasView } from "./formulas.js";
import { importSheet } from "./import.js";
import {
  EXAMPLE,
  exampleOnShow,
  foldOf,
  OPEN_MENU,
  type Page,
  type Shown,
  showsControls,
  WARNING,
} from "./page.js";
import { openStart, questionsOf } from "./questions.js";
import { seriesView } from "./series.js";
import { openSheet } from "./sheets.js";
import { simulationView } from "./simulation.js";
import { tablesView } from "./tables.js";
import { goToView, topBar } from "./top-bar.js";
import { watchView } from "./watch.js";

const VIEW_TEMPLATES: Record<View, (page: Page) => Shown> = {
  calculator: calculatorView,
  watch: watchView,
  tables: tablesView,
  series: seriesView,
  "real-m": realMView,
  "fenton-wilkinson": fentonWilkinsonView,
  simulation: simulationView,
  formulas: () => ({ content: formulasView() }),
};

/** The question and the starts. Where there is little room, the starts go into the top bar. */
function opening(page: Page, view: View, hasControls: boolean): { line: Content; inTopBar: Content } {
  const about = foldOf(page, "about");
  const choose = (example: Example): void => {
    openStart(page, example.state);
    page.locals.of(EXAMPLE).set(example);
  };
  const asButtons = page.size === "wide" && !page.display.projector;
  const offered = EXAMPLES.filter(({ needs }) => !needs || page.offers(needs));
  const current = EXAMPLES.find((example) => example.state === page.state);
  const hasStarts = page.offers("examples") && view !== "tables" && view !== "formulas";
  const examples = hasStarts ? starts(offered, current, asButtons, choose) : nothing;
  const needsTheRoom = page.size === "frame" && hasControls && showsControls(page) && !page.isPrinting;
  const asks = page.offers("intro") && view === "calculator" && !needsTheRoom;
  const watch = (event: Event): void => {
    about.set(false);
    goToView(page, "watch");
    focusAfter(event, "#play");
  };
  const line = html`<div class="opening">
    ${asks ? question(about, questionHeading(questionsOf(page))) : nothing}${asButtons ? examples : nothing}
  </div>`;
  return {
    line: [
      asks || (hasStarts && asButtons) ? line : nothing,
      asks ? aboutCard(about, page.offers("views") && page.offers("watch") ? watch : undefined) : nothing,
    ],
    inTopBar: asButtons ? nothing : examples,
  };
}

function messages(page: Page): Content {
  const [warning, example, oneOff] = [page.locals.of(WARNING), exampleOnShow(page), page.oneOffJobs.current];
  const mistake = displayMistake(
    page.display,
    EXAMPLES.map(({ name }) => name),
  );
  const dismiss = (act: () => void): TemplateResult => iconButton("cross", "Dismiss", act);
  // Once untrue, it keeps its room to the end of a drag, so that the slider stays under the pointer.
  const isTrue = example !== undefined && describes(example, page.state);
  const before = page.isDragging ? page.history.gesture?.before : undefined;
  const isKept = isTrue || (example && before && describes(example, before));
  // The sentences speak of curves, which the Watch view has none of.
  const notice = isKept && page.display.view !== "watch" ? example.notice : undefined;
  return [
    mistake && html`<p class="banner warning" role="alert">${mistake}</p>`,
    warning.value &&
      html`<div class="banner warning">
        <p role="alert">${warning.value}</p>
        ${dismiss(() => warning.set(undefined))}
      </div>`,
    notice &&
      html`<div class="banner notice ${isTrue ? "" : "gone"}">
        <p role="status"><b>In this example:</b> ${notice}</p>
        ${dismiss(() => page.locals.of(EXAMPLE).set(null))}
      </div>`,
    oneOff && html`<div class="flags one-off">${jobStatus(oneOff.job, oneOff.doing)}</div>`,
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
  const hasControls = shown.hasControls === true;
  const { line, inTopBar } = opening(page, view, hasControls);
  return html`<div
    class="root ${page.size} ${page.dark ? "dark" : ""} ${display.projector ? "projector" : ""}"
    lang="en"
    @click=${FOCUS_BUTTON}
    @keydown=${onKeyDown}
    @keyup=${keepKeysInControls}
    @keypress=${keepKeysInControls}
    @pointerdown=${(event: Event) => closeMenuOutside(page.locals.of(OPEN_MENU), event)}
    @focusin=${moveKeypad}
    @focusout=${moveKeypad}
    @dragover=${onDrag}
    @drop=${onDrag}
  >
    ${topBar(page, view, hasControls, inTopBar)} ${openSheet(page, shown)} ${importSheet(page)} ${line}
    ${messages(page)} ${shown.content}
  </div>`;
}
