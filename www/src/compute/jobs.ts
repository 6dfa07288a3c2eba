import type { ReactiveController, ReactiveControllerHost } from "lit";
import { messageOf } from "../api/error.js";

/** Work in small steps. It yields the fraction done. */
export type Steps<T> = Generator<number, T>;

export interface Job<T> {
  /** The latest result, which is from earlier inputs unless `status` is "done". */
  value?: T;
  status: "running" | "done" | "failed" | "cancelled";
  progress: number;
  error?: string;
}

interface Entry extends Job<unknown> {
  inputs: readonly unknown[];
  steps: Steps<unknown>;
}

/** The work of all jobs between two chances for the browser to paint. */
const SLICE_MS = 14;
/** Longer, because on a slow device a late frame is better than a stale one. */
const FIRST_SLICE_MS = 28;

/**
 * Runs what the templates ask for. Short work finishes within the render; long work goes on in
 * slices (a worker would not start from `file://`), and stops when nothing asks for it any more.
 */
export class Jobs implements ReactiveController {
  #entries = new Map<string, Entry>();
  #wanted = new Set<string>();
  #deadline = 0;
  #timer: number | undefined;

  constructor(
    private readonly host: ReactiveControllerHost,
    /** Whether an edit has probably used up its task already, so that no work should be added to it. */
    private readonly isCrowded: () => boolean,
  ) {
    host.addController(this);
  }

  /** The job `name`, begun anew if any of `inputs` is not the very one of last time. */
  use<T>(name: string, inputs: readonly unknown[], start: () => Steps<T>): Job<T> {
    this.#wanted.add(name);
    const old = this.#entries.get(name);
    if (old && inputs.every((input, i) => Object.is(input, old.inputs[i]))) return old as Job<T>;
    old?.steps.return(undefined);
    const entry: Entry = { value: old?.value, status: "running", progress: 0, inputs, steps: start() };
    this.#entries.set(name, entry);
    this.#advance(entry);
    return entry as Job<T>;
  }

  cancel(job: Job<unknown>): void {
    (job as Entry).steps.return(undefined);
    job.status = "cancelled";
    this.host.requestUpdate();
  }

  restart(job: Job<unknown>): void {
    (job as Entry).inputs = [];
    this.host.requestUpdate();
  }

  hostUpdate(): void {
    this.#wanted.clear();
    this.#deadline = this.isCrowded() ? 0 : performance.now() + FIRST_SLICE_MS;
  }

  hostUpdated(): void {
    for (const [name, entry] of this.#entries) {
      if (this.#wanted.has(name)) continue;
      entry.steps.return(undefined);
      this.#entries.delete(name);
    }
    const running = [...this.#entries.values()].filter((entry) => entry.status === "running");
    clearTimeout(this.#timer);
    if (running.length === 0) return;
    this.#timer = window.setTimeout(() => {
      this.#deadline = performance.now() + SLICE_MS;
      for (const entry of running) this.#advance(entry);
      this.#timer = window.setTimeout(() => this.host.requestUpdate());
    });
  }

  hostDisconnected(): void {
    this.#wanted.clear();
    this.hostUpdated();
  }

  #advance(entry: Entry): void {
    try {
      // A step is taken only if another like the last one still fits.
      for (let took = 0; entry.status === "running" && performance.now() + took < this.#deadline;) {
        const started = performance.now();
        const step = entry.steps.next();
        took = performance.now() - started;
        if (step.done) [entry.value, entry.status] = [step.value, "done"];
        else entry.progress = step.value;
      }
    } catch (error) {
      [entry.error, entry.status] = [messageOf(error), "failed"];
    }
  }
}

/** Applies `work` to each item, one item a step. */
export function* eachStep<I, T>(items: readonly I[], work: (item: I, index: number) => T): Steps<T[]> {
  const results: T[] = [];
  for (const item of items) {
    if (results.length > 0) yield results.length / items.length;
    results.push(work(item, results.length));
  }
  return results;
}

/** Runs the steps of each item in turn, as one job. */
export function* eachJob<I, T>(items: readonly I[], work: (item: I, index: number) => Steps<T>): Steps<T[]> {
  const results: T[] = [];
  for (const item of items) {
    if (results.length > 0) yield results.length / items.length;
    const steps = work(item, results.length);
    let step = steps.next();
    for (; !step.done; step = steps.next()) yield (results.length + step.value) / items.length;
    results.push(step.value);
  }
  return results;
}
