export interface Progress {
  fraction: number;
  /** As much of the result as is worth showing, if that is new. */
  partial?: unknown;
}

/** Work that can be left between its steps. */
export type Steps<T> = Generator<Progress, T>;

export function finish<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
