import load from "../../wasm/engine.js";
import packed from "../../wasm/packed.js";
import { fromBase64, transform } from "./bytes.js";
import { OutageError, type OutageErrorCode } from "./error.js";
import { flatten } from "./tape.js";

let loading: Promise<void> | undefined;
let loaded = false;

/**
 * Compiles the WebAssembly module, once. It is part of this script, so nothing is fetched and no
 * bundler or server needs to know about it.
 */
export function init(): Promise<void> {
  loading ??= (async () => {
    await load({ module_or_path: await transform(fromBase64(packed), new DecompressionStream("gzip")) });
    loaded = true;
  })();
  return loading;
}

export function isLoaded(): boolean {
  return loaded;
}

/** Runs code that uses the wasm module, and turns its failures into `OutageError`. */
export function guarded<T>(run: () => T): T {
  if (!loaded) throw new OutageError("unsupported", "call `await init()` first");
  try {
    return run();
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    const failure = thrown as { code: OutageErrorCode; reason: string; field?: string };
    throw new OutageError(failure.code, failure.reason, failure.field);
  }
}

export function call<T>(binding: (cells: Float64Array, words: string) => T, ...values: unknown[]): T {
  return guarded(() => binding(...flatten(values)));
}
