// Calling into the wasm module, on the page or in a worker.

import load, { keep_panic_messages, take_panic_message } from "../../wasm/engine.js";
import { errorFrom, type Failure, OutageError } from "./error.js";
import { flatten } from "./tape.js";

let running: WebAssembly.Module | undefined;

export async function instantiate(module: WebAssembly.Module): Promise<void> {
  await load({ module_or_path: module });
  keep_panic_messages();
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
    const panic = thrown instanceof WebAssembly.RuntimeError ? take_panic_message() : undefined;
    if (panic !== undefined) throw new Error(`a fault in nakagami-outage: ${panic}`, { cause: thrown });
    if (thrown instanceof Error) throw thrown;
    throw errorFrom(thrown as Failure);
  }
}

export function call<T>(binding: (numbers: Float64Array, words: string) => T, ...values: unknown[]): T {
  // Outside the guard, so that whatever a caller's getter throws comes back as it is.
  const tape = flatten(values);
  return guarded(() => binding(...tape));
}
