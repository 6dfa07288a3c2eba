// The sheets and other parts of an .xlsx workbook, found through its relationships.

import type { Steps } from "../steps.js";
import { damaged, resolved, unpacked } from "./archive.js";
import { isTrue, walk } from "./xml.js";

export interface Sheet {
  name: string;
  isHidden: boolean;
  path: string;
}

export interface Book {
  sheets: Sheet[];
  stringsPath: string;
  stylesPath: string;
  /** Its writer asks for its formulas to be calculated, as one does that cannot calculate. */
  isUncalculated: boolean;
  countsFrom1904: boolean;
}

interface Relationship {
  /** The last word of its type. */
  type: string;
  path: string;
}

/** Those of the part at `from`, or of the whole archive if that is empty, by their ids. */
function* relationships(archive: Uint8Array, from: string): Steps<Map<string, Relationship>> {
  const found = new Map<string, Relationship>();
  yield* walk(unpacked(archive, from.replace(/[^/]*$/, "_rels/$&.rels"))[0], {
    open(_, attribute) {
      const type = attribute("Type").split("/").pop() ?? "";
      found.set(attribute("Id"), { type, path: resolved(attribute("Target"), from) });
    },
  });
  return found;
}

const pathOf = (links: Map<string, Relationship>, wanted: string): string | undefined =>
  [...links.values()].find(({ type }) => type === wanted)?.path;

export function* bookIn(archive: Uint8Array): Steps<Book> {
  // A part that no relationship names is looked for where Excel puts it.
  const path = pathOf(yield* relationships(archive, ""), "officeDocument") ?? "xl/workbook.xml";
  const links = yield* relationships(archive, path);
  const book: Book = {
    sheets: [],
    stringsPath: pathOf(links, "sharedStrings") ?? resolved("sharedStrings.xml", path),
    stylesPath: pathOf(links, "styles") ?? resolved("styles.xml", path),
    isUncalculated: false,
    countsFrom1904: false,
  };
  yield* walk(unpacked(archive, path)[0], {
    open(name, attribute) {
      book.isUncalculated ||= isTrue(attribute("fullCalcOnLoad"));
      book.countsFrom1904 ||= isTrue(attribute("date1904"));
      if (name !== "sheet") return;
      const link = links.get(attribute("id"));
      if (link?.type !== "worksheet") return;
      book.sheets.push({
        name: attribute("name"),
        isHidden: /hidden/i.test(attribute("state")),
        path: link.path,
      });
    },
  });
  if (book.sheets.length === 0) throw damaged();
  return book;
}
