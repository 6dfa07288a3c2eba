import packed from "../../wasm/packed.js";
import { fromBase64 } from "./bytes.js";
import { instantiate } from "./call.js";
import { unpack } from "./lzma.js";
import { joined } from "./streams.js";

let loading: Promise<void> | undefined;

/**
 * Compiles the WebAssembly module, once. It is part of this script, so nothing is fetched and no
 * bundler or server needs to know about it.
 */
export function init(): Promise<void> {
  loading ??= (async () => {
    await instantiate(await WebAssembly.compile(joined(unpack(fromBase64(packed)))));
  })();
  return loading;
}
