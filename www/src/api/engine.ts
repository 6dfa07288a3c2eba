import deflated from "../../wasm/deflated.js";
import { fromBase64, pipedThrough, transform } from "./bytes.js";
import { instantiate } from "./call.js";

async function compile(): Promise<WebAssembly.Module> {
  const bytes = fromBase64(deflated);
  // A browser can compile while it inflates. Node would first have to load its HTTP client.
  if (typeof document !== "undefined") {
    try {
      const body = pipedThrough(bytes, new DecompressionStream("deflate"));
      return await WebAssembly.compileStreaming(
        new Response(body, { headers: { "content-type": "application/wasm" } }),
      );
    } catch {
      // The page may have replaced `Response`. Any other failure comes again below.
    }
  }
  return WebAssembly.compile(await transform(bytes, new DecompressionStream("deflate")));
}

let loading: Promise<void> | undefined;

/**
 * Compiles the WebAssembly module, once. It is part of this script, so nothing is fetched and no
 * bundler or server needs to know about it.
 */
export function init(): Promise<void> {
  loading ??= compile().then(instantiate);
  return loading;
}
