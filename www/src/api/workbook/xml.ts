// The elements of an XML file, by their names without a namespace.

import { Parser } from "saxen";
import type { Steps } from "../steps.js";
import { damaged } from "./archive.js";

const BYTES_A_STEP = 2 ** 17;

/** An element's attribute; empty if it has none. */
export type Attribute = (name: string) => string;

export interface Visitor {
  open(name: string, attribute: Attribute): void;
  close?(name: string): void;
  text?(text: string): void;
}

export const isTrue = (value: string): boolean => value === "1" || value === "true";

const local = (name: string): string => name.slice(name.indexOf(":") + 1);

export function* walk(file: Uint8Array | undefined, visitor: Visitor): Steps<void> {
  if (!file) return;
  const encoding = file[0] === 0xff ? "utf-16le" : file[0] === 0xfe ? "utf-16be" : "utf-8";
  const [parser, decoder] = [new Parser(), new TextDecoder(encoding)];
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
  for (let at = 0; at < file.length; at += BYTES_A_STEP) {
    parser.write(decoder.decode(file.subarray(at, at + BYTES_A_STEP), { stream: true }));
    yield { fraction: 0 };
  }
  parser.end();
}
