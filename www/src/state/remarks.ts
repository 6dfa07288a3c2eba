// What is said under a field: why its text is refused, or what it more likely means.

import { OutageError } from "../api/error.js";
import type { Notation } from "./notations.js";

export interface Remark {
  words: string;
  /** The text that one click puts in the field. */
  offer?: string;
}

/** How the core refuses a number outside its range. It knows nothing of the unit on show. */
const OUT_OF_RANGE = /^must be (0, or |a whole number )?from (\S+) to (\S+), not (\S+)$/;

function valueOf(notation: Notation, text: string): number | undefined {
  try {
    return notation.read(text);
  } catch (error) {
    if (error instanceof OutageError) return undefined;
    throw error;
  }
}

/** A range in the unit on show. Where an end is only a limit of the arithmetic, just the end that was passed. */
function rangeInWords(notation: Notation, kind: string, min: number, max: number, value: number): string {
  const bare = (end: number): string => notation.show(end) || "0";
  const shown = (end: number): string => [bare(end), notation.unit].join(" ").trim();
  const isPlain = (end: number): boolean => /^−?\d{1,4}(\.\d{1,2})?( %)?$/.test(bare(end));
  if (isPlain(min) && isPlain(max)) return `${kind}from ${bare(min)} to ${shown(max)}`;
  if (value > max) {
    const round = Number(max.toPrecision(2));
    return round > max && value >= round ? `under ${shown(round)}` : `at most ${shown(max)}`;
  }
  if (value >= min) return kind.trim();
  if (value <= 0 && min > 0 && !isPlain(min)) return `${kind}above 0`;
  return `${kind === "a whole number " ? "a whole number, " : kind}at least ${shown(min)}`;
}

function restated(refusal: string, notation: Notation, value: number | undefined): string {
  const [, kind = "", min, max, refused = ""] = OUT_OF_RANGE.exec(refusal) ?? [];
  // The number refused may be another, which follows from this one.
  const isOwn = min !== undefined && Number(refused.replace("inf", "Infinity")) === value;
  return isOwn ? `must be ${rangeInWords(notation, kind, Number(min), Number(max), value)}` : refusal;
}

/** `refusal` is the reason why `text` was not taken, if it was not. */
export function remarkOn(notation: Notation, text: string, refusal?: string): Remark | undefined {
  if (refusal === undefined && !notation.doubt) return undefined;
  const value = valueOf(notation, text);
  const doubt = value === undefined ? undefined : notation.doubt?.(value, text);
  if (doubt) return { words: doubt.reason, offer: doubt.meant };
  return refusal === undefined ? undefined : { words: restated(refusal, notation, value) };
}
