// A cell's number with what its format adds to the meaning: a percentage, a unit or a date.

import type { Steps } from "../steps.js";
import { walk } from "./archive.js";

/** The built-in formats that matter, as codes. */
function builtIn(id: number): string {
  if (id === 9 || id === 10) return "%";
  return (id >= 14 && id <= 36) || (id >= 45 && id <= 58 && id !== 48 && id !== 49) ? "d" : "";
}

const DAYS_TO_1970 = 25_569;

/** A fourth decimal shows that the point in 1.234 does not group thousands. */
const plain = (value: number): string => String(value).replace(/^-?\d{1,3}\.\d{3}$/, "$&0");

export type Format = (value: number) => string;

function formatOf(code: string): Format {
  const unit = /(dB[mW]?|[mµμunp]?W|%)\s*(;|$)/.exec(code.replace(/["\\]/g, ""))?.[1];
  const bare = code.replace(/"[^"]*"|\[[^\]]*]|[\\_*]./g, "");
  if (bare.includes("%")) return (value) => `${plain(Number((100 * value).toPrecision(15)))}%`;
  if (unit) return (value) => `${plain(value)} ${unit}`;
  // A spreadsheet may have turned 1.5 into the first of May, which must not be read as 45413.
  if (/[dmyhs]/i.test(bare))
    return (days) => `date ${new Date((days - DAYS_TO_1970) * 864e5).toJSON()}`.slice(0, 24);
  return plain;
}

/** The format of each style, with that of an unstyled cell first. */
export function* formatsIn(styles: Uint8Array[] | undefined): Steps<Format[]> {
  const [codes, formats] = [new Map<string, string>(), new Array<Format>()];
  let isInCells = false;
  yield* walk(styles, {
    open(name, attribute) {
      const id = attribute("numFmtId");
      if (name === "numFmt" && !isInCells) codes.set(id, attribute("formatCode").slice(0, 255));
      else if (name === "cellXfs") isInCells = true;
      else if (name === "xf" && isInCells) formats.push(formatOf(codes.get(id) ?? builtIn(Number(id))));
    },
  });
  return formats.length > 0 ? formats : [plain];
}
