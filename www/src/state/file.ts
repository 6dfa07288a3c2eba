// The state as JSON. What each format version holds is decided in `crates/study`.

import { type CalculatorState, check_version, least_version } from "../../wasm/engine.js";
import { call, guarded } from "../api/call.js";
import { messageOf, OutageError } from "../api/error.js";
import { checkState, trustState } from "./check.js";
import { normalised } from "./copy.js";

/**
 * More than any release can write: seven tables of 100,000 rows, with every key at its longest and
 * indented, come to 230 MB.
 */
export const MAX_JSON_BYTES = 2 ** 28;

/** The state under the oldest format that holds it. */
export function stamped(state: CalculatorState): CalculatorState {
  const version = call(least_version, state);
  return version === state.version ? state : { ...state, version };
}

export const toJson = (state: CalculatorState, indent?: number): string => asJson(stamped(state), indent);

/** For a state that is stamped already, which takes a pass over all its rows. */
export function asJson(state: CalculatorState, indent?: number): string {
  const plain = JSON.stringify(state, undefined, indent);
  if (!/"m": ?null/.test(plain)) return plain;
  // JSON has no infinity, so a link with an infinite m is written as the model that it comes to.
  const finite = (_: string, value: unknown): unknown => {
    const link = value as { fading?: string; m?: unknown } | null | undefined;
    if (link?.m !== Infinity) return value;
    return { ...link, fading: link.fading === "kappa-mu-shadowed" ? "kappa-mu" : "none", m: undefined };
  };
  return JSON.stringify(state, finite, indent);
}

/** The JSON as the value of an attribute in single quotes. */
export function toAttribute(state: CalculatorState): string {
  return toJson(state).replace(/[&<>']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function checkVersion(version: unknown, what: string): void {
  guarded(() => check_version(typeof version === "number" ? version : undefined, what));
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
  checkState(saved as CalculatorState);
  return trustState(normalised(saved as CalculatorState));
}

export function fromJson(text: string, what: string): CalculatorState {
  return toState(parseJson(text, what), what);
}

export async function fromFile(file: Blob): Promise<CalculatorState> {
  if (file.size > MAX_JSON_BYTES) {
    throw new OutageError("limit-exceeded", "the file is larger than any that this calculator saves");
  }
  return fromJson(await file.text(), "file");
}
