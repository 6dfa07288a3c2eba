// Flattens arguments into numbers for the wasm module. `crates/tape` gives the format
// and makes every judgement about the values.

import { Kind } from "../../wasm/engine.js";

const MAX_DEPTH = 8;
/** Above every limit of the core, so that it is the core that words the refusal. */
const MAX_LIST = 1_000_000;
const MAX_NUMBERS = 20_000_000;

let tape = new Float64Array(1024);
let length = 0;
let words: string[] = [];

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
  const known = words.length < 200 ? words.indexOf(word) : -1;
  return known >= 0 ? known : words.push(word.includes("\0") ? word.replaceAll("\0", "\uFFFD") : word) - 1;
}

function putNumbers(numbers: Float64Array): void {
  reserve(2 * numbers.length + 1);
  const [into, kind] = [tape, Kind.Number];
  let at = length;
  for (let i = 0; i < numbers.length; i++) {
    into[at++] = kind;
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
    tape[length++] = wordIndex(key);
    putValue(value, depth);
    count++;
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
  words = [];
  for (const value of values) putValue(value, 0);
  return [tape.subarray(0, length), words.join("\0")];
}
