// Calling into the wasm module, on the page or in a worker.

import load from "../../wasm/engine.js";
import { errorFrom, type Failure, OutageError } from "./error.js";
import { flatten } from "./tape.js";

let running: WebAssembly.Module | undefined;

export async function instantiate(module: WebAssembly.Module): Promise<void> {
  await load({ module_or_path: module });
  running = module;
}

/** The compiled module, once it can be called. */
export function runningModule(): WebAssembly.Module | undefined {
  return running;
}

/** Runs code that uses the wasm module, and turns its failures into `OutageError`. */
export function guarded<T>(run: () => T): T {
  if (!running) throw new OutageError("unsupported", "call `await init()` first");
  try {
    return run();
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    throw errorFrom(thrown as Failure);
  }
}

export function call<T>(binding: (numbers: Float64Array, words: string) => T, ...values: unknown[]): T {
  return guarded(() => binding(...flatten(values)));
}
