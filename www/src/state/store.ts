import type { CalculatorState } from "../../wasm/engine.js";
import { OutageError } from "../api/error.js";
import { checkState, trustState } from "./check.js";
import { valueAt, withValue } from "./path.js";

const HISTORY_LENGTH = 200;

/** What a field holds as typed, which may not be what the state holds. */
export interface Draft {
  readonly text: string;
  /** Throws an `OutageError` if the text is no value. */
  readonly read: (text: string) => unknown;
  /** Puts that value into the state, if that is more than setting it at the field's path. */
  readonly put?: (state: CalculatorState, value: unknown) => CalculatorState;
  error?: string;
}

/** An edit in progress, whose further changes are one step of the history. */
interface Gesture {
  readonly path: string;
  readonly isDrag: boolean;
  /** The state when it began. */
  readonly before: CalculatorState;
}

/** One immutable state, always valid, with its history and the text of fields being edited. */
export class Store {
  #state: CalculatorState;
  #past: CalculatorState[] = [];
  #future: CalculatorState[] = [];
  #drafts = new Map<string, Draft>();
  #gesture: Gesture | undefined;
  #lastTyped: { path: string; text: string; after: CalculatorState } | undefined;

  constructor(
    initial: CalculatorState,
    private readonly notify: (edited: boolean) => void,
  ) {
    this.#state = initial;
  }

  get state(): CalculatorState {
    return this.#state;
  }

  get gesture(): Gesture | undefined {
    return this.#gesture;
  }

  /** Whether some field holds a bad value, so that the results lag behind what is typed. */
  get stale(): boolean {
    return this.mistakes.length > 0;
  }

  get mistakes(): [path: string, draft: Draft][] {
    return [...this.#drafts].filter(([, draft]) => draft.error !== undefined);
  }

  get canUndo(): boolean {
    return this.#past.length > 0 || this.stale;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Changes whenever the text or the error of a field at or under `parent` does. */
  typingUnder(parent: string): string {
    const drafts = [...this.#drafts].filter(([path]) => isUnder(path, parent));
    return drafts.map(([path, { text, error = "" }]) => path + text + error).join("\n");
  }

  draft(path: string): Draft | undefined {
    return this.#drafts.get(path);
  }

  /** Records typing. A good value is committed at once; a bad one stays in its field. */
  type(path: string, text: string, read: Draft["read"], put?: Draft["put"]): void {
    const before = this.#state;
    const draft = { text, read, put };
    this.#drafts.set(path, draft);
    this.#tryDraft(path, draft);
    this.#retryMistakes();
    this.#lastTyped = { path, text, after: this.#state };
    this.notify(this.#state !== before);
  }

  /** The text that was typed at `path`, if nothing has changed since. */
  justTyped(path: string): string | undefined {
    const last = this.#lastTyped;
    return last?.path === path && last.after === this.#state ? last.text : undefined;
  }

  /** Ends the edit in progress. A good field then shows its value in the usual form. */
  settle(path: string): void {
    if (this.draft(path)?.error !== undefined) return;
    this.#gesture = undefined;
    if (this.#drafts.delete(path)) this.notify(false);
  }

  /** Takes back all that was typed at `path` since the field was last settled. */
  revert(path: string): void {
    const before = this.#gesture?.path === path ? this.#past.pop() : undefined;
    this.#drafts.delete(path);
    if (before) [this.#state, this.#gesture] = [before, undefined];
    this.notify(before !== undefined);
  }

  /** Sets one value, as one step of the history. Throws if that makes the state invalid. */
  set(path: string, value: unknown): void {
    this.change(withValue(this.#state, path, value), path);
  }

  /** As `set`, for a value that is being dragged. */
  drag(path: string, value: unknown): void {
    this.#replace(withValue(this.#state, path, value), (typedAt) => typedAt === path, { path, isDrag: true });
  }

  /** Replaces the state, and drops what was typed at or under `replaced`. */
  change(next: CalculatorState, replaced = ""): void {
    this.#replace(next, (typedAt) => isUnder(typedAt, replaced));
  }

  #replace(
    next: CalculatorState,
    isReplaced: (path: string) => boolean,
    gesture?: Omit<Gesture, "before">,
  ): void {
    this.#commit(next, gesture);
    // Good text is in the state already, and may now need showing in another unit.
    this.#moveDrafts((path) => (isReplaced(path) || !this.draft(path)?.error ? undefined : path));
    this.#retryMistakes();
    this.notify(true);
  }

  /** Replaces the state as part of the last edit, so that one Undo takes back both. */
  amend(next: CalculatorState): void {
    checkState(next, this.#state);
    this.#state = next;
    this.notify(true);
  }

  /** Removes and inserts items of a list. What was typed in other items moves with them. */
  splice(list: string, index: number, remove: number, items: readonly unknown[] = []): void {
    const old = valueAt(this.#state, list) as unknown[];
    this.#commit(withValue(this.#state, list, old.slice(0, index).concat(items, old.slice(index + remove))));
    this.#moveDrafts((path) => {
      const at = isUnder(path, list) ? parseInt(path.slice(list.length + 1)) : -1;
      if (at < index) return path;
      if (at < index + remove) return undefined;
      return path.replace(`${list}[${at}]`, `${list}[${at - remove + items.length}]`);
    });
    this.notify(true);
  }

  /** Takes a state from the page's author or address rather than from an edit. */
  load(state: CalculatorState): void {
    checkState(state);
    [this.#state, this.#past, this.#future] = [trustState(state), [], []];
    this.#forgetTyping();
    this.notify(false);
  }

  undo(): void {
    // On its way to a bad 400 a field committed 4 and 40, and those go too.
    if (this.stale && !this.mistakes.some(([path]) => path === this.#gesture?.path)) {
      this.#forgetTyping();
      this.notify(false);
    } else this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #travel(from: CalculatorState[], to: CalculatorState[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.#state);
    this.#state = state;
    this.#forgetTyping();
    this.notify(true);
  }

  #forgetTyping(): void {
    this.#drafts.clear();
    this.#gesture = undefined;
  }

  #commit(next: CalculatorState, gesture?: Omit<Gesture, "before">): void {
    checkState(next, this.#state);
    if (gesture === undefined || gesture.path !== this.#gesture?.path) {
      this.#past = [...this.#past.slice(1 - HISTORY_LENGTH), this.#state];
    }
    this.#gesture = gesture && { ...gesture, before: this.#past.at(-1) ?? this.#state };
    [this.#state, this.#future] = [trustState(next), []];
  }

  /** A change elsewhere can mend a field: the other end of its range, say, or its unit. */
  #retryMistakes(): void {
    for (const [path, draft] of this.mistakes) this.#tryDraft(path, draft);
  }

  #tryDraft(path: string, draft: Draft): void {
    try {
      const value = draft.read(draft.text);
      const put = draft.put ?? ((state: CalculatorState) => withValue(state, path, value));
      if (value !== valueAt(this.#state, path))
        this.#commit(put(this.#state, value), { path, isDrag: false });
      delete draft.error;
    } catch (error) {
      if (!(error instanceof OutageError)) throw error;
      draft.error = error.reason;
    }
  }

  #moveDrafts(move: (path: string) => string | undefined): void {
    const kept = new Map<string, Draft>();
    for (const [path, draft] of this.#drafts) {
      const to = move(path);
      if (to !== undefined) kept.set(to, draft);
    }
    this.#drafts = kept;
  }
}

function isUnder(path: string, parent: string): boolean {
  return parent === "" || path === parent || path.startsWith(`${parent}.`) || path.startsWith(`${parent}[`);
}
