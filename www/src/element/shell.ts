// The frame around every view: title, toolbar, tabs and messages.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { embedSheet } from "../panels/embed.js";
import { receiveFile } from "../panels/import.js";
import { shareSheet } from "../panels/share.js";
import { EXAMPLES } from "../state/examples.js";
import { calculatorView } from "../views/calculator.js";
import { formulasView } from "../views/formulas.js";
import { realMView } from "../views/real-m.js";
import { seriesView } from "../views/series.js";
import { simulationView } from "../views/simulation.js";
import { tablesView } from "../views/tables.js";
import type { Content } from "./fields.js";
import { iconButton } from "./icons.js";
import { keepKeysInControls, undoByKeys } from "./keys.js";
import { displayMistake, type Display, type View, VIEWS } from "./options.js";
import type { Session } from "./session.js";

const VIEW_TEMPLATES: Record<View, (session: Session) => TemplateResult> = {
  calculator: calculatorView,
  tables: tablesView,
  series: seriesView,
  "real-m": realMView,
  simulation: simulationView,
  formulas: formulasView,
};

type SetDisplay = (changes: Partial<Display>) => void;

function examplesMenu(session: Session): TemplateResult {
  const choose = (event: Event): void => {
    const example = EXAMPLES[(event.target as HTMLSelectElement).selectedIndex - 1];
    if (example) session.open(example.state, example);
  };
  const chosen = EXAMPLES.findIndex(
    (example) => example === session.ui.example && example.state === session.state,
  );
  return html`<select class="examples" aria-label="Examples" @change=${choose}>
    <option disabled .selected=${live(chosen < 0)}>Examples</option>
    ${EXAMPLES.map((example, i) => html`<option .selected=${i === chosen}>${example.title}</option>`)}
  </select>`;
}

function toolbar(session: Session, setDisplay: SetDisplay): TemplateResult {
  const { store, host, dark, ui } = session;
  const sheetButton = (sheet: "share" | "embed", label: string): TemplateResult => {
    const toggle = (): void => {
      const embed = {
        view: host.view,
        theme: host.theme,
        projector: host.projector,
        controls: ui.embed.controls,
      };
      session.show({ sheet: ui.sheet === sheet ? undefined : sheet, handout: undefined, embed });
    };
    return html`<button id="open-${sheet}" aria-expanded=${ui.sheet === sheet} @click=${toggle}>
      ${label}
    </button>`;
  };
  return html`<div class="toolbar" part="toolbar">
    ${session.offers("examples") ? examplesMenu(session) : nothing}
    ${
      session.offers("history")
        ? [
            iconButton(
              "undo",
              "Undo",
              () => {
                store.undo();
              },
              { disabled: !store.canUndo },
            ),
            iconButton(
              "redo",
              "Redo",
              () => {
                store.redo();
              },
              { disabled: !store.canRedo },
            ),
          ]
        : nothing
    }
    ${
      session.offers("display")
        ? [
            iconButton(
              "moon",
              "Dark theme",
              () => {
                setDisplay({ theme: dark ? "light" : "dark" });
              },
              { pressed: dark },
            ),
            iconButton(
              "screen",
              "Projector",
              () => {
                setDisplay({ projector: !host.projector });
              },
              { pressed: host.projector },
            ),
          ]
        : nothing
    }
    ${session.offers("share") ? [sheetButton("share", "Share"), sheetButton("embed", "Embed")] : nothing}
  </div>`;
}

function tabs(current: View, setDisplay: SetDisplay): TemplateResult {
  return html`<nav aria-label="Views">
    ${(Object.keys(VIEWS) as View[]).map(
      (view) =>
        html`<button
          aria-current=${view === current ? "page" : "false"}
          @click=${() => {
            setDisplay({ view });
          }}
        >
          ${VIEWS[view]}
        </button>`,
    )}
  </nav>`;
}

function messages(session: Session): Content {
  const { warning, example } = session.ui;
  const dismiss = (key: "warning" | "example"): TemplateResult =>
    iconButton("cross", "Dismiss", () => session.show({ [key]: undefined }));
  // The sentence stays through edits, since its going would move the slider under the pointer.
  const tense = example?.state === session.state ? "In this example" : "Before your edits";
  return [
    warning === undefined
      ? nothing
      : html`<div class="banner warning">
          <p role="alert">${warning}</p>
          ${dismiss("warning")}
        </div>`,
    example &&
      html`<div class="banner notice">
        <p role="status"><b>${tense}:</b> ${example.notice}</p>
        ${dismiss("example")}
      </div>`,
  ];
}

export function shell(session: Session, onDisplayChange: () => void): TemplateResult {
  const { host } = session;
  const view = Object.hasOwn(VIEWS, host.view) ? host.view : "calculator";
  const mistake = displayMistake(host);
  const setDisplay: SetDisplay = (changes) => {
    Object.assign(host, changes);
    onDisplayChange();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    undoByKeys(session, event);
    keepKeysInControls(event);
  };
  const onDrag = (event: DragEvent): void => {
    if (!session.offers("interferers") || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const file = event.dataTransfer.files[0];
    if (event.type === "drop" && file) void receiveFile(session, file);
  };
  const sheet = session.ui.sheet && { share: shareSheet, embed: embedSheet }[session.ui.sheet];
  return html`<div
    class="root ${session.dark ? "dark" : ""} ${host.projector ? "projector" : ""}"
    lang="en"
    @keydown=${onKeyDown}
    @keyup=${keepKeysInControls}
    @keypress=${keepKeysInControls}
    @dragover=${onDrag}
    @drop=${onDrag}
  >
    <div class="top">
      ${host.page ? html`<h1 class=${host.controls === null && !host.projector ? "" : "unseen"}>Nakagami outage</h1>` : nothing}
      ${session.offers("views") ? tabs(view, setDisplay) : nothing} ${toolbar(session, setDisplay)}
    </div>
    ${mistake === undefined ? nothing : html`<p class="banner warning" role="alert">${mistake}</p>`}
    ${messages(session)} ${sheet?.(session)} ${VIEW_TEMPLATES[view](session)}
  </div>`;
}
