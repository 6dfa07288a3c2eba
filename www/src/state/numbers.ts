// Numbers as people type and read them.

import { show_number as showNumber, type Unit } from "../../wasm/engine.js";
import { OutageError } from "../api/error.js";

export {
  show_digits as showDigits,
  show_fixed as showFixed,
  show_number as showNumber,
} from "../../wasm/engine.js";

/** How a field shows its value and reads it back. */
export interface Notation {
  show(value: number | undefined): string;
  read(text: string): number | undefined;
}

export function readNumber(typed: string): number {
  const text = typed
    .trim()
    .replace(/[−–‒‐‑]/g, "-")
    .toLowerCase();
  if (/^[+-]?(inf|infinity|∞)$/.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    const readings = `${text.replace(",", ".")} or ${text.replace(",", "")}`;
    throw new OutageError("invalid-input", `could mean ${readings}; type one of those`);
  }
  const plain = text
    .replace(",", ".")
    .replace(/^10\^/, "1e")
    .replace(/\s*[x×*·]\s*10\^/, "e")
    .replace(/\s*%$/, "e-2");
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/.test(plain)) return Number(plain);
  throw new OutageError("invalid-input", "must be a number, such as 2.5 or 1e-3");
}

export const toDecibels = (linear: number): number => 10 * Math.log10(linear);
const fromDecibels = (decibels: number): number => 10 ** (decibels / 10);

export const PLAIN: Notation = { show: (value) => showNumber(value ?? 1), read: readNumber };

const DECIBELS: Notation = {
  show: (value) => showNumber(toDecibels(value ?? 1)),
  read: (text) => fromDecibels(readNumber(text)),
};

/** dB and dBm differ in name only, because linear powers count as mW. */
export function inUnit(unit: Unit): Notation {
  return unit === "linear" ? PLAIN : DECIBELS;
}

/** The same notation, in which an empty field means `blank`. */
export function orBlank(notation: Notation, blank?: number): Notation {
  return {
    show: (value) => (value === blank || value === undefined ? "" : notation.show(value)),
    read: (text) => (text.trim() === "" ? blank : notation.read(text)),
  };
}
