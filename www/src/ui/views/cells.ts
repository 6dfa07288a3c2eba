// What a cell layout adds to the stage: its map, and the cluster size that the target needs.

import { html, nothing } from "lit";
import type { CellLayout, Coverage } from "../../../wasm/engine.js";
import type { Job } from "../../compute/job.js";
import type { Plotted } from "../../state/axes.js";
import { infoOf } from "../../state/measures.js";
import type { Slice } from "../../state/slice.js";
import { cellMap } from "../panels/cell-map.js";
import { clusterLine } from "../panels/cluster-line.js";
import type { Content } from "../widgets/content.js";
import { markerOffScenario } from "./marker.js";
import { drawnNetwork } from "./network.js";
import { isStale, type Page } from "./page.js";

const layoutOf = (page: Page): Slice<CellLayout> =>
  page.editor.root.at("setup").at("layout") as Slice<CellLayout>;

const showsCells = (page: Page): boolean => page.state.setup.layout !== undefined && page.offers("cells");

/** The heat map of a layout's cell, where the page has one. */
export function coverageOf(page: Page, { measure, sweep }: Plotted): Job<Coverage> | undefined {
  if (!showsCells(page) || !infoOf(measure).isOutage || !page.offers("coverage")) return undefined;
  // The map holds every level of the signal, but only the layout's number of interferers.
  const marker = sweep === "sir" ? undefined : markerOffScenario(page);
  if (sweep === "count" && marker !== undefined) return undefined;
  return page.jobs.study(page.state, "coverage", "none", { marker });
}

export const layoutMap = (page: Page, plotted: Plotted): Content =>
  cellMap(layoutOf(page), coverageOf(page, plotted));

/** That of a layout or of a drawn network. Absent on a handout, which has it among its working. */
export function stagedMap(page: Page, plotted: Plotted): Content | undefined {
  if (page.printing.handout) return undefined;
  const map = showsCells(page) ? layoutMap(page, plotted) : drawnNetwork(page);
  return map && html`<div class="cell-map">${map}</div>`;
}

/** For the answer, under its target. */
export function clusterSentence(page: Page, { measure, sweep }: Plotted): Content {
  const { setup, target } = page.state;
  const isShown = showsCells(page) || (setup.layout && page.printing.handout);
  if (!isShown || measure !== "outage" || target === undefined) return nothing;
  // A cluster sets the SIR and the number of interferers, so it says nothing of a link that has others.
  const marker = markerOffScenario(page);
  if (marker !== undefined && (sweep === "sir" || sweep === "count")) return nothing;
  const job = page.jobs.study(page.state, "clusters", "none", { marker });
  return clusterLine({ layout: layoutOf(page), job, isStale: isStale(page, job) });
}
