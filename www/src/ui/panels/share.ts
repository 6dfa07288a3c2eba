import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Figure } from "../../../wasm/engine.js";
import type { Language } from "../../share/code/language.js";
import { LANGUAGES } from "../../share/code/program.js";
import { type Format, FORMATS, type Layout, printed, type Shape, SHAPES } from "../../share/export.js";
import { checkbox, entriesOf, filePicker, selectRow } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { sheet, type SheetProps } from "./sheet.js";

/** An action that is absent is not possible here. */
export interface ShareActions {
  copyLink?: () => void;
  saveFile: () => void;
  openFile: (file: File) => void;
  saveOfflineCopy?: () => void;
  copyCode?: (language: Language) => void;
}

export interface ExportProps {
  /** A menu of figures, where the view has several. */
  figureChoice?: Content;
  /** For the preview, once it has been computed. */
  figure: Figure | undefined;
  layout: Layout;
  setShape: (shape: Shape) => void;
  setCaption: (hasCaption: boolean) => void;
  exportAs: (format: Format) => void;
}

/** In pixels, twice its width on the page. Browsers shrink a larger canvas coarsely. */
const PREVIEW_WIDTH = 480;

function exportPanel({
  figureChoice,
  figure,
  layout,
  setShape,
  setCaption,
  exportAs,
}: ExportProps): TemplateResult {
  return html`<div class="export">
    <div>
      <h3>Export ${figureChoice ? "a plot" : "the plot"}</h3>
      ${figureChoice} ${selectRow("Shape", entriesOf(SHAPES), layout.shape, setShape)}
      ${checkbox("With a caption", layout.hasCaption, setCaption)}
      <div class="buttons">
        ${entriesOf(FORMATS).map(([format, name]) => html`<button @click=${() => exportAs(format)}>${name}</button>`)}
      </div>
    </div>
    <div class="export-preview" role="img" aria-label="Preview of the figure">
      ${guard([figure, layout.shape, layout.hasCaption], () => figure && printed(figure, layout, PREVIEW_WIDTH))}
    </div>
  </div>`;
}

const codePanel = (copyCode: (language: Language) => void): TemplateResult =>
  html`<h3>Copy as code</h3>
    <div class="buttons" role="group" aria-label="Copy as code">
      ${LANGUAGES.map((language) => html`<button @click=${() => copyCode(language)}>${language.title}</button>`)}
    </div>`;

export function shareSheet(
  props: SheetProps,
  { copyLink, saveFile, openFile, saveOfflineCopy, copyCode }: ShareActions,
  exporting: ExportProps,
): TemplateResult {
  const content = html`<div class="share">
    <div>
      <h3>Keep or send</h3>
      <div class="buttons">
        ${copyLink ? html`<button class="primary" @click=${copyLink}>Copy link</button>` : nothing}
        <button @click=${saveFile}>Save file</button>
        ${filePicker("Open file", ".json,application/json", openFile)}
        ${saveOfflineCopy ? html`<button @click=${saveOfflineCopy}>Save offline copy</button>` : nothing}
      </div>
      ${copyCode ? codePanel(copyCode) : nothing}
    </div>
    ${exportPanel(exporting)}
  </div>`;
  return sheet(props, "Share and export", content);
}
