// The cells of one sheet of a workbook, each with its type.

import type { CellRange, SheetPart } from "../../../wasm/engine.js";
import type { Steps } from "../steps.js";
import { damaged, unpacked } from "./archive.js";
import type { Book, Sheet } from "./book.js";
import { DAYS_TO_1904, formatsIn, type Shown, shownNumber, shownText } from "./formats.js";
import { isTrue, type Visitor, walk } from "./xml.js";

/** Many cells may share one long text, so a part is measured in characters. */
const CHARACTERS_A_PART = 100_000;
const CHARACTERS_A_CELL = 50;

/** Calls `take` with the text inside each element named `item`, and shows `open` every element. */
function texts(item: string, take: (text: string) => void, open?: Visitor["open"]): Visitor {
  let [text, isInValue, isInReading] = ["", false, false];
  return {
    open(name, attribute) {
      open?.(name, attribute);
      if (name === item) text = "";
      // A phonetic reading follows some Japanese texts.
      isInReading ||= name === "rPh";
      isInValue = (name === "t" || name === "v") && !isInReading;
    },
    text: (more) => (text += isInValue ? more : ""),
    close(name) {
      isInValue = false;
      isInReading &&= name !== "rPh";
      if (name === item) take(unescaped(text));
    },
  };
}

const unescaped = (text: string): string =>
  text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** The row and the column of a reference such as `AB12`, from 1. One that it lacks is 0. */
function placeOf(reference: string): [row: number, column: number] {
  const [, letters = "", digits] = /^\$?([a-z]{0,3})\$?(\d{0,9})$/i.exec(reference) ?? [];
  if (digits === undefined) throw damaged();
  return [
    Number(digits),
    Array.from(letters).reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0),
  ];
}

function rangeOf(reference: string): CellRange {
  const [first = "", last = first] = reference.split(":");
  const [[top, left], [bottom, right]] = [placeOf(first), placeOf(last)];
  return { top, left, bottom, right };
}

/** A cell as the file has it. */
interface Stored {
  type: string;
  style: number;
  hasValue: boolean;
  /** `range` is that of an array formula, and otherwise empty. */
  formula?: { range: string };
}

/** A writer that cannot calculate saves a formula with no value, or with 0. */
const isUnsaved = ({ type, hasValue, formula }: Stored, text: string, book: Book): boolean =>
  formula !== undefined &&
  (book.isUncalculated ? text === "" || text === "0" : text === "" && !(type === "str" && hasValue));

/** Hands the sheet to `add` in parts, and says whether it has hidden rows. */
export function* readSheet(
  archive: Uint8Array,
  book: Book,
  { path }: Sheet,
  add: (part: SheetPart) => void,
): Steps<{ hasHiddenRows: boolean }> {
  const [sheet, sharedStrings, styles] = unpacked(archive, path, book.stringsPath, book.stylesPath);
  if (!sheet) throw damaged();
  const strings: string[] = [];
  yield* walk(
    sharedStrings,
    texts("si", (string) => strings.push(string)),
  );
  const formats = yield* formatsIn(styles);

  const shown = ({ type, style }: Stored, text: string): Shown => {
    const [format, string] = [formats[style], type === "s" ? strings[Number(text)] : text];
    const isNumber = type === "n" && Number.isFinite(Number(text));
    if (string === undefined || (isNumber && !format)) throw damaged();
    if (isNumber && format) return shownNumber(Number(text), format, book.countsFrom1904 ? DAYS_TO_1904 : 0);
    if (type === "b") return { holds: "text", text: isTrue(text) ? "TRUE" : "FALSE", value: 0 };
    if (type === "e" || type === "d") return { holds: type === "e" ? "error" : "date", text, value: 0 };
    return shownText(string, format);
  };

  let part: SheetPart = { cells: [], merges: [] };
  let [row, column, size, hasHiddenRows] = [0, 0, 0, false];
  let cell: Stored = { type: "n", style: 0, hasValue: false };
  const grow = (characters: number): void => {
    size += CHARACTERS_A_CELL + characters;
    if (size < CHARACTERS_A_PART) return;
    add(part);
    [part, size] = [{ cells: [], merges: [] }, 0];
  };
  const put = ({ holds, text, value }: Shown): void => {
    part.cells.push({ row, column, holds, text, value });
    grow(text.length);
  };
  const merge = (reference: string): void => {
    part.merges.push(rangeOf(reference));
    grow(0);
  };
  const open: Visitor["open"] = (name, attribute) => {
    if (name === "c") {
      const [statedRow, statedColumn] = placeOf(attribute("r"));
      [row, column] = [statedRow || row, statedColumn || column + 1];
      cell = { type: attribute("t") || "n", style: Number(attribute("s")), hasValue: false };
    } else if (name === "v") cell.hasValue = true;
    else if (name === "f") cell.formula = { range: attribute("t") === "array" ? attribute("ref") : "" };
    else if (name === "mergeCell") merge(attribute("ref"));
    else if (name === "row") {
      [row, column] = [placeOf(attribute("r"))[0] || row + 1, 0];
      hasHiddenRows ||= isTrue(attribute("hidden"));
    }
  };
  const take = (text: string): void => {
    if (isUnsaved(cell, text, book)) {
      put({ holds: "unsaved", text: "=…", value: 0 });
      // Then the other cells of its array have no value either.
      if (cell.formula?.range) merge(cell.formula.range);
    } else if (text.trim() !== "") put(shown(cell, text));
  };
  yield* walk(sheet, texts("c", take, open));
  add(part);
  return { hasHiddenRows };
}
