import { html, nothing, type TemplateResult } from "lit";
import { messageOf } from "../api/error.js";
import { type Content, entriesOf } from "../element/fields.js";
import { displayOptions } from "../element/options.js";
import { filePicker, jobStatus } from "../element/parts.js";
import type { Session } from "../element/session.js";
import { copy, download } from "../share/deliver.js";
import { pageMarkup } from "../share/document.js";
import { exportFigure, FORMATS } from "../share/export.js";
import { toJson } from "../share/file.js";
import { elementMarkup, linkTo, PROGRAM, programText } from "../share/snippets.js";
import { openSavedFile } from "./import.js";
import { sheet } from "./sheet.js";

export const pageAddress = (): string => location.href.replace(/#.*/, "");

async function copyLink(session: Session): Promise<void> {
  try {
    await copy(session, "Link", await linkTo(pageAddress(), session.state, displayOptions(session.host)));
  } catch (error) {
    session.warn(`No link was made: ${messageOf(error)}.`);
  }
}

function saveOffline(session: Session): void {
  const element = elementMarkup(session.state, { page: "", ...displayOptions(session.host) });
  download(session, "calculator.html", "text/html", pageMarkup(element, `<script>${programText()}</script>`));
}

function exportStatus(session: Session): Content {
  const { exporting } = session.ui;
  if (!exporting) return nothing;
  return jobStatus(
    session,
    session.jobs.use("export", [exporting], () => exportFigure(session, exporting.format)),
    "Computing",
  );
}

export function shareSheet(session: Session): TemplateResult {
  const saveJson = (): void => {
    // Indenting a long table could take it past the size that can be opened.
    const indent = session.state.setup.interferers.length > 1000 ? undefined : 2;
    download(session, "outage.json", "application/json", toJson(session.state, indent));
  };
  return sheet(
    session,
    "Share and export",
    html`<div class="columns">
        <div>
          <h3>Keep or send</h3>
          <div class="buttons">
            ${session.host.page ? html`<button class="primary" @click=${() => copyLink(session)}>Copy link</button>` : nothing}
            <button @click=${saveJson}>Save file</button>
            ${filePicker("Open file", ".json,application/json", (file) => void openSavedFile(session, file))}
            ${
              PROGRAM
                ? html`<button
                    @click=${() => {
                      saveOffline(session);
                    }}
                  >
                    Save offline copy
                  </button>`
                : nothing
            }
          </div>
        </div>
        <div>
          <h3>Export the outage curves</h3>
          <div class="buttons">
            ${entriesOf(FORMATS).map(
              ([format, name]) =>
                html`<button
                  @click=${() => {
                    session.show({ exporting: { format }, handout: undefined });
                  }}
                >
                  ${name}
                </button>`,
            )}
          </div>
        </div>
      </div>
      ${exportStatus(session)}`,
  );
}
