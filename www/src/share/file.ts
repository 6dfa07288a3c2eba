// The saved form of the state. A later format version adds its migration here.

import { type CalculatorState, check_state } from "../../wasm/engine.js";
import { call } from "../api/engine.js";
import { messageOf, OutageError } from "../api/error.js";

export const VERSION = 1;

export function toJson(state: CalculatorState, indent?: number): string {
  const plain = JSON.stringify(state, undefined, indent);
  if (!/"m": ?null/.test(plain)) return plain;
  // JSON has no infinity, and a link with an infinite m is one that does not fade.
  const finite = (_: string, value: unknown): unknown =>
    (value as { m?: unknown } | null | undefined)?.m === Infinity
      ? { ...(value as object), fading: "none", m: undefined }
      : value;
  return JSON.stringify(state, finite, indent);
}

export function checkVersion(version: unknown, what: string): void {
  if (typeof version === "number" && version > VERSION) {
    const reason = `the ${what} is from a newer calculator (format ${version}; this one reads ${VERSION}); open it there`;
    throw new OutageError("unsupported", reason);
  }
  if (version !== VERSION) {
    throw new OutageError(
      "invalid-input",
      `the ${what} has no valid "version", so this calculator did not save it`,
    );
  }
}

export function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause =
      /^\s*\{[^]*$/.test(text) && text.split("{").length > text.split("}").length
        ? "cut off"
        : "not valid JSON";
    throw new OutageError("invalid-input", `the ${what} is ${cause} (${messageOf(error)})`);
  }
}

/** `what` is the word for the source in messages. */
export function toState(saved: unknown, what: string): CalculatorState {
  checkVersion((saved as { version?: unknown } | null | undefined)?.version, what);
  call(check_state, saved);
  // The core takes null for "not set"; the page expects such keys to be absent.
  const withoutNulls = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(withoutNulls);
    if (typeof value !== "object" || value === null) return value;
    const entries = Object.entries(value).filter(([, item]) => item !== null);
    return Object.fromEntries(entries.map(([key, item]) => [key, withoutNulls(item)]));
  };
  return withoutNulls(saved) as CalculatorState;
}

export function fromJson(text: string, what: string): CalculatorState {
  return toState(parseJson(text, what), what);
}
