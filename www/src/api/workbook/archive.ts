// The XML files inside a zip archive.

import { Unzip, UnzipInflate } from "fflate";
import { Parser } from "saxen";
import { OutageError } from "../error.js";
import type { Steps } from "../steps.js";
import { checksum, isListed } from "./checksum.js";

const MAX_UNPACKED_BYTES = 64 * 2 ** 20;
/** Deflate packs at most a thousand to one, so no step unpacks more than 8 MB. */
const BYTES_A_STEP = 8192;

export const damaged = (): OutageError =>
  new OutageError(
    "invalid-input",
    "this is a damaged workbook, or an archive other than .xlsx; save the table as CSV",
  );

/** The pieces of each file that `isWanted`, by its name in lower case. */
export function* unpacked(
  bytes: Uint8Array,
  isWanted: (name: string) => boolean,
): Steps<Map<string, Uint8Array[]>> {
  const files = new Map<string, Uint8Array[]>();
  let [size, stated, unfinished] = [0, 0, 0];
  const archive = new Unzip((file) => {
    const [name, pieces] = [file.name.toLowerCase(), new Array<Uint8Array>()];
    if (!isWanted(name) || files.has(name)) return;
    files.set(name, pieces);
    // The stated size may be missing or false, so what comes out is counted too.
    stated += file.originalSize ?? 0;
    unfinished++;
    let sum = 0;
    file.ondata = (error, piece, isLast) => {
      if (error) throw error;
      size += piece.length;
      pieces.push(piece);
      sum = checksum(piece, sum);
      if (isLast && isListed(bytes, sum)) unfinished--;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += BYTES_A_STEP) {
    try {
      archive.push(bytes.subarray(at, at + BYTES_A_STEP), at + BYTES_A_STEP >= bytes.length);
    } catch {
      throw damaged();
    }
    if (Math.max(size, stated) > MAX_UNPACKED_BYTES)
      throw new OutageError(
        "limit-exceeded",
        "the workbook unpacks to more than 64 MB; save the table alone",
      );
    yield { fraction: 0 };
  }
  if (unfinished > 0) throw damaged();
  return files;
}

/** An element's attribute, whatever its namespace; empty if it has none. */
export type Attribute = (name: string) => string;

export interface Visitor {
  open(name: string, attribute: Attribute): void;
  close?(name: string): void;
  text?(text: string): void;
}

export function* walk(pieces: Uint8Array[] | undefined, visitor: Visitor): Steps<void> {
  if (!pieces) return;
  const [parser, decoder] = [new Parser(), new TextDecoder()];
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  parser.on("openTag", (name, attributes, decode) =>
    visitor.open(local(name), (wanted) => {
      const all = attributes();
      return decode(all[wanted] ?? all[Object.keys(all).find((key) => local(key) === wanted) ?? ""] ?? "");
    }),
  );
  parser.on("closeTag", (name) => visitor.close?.(local(name)));
  parser.on("text", (text, decode) => visitor.text?.(decode(text)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("error", () => {
    throw damaged();
  });
  for (const piece of pieces) {
    parser.write(decoder.decode(piece, { stream: true }));
    yield { fraction: 0 };
  }
  parser.end();
}
