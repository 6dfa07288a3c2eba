// HTML that carries a state to another page.

import { isPublic } from "./public-address.js";

/** Set by the wrapper of `embed.js` to the function that is the whole script. */
declare const outageProgram: (() => void) | undefined;

export const PROGRAM = typeof outageProgram === "function" ? outageProgram : undefined;

const script = typeof document === "undefined" ? null : document.currentScript;

/** A private address, as after `npm start`, would work for the author and for nobody else. */
const scriptAddress = script && "src" in script && isPublic(script.src) ? script.src : undefined;

/** Whether the script came from a public server, so that snippets can point to it. */
export const IS_HOSTED = scriptAddress !== undefined;

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** What stands before and after the state, which `toAttribute` writes. */
export function aroundState(attributes: Record<string, string>): [string, string] {
  const written = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(value)}"`);
  return [`<outage-calculator${written.join("")} state='`, "'></outage-calculator>"];
}

export function scriptSnippet(state: string, options: Record<string, string>): string {
  return `<script src="${escaped(scriptAddress ?? "embed.js")}"></script>\n${aroundState(options).join(state)}`;
}

export const pageAddress = (): string => location.href.replace(/#.*/, "");

export function iframeSnippet(link: string): string {
  const source = link.replaceAll("&", "&amp;").replaceAll('"', "%22");
  return `<iframe src="${source}" title="Outage probability calculator" width="100%" height="680" style="border:0" allow="clipboard-write"></iframe>`;
}

export function programText(): string {
  return `(${String(PROGRAM)})();`;
}
