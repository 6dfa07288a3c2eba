import { html, nothing, type TemplateResult } from "lit";
import { type Control, isTab, type View, VIEWS } from "../../state/display.js";
import { checkbox, entriesOf } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { icon, iconButton } from "../widgets/icons.js";
import { focusAfter, takeEscape } from "../widgets/keys.js";
import { menu } from "../widgets/menu.js";
import { swapLessonStart } from "./approximations.js";
import {
  canFoldControls,
  CONTROLS_SHOWN,
  type HandoutKind,
  OPEN_MENU,
  type Page,
  showsControls,
} from "./page.js";
import { OPEN_SHEET, type SheetName, toggleSheet } from "./sheets.js";

/** The control that brings a view, beside the views themselves. */
const NEEDS: Partial<Record<View, Control>> = { watch: "watch", "fenton-wilkinson": "shadowing" };

export function goToView(page: Page, view: View): void {
  swapLessonStart(page, view);
  page.setDisplay({ view });
  // A lesson's own words and settings are in that column.
  if (!isTab(view)) page.locals.of(CONTROLS_SHOWN).set(true);
}

function navigation(page: Page, current: View): TemplateResult {
  const open = page.locals.of(OPEN_MENU);
  const choice = ([view, name]: [View, string]): TemplateResult => {
    const go = (event: Event): void => {
      if (!isTab(view)) focusAfter(event, ".learn-menu > button");
      open.set(undefined);
      goToView(page, view);
    };
    return html`<button aria-current=${view === current ? "page" : "false"} @click=${go}>${name}</button>`;
  };
  const offered = entriesOf(VIEWS).filter(
    ([view]) => view === current || page.offers(NEEDS[view] ?? "views"),
  );
  const learn = menu({
    open,
    name: "learn",
    face: ["Learn", icon("down")],
    isCurrent: !isTab(current),
    content: () => offered.filter(([view]) => !isTab(view)).map(choice),
  });
  return html`<nav aria-label="Views">${offered.filter(([view]) => isTab(view)).map(choice)}${learn}</nav>`;
}

function moreMenu(page: Page): TemplateResult {
  const open = page.locals.of(OPEN_MENU);
  const printButton = (kind: HandoutKind, label: string): TemplateResult => {
    const print = (): void => {
      open.set(undefined);
      page.printing.print(kind);
    };
    return html`<button @click=${print}>${label}</button>`;
  };
  const content = (): Content => [
    checkbox("Dark theme", page.dark, (dark) => page.setDisplay({ theme: dark ? "dark" : "light" })),
    checkbox("Projector", page.display.projector, (projector) => page.setDisplay({ projector })),
    page.isWholePage ? printButton("answers", "Print a handout") : nothing,
    page.isWholePage && page.display.view === "calculator"
      ? printButton("exercise", "Print it without answers")
      : nothing,
  ];
  return menu({ open, name: "more", face: icon("more"), label: "More options", content });
}

export function topBar(page: Page, view: View, hasControls: boolean, starts: Content): TemplateResult {
  const { history, display } = page;
  const sheetButton = (name: SheetName, label: string): TemplateResult =>
    html`<button
      id="open-${name}"
      aria-expanded=${page.locals.of(OPEN_SHEET).value === name}
      @click=${() => toggleSheet(page, name)}
      @keydown=${(event: KeyboardEvent) => {
        if (page.locals.of(OPEN_SHEET).value === name && takeEscape(event)) toggleSheet(page, name);
      }}
    >
      ${label}
    </button>`;
  const undoRedo = [
    iconButton("undo", "Undo", () => history.undo(), { disabled: !history.canUndo }),
    iconButton("redo", "Redo", () => history.redo(), { disabled: !history.canRedo }),
  ];
  const reset = html`<button class="reset" title="Back to how it started" @click=${() => page.reset()}>
    Reset
  </button>`;
  const isShown = showsControls(page);
  const fold = html`<button
    class=${isShown ? "" : "primary"}
    @click=${() => page.locals.of(CONTROLS_SHOWN).set(!isShown)}
  >
    ${icon("sliders")}<span
      >${isShown ? "Hide" : "Edit"} <span class="if-room">${isShown ? "controls" : "scenario"}</span></span
    >
  </button>`;
  const showsName = display.controls === null && !display.projector && page.size === "wide";
  return html`<div class="top">
    ${page.isWholePage ? html`<h1 class=${showsName ? "" : "visually-hidden"}>Nakagami outage</h1>` : nothing}
    ${page.offers("views") ? navigation(page, view) : nothing} ${starts}
    <div class="toolbar" part="toolbar">
      ${page.offers("history") ? undoRedo : nothing} ${page.offers("reset") ? reset : nothing}
      ${hasControls && canFoldControls(page) ? fold : nothing}
      ${page.offers("share") ? [sheetButton("share", "Share"), sheetButton("embed", "Embed")] : nothing}
      ${page.offers("display") ? moreMenu(page) : nothing}
    </div>
  </div>`;
}
