// The outage all over the serving cell: its bands, its colour scale and what it comes to.

import { html, nothing, svg } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Coverage, Trace } from "../../../wasm/engine.js";
import type { Job } from "../../compute/job.js";
import type { Content } from "../widgets/content.js";
import { jobStatus } from "../widgets/job-status.js";

/** A NaN ends a line. SVG's y points down. */
function pathOf({ xs, ys }: Trace): string {
  const step = (x: number, i: number): string =>
    Number.isNaN(x)
      ? ""
      : `${Number.isNaN(xs[i - 1] ?? NaN) ? "M" : "L"}${x.toFixed(3)} ${(-(ys[i] ?? 0)).toFixed(3)}`;
  return Array.from(xs, step).join("");
}

/** The latest map, which is coarse or is being replaced until the job is done. */
export const latestMap = (job: Job<Coverage> | undefined): Coverage | undefined =>
  job?.status === "failed" || job?.status === "cancelled" ? undefined : job?.value;

/** For the inside of an SVG whose unit is the cell's radius. */
export const heatBands = (map: Coverage): unknown =>
  guard([map], () => {
    const { heat, traces } = map.chart.figure;
    return [
      heat?.bands.map((band, i) => svg`<path class="band" fill=${map.colours[i] ?? ""} d=${pathOf(band)} />`),
      traces.map(pathOf).map((d) => svg`<path class="halo" d=${d} /><path class="contour" d=${d} />`),
    ];
  });

export function heatKey(job: Job<Coverage>): Content {
  const map = latestMap(job);
  const bands = map?.chart.figure.heat?.bands ?? [];
  const step = ({ name }: Trace, i: number): Content =>
    html`<span .style=${`border-color:${map?.colours[i] ?? ""}`}><span>${name}</span></span>`;
  return html`<div class="heat-key ${job.status === "done" ? "" : "coarse"}">
    <p class="hint">
      Outage in the cell${map?.chart.figure.traces[0]?.xs.length ? "; the line is the target" : nothing}
    </p>
    <div class="scale" role="img" aria-label="Colour scale of the outage, light for low and dark for high">
      ${bands.map(step)}
    </div>
    <p class="totals">${map?.summary}</p>
    ${jobStatus(job, "Mapping")}
  </div>`;
}
