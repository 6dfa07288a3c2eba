import { html, nothing, type TemplateResult } from "lit";
import type { Interferer, ParsedInterferers } from "../../wasm/engine.js";
import { messageOf } from "../api/error.js";
import { checkFileSize, readTable } from "../api/table.js";
import type { Content } from "../element/fields.js";
import { dataTable, filePicker, jobStatus } from "../element/parts.js";
import type { Session, Transient } from "../element/session.js";
import { fromJson } from "../share/file.js";
import { curveName } from "../state/labels.js";
import { showFixed, showNumber, toDecibels } from "../state/numbers.js";
import { withCurvesInView } from "../state/setup.js";

const PREVIEW_ROWS = 6;
/** A pasted table longer than this is not put in the text box, where laying it out takes seconds. */
const MOST_SHOWN_CHARACTERS = 20_000;

export function startImport(session: Session, importing: NonNullable<Transient["importing"]>): void {
  const isLong = importing.text.length > MOST_SHOWN_CHARACTERS;
  session.show({
    importing: isLong ? { source: importing.source, text: "", fileName: "the pasted text" } : importing,
  });
  session.focusLater("#import-text");
}

export async function openSavedFile(session: Session, file: File): Promise<void> {
  try {
    checkFileSize(file.size);
    session.open(fromJson(await file.text(), "file"));
  } catch (error) {
    session.warn(`Could not open ${file.name}: ${messageOf(error)}.`);
  }
}

/** Takes a saved state or a table of interferers. */
export async function receiveFile(session: Session, file: File): Promise<void> {
  if (/\.json$/i.test(file.name)) return openSavedFile(session, file);
  try {
    checkFileSize(file.size);
    if (session.state.setup.layout) throw new Error("switch the cell layout off first");
    session.host.view = "calculator";
    startImport(session, { source: await file.arrayBuffer(), text: "", fileName: file.name });
  } catch (error) {
    session.warn(`Could not read ${file.name}: ${messageOf(error)}.`);
  }
}

function close(session: Session): void {
  session.show({ importing: undefined });
  session.focusLater("#import");
}

function preview(session: Session, { interferers, notes }: ParsedInterferers): TemplateResult {
  const { state } = session;
  const use = (rows: Interferer[]): void => {
    session.attempt(() => {
      const next = withCurvesInView({ ...state, setup: { ...state.setup, interferers: rows } });
      close(session);
      // A task of its own, since each of the two reads every row.
      setTimeout(() =>
        session.attempt(() =>
          session.store.change(next, rows === interferers ? "setup.interferers" : "axes.sir"),
        ),
      );
    });
  };
  const rows = interferers
    .slice(0, PREVIEW_ROWS)
    .map((row) => [
      curveName(row, "linear").replace("m₀", "m"),
      showNumber(row.power),
      showFixed(toDecibels(row.power), 2),
      showNumber(row.count ?? 1),
      showNumber(row.activity ?? 1),
    ]);
  const count = interferers.length;
  const caption = `${count} ${count === 1 ? "row" : "rows"} read${count > PREVIEW_ROWS ? `; the first ${PREVIEW_ROWS}` : ""}`;
  return html`${dataTable(caption, ["Fading", "Power", "in dB", "Count", "Activity"], rows)}
    ${
      notes.length > 0
        ? html`<ul class="notes">
            ${notes.map((note) => html`<li>${note}</li>`)}
          </ul>`
        : nothing
    }
    <p class="hint">Powers are linear unless the table itself says dB or dBm.</p>
    <div class="buttons">
      <button
        class="primary"
        @click=${() => {
          use(interferers);
        }}
      >
        Replace the table
      </button>
      <button
        @click=${() => {
          use([...state.setup.interferers, ...interferers]);
        }}
      >
        Add to it
      </button>
    </div>`;
}

export function importPanel(session: Session): Content {
  const { importing } = session.ui;
  if (!importing) return nothing;
  const { source, text, fileName } = importing;
  const job = source === "" ? undefined : session.jobs.use("import", [source], () => readTable(source));
  const onInput = (event: Event): void => {
    const typed = (event.target as HTMLTextAreaElement).value;
    session.show({ importing: { source: typed, text: typed } });
  };
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (pasted.length <= MOST_SHOWN_CHARACTERS) return;
    event.preventDefault();
    startImport(session, { source: pasted, text: pasted });
  };
  return html`<div class="card" role="group" aria-label="Import interferers">
    <label for="import-text" class="hint">Paste a table or MATLAB or Python vectors, or drop a file.</label>
    <textarea
      id="import-text"
      rows="4"
      spellcheck="false"
      placeholder=${"m, power (dBm)\n1.5, -82\n2, -90"}
      .value=${text}
      @input=${onInput}
      @paste=${onPaste}
    ></textarea>
    <div class="buttons">
      ${filePicker("Choose a file", "", (file) => void receiveFile(session, file))}
      <button
        @click=${() => {
          close(session);
        }}
      >
        Close
      </button>
    </div>
    ${fileName === undefined ? nothing : html`<p class="hint">From ${fileName}</p>`}
    ${job && jobStatus(session, job, "Reading")}
    ${job?.status === "done" && job.value ? preview(session, job.value) : nothing}
  </div>`;
}
