// What only paper shows. On the screen it is hidden.

import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Chart } from "../../../wasm/engine.js";
import { printed } from "../../share/export.js";
import type { Plotted } from "../../state/axes.js";
import { infoOf } from "../../state/measures.js";
import { ledgerTable } from "../panels/ledger-table.js";
import type { Content } from "../widgets/content.js";
import { layoutMap } from "./cells.js";
import { drawnNetwork } from "./network.js";
import type { Page } from "./page.js";
import { ledgerOf } from "./scenario-panels.js";

/** The figure with its legend and caption, in place of the plot. An exercise's has only the `givens`. */
export function handoutFigure(
  { printing: { handout } }: Page,
  chart: Chart | undefined,
  givens?: string[],
): Content {
  if (!handout || !chart) return nothing;
  const figure = handout === "exercise" ? { ...chart.figure, marks: [], caption: givens } : chart.figure;
  return html`<div class="handout">${guard([chart, handout], () => printed(figure))}</div>`;
}

/** How the signal comes about: the ledger of a link budget, the map of a cell layout, or a drawn network. */
export function handoutWorking(page: Page, plotted: Plotted): Content {
  const { setup } = page.state;
  if (!page.printing.handout) return nothing;
  if (setup.layout)
    return html`<div class="working">
      <div>${layoutMap(page, plotted)}</div>
      <p>Cluster size <b>${setup.layout.clusterSize}</b>. The dot is the mobile.</p>
    </div>`;
  const network = drawnNetwork(page);
  if (network) return html`<div class="working">${network}</div>`;
  const ledger = setup.budget && ledgerOf(page);
  if (!setup.budget || !ledger?.value || ledger.status !== "done") return nothing;
  return html`<div class="working">
    ${ledgerTable(setup, setup.budget, ledger.value, infoOf(plotted.measure).isOutage)}
  </div>`;
}
