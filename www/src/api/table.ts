import type { Interferer, SkippedLine, TableReading } from "../../wasm/engine.js";
import { guarded } from "./call.js";
import { OutageError } from "./error.js";
import { plainCopy, shapeOf, values } from "./shapes.js";
import { finish, type Steps } from "./steps.js";
import { namesOf, TableFile } from "./table-file.js";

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

const COLUMNS = shapeOf<TableOptions["columns"]>(
  values("power", "m", "count", "activity", "shadowingDb", "fading", "k", "ratio", "kappa", "mu", "unit"),
);

function toBytes(source: TableSource): Uint8Array {
  if (typeof source === "string") return new TextEncoder().encode(source);
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  throw new OutageError("invalid-input", "must be a string, an ArrayBuffer or a Uint8Array", "textOrBytes");
}

const isRecord = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Map);

function listed(columns: unknown): object[] | undefined {
  if (columns === undefined) return undefined;
  if (!isRecord(columns))
    throw new OutageError("invalid-input", "must be an object such as { power: 2 }", "columns");
  return Object.entries(plainCopy(columns, COLUMNS))
    .filter(([, column]) => column !== undefined)
    .map(([role, column]: [string, unknown]) => ({
      role,
      heading: typeof column === "string" ? column : undefined,
      position: typeof column === "number" ? column : -1,
    }));
}

/** The options that the wasm module takes. Each is named, since a spread misses a class's getters. */
function forReader(options: TableOptions): object {
  const { columns, unit, skipLines, keepLines, skipEntries, keepEntries } = options;
  const known = { columns: listed(columns), unit, skipLines, keepLines, skipEntries, keepEntries };
  return { ...options, ...known, sheet: undefined };
}

/** The file of the last preview, so that a tick in the panel does not open it again. */
let kept: TableFile | undefined;

function keep(file: TableFile): void {
  kept?.close();
  kept = file;
}

/** A worker gets a new copy of the file each time, so it is known by its contents. */
function keptOrNew(bytes: Uint8Array, sheet: TableOptions["sheet"]): TableFile {
  const file = kept;
  if (!file || file.choice !== sheet || !areEqual(file.bytes, bytes)) return new TableFile(bytes, sheet);
  kept = undefined;
  return file;
}

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at === a.length && at === b.length;
}

/** Reads a table in steps, yielding the fraction done. */
export function* previewTable(source: TableSource, options: TableOptions): Steps<TablePreview> {
  const file = keptOrNew(toBytes(source), options.sheet);
  const sheets = (): TablePreview => ({
    sheets: file.sheets.map(({ name }) => name),
    sheet: file.sheet ? file.sheets.indexOf(file.sheet) : 0,
  });
  try {
    const reader = yield* file.read(forReader(options), { isAttended: true });
    const reading = guarded(() => reader.show());
    reading.notes.unshift(...file.notes);
    return { ...sheets(), reading };
  } catch (error) {
    if (!(error instanceof OutageError)) throw error;
    return { ...sheets(), refusal: error.reason };
  } finally {
    keep(file);
  }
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
  const file = new TableFile(toBytes(textOrBytes), (given as TableOptions).sheet);
  try {
    const reader = finish(file.read(forReader(given), { isAttended: false }));
    const table = guarded(() => reader.finish());
    table.notes.unshift(...file.notes);
    return table;
  } catch (error) {
    if (!(error instanceof OutageError) || !file.sheet || file.sheets.length < 2) throw error;
    const advice = `This was the sheet "${file.sheet.name}"; the option sheet takes ${namesOf(file.sheets)}`;
    throw new OutageError(error.code, `${error.reason}. ${advice}`, error.field);
  } finally {
    file.close();
  }
}
