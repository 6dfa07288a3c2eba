// A text file or a workbook's sheet whose cells are in the wasm module, to be read with any options.

import { checkFileSize as checkSize, SheetCells, TableReader } from "../../wasm/engine.js";
import { call, guarded } from "./call.js";
import { OutageError } from "./error.js";
import type { Steps } from "./steps.js";
import { isArchive } from "./workbook/archive.js";
import { type Book, bookIn, type Sheet } from "./workbook/book.js";
import { readSheet } from "./workbook/sheet.js";

const ROWS_A_STEP = 2000;

export const checkFileSize = (bytes: number): void => guarded(() => checkSize(bytes));

export const namesOf = (sheets: Sheet[]): string => sheets.map(({ name }) => `"${name}"`).join(", ");

function chosenSheet(sheets: Sheet[], choice: unknown): Sheet | undefined {
  if (choice === undefined) return sheets.find(({ isHidden }) => !isHidden) ?? sheets[0];
  const sheet = sheets.find(({ name }, position) => choice === name || choice === position);
  if (sheet) return sheet;
  const reason = sheets[0]
    ? `must be a position from 0, or one of ${namesOf(sheets)}`
    : "is only for .xlsx workbooks";
  throw new OutageError("invalid-input", reason, "sheet");
}

/** Whoever makes one must `close` it. */
export class TableFile {
  /** A workbook's sheets, and the one chosen. They are known even if that cannot be read. */
  sheets: Sheet[] = [];
  sheet: Sheet | undefined;
  /** What was assumed about the workbook. */
  notes: string[] = [];
  #reader: TableReader | undefined;

  constructor(
    readonly bytes: Uint8Array,
    /** The option `sheet`. */
    readonly choice: unknown,
  ) {}

  /** Reads it to the end, where the reader has the result. Only the first call opens the file. */
  *read(options: object, { isAttended }: { isAttended: boolean }): Steps<TableReader> {
    const reader = (this.#reader ??= yield* this.#open());
    call((numbers, words) => reader.restart(numbers, words, isAttended), options);
    for (;;) {
      const fraction = guarded(() => reader.step(ROWS_A_STEP));
      if (fraction === 1) return reader;
      yield { fraction };
    }
  }

  close(): void {
    this.#reader?.free();
    this.#reader = undefined;
  }

  *#open(): Steps<TableReader> {
    // Before the copy into wasm memory, which never shrinks.
    checkFileSize(this.bytes.length);
    const book = isArchive(this.bytes) ? yield* bookIn(this.bytes) : undefined;
    this.sheets = book?.sheets ?? [];
    this.sheet = chosenSheet(this.sheets, this.choice);
    if (book && this.sheet) return yield* this.#openSheet(book, this.sheet);
    return guarded(() => TableReader.ofText(this.bytes));
  }

  *#openSheet(book: Book, sheet: Sheet): Steps<TableReader> {
    const cells = new SheetCells();
    try {
      const { hasHiddenRows } = yield* readSheet(this.bytes, book, sheet, (part) =>
        call((numbers, words) => cells.add(numbers, words), part),
      );
      this.notes = [];
      if (book.sheets.length > 1 && this.choice === undefined)
        this.notes.push(`Of the sheets ${namesOf(book.sheets)}, only "${sheet.name}" was read.`);
      if (hasHiddenRows) this.notes.push("The sheet's hidden rows were read too.");
      return guarded(() => TableReader.ofSheet(cells));
    } finally {
      cells.free();
    }
  }
}
