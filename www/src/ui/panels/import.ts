import { html, nothing, type TemplateResult } from "lit";
import type { Interferer, TableReading } from "../../../wasm/engine.js";
import type { TablePreview } from "../../api/table.js";
import type { Job } from "../../compute/job.js";
import { type Importing, withRows } from "../../state/importing.js";
import { interfererName } from "../../state/labels.js";
import type { Local } from "../../state/locals.js";
import { showDigits, showFixed, showNumber, toDecibels } from "../../state/numbers.js";
import { filePicker, select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { dataTable } from "../widgets/data-table.js";
import { jobStatus } from "../widgets/job-status.js";
import { focusAfter } from "../widgets/keys.js";
import { MOST_SHOWN_CHARACTERS } from "../widgets/selectable.js";
import { type GridProps, importGrid } from "./import-grid.js";
import { sheet } from "./sheet.js";

const PREVIEW_ROWS = 6;

export const pasted = (source: string): Importing => ({
  source,
  origin: source.length > MOST_SHOWN_CHARACTERS ? "the pasted text" : undefined,
  options: {},
});

export interface ImportProps {
  importing: Local<Importing | undefined>;
  /** Absent while there is nothing to read. */
  job: Job<TablePreview> | undefined;
  replaceRows: (rows: Interferer[]) => Promise<boolean>;
  appendRows: (rows: Interferer[]) => Promise<boolean>;
  receiveFile: (file: File) => void;
}

const ADVICE: Record<TableReading["remedy"], string> = {
  columns: "Choose in the menus above the columns.",
  unit: "Choose its unit in the menu above it.",
  skip: "",
  keep: "",
  "": "",
};

const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;

function question({ reading, importing, change }: GridProps): TemplateResult {
  const { remedy, rowsInDoubt: rows } = reading;
  const them = ["it", "both"][rows.length - 1] ?? `all ${rows.length}`;
  const answer = (action: "skip" | "keep") => (event: Event) => {
    focusAfter(event, ".cells");
    change({ options: withRows(importing.options, reading, rows, action), top: undefined });
  };
  return html`<div class="asking">
    <p role="alert">
      ${sentence(reading.question)}
      ${rows.length > 1 ? `${rows.length - 1} more ${rows.length > 2 ? "rows are" : "row is"} in doubt.` : ""}
      ${ADVICE[remedy]}
    </p>
    ${rows.length > 0 ? html`<button @click=${answer("skip")}>Leave ${them} out</button>` : nothing}
    ${remedy === "keep" ? html`<button @click=${answer("keep")}>Keep ${them}</button>` : nothing}
  </div>`;
}

function result(
  { importing, job, replaceRows, appendRows }: ImportProps,
  reading: TableReading,
): TemplateResult {
  const { interferers, totalPower, unit } = reading;
  const isCurrent = job?.status === "done";
  const use = (edit: (rows: Interferer[]) => Promise<boolean>) => (event: Event) => {
    if (!isCurrent) return;
    focusAfter(event, "#import");
    void edit(interferers).then((isDone) => isDone && importing.set(undefined));
  };
  const isAbsolute = /W|dBm/.test(unit);
  const [linear, level] = isAbsolute ? [" mW", "dBm"] : ["", "dB"];
  const shown = interferers.slice(0, PREVIEW_ROWS);
  const extras = (["count", "activity"] as const).filter((key) =>
    shown.some((row) => row[key] !== undefined),
  );
  const rows = shown.map((row) => [
    interfererName(row),
    showNumber(Number(row.power.toPrecision(4))),
    showFixed(toDecibels(row.power), 2),
    ...extras.map((key) => showNumber(row[key] ?? 1)),
  ]);
  const count = interferers.length;
  const caption = `${count} ${count === 1 ? "row" : "rows"} read${count > PREVIEW_ROWS ? `; the first ${PREVIEW_ROWS}` : ""}`;
  return html`<div class="result">
    ${dataTable({ caption, headings: ["fading", isAbsolute ? "mW" : "power", level, ...extras], rows, refusals: [] })}
    <p role="status">
      Total power
      <b>${showFixed(toDecibels(totalPower), 2)} ${level}</b>
      <span class="hint">(${showDigits(totalPower, 4)}${linear})</span>
    </p>
    <div class="buttons">
      <button class="primary" aria-disabled=${!isCurrent} @click=${use(replaceRows)}>
        Replace the table
      </button>
      <button aria-disabled=${!isCurrent} @click=${use(appendRows)}>Add to it</button>
    </div>
  </div>`;
}

function workspace(props: ImportProps, grid: GridProps): Content {
  const { reading } = grid;
  const isStale = props.job?.status !== "done";
  return [
    reading.question ? question(grid) : nothing,
    html`<div class="mapping ${isStale ? "outdated" : ""}">
      <div>
        ${reading.rows.length > 0 ? importGrid(grid) : nothing}
        ${
          reading.question || reading.notes.length === 0
            ? nothing
            : html`<ul class="notes hint">
                ${reading.notes.map((note) => html`<li>${note}</li>`)}
              </ul>`
        }
      </div>
      ${reading.question ? nothing : result(props, reading)}
    </div>`,
  ];
}

export function importPanel(props: ImportProps, value: Importing): TemplateResult {
  const { importing, job, receiveFile } = props;
  const { source, origin } = value;
  const {
    sheets = [],
    sheet: current = 0,
    reading,
    refusal,
  } = (job?.status !== "failed" && job?.value) || {};
  const change = (changes: Partial<Importing>): void => importing.set({ ...value, ...changes });
  const onPaste = (event: ClipboardEvent): void => {
    const long = pasted(event.clipboardData?.getData("text") ?? "");
    if (long.origin === undefined) return;
    event.preventDefault();
    importing.set(long);
  };
  const close = (event: Event): void => {
    importing.set(undefined);
    focusAfter(event, "#import");
  };
  const chooseSheet = (sheet: number): void => importing.set({ source, origin, options: { sheet } });
  const content = html`<div class="source">
      <textarea
        id="import-text"
        rows=${origin === undefined ? 4 : 1}
        spellcheck="false"
        aria-label="Text to import"
        placeholder=${origin === undefined ? "Paste cells, a printed table or vectors:\nm, power (dBm)\n1.5, -82\n2, -90" : `From ${origin}`}
        .value=${typeof source === "string" && origin === undefined ? source : ""}
        @input=${(event: Event) => importing.set({ source: (event.target as HTMLTextAreaElement).value, options: {} })}
        @paste=${onPaste}
      ></textarea>
      <div class="buttons">
        ${filePicker("Choose a file", "", receiveFile)}
        ${
          sheets.length > 1
            ? select(
                "Sheet",
                sheets.map((name, position) => [position, `Sheet: ${name}`] as const),
                current,
                chooseSheet,
              )
            : nothing
        }
      </div>
    </div>
    ${job && jobStatus(job, "Reading")}
    ${refusal === undefined ? nothing : html`<p class="error" role="alert">${sentence(refusal)}</p>`}
    ${reading && workspace(props, { reading, importing: value, change })}`;
  return sheet({ receipt: undefined, stale: false, close }, "Import interferers", content);
}
