import { Job, request } from "./job.js";
import type { InputsOf, ResultOf, WorkName } from "./work.js";

/** Work that a click asks for once, such as saving. A new job ends the one before. */
export class OneOffJobs {
  /** The one under way, with words for what it does. */
  current: { doing: string; job: Job<unknown> } | undefined;

  constructor(private readonly notify: () => void) {}

  /** Resolves to nothing if it is cancelled. */
  run<Name extends WorkName>(
    doing: string,
    name: Name,
    ...inputs: InputsOf<Name>
  ): Promise<{ result: ResultOf<Name> } | undefined> {
    this.cancel();
    return new Promise((resolve, reject) => {
      const changed = (): void => {
        this.notify();
        if (job.status === "running") return;
        if (this.current?.job === job) this.current = undefined;
        if (job.error) reject(job.error);
        else resolve(job.status === "done" ? { result: job.value as ResultOf<Name> } : undefined);
      };
      const job = new Job(request(name, ...inputs), changed);
      this.current = { doing, job };
      job.start();
      changed();
    });
  }

  cancel(): void {
    this.current?.job.cancel();
  }
}
