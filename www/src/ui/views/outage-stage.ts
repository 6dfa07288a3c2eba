// The outage plot with its messages and numbers, beside a column of controls.

import { html, nothing, type TemplateResult } from "lit";
import type { Overlay, Trace } from "../../../wasm/engine.js";
import { settled } from "../widgets/announce.js";
import type { Content } from "../widgets/content.js";
import { dataTable, refusalNotes } from "../widgets/data-table.js";
import { foldable } from "../widgets/foldable.js";
import { jobStatus } from "../widgets/job-status.js";
import { plot } from "../widgets/plot.js";
import { cursorOf, foldOf, isStale, type Page } from "./page.js";

export function staleNote({ history }: Page): Content {
  const [mistake] = history.mistakes;
  if (!mistake) return nothing;
  return html`<p class="flag">
    Out of date: “${mistake[1].text.slice(0, 12)}” is not a usable value. Mend it, or undo.
  </p>`;
}

function numbersPanel(page: Page, overlay: Overlay): Content {
  return foldable("The numbers, to ten digits", foldOf(page, "numbers"), false, () => {
    const job = page.jobs.study(page.state, "numbers", overlay);
    return [jobStatus(job, "Computing"), job.value && dataTable(job.value, isStale(page, job))];
  });
}

interface Stage {
  overlay: Overlay;
  extraTraces?: Trace[];
  /** Laid over the plot area. */
  handles?: Content;
  above?: Content;
  controls: Content;
}

export function outageStage(
  page: Page,
  { overlay, extraTraces = [], handles, above, controls }: Stage,
): TemplateResult {
  const job = page.jobs.study(page.state, "plot", overlay);
  const { chart, refusals = [], summary } = job.value ?? {};
  const overlaid =
    chart && extraTraces.length > 0
      ? { ...chart, figure: { ...chart.figure, traces: [...chart.figure.traces, ...extraTraces] } }
      : chart;
  const drawing = plot({
    id: "outage",
    chart: overlaid,
    canvases: page.canvases,
    cursor: cursorOf(page, "outage"),
    stale: isStale(page, job),
    lead: "Outage at ",
    overlay: handles,
  });
  const hasControls = [controls].flat(4).some((content) => content !== nothing && content !== undefined);
  return html`${above}
    <div class="workbench ${hasControls ? "" : "bare"}">
      <div class="stage">
        ${drawing}
        <div class="flags">${staleNote(page)}${jobStatus(job, "Computing")}</div>
        ${refusalNotes(refusals)}
        <p class="visually-hidden" role="status">${summary === undefined ? nothing : settled(summary)}</p>
      </div>
      ${hasControls ? html`<div class="controls" part="controls">${controls}</div>` : nothing}
    </div>
    ${numbersPanel(page, overlay)}`;
}
