import { packed, unpacker } from "../../wasm/packed.js";
import { fromBase64 } from "./bytes.js";
import { instantiate } from "./call.js";
import { unpacked } from "./unpack.js";

let loading: Promise<void> | undefined;

/**
 * Compiles the WebAssembly module, once. It is part of this script, so nothing is fetched and no
 * bundler or server needs to know about it.
 */
export function init(): Promise<void> {
  loading ??= (async () => {
    await instantiate(await WebAssembly.compile(unpacked(fromBase64(unpacker), fromBase64(packed))));
  })();
  return loading;
}
