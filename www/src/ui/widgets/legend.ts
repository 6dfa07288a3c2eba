import { html, nothing, type TemplateResult } from "lit";
import type { Trace } from "../../../wasm/engine.js";
import type { Content } from "./content.js";
import { swatch } from "./swatch.js";

export interface Entry {
  trace: Trace;
  value: string;
  /** After the name. */
  nickname?: string;
  /** After the value. */
  remarks?: Content;
}

/** A line for each curve, with its number. */
export function legend(entries: Entry[], heading: Content = nothing): TemplateResult {
  const hasLongNames = entries.some(({ trace }) => trace.name.length > 15 || trace.kind === "faint");
  const look = entries.length === 1 ? "single" : hasLongNames ? "long-names" : "";
  const item = ({ trace, value, nickname, remarks }: Entry): TemplateResult =>
    html`<li>
      ${swatch(trace.style, trace.kind === "faint")}
      <div class="name"><span>${trace.name}</span>${nickname ? html` <i>${nickname}</i>` : nothing}</div>
      <b>${value}</b>${remarks && html`<div class="remarks">${remarks}</div>`}
    </li>`;
  return html`<div class="legend" part="legend" role="group" aria-label="Legend" tabindex="0">
    ${heading}
    <ul class=${look}>
      ${entries.map(item)}
    </ul>
  </div>`;
}
