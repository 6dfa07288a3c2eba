import { errorFrom, failureOf, type OutageError } from "../api/error.js";
import { runInBackground } from "./background.js";
import type { Report, Run } from "./run.js";
import { type InputsOf, type Request, type WorkName, workFor } from "./work.js";

export const request = <Name extends WorkName>(name: Name, ...inputs: InputsOf<Name>): Request => ({
  name,
  inputs,
});

/** One piece of work, as the page sees it. */
export class Job<T> {
  status: "waiting" | "running" | "done" | "failed" | "cancelled" = "waiting";
  /** The fraction done, where the work can tell. */
  progress: number | undefined;
  error: OutageError | undefined;
  #run: Run | undefined;

  constructor(
    private readonly request: Request,
    /** Called on each change but those that `start` makes before it returns. */
    private readonly notify: () => void,
    /** The latest result, which is a part or from earlier inputs unless `status` is "done". */
    public value?: T,
  ) {}

  /** Starts it or takes it up again. Quick work is done before this returns. */
  start(): void {
    if (this.status !== "waiting") return;
    this.status = "running";
    if (this.#run) this.#run.command("resume");
    else this.#begin();
  }

  #begin(): void {
    const receive = (report: Report): void => {
      if (this.status === "cancelled") return;
      this.#apply(report);
      this.notify();
    };
    try {
      const result = workFor(this.request).atOnce(...this.request.inputs);
      if (result === undefined) this.#run = runInBackground(this.request, receive);
      else if (result instanceof Promise) {
        result.then(
          (value: unknown) => receive({ result: value }),
          (error: unknown) => receive({ error: failureOf(error) }),
        );
      } else this.#apply({ result });
    } catch (error) {
      this.#apply({ error: failureOf(error) });
    }
  }

  pause(): void {
    if (this.status !== "running" || !this.#run) return;
    this.status = "waiting";
    this.#run.command("pause");
  }

  /** Ends it without telling anyone. */
  drop(): void {
    if (this.status !== "running" && this.status !== "waiting") return;
    this.status = "cancelled";
    this.#run?.command("stop");
  }

  cancel(): void {
    this.drop();
    this.notify();
  }

  /** After `cancel`, has it wait for `start` again. */
  reset(): void {
    [this.status, this.progress, this.#run] = ["waiting", undefined, undefined];
    this.notify();
  }

  #apply(report: Report): void {
    if ("error" in report) [this.error, this.status] = [errorFrom(report.error), "failed"];
    else if ("result" in report) [this.value, this.status] = [report.result as T, "done"];
    else {
      this.progress = report.progress.fraction;
      this.value = (report.progress.partial as T | undefined) ?? this.value;
    }
  }
}
