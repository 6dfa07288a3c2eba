// What is open, pointed at or half done. None of it is saved, and each part of the page declares its own.

export interface LocalKey<T> {
  readonly initial: T;
  /** Whether it outlasts opening another document. */
  readonly lasting: boolean;
}

export interface Local<T> {
  readonly value: T;
  readonly set: (value: T) => void;
}

export const localKey = <T>(initial: T, { lasting = false } = {}): LocalKey<T> => ({ initial, lasting });

export class Locals {
  readonly #values = new Map<LocalKey<unknown>, unknown>();

  constructor(private readonly notify: () => void) {}

  of<T>(key: LocalKey<T>): Local<T> {
    const values = this.#values;
    return {
      get value() {
        return (values.has(key) ? values.get(key) : key.initial) as T;
      },
      set: (value) => {
        if (Object.is(value, this.of(key).value)) return;
        values.set(key, value);
        this.notify();
      },
    };
  }

  forgetDocument(): void {
    for (const key of this.#values.keys()) if (!key.lasting) this.#values.delete(key);
    this.notify();
  }
}

/** One entry of a local record, as a local of its own. */
export function entryOf<T>(record: Local<Record<string, T | undefined>>, name: string): Local<T | undefined> {
  return {
    get value() {
      return record.value[name];
    },
    set: (value) => {
      if (value !== record.value[name]) record.set({ ...record.value, [name]: value });
    },
  };
}
