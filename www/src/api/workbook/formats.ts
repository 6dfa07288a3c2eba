// What a cell's number format adds to its meaning: a unit, a sign, a scale or a date. Rounding is not
// applied. The codes are those of ECMA-376, part 1, 18.8.31.

import type { SheetCell } from "../../../wasm/engine.js";
import type { Steps } from "../steps.js";
import { walk } from "./xml.js";

export type Shown = Pick<SheetCell, "holds" | "text" | "value">;

/** A format has up to four, with `;` between: for positive and negative numbers, zero, and text. */
interface Section {
  /** The text that it shows before the value, and after it. */
  before: string;
  after: string;
  /** Its placeholders and signs, without any quoted text. */
  pattern: string;
  isColoured: boolean;
  /** As in `[<-80]`. */
  condition?: (value: number) => boolean;
}

/** What a section says about a number. */
interface Meaning {
  isDate: boolean;
  hasMinus: boolean;
  /** Whether a negative number can be told from a positive one: by a sign, brackets or a colour. */
  marksNegative: boolean;
  /** Whatever else it shows. */
  unit: string;
  scale: number;
}

export interface Format {
  forNumbers: (Section & Meaning)[];
  forText: Section | undefined;
}

const DAYS_TO_1970 = 25_569;
export const DAYS_TO_1904 = 1462;
/** Excel's own limit. */
const LONGEST_CODE = 255;

/** The built-in formats that matter, as codes. */
function builtIn(id: number): string {
  if (id === 9 || id === 10) return "0%";
  return (id >= 14 && id <= 36) || (id >= 45 && id <= 58 && id !== 48 && id !== 49) ? "d" : "0";
}

function conditionOf(token: string): Section["condition"] {
  const [, signs, bound] = /^\[([<=>]+)(.*)]/.exec(token) ?? [];
  if (signs === undefined) return undefined;
  return (value) => signs.includes(value < Number(bound) ? "<" : value > Number(bound) ? ">" : "=");
}

function sectionOf(tokens: string[]): Section {
  const section: Section = { before: "", after: "", pattern: "", isColoured: false };
  for (const token of tokens) {
    const [, quoted, escaped, currency] = /^(?:"(.*)"|\\(.)|\[\$([^-\]]*).*)$/s.exec(token) ?? [];
    let text = quoted ?? escaped ?? currency;
    if (text === undefined && /^\[(?![hms]+])/i.test(token)) {
      section.condition ??= conditionOf(token);
      section.isColoured ||= /^\[[a-z]/i.test(token);
    } else if (text === undefined && !/^[_*]/.test(token)) {
      section.pattern += /^general/i.test(token) ? "0" : token;
      if (!/^([\d#?@.,/]|general|e[+-])/i.test(token)) text = token;
    }
    section[/[0#?@]/.test(section.pattern) ? "after" : "before"] += text ?? "";
  }
  return section;
}

function withMeaning(section: Section): Section & Meaning {
  const { pattern, before, after, isColoured } = section;
  // NUL stands for the digits.
  const signed = `${before}\0${after}`.replace(/[−–]/g, "-");
  const unsigned = signed.replace(/^\s*-|(?<!\p{L})-(?=\s*\0)|(?<=\0)\s*-\s*$/u, "");
  const bare = unsigned.replace(/\(([^)]*\0[^(]*)\)/, "$1");
  // Each comma behind the last digit divides by a thousand.
  const commas = /[0#?](,+)(?![0#?,])/.exec(pattern)?.[1]?.length ?? 0;
  return {
    ...section,
    isDate: /[dmyhs]/i.test(pattern) && !/[0#?]/.test(pattern.replace(/s\.0+/i, "")),
    hasMinus: unsigned !== signed,
    marksNegative: bare !== signed || isColoured || pattern === "",
    unit: bare
      .replace(/^\s*\+|\+(?=\s*\0)/, "")
      .replace("\0", " ")
      .trim(),
    scale: (pattern.includes("%") ? 100 : 1) / 1000 ** commas,
  };
}

function formatOf(code: string): Format {
  const tokens: string[][] = [[]];
  for (const [token] of code
    .slice(0, LONGEST_CODE)
    .matchAll(/"[^"]*"|\[[^\]]*]|[\\_*].|general|e[+-]|./gis)) {
    if (token === ";") tokens.push([]);
    else tokens.at(-1)?.push(token);
  }
  const sections = tokens.map(sectionOf);
  const forText = sections.find(({ pattern }) => pattern.includes("@"));
  const forNumbers = sections.filter((section, at) => at === 0 || (at < 3 && section !== forText));
  return { forNumbers: forNumbers.map(withMeaning), forText };
}

function dateOf(days: number): string {
  const date = new Date(Math.round((days - DAYS_TO_1970) * 86_400) * 1000);
  if (Number.isNaN(date.getTime())) return String(days);
  const [day = "", time = ""] = date.toISOString().split(/[T.]/);
  return days < 1 ? time : time === "00:00:00" ? day : `${day} ${time}`;
}

function sectionFor(value: number, { forNumbers: sections }: Format): Meaning {
  const usual = [sections.length > 2 ? value > 0 : value >= 0, sections.length < 3 || value < 0];
  const section = sections.find(({ condition }, at) => condition?.(value) ?? usual[at] ?? true);
  return section ?? sections[0] ?? withMeaning(sectionOf([]));
}

/** `epoch` is the day from which the workbook counts its dates. */
export function shownNumber(stored: number, format: Format, epoch: number): Shown {
  const { isDate, hasMinus, marksNegative, unit, scale } = sectionFor(stored, format);
  // A spreadsheet may have turned 1.5 into the first of May, which must not be read as 45413.
  if (isDate) return { holds: "date", text: dateOf(stored + (stored < 1 ? 0 : epoch)), value: 0 };
  // A section for negative numbers shows no sign but its own, and a lone section adds a second.
  const hidesSign =
    stored < 0 &&
    format.forNumbers.every(({ condition }) => !condition) &&
    (format.forNumbers.length > 1 ? !marksNegative : hasMinus);
  const scaled = scale === 1 ? stored : Number((scale * stored).toPrecision(15));
  const value = hasMinus && scaled > 0 ? -scaled : scaled;
  return { holds: "number", text: `${value} ${unit}${hidesSign ? " shown with another sign" : ""}`, value };
}

export function shownText(text: string, format: Format | undefined): Shown {
  const { before = "", after = "" } = format?.forText ?? {};
  return { holds: "text", text: text && before + text + after, value: 0 };
}

/** The format of each style, with that of an unstyled cell first. */
export function* formatsIn(styles: Uint8Array | undefined): Steps<Format[]> {
  const [known, formats] = [new Map<string, Format>(), new Array<Format>()];
  let isInCells = false;
  yield* walk(styles, {
    open(name, attribute) {
      const id = attribute("numFmtId");
      if (name === "numFmt" && !isInCells) known.set(id, formatOf(attribute("formatCode")));
      else if (name === "cellXfs") isInCells = true;
      else if (name === "xf" && isInCells) {
        const format = known.get(id) ?? formatOf(builtIn(Number(id)));
        known.set(id, format);
        formats.push(format);
      }
    },
  });
  return formats.length > 0 ? formats : [formatOf("0")];
}
