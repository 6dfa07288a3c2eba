// Numbers as people type and read them.

import { show_number } from "../../wasm/engine.js";
import { OutageError } from "../api/error.js";

export {
  show_digits as showDigits,
  show_fixed as showFixed,
  show_number as showNumber,
  show_odds as showOdds,
  show_share as showShare,
} from "../../wasm/engine.js";

const NUMBER_WORDS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

/** A small count in words. */
export const counted = (count: number): string => NUMBER_WORDS[count] ?? show_number(count);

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
  const [, over, under] = /^(\d+)\s*\/\s*([1-9]\d*)$/.exec(text) ?? [];
  if (over && under) return Number(over) / Number(under);
  const plain = text
    .replace(",", ".")
    .replace(/^10\^/, "1e")
    .replace(/\s*[x×*·]\s*10\^/, "e")
    .replace(/\s*%$/, "e-2");
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/.test(plain)) return Number(plain);
  throw new OutageError("invalid-input", "must be a number, such as 2.5 or 1e-3");
}

export const toDecibels = (linear: number): number => 10 * Math.log10(linear);
