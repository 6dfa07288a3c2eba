// Runs work off the page's thread. Each piece has a worker to itself, so that it can be ended alone.

import { type Command, type Report, type Run, runHere } from "./run.js";
import type { Request } from "./work.js";
import { BackgroundWorker } from "./worker.js";

/** Work that has not reached the end of a step by then is ended with its worker. */
const STOP_GRACE_MS = 100;
/** Ending a spare worker gives its memory back. */
const SPARE_MS = 10_000;
/** The worker of an import keeps the file's cells, so it waits apart, and longer, for the next choice. */
const IMPORT_SPARE_MS = 180_000;

/** Workers that are free or about to be, each with the timer that ends it. */
type Spares = Map<BackgroundWorker, number>;
const usualSpares: Spares = new Map();
const importSpares: Spares = new Map();
let workersForbidden = false;

function keepAsSpare(worker: BackgroundWorker, spares: Spares): void {
  const end = (): void => {
    spares.delete(worker);
    worker.end();
  };
  spares.set(worker, window.setTimeout(end, spares === importSpares ? IMPORT_SPARE_MS : SPARE_MS));
}

/** A free worker, or nothing where the host allows none. */
async function freeWorker(spares: Spares): Promise<BackgroundWorker | undefined> {
  for (const [worker, timer] of spares) {
    spares.delete(worker);
    clearTimeout(timer);
    if (await worker.free) return worker;
  }
  if (workersForbidden) return undefined;
  try {
    const worker = new BackgroundWorker();
    if (await worker.free) return worker;
  } catch {
    // Forbidden in another way.
  }
  workersForbidden = true;
  return undefined;
}

/** `report` is not called after a "stop". */
export function runInBackground(request: Request, report: (report: Report) => void): Run {
  const spares = request.name === "readTable" ? importSpares : usualSpares;
  let last: Command = "resume";
  let forward: ((command: Command) => void) | undefined;
  const isWanted = (): boolean => last !== "stop";
  const relay = (news: Report): void => {
    if (isWanted()) report(news);
  };

  const inWorker = async (worker: BackgroundWorker): Promise<void> => {
    if (isWanted()) await worker.begin(request, relay, isWanted);
    const { free } = worker;
    let [isOver, timer] = [false, 0];
    forward = (command) => {
      if (isOver) return;
      worker.command(command);
      if (command !== "stop") return;
      // The next piece of work waits for this worker, which may hold its tables already.
      isOver = true;
      timer = window.setTimeout(() => worker.end(), STOP_GRACE_MS);
      keepAsSpare(worker, spares);
    };
    forward(last);
    const isUsable = await free;
    clearTimeout(timer);
    if (!isUsable)
      relay({ error: { code: "limit-exceeded", reason: "the work broke off, perhaps for want of memory" } });
    else if (isWanted()) keepAsSpare(worker, spares);
    isOver = true;
  };

  void freeWorker(spares).then(async (worker) => {
    if (worker) return inWorker(worker);
    const run = runHere(request, relay);
    forward = (command) => run.command(command);
    forward(last);
  });
  return {
    command(command) {
      if (last === "stop" || last === command) return;
      last = command;
      forward?.(command);
    },
  };
}
