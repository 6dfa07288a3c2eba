// One sheet of an .xlsx workbook as tab-separated text, with a line for each of its rows.

import { OutageError } from "../error.js";
import type { Steps } from "../steps.js";
import { type Attribute, damaged, unpacked, walk } from "./archive.js";
import { type Format, formatsIn } from "./formats.js";

export const MAX_FILE_BYTES = 10 * 2 ** 20;

export interface Sheet {
  name: string;
  isHidden: boolean;
  path: string;
}

export const isArchive = (bytes: Uint8Array): boolean => String(bytes.subarray(0, 4)) === "80,75,3,4";

export function* sheetsOf(bytes: Uint8Array): Steps<Sheet[]> {
  const [book, links] = ["xl/workbook.xml", "xl/_rels/workbook.xml.rels"];
  const files = yield* unpacked(bytes, (name) => name === book || name === links);
  const [paths, sheets] = [new Map<string, string>(), new Array<Sheet>()];
  yield* walk(files.get(links), {
    open(_, attribute) {
      const target = attribute("Target").toLowerCase();
      if (attribute("Type").endsWith("/worksheet"))
        paths.set(attribute("Id"), target.startsWith("/") ? target.slice(1) : `xl/${target}`);
    },
  });
  yield* walk(files.get(book), {
    open(name, attribute) {
      const path = paths.get(attribute("id"));
      if (name === "sheet" && path)
        sheets.push({ name: attribute("name"), isHidden: /idden/.test(attribute("state")), path });
    },
  });
  if (sheets.length === 0) throw damaged();
  return sheets;
}

/** Calls `take` with the text inside each element named `item`, and shows `open` every element. */
function* texts(
  pieces: Uint8Array[] | undefined,
  item: string,
  take: (text: string) => void,
  open?: (name: string, attribute: Attribute) => void,
): Steps<void> {
  let [text, isInValue, isInReading] = ["", false, false];
  yield* walk(pieces, {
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
      if (name === item) take(text);
    },
  });
}

function asCell(text: string): string {
  const line = text.replace(/_x000D_|\s/g, " ");
  return line.includes('"') ? `"${line.replaceAll('"', '""')}"` : line;
}

/** From 1, for a reference such as `AB12`. */
const columnOf = (reference: string): number =>
  Array.from(reference.replace(/\d/g, "")).reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);

export function* textOf(bytes: Uint8Array, { path }: Sheet): Steps<{ text: string; hasHiddenRows: boolean }> {
  const [stringsPath, stylesPath] = ["xl/sharedstrings.xml", "xl/styles.xml"];
  const files = yield* unpacked(bytes, (name) => [path, stringsPath, stylesPath].includes(name));
  if (!files.has(path)) throw damaged();
  const strings: string[] = [];
  yield* texts(files.get(stringsPath), "si", (string) => strings.push(asCell(string)));
  const formats = yield* formatsIn(files.get(stylesPath));

  let [text, hasHiddenRows] = ["", false];
  let [row, column, lastRow, lastColumn] = [0, 0, 1, 1];
  let [type, format]: [string, Format | undefined] = ["", undefined];
  const open = (name: string, attribute: Attribute): void => {
    if (name === "row") {
      [row, column] = [Number(attribute("r")) || row + 1, 0];
      hasHiddenRows ||= /1|true/.test(attribute("hidden"));
    } else if (name === "c") {
      column = columnOf(attribute("r")) || column + 1;
      [type, format] = [attribute("t") || "n", formats[Number(attribute("s"))]];
    }
  };
  const take = (value: string): void => {
    if (value === "") return;
    const cell =
      type === "s"
        ? strings[Number(value)]
        : type === "n"
          ? format?.(Number(value))
          : type === "b"
            ? String(value === "1")
            : asCell(value);
    const [lines, tabs] = [row - lastRow, column - (row > lastRow ? 1 : lastColumn)];
    if (cell === undefined || lines < 0 || tabs < (lines === 0 && text !== "" ? 1 : 0)) throw damaged();
    if (text.length + lines + tabs + cell.length > MAX_FILE_BYTES)
      throw new OutageError(
        "limit-exceeded",
        "the sheet holds more than 10 MB of text; remove rows or columns",
      );
    text += "\n".repeat(lines) + "\t".repeat(tabs) + cell;
    [lastRow, lastColumn] = [row, column];
  };
  yield* texts(files.get(path), "c", take, open);
  return { text, hasHiddenRows };
}
