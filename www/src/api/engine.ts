import deflated from "../../wasm/deflated.js";
import { fromBase64, transform } from "./bytes.js";
import { instantiate } from "./call.js";

let loading: Promise<void> | undefined;

/**
 * Compiles the WebAssembly module, once. It is part of this script, so nothing is fetched and no
 * bundler or server needs to know about it.
 */
export function init(): Promise<void> {
  loading ??= (async () => {
    const bytes = await transform(fromBase64(deflated), new DecompressionStream("deflate"));
    await instantiate(await WebAssembly.compile(bytes));
  })();
  return loading;
}
