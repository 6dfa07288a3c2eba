// Flattens arguments into numbers for the wasm module. `crates/tape` gives the format
// and makes every judgement about the values.

import { Kind } from "../../wasm/engine.js";

const NUMBER = Kind.Number;
const MAX_DEPTH = 8;
/** Above every limit of the core, so that it is the core that words the refusal. */
const MAX_LIST = 1_000_000;
const MAX_NUMBERS = 20_000_000;
const KEPT_LENGTH = 80;

let tape = new Float64Array(1024);
let length = 0;
let words: string[] = [];
let joined: string | undefined;

function reserve(more: number): void {
  if (length + more <= tape.length) return;
  const larger = new Float64Array(2 * (length + more));
  larger.set(tape);
  tape = larger;
}

function put(kind: Kind, payload: number): void {
  // One spare place, for the key of the next value.
  reserve(3);
  tape[length++] = kind;
  tape[length++] = payload;
}

function wordIndex(word: string): number {
  if (words.length < 200) for (let i = 0; i < words.length; i++) if (words[i] === word) return i;
  joined = undefined;
  return words.push(word.includes("\0") ? word.replaceAll("\0", "\uFFFD") : word) - 1;
}

function putNumbers(numbers: Float64Array): void {
  reserve(2 * numbers.length + 1);
  const into = tape;
  let at = length;
  for (let i = 0; i < numbers.length; i++) {
    into[at++] = NUMBER;
    into[at++] = numbers[i] ?? NaN;
  }
  length = at;
}

function putList(list: ArrayLike<unknown>, depth: number): void {
  if (list.length > MAX_LIST || length > MAX_NUMBERS) {
    put(Kind.Oversize, list.length);
    return;
  }
  put(Kind.List, list.length);
  if (list instanceof Float64Array) putNumbers(list);
  else for (let i = 0; i < list.length; i++) putValue(list[i], depth);
}

function putObject(object: Record<string, unknown>, depth: number): void {
  put(Kind.Object, 0);
  const countAt = length - 1;
  let count = 0;
  for (const key in object) {
    const value = object[key];
    if (value === undefined) continue;
    const index = wordIndex(key);
    count++;
    // Most values are numbers, and a call for each takes a third of the time here.
    if (typeof value === "number" && length + 4 <= tape.length) {
      const into = tape;
      const at = length;
      into[at] = index;
      into[at + 1] = NUMBER;
      into[at + 2] = value;
      length = at + 3;
    } else {
      tape[length++] = index;
      putValue(value, depth);
    }
  }
  tape[countAt] = count;
}

function putValue(value: unknown, depth: number): void {
  if (typeof value === "number") put(Kind.Number, value);
  else if (typeof value === "string") put(Kind.Text, wordIndex(value));
  else if (typeof value === "boolean") put(Kind.Boolean, Number(value));
  else if (value === null || value === undefined) put(Kind.Nothing, 0);
  else if (typeof value !== "object" || depth > MAX_DEPTH || length > MAX_NUMBERS) put(Kind.Other, 0);
  else if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
    putList(value as ArrayLike<unknown>, depth + 1);
  } else putObject(value as Record<string, unknown>, depth + 1);
}

/** The numbers are only good until the next call. */
export function flatten(values: readonly unknown[]): [numbers: Float64Array, words: string] {
  length = 0;
  // Calls in a loop use the same few words, which then need not be joined again.
  if (joined === undefined || joined.length > KEPT_LENGTH) [words, joined] = [[], undefined];
  for (const value of values) putValue(value, 0);
  return [tape.subarray(0, length), (joined ??= words.join("\0"))];
}
