import { html, nothing, type TemplateResult } from "lit";
import type { Interferer, ParsedInterferers } from "../../../wasm/engine.js";
import type { Job } from "../../compute/job.js";
import { interfererName } from "../../state/labels.js";
import { type Local, localKey } from "../../state/locals.js";
import { showFixed, showNumber, toDecibels } from "../../state/numbers.js";
import { filePicker } from "../widgets/choices.js";
import { dataTable } from "../widgets/data-table.js";
import { jobStatus } from "../widgets/job-status.js";
import { focusAfter } from "../widgets/keys.js";
import { MOST_SHOWN_CHARACTERS } from "../widgets/selectable.js";

const PREVIEW_ROWS = 6;

/** What is being imported. With an `origin`, it is not in the text box. */
export interface Importing {
  source: string | ArrayBuffer;
  origin?: string;
}

export const IMPORTING = localKey<Importing | undefined>(undefined, { lasting: true });

export const pasted = (text: string): Importing =>
  text.length > MOST_SHOWN_CHARACTERS ? { source: text, origin: "the pasted text" } : { source: text };

export interface ImportProps {
  importing: Local<Importing | undefined>;
  /** Absent while there is nothing to read. */
  job: Job<ParsedInterferers> | undefined;
  replaceRows: (rows: Interferer[]) => Promise<boolean>;
  appendRows: (rows: Interferer[]) => Promise<boolean>;
  receiveFile: (file: File) => void;
}

function close(importing: ImportProps["importing"], event: Event): void {
  importing.set(undefined);
  focusAfter(event, "#import");
}

function preview(
  { importing, replaceRows, appendRows }: ImportProps,
  { interferers, notes }: ParsedInterferers,
): TemplateResult {
  const use = (edit: (rows: Interferer[]) => Promise<boolean>) => (event: Event) => {
    focusAfter(event, "#import");
    void edit(interferers).then((isDone) => isDone && importing.set(undefined));
  };
  const rows = interferers
    .slice(0, PREVIEW_ROWS)
    .map((row) => [
      interfererName(row),
      showNumber(row.power),
      showFixed(toDecibels(row.power), 2),
      showNumber(row.count ?? 1),
      showNumber(row.activity ?? 1),
    ]);
  const count = interferers.length;
  const caption = `${count} ${count === 1 ? "row" : "rows"} read${count > PREVIEW_ROWS ? `; the first ${PREVIEW_ROWS}` : ""}`;
  return html`${dataTable({ caption, headings: ["Fading", "Power", "in dB", "Count", "Activity"], rows, refusals: [] })}
    ${
      notes.length > 0
        ? html`<ul class="notes">
            ${notes.map((note) => html`<li>${note}</li>`)}
          </ul>`
        : nothing
    }
    <p class="hint">Powers are linear unless the table itself says dB or dBm.</p>
    <div class="buttons">
      <button class="primary" @click=${use(replaceRows)}>Replace the table</button>
      <button @click=${use(appendRows)}>Add to it</button>
    </div>`;
}

export function importPanel(props: ImportProps): TemplateResult {
  const { importing, job, receiveFile } = props;
  const { source, origin } = importing.value ?? {};
  const onPaste = (event: ClipboardEvent): void => {
    const long = pasted(event.clipboardData?.getData("text") ?? "");
    if (long.origin === undefined) return;
    event.preventDefault();
    importing.set(long);
  };
  return html`<div class="card" role="group" aria-label="Import interferers">
    <label for="import-text" class="hint">Paste a table or MATLAB or Python vectors, or drop a file.</label>
    <textarea
      id="import-text"
      rows="4"
      spellcheck="false"
      placeholder=${"m, power (dBm)\n1.5, -82\n2, -90"}
      .value=${typeof source === "string" && origin === undefined ? source : ""}
      @input=${(event: Event) => importing.set({ source: (event.target as HTMLTextAreaElement).value })}
      @paste=${onPaste}
    ></textarea>
    <div class="buttons">
      ${filePicker("Choose a file", "", receiveFile)}
      <button @click=${(event: Event) => close(importing, event)}>Close</button>
    </div>
    ${origin === undefined ? nothing : html`<p class="hint">From ${origin}</p>`}
    ${job && jobStatus(job, "Reading")}
    ${job?.status === "done" && job.value ? preview(props, job.value) : nothing}
  </div>`;
}
