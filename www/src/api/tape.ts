// Flattens arguments into numbers for the wasm module. `crates/tape` gives the format
// and makes every judgement about the values.

import { Tag } from "../../wasm/engine.js";
import { isList, isObjectShape, itemShape, MAX_LIST, type ObjectShape, type Shape, VALUE } from "./shapes.js";

const NUMBER = Tag.Number;
/** No valid argument is deeper, and a cycle must not run on. */
const MAX_DEPTH = 8;
const MAX_NUMBERS = 20_000_000;
const MOST_WORDS_SEARCHED = 200;
const KEPT_LENGTH = 80;
const NO_KEYS: ObjectShape = { keys: [], shapes: [] };

/** An argument from a caller, which need not be plain data. */
export class Shaped {
  constructor(
    readonly shape: Shape,
    readonly value: unknown,
  ) {}
}

export type Tape = [numbers: Float64Array, words: string];

class TapeWriter {
  private numbers = new Float64Array(1024);
  private length = 0;
  private words: string[] = [];
  private joined: string | undefined;

  write(values: readonly unknown[]): Tape {
    this.length = 0;
    // Calls in a loop use the same few words, which then need not be joined again.
    if (this.joined === undefined || this.joined.length > KEPT_LENGTH)
      [this.words, this.joined] = [[], undefined];
    for (const value of values) {
      if (value instanceof Shaped) this.putValue(value.value, value.shape, 0);
      else this.putValue(value, VALUE, 0);
    }
    return [this.numbers.subarray(0, this.length), (this.joined ??= this.words.join("\0"))];
  }

  private reserve(more: number): void {
    if (this.length + more <= this.numbers.length) return;
    const larger = new Float64Array(2 * (this.length + more));
    larger.set(this.numbers);
    this.numbers = larger;
  }

  private put(tag: Tag, payload: number): void {
    this.reserve(2);
    this.numbers[this.length++] = tag;
    this.numbers[this.length++] = payload;
  }

  private wordIndex(word: string): number {
    const { words } = this;
    if (words.length < MOST_WORDS_SEARCHED)
      for (let i = 0; i < words.length; i++) if (words[i] === word) return i;
    this.joined = undefined;
    return words.push(word.includes("\0") ? word.replaceAll("\0", "\uFFFD") : word) - 1;
  }

  private putValue(value: unknown, shape: Shape, depth: number): void {
    if (typeof value === "number") this.put(NUMBER, value);
    else if (typeof value === "string") this.put(Tag.Text, this.wordIndex(value));
    else if (typeof value === "boolean") this.put(Tag.Boolean, Number(value));
    else if (value === null || value === undefined) this.put(Tag.Nothing, 0);
    else if (typeof value !== "object" || depth > MAX_DEPTH || this.length > MAX_NUMBERS)
      this.put(Tag.Other, 0);
    else if (isList(value, shape)) this.putList(value, itemShape(shape), depth + 1);
    // Its entries are not keys, so it would pass for an empty object.
    else if (value instanceof Map) this.put(Tag.Other, 0);
    else this.putObject(value as Record<string, unknown>, isObjectShape(shape) ? shape : NO_KEYS, depth + 1);
  }

  private putList(list: ArrayLike<unknown>, shape: Shape, depth: number): void {
    // Read once, since an item's getter may change it.
    const { length } = list;
    this.put(length > MAX_LIST ? Tag.Oversize : Tag.List, length);
    if (length > MAX_LIST) return;
    if (list instanceof Float64Array) this.putNumbers(list);
    else for (let i = 0; i < length; i++) this.putValue(list[i], shape, depth);
  }

  private putNumbers(list: Float64Array): void {
    this.reserve(2 * list.length);
    const { numbers } = this;
    let at = this.length;
    for (let i = 0; i < list.length; i++) {
      numbers[at++] = NUMBER;
      numbers[at++] = list[i] ?? NaN;
    }
    this.length = at;
  }

  private putObject(object: Record<string, unknown>, { keys, shapes }: ObjectShape, depth: number): void {
    this.put(Tag.Object, 0);
    const countAt = this.length - 1;
    let count = 0;
    // Keys that the shape lacks go along too, so that a misspelt one is refused by name.
    for (const key in object) if (!keys.includes(key)) count += this.putEntry(key, object[key], VALUE, depth);
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i] ?? "";
      const value = object[key];
      // Most are absent, and a call for each would take a third of the time here.
      if (value !== undefined) count += this.putEntry(key, value, shapes[i] ?? VALUE, depth);
    }
    this.numbers[countAt] = count;
  }

  /** Returns how many entries it wrote: none for `undefined`. */
  private putEntry(key: string, value: unknown, shape: Shape, depth: number): number {
    if (value === undefined) return 0;
    this.reserve(3);
    const { numbers } = this;
    numbers[this.length++] = this.wordIndex(key);
    // Most values are numbers, which need no further call.
    if (typeof value === "number") {
      numbers[this.length++] = NUMBER;
      numbers[this.length++] = value;
    } else this.putValue(value, shape, depth);
    return 1;
  }
}

let idleWriter: TapeWriter | undefined;

/** The numbers are only good until the next call. */
export function flatten(values: readonly unknown[]): Tape {
  // A getter among the values may call the library. That call finds no idle writer, and makes its own.
  const writer = idleWriter ?? new TapeWriter();
  idleWriter = undefined;
  const tape = writer.write(values);
  idleWriter = writer;
  return tape;
}
