// Builders that keep MathML readable. In a row, a string is split at spaces into symbols.

import { html, mathml, type TemplateResult } from "lit";

type Part = string | TemplateResult | Part[];

function symbol(text: string): TemplateResult {
  if (/^\d/.test(text)) return mathml`<mn>${text}</mn>`;
  if (/^[\p{L}∞]/u.test(text)) return mathml`<mi>${text}</mi>`;
  if (text === "/") return mathml`<mo lspace="0" rspace="0">/</mo>`;
  return "()".includes(text) ? mathml`<mo stretchy="false">${text}</mo>` : mathml`<mo>${text}</mo>`;
}

function row(part: Part): TemplateResult {
  const flatten = (item: Part): TemplateResult[] =>
    typeof item === "string"
      ? item.split(" ").map(symbol)
      : Array.isArray(item)
        ? item.flatMap(flatten)
        : [item];
  const parts = flatten(part);
  return parts.length === 1 && parts[0] ? parts[0] : mathml`<mrow>${parts}</mrow>`;
}

export const sub = (base: Part, index: Part): TemplateResult =>
  mathml`<msub>${row(base)}${row(index)}</msub>`;
export const sup = (base: Part, power: Part): TemplateResult =>
  mathml`<msup>${row(base)}${row(power)}</msup>`;
export const over = (top: Part, bottom: Part): TemplateResult =>
  mathml`<mfrac>${row(top)}${row(bottom)}</mfrac>`;
export const bar = (base: Part): TemplateResult =>
  mathml`<mover accent="true">${row(base)}<mo stretchy="false">‾</mo></mover>`;
export const fenced = (inner: Part, [open, close] = ["(", ")"]): TemplateResult =>
  mathml`<mrow><mo>${open}</mo>${row(inner)}<mo>${close}</mo></mrow>`;
export const ranging = (operator: string, from: Part, to: Part): TemplateResult =>
  mathml`<munderover><mo>${operator}</mo>${row(from)}${row(to)}</munderover>`;
export const space = mathml`<mspace width="0.2em"></mspace>`;

/** A displayed formula, with the paper's number if it has one. It wraps between its `clauses`. */
export function formula(name: string, number: string, ...clauses: Part[]): TemplateResult {
  return html`<div class="formula">
    <div class="scrolls" role="group" aria-label=${name} tabindex="0">
      ${clauses.map((clause) => html`<math displaystyle="true">${row(clause)}</math>`)}
    </div>
    <span>${number}</span>
  </div>`;
}
