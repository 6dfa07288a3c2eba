// One drawn network, with its own value beside the mean over all of them.

import { Delaunay } from "d3-delaunay";
import { html, nothing, svg } from "lit";
import { guard } from "lit/directives/guard.js";
import type { DrawnNetwork, DrawnStation, StationRole } from "../../../wasm/engine.js";
import type { Content } from "../widgets/content.js";

/** The picture is this many times as wide as it is high. */
const WIDTH = 1.35;
const RADII: Record<StationRole, number> = { serving: 0.052, strong: 0.046, on: 0.028, off: 0.026 };

const isInView = ({ x, y }: DrawnStation): boolean => Math.abs(x) < WIDTH && Math.abs(y) < 1;

/** The Voronoi cells, and on top of them the serving station's. */
function cells(stations: DrawnStation[]): Content {
  const voronoi = Delaunay.from(
    stations,
    ({ x }) => x,
    ({ y }) => y,
  ).voronoi([-WIDTH, -1, WIDTH, 1]);
  const serving = stations.findIndex(({ role }) => role === "serving");
  return svg`<path class="borders" d=${voronoi.render()} /><path class="serving" d=${voronoi.renderCell(serving) || ""} />`;
}

function picture({ stations, hasCells, edges, scale, scaleWords }: DrawnNetwork): Content {
  const shown = stations.filter(isInView);
  const rays = (role: StationRole): string =>
    stations.flatMap((station) => (station.role === role ? `M0 0 ${station.x} ${station.y}` : [])).join("");
  const label = `One drawn network: ${shown.length} ${hasCells ? "stations and their cells" : "transmitters"} round the receiver`;
  return html`<div class="frame-of-map">
    <svg viewBox="${-WIDTH} -1 ${2 * WIDTH} 2" role="img" aria-label=${label}>
      ${hasCells ? cells(stations) : nothing}
      ${edges.map((radius) => svg`<circle class="edge" r=${radius} />`)}
      <path class="interfering" d=${rays("strong")} />
      <path class="link" d=${rays("serving")} />
      ${shown.map(({ x, y, role }) => svg`<circle class="station is-${role}" cx=${x} cy=${y} r=${RADII[role]} />`)}
      <rect class="mobile" x="-0.04" y="-0.04" width="0.08" height="0.08" />
    </svg>
    <span class="scale-bar" .style=${`width:${(50 * scale) / WIDTH}%`}>${scaleWords}</span>
  </div>`;
}

function key({ stations, hasCells }: DrawnNetwork): Content {
  const has = (role: StationRole): boolean => stations.some((station) => station.role === role);
  const entry = (look: string, words: string): Content => html`<span><i class=${look}></i>${words}</span> `;
  return html`<p class="hint map-key">
    ${entry("is-receiver", "receiver")}${has("serving") ? entry("is-serving", hasCells ? "serving" : "its transmitter") : nothing}
    ${has("strong") ? entry("is-strong", "strongest others") : nothing}${has("off") ? entry("is-off", "off") : nothing}
  </p>`;
}

/** `drawAnother` is absent on paper. */
export function networkMap(
  network: DrawnNetwork | undefined,
  isStale: boolean,
  drawAnother?: () => unknown,
): Content {
  if (!network) return html`<div class="network"><div class="frame-of-map"></div></div>`;
  const { subject, ofThis, ofAll, remarks } = network;
  return html`<div class="network ${isStale ? "stale" : ""}">
    ${guard([network], () => [picture(network), key(network)])}
    <div class="versus">
      <p>
        ${subject}<br />
        <span class="together">in this network <b class="computed">${ofThis}</b></span>
        <span class="together">mean of all <b class="computed">${ofAll}</b></span>
      </p>
      ${drawAnother ? html`<button @click=${drawAnother}>Draw another</button>` : nothing}
    </div>
    ${remarks.length > 0 ? html`<p class="hint">${remarks.join(" ")}</p>` : nothing}
  </div>`;
}
