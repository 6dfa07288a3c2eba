// HTML that carries a state to another page.

import type { CalculatorState } from "../../wasm/engine.js";
import { toJson } from "./file.js";
import { toFragment } from "./link.js";

/** Set by the wrapper of `embed.js` to the function that is the whole script. */
declare const outageProgram: (() => void) | undefined;

export const PROGRAM = typeof outageProgram === "function" ? outageProgram : undefined;

const script = typeof document === "undefined" ? null : document.currentScript;
const scriptAddress =
  script instanceof HTMLScriptElement && /^https?:/.test(script.src) ? script.src : undefined;

/** Whether the script came from a server, so that snippets can point to it. */
export const IS_HOSTED = scriptAddress !== undefined;

const escaped = (text: string, quote: string): string =>
  text.replace(new RegExp(`[&<>${quote}]`, "g"), (character) => `&#${character.charCodeAt(0)};`);

export function elementMarkup(state: CalculatorState, attributes: Record<string, string>): string {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(value, '"')}"`);
  return `<outage-calculator${written.join("")} state='${escaped(toJson(state), "'")}'></outage-calculator>`;
}

export function scriptSnippet(state: CalculatorState, options: Record<string, string>): string {
  return `<script src="${escaped(scriptAddress ?? "embed.js", '"')}"></script>\n${elementMarkup(state, options)}`;
}

export async function linkTo(
  page: string,
  state: CalculatorState,
  options: Record<string, string>,
): Promise<string> {
  return `${page}#${await toFragment(state, options)}`;
}

export function iframeSnippet(link: string): string {
  const source = link.replaceAll("&", "&amp;").replaceAll('"', "%22");
  return `<iframe src="${source}" title="Outage probability calculator" width="100%" height="680" style="border:0" allow="clipboard-write"></iframe>`;
}

export function programText(): string {
  return `(${String(PROGRAM)})();`;
}
