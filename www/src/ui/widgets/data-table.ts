import { html, type TemplateResult } from "lit";
import type { Table } from "../../../wasm/engine.js";
import type { Content } from "./content.js";

export const refusalNotes = (refusals: string[]): Content =>
  refusals.map((refusal) => html`<p class="error" role="alert">${refusal}</p>`);

/** A table of numbers whose first column names the rows. It scrolls sideways where it must. */
export function dataTable({ caption, headings, rows, refusals }: Table, stale = false): TemplateResult {
  const cell = (text: string, i: number): TemplateResult =>
    i === 0
      ? html`<th scope="row">${text}</th>`
      : html`<td class=${headings[i]?.startsWith("printed") ? "printed" : ""}>${text}</td>`;
  return html`<div class="scrolls ${stale ? "stale" : ""}" role="group" aria-label=${caption} tabindex="0">
      <table class="data">
        <caption>
          ${caption}
        </caption>
        <thead>
          <tr>
            ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${rows.map(
            (cells) =>
              html`<tr>
                ${cells.map(cell)}
              </tr>`,
          )}
        </tbody>
      </table>
    </div>
    ${refusalNotes(refusals)}`;
}
