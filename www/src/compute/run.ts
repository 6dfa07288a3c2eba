// One piece of work from start to end, on whichever thread this is.

import { type Failure, failureOf } from "../api/error.js";
import type { Progress } from "../api/steps.js";
import { nextTask } from "./next-task.js";
import { type Request, workFor } from "./work.js";

export type Report = { progress: Progress } | { result: unknown } | { error: Failure };
export type Command = "pause" | "resume" | "stop";

export interface Run {
  command(command: Command): void;
}

/** Runs `request` here. Commands take effect between its steps; `ended` resolves once it is over. */
export function runHere(
  request: Request,
  report: (report: Report) => unknown,
): Run & { ended: Promise<void> } {
  let last: Command = "resume";
  let wake: (() => void) | undefined;
  const mayGoOn = async (): Promise<boolean> => {
    await nextTask();
    while (last === "pause") await new Promise<void>((resolve) => (wake = resolve));
    return last === "resume";
  };
  const run = async (): Promise<Report | undefined> => {
    if (!(await mayGoOn())) return undefined;
    const work = workFor(request).whole(...request.inputs);
    if (work instanceof Promise) return { result: await work };
    try {
      for (let step = work.next(); ; step = work.next()) {
        if (step.done) return { result: step.value };
        await report({ progress: step.value });
        if (!(await mayGoOn())) return undefined;
      }
    } finally {
      work.return(undefined);
    }
  };
  const ended = run()
    .catch((error: unknown) => ({ error: failureOf(error) }))
    .then(async (outcome) => {
      if (outcome && last !== "stop") await report(outcome);
    });
  const command = (next: Command): void => {
    if (last !== "stop") last = next;
    wake?.();
  };
  return { command, ended };
}
