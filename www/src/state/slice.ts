import { OutageError } from "../api/error.js";
import { valueAt } from "./path.js";
import type { Draft, Store } from "./store.js";

/** Told of each edit: the reason if it was refused, or nothing if it went through. */
export type OnRefusal = (refusal?: OutageError) => void;

/** Runs an edit. If the core refuses it, nothing changes. */
export function attempt(report: OnRefusal, edit: () => void): boolean {
  try {
    edit();
  } catch (error) {
    if (!(error instanceof OutageError)) throw error;
    report(error);
    return false;
  }
  report();
  return true;
}

type KeyOfAny<T> = T extends unknown ? keyof T : never;
type ValueOfAny<T, K> = T extends unknown ? (K extends keyof T ? T[K] : undefined) : never;
type ItemOf<T> = T extends readonly (infer Item)[] ? Item : never;

/** One part of the state, and the means to edit that part alone. */
export class Slice<T> {
  readonly #store: Store;
  readonly #report: OnRefusal;

  constructor(
    store: Store,
    report: OnRefusal,
    readonly path = "",
  ) {
    this.#store = store;
    this.#report = report;
  }

  get value(): T {
    return valueAt(this.#store.state, this.path) as T;
  }

  /** What is being typed here, which may be no valid value. */
  get draft(): Draft | undefined {
    return this.#store.draft(this.path);
  }

  /** What was typed here, if that was the last edit. */
  get justTyped(): string | undefined {
    return this.#store.justTyped(this.path);
  }

  /** Changes whenever the text or the error of a field within this part does. */
  get typing(): string {
    return this.#store.typingUnder(this.path);
  }

  at<K extends KeyOfAny<NonNullable<T>> & string>(key: K): Slice<ValueOfAny<NonNullable<T>, K>> {
    return new Slice(this.#store, this.#report, this.path === "" ? key : `${this.path}.${key}`);
  }

  item(index: number): Slice<ItemOf<T>> {
    return new Slice(this.#store, this.#report, `${this.path}[${index}]`);
  }

  /** For a field that states this value another way, and so has text of its own. It holds no value. */
  otherField(name: string): Slice<number | undefined> {
    return new Slice(this.#store, this.#report, `${this.path}.${name}`);
  }

  /** All items at once. Its keys read as the value that they share, or else as `undefined`. */
  every(): Slice<Partial<ItemOf<T>>> {
    return new Slice(this.#store, this.#report, `${this.path}[*]`);
  }

  /** As one step of the history. Like the other edits, it says whether it went through. */
  set(value: T): boolean {
    return attempt(this.#report, () => this.#store.set(this.path, value));
  }

  /** As part of a step that lasts until `settle`. */
  drag(value: T): boolean {
    return attempt(this.#report, () => this.#store.drag(this.path, value));
  }

  splice(index: number, remove: number, items: readonly ItemOf<T>[] = []): boolean {
    return attempt(this.#report, () => this.#store.splice(this.path, index, remove, items));
  }

  type(text: string, read: (text: string) => T, put?: Draft["put"]): void {
    this.#store.type(this.path, text, read, put);
  }

  revert(): void {
    this.#store.revert(this.path);
  }

  settle(): void {
    this.#store.settle(this.path);
  }
}
