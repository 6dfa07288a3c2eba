import { type Interferer, type SkippedLine, TableReader, type TableReading } from "../../wasm/engine.js";
import { call, guarded } from "./call.js";
import { OutageError } from "./error.js";
import { finish, type Steps } from "./steps.js";
import { isArchive, MAX_FILE_BYTES, type Sheet, sheetsOf, textOf } from "./workbook/sheet.js";

export type TableSource = string | ArrayBuffer | ArrayBufferView;

export type ColumnRole =
  "power" | "m" | "count" | "activity" | "shadowingDb" | "fading" | "k" | "ratio" | "kappa" | "mu" | "unit";

export interface TableOptions {
  /** The heading or the position, from 0, of each column to read. No other column is then read. */
  columns?: Partial<Record<ColumnRole, string | number>>;
  /** The unit of the powers, such as `"dBm"`, in place of the one in their heading. */
  unit?: string;
  /** Lines of the file to leave out, from 1. */
  skipLines?: readonly number[];
  /** Lines to read as interferers, whatever they look like. */
  keepLines?: readonly number[];
  /** As `skipLines`, where interferers are not lines: their columns, or their places in vectors. */
  skipEntries?: readonly number[];
  /** As `keepLines`, likewise. */
  keepEntries?: readonly number[];
  /** The name or the position, from 0, of a workbook's sheet. By default, the first that is not hidden. */
  sheet?: string | number;
}

export interface ParsedInterferers {
  interferers: Interferer[];
  /** What was assumed or ignored. */
  notes: string[];
}

export interface ParsedTable extends ParsedInterferers {
  /** Every line that gave neither headings nor an interferer. */
  skipped: SkippedLine[];
}

/** What the import panel shows. It has either a reading or a refusal. */
export interface TablePreview {
  /** Empty unless the file is a workbook. */
  sheets: string[];
  sheet: number;
  reading?: TableReading;
  refusal?: string;
}

const ROWS_A_STEP = 2000;

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    throw new OutageError("limit-exceeded", "the file is larger than 10 MB; split it or remove columns");
  }
}

function toBytes(source: TableSource): Uint8Array {
  if (typeof source === "string") return new TextEncoder().encode(source);
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  throw new OutageError("invalid-input", "must be a string, an ArrayBuffer or a Uint8Array", "textOrBytes");
}

const isRecord = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function listed(columns: unknown): object[] | undefined {
  if (columns === undefined) return undefined;
  if (!isRecord(columns))
    throw new OutageError("invalid-input", "must be an object such as { power: 2 }", "columns");
  return Object.entries(columns)
    .filter(([, column]) => column !== undefined)
    .map(([role, column]: [string, unknown]) => ({
      role,
      heading: typeof column === "string" ? column : undefined,
      position: typeof column === "number" ? column : -1,
    }));
}

const namesOf = (sheets: Sheet[]): string => sheets.map(({ name }) => `"${name}"`).join(", ");

function chosenSheet(sheets: Sheet[], choice: TableOptions["sheet"]): Sheet | undefined {
  if (choice === undefined) return sheets.find(({ isHidden }) => !isHidden) ?? sheets[0];
  const sheet = sheets.find(({ name }, position) => choice === name || choice === position);
  if (sheet) return sheet;
  const reason = sheets[0]
    ? `must be a position from 0, or one of ${namesOf(sheets)}`
    : "is only for .xlsx workbooks";
  throw new OutageError("invalid-input", reason, "sheet");
}

/** `onSheets` hears of a workbook's sheets even if the one chosen cannot be read. */
function* read<T extends ParsedInterferers>(
  source: TableSource,
  { sheet: choice, columns, ...rest }: TableOptions,
  end: (reader: TableReader) => T,
  onSheets: (sheets: Sheet[], chosen: Sheet) => void,
): Steps<T> {
  let bytes = toBytes(source);
  // Before the copy into wasm memory, which never shrinks.
  checkFileSize(bytes.length);
  const sheets = isArchive(bytes) ? yield* sheetsOf(bytes) : [];
  const [sheet, notes] = [chosenSheet(sheets, choice), new Array<string>()];
  if (sheet) {
    onSheets(sheets, sheet);
    const { text, hasHiddenRows } = yield* textOf(bytes, sheet);
    bytes = toBytes(text);
    if (sheets.length > 1 && choice === undefined)
      notes.push(`Of the sheets ${namesOf(sheets)}, only "${sheet.name}" was read.`);
    if (hasHiddenRows) notes.push("The sheet's hidden rows were read too.");
  }
  const options = { ...rest, columns: listed(columns) };
  const reader = call((numbers, words) => new TableReader(bytes, numbers, words), options);
  let done = 0;
  try {
    while (done < 1) {
      done = guarded(() => reader.step(ROWS_A_STEP));
      if (done < 1) yield { fraction: done };
    }
  } finally {
    if (done < 1) reader.free();
  }
  const table = guarded(() => end(reader));
  table.notes.unshift(...notes);
  return table;
}

/** Reads a table in steps, yielding the fraction done. */
export function* previewTable(source: TableSource, options: TableOptions): Steps<TablePreview> {
  const preview: TablePreview = { sheets: [], sheet: 0 };
  try {
    preview.reading = yield* read(
      source,
      options,
      (reader) => reader.show(),
      (sheets, chosen) => {
        [preview.sheets, preview.sheet] = [sheets.map(({ name }) => name), sheets.indexOf(chosen)];
      },
    );
  } catch (error) {
    if (!(error instanceof OutageError)) throw error;
    preview.refusal = error.reason;
  }
  return preview;
}

/**
 * Reads interferers from a table as people save or paste it. What could be read in two ways throws
 * an error that names the option which settles it.
 */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- one signature would refuse that index
export function parseInterferers(textOrBytes: TableSource, options?: TableOptions): ParsedTable;
/** For `files.map(parseInterferers)`, which passes an index too. */
export function parseInterferers(textOrBytes: TableSource): ParsedTable;
export function parseInterferers(textOrBytes: TableSource, options?: unknown): ParsedTable {
  const given = options === undefined || typeof options === "number" ? {} : options;
  if (!isRecord(given)) throw new OutageError("invalid-input", "must be an object", "options");
  let advice = "";
  try {
    return finish(
      read(
        textOrBytes,
        given,
        (reader) => reader.finish(),
        (sheets, { name }) => {
          if (sheets.length > 1)
            advice = `. This was the sheet "${name}"; the option sheet takes ${namesOf(sheets)}`;
        },
      ),
    );
  } catch (error) {
    throw error instanceof OutageError
      ? new OutageError(error.code, error.reason + advice, error.field)
      : error;
  }
}
