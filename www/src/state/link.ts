// The state in a URL fragment: `version=1&size=…&state=…`, after any display options. `state` is the
// saved JSON, deflated and in base64url. Its size shows a cut, and deflate's checksum shows damage.

import type { CalculatorState } from "../../wasm/engine.js";
import { fromBase64, transform } from "../api/bytes.js";
import { OutageError } from "../api/error.js";
import { asJson, checkVersion, fromJson, MAX_JSON_BYTES, stamped } from "./file.js";

/** Firefox accepts no longer address. */
const MAX_LINK_LENGTH = 1_000_000;

export async function toFragment(
  state: CalculatorState,
  options: Record<string, string> = {},
): Promise<string> {
  const document = stamped(state);
  const bytes = await transform(new TextEncoder().encode(asJson(document)), new CompressionStream("deflate"));
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  const text = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  if (text.length > MAX_LINK_LENGTH) {
    throw new OutageError("limit-exceeded", "there are too many interferers for a link; save a file instead");
  }
  const saved = { version: String(document.version), size: String(text.length), state: text };
  return new URLSearchParams({ ...options, ...saved }).toString();
}

/** `undefined` if the fragment holds no state at all. */
export async function fromFragment(fragment: string): Promise<CalculatorState | undefined> {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  if (!["version", "size", "state"].some((key) => fields.has(key))) return undefined;
  const [version, size, text] = [fields.get("version"), fields.get("size"), fields.get("state") ?? ""];
  if (version !== "") checkVersion(Number(version), "link");
  if (text === "" || text.length < Number(size)) {
    throw new OutageError("invalid-input", "the link is cut off; copy the whole of it again");
  }
  let json: string;
  try {
    // Mail and chat programs often add the full stop or bracket that followed a link.
    const bytes = fromBase64(text.slice(0, Number(size)).replaceAll("-", "+").replaceAll("_", "/"));
    json = new TextDecoder().decode(
      await transform(bytes, new DecompressionStream("deflate"), MAX_JSON_BYTES),
    );
  } catch {
    throw new OutageError("invalid-input", "the link is damaged: some of its characters have changed");
  }
  return fromJson(json, "link");
}
