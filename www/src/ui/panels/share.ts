import { html, nothing, type TemplateResult } from "lit";
import { type Format, FORMATS } from "../../share/export.js";
import { entriesOf, filePicker } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { sheet, type SheetProps } from "./sheet.js";

/** An action that is absent is not possible here. */
export interface ShareActions {
  copyLink?: () => void;
  saveFile: () => void;
  openFile: (file: File) => void;
  saveOfflineCopy?: () => void;
  exportAs: (format: Format) => void;
  /** A menu of figures, where the view has several. */
  figureChoice?: Content;
}

export function shareSheet(
  props: SheetProps,
  { copyLink, saveFile, openFile, saveOfflineCopy, exportAs, figureChoice }: ShareActions,
): TemplateResult {
  const content = html`<div class="columns">
    <div>
      <h3>Keep or send</h3>
      <div class="buttons">
        ${copyLink ? html`<button class="primary" @click=${copyLink}>Copy link</button>` : nothing}
        <button @click=${saveFile}>Save file</button>
        ${filePicker("Open file", ".json,application/json", openFile)}
        ${saveOfflineCopy ? html`<button @click=${saveOfflineCopy}>Save offline copy</button>` : nothing}
      </div>
    </div>
    <div>
      <h3>Export ${figureChoice ? "a plot" : "the outage curves"}</h3>
      ${figureChoice}
      <div class="buttons">
        ${entriesOf(FORMATS).map(([format, name]) => html`<button @click=${() => exportAs(format)}>${name}</button>`)}
      </div>
    </div>
  </div>`;
  return sheet(props, "Share and export", content);
}
