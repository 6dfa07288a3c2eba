// A file's cells, with a menu over each column and a tick beside each row.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";
import type { TableReading } from "../../../wasm/engine.js";
import { choiceFor, type Importing, withRole, withRows } from "../../state/importing.js";
import { select } from "../widgets/choices.js";

const ROWS_A_PAGE = 25;

const POWER_UNITS = ["dBm", "dB", "linear", "mW", "W", "dBW", "μW", "nW", "pW", "-dBm"];
const ROLES: (readonly [string, string])[] = [
  ["", "ignore"],
  ...POWER_UNITS.map(
    (unit) => [`power ${unit}`, `power, ${unit.replace("-dBm", "dBm without its −")}`] as const,
  ),
  ["power", "power, as marked"],
  ["m", "Nakagami m"],
  ["k", "Rice K"],
  ["count", "count"],
  ["activity", "activity"],
  ["shadowingDb", "σ, dB"],
  ["fading", "fading model"],
  ["ratio", "Hoyt ratio"],
  ["kappa", "κ"],
  ["mu", "μ"],
  ["unit", "unit of the power"],
];

export interface GridProps {
  reading: TableReading;
  importing: Importing;
  change: (changes: Partial<Importing>) => void;
}

/** Scrolls a wide grid sideways until `head` shows, without moving the page. */
function reveal(head: Element | undefined): void {
  requestAnimationFrame(() => {
    const box = head?.closest(".cells");
    if (!head || !box) return;
    const beyond = head.getBoundingClientRect().right - box.getBoundingClientRect().right;
    if (beyond > 0) box.scrollLeft += beyond + box.clientWidth / 12;
  });
}

function columnHead(
  { reading, importing, change }: GridProps,
  heading: string,
  column: number,
): TemplateResult {
  const { remedy, roles, unit } = reading;
  const isInDoubt = reading.columnsInDoubt.includes(column) && (remedy === "columns" || remedy === "unit");
  const role =
    roles[column] === "power" ? `power ${unit.replace("MW", "mW") || "linear"}` : (roles[column] ?? "");
  const choose = (choice: string): void => {
    const [name = "", inUnit] = choice.split(" ");
    change({ options: withRole(importing.options, reading, column, name, inUnit) });
  };
  const options = isInDoubt
    ? [["?", remedy === "unit" ? "which unit?" : "which is it?"] as const, ...ROLES]
    : ROLES;
  const isChief = column === (reading.columnsInDoubt[0] ?? roles.indexOf("power"));
  const label = `Column ${column + 1} ${heading}`.trim();
  return html`<th
    scope="col"
    class=${isInDoubt ? "doubt" : role ? "" : "ignored"}
    ${isChief ? ref(reveal) : nothing}
  >
    ${select(label, options, isInDoubt ? "?" : role, choose)}<span>${heading}</span>
  </th>`;
}

function gridRow({ reading, importing: { options }, change }: GridProps, row: string): TemplateResult {
  const [label, reason = "", ...cells] = row.split("\t");
  const number = Number(label);
  const choice = choiceFor(options, reading, number);
  const isRead = choice ? choice === "keep" : reason === "";
  const isInDoubt = reading.rowsInDoubt.includes(number);
  const toggle = (): void =>
    change({ options: withRows(options, reading, [number], isRead ? "skip" : choice ? "restore" : "keep") });
  const lookOf = (column: number): string =>
    reading.roles[column] || reading.columnsInDoubt.includes(column) ? "" : "ignored";
  // A title would otherwise widen the first column.
  const isText = reason !== "" && cells.slice(1).join("") === "";
  return html`<tr class=${isInDoubt ? "doubt" : isRead ? "" : "ignored"}>
    <th scope="row">
      <label class="check"
        ><input
          type="checkbox"
          aria-label="Read row ${number}"
          .checked=${live(isRead)}
          @change=${toggle}
        />${number}</label
      >
    </th>
    ${
      isText
        ? html`<td colspan=${reading.headings.length}>${cells[0]}</td>`
        : reading.headings.map((_, column) => html`<td class=${lookOf(column)}>${cells[column]}</td>`)
    }
    <td class="reason">${reason}</td>
  </tr>`;
}

export function importGrid(props: GridProps): TemplateResult {
  const { reading, importing, change } = props;
  const {
    rows,
    rowsInDoubt: [asked],
  } = reading;
  const askedAt = asked === undefined ? 0 : rows.findIndex((row) => parseInt(row) === asked);
  const top = importing.top ?? askedAt - (askedAt % ROWS_A_PAGE);
  const end = Math.min(top + ROWS_A_PAGE, rows.length);
  const turn = (label: string, to: number): TemplateResult => {
    const isPast = to < 0 || to >= rows.length || to === top;
    return html`<button class="link" aria-disabled=${isPast} @click=${() => isPast || change({ top: to })}>
      ${label}
    </button>`;
  };
  return html`<div class="scrolls cells" role="group" aria-label="The file’s cells" tabindex="0">
      <table>
        <thead>
          <tr>
            <td></td>
            ${reading.headings.map((heading, column) => columnHead(props, heading, column))}
            <td></td>
          </tr>
        </thead>
        <tbody>
          ${rows.slice(top, end).map((row) => gridRow(props, row))}
        </tbody>
      </table>
    </div>
    ${
      rows.length > ROWS_A_PAGE
        ? html`<div class="additions">
            <span class="hint">${top + 1} to ${end} of ${rows.length}</span>
            ${turn("First", 0)}${turn("Back", top - ROWS_A_PAGE)}${turn("Next", top + ROWS_A_PAGE)}
            ${turn("Last", rows.length - 1 - ((rows.length - 1) % ROWS_A_PAGE))}
          </div>`
        : nothing
    }`;
}
