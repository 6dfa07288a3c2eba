import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { CellLayout, Coverage, Survey } from "../../../wasm/engine.js";
import { surveyCells } from "../../api/functions.js";
import { arrowOf, fractionsIn, whileDragging } from "../widgets/keys.js";
import type { Slice } from "../../state/slice.js";
import { showFixed } from "../../state/numbers.js";
import type { Job } from "../../compute/job.js";
import { heatBands, heatKey, latestMap } from "./heat-map.js";

const CELL_VIEW = 1.18;
const KEY_STEP = 0.05;

type Point = [number, number];

// SVG's y points down, so every y is negated on the way in.
const corner = ([x, y]: Point, angle: number): string =>
  `${(x + Math.cos(angle)).toFixed(3)} ${(-y - Math.sin(angle)).toFixed(3)}`;

/** `sixths` of the cell at `centre`, from the corner at angle `start`. */
function wedge(centre: Point, start = Math.PI / 6, sixths = 6): string {
  const corners = Array.from({ length: sixths + 1 }, (_, i) => corner(centre, start + (i * Math.PI) / 3));
  return `M${sixths < 6 ? `${centre[0]} ${-centre[1]} ` : ""}${corners.join(" ")}Z`;
}

function honeycomb(radius: number): string {
  const rings = Math.ceil(radius / 1.5);
  let path = "";
  for (let j = -rings; j <= rings; j++) {
    for (let i = -rings; i <= rings; i++) {
      const centre: Point = [Math.sqrt(3) * (i + j / 2), 1.5 * j];
      if (Math.hypot(...centre) < radius - 0.9) path += wedge(centre);
    }
  }
  return path;
}

function system(layout: CellLayout, { stations, mobile, sectorStart }: Survey): TemplateResult {
  const radius = Math.max(...stations.map(({ position }) => Math.hypot(...position))) + 2;
  const sector = (centre: Point): string => wedge(centre, sectorStart, 6 / layout.sectors);
  const heard = stations.filter(({ power }) => power > 0).map(({ position }) => position);
  const label = `Map of ${stations.length} cochannel cells, of which the mobile hears ${heard.length}`;
  return html`<svg viewBox="${-radius} ${-radius} ${2 * radius} ${2 * radius}" role="img" aria-label=${label}>
    <path class="comb" d=${guard([layout.clusterSize, layout.tiers], () => honeycomb(radius))} />
    <path class="silent" d=${stations.map(({ position }) => sector(position)).join("")} />
    <path class="heard" d=${heard.map(sector).join("")} />
    <path class="serving" d=${sector([0, 0])} />
    <path class="ray" d=${heard.map(([x, y]) => `M${x} ${-y} ${mobile[0]} ${-mobile[1]}`).join("")} />
    ${svg`<circle class="mobile" cx=${mobile[0]} cy=${-mobile[1]} r=${radius / 28} />`}
  </svg>`;
}

/** The whole system, and beside it the serving cell large enough to drag the mobile in. */
export function cellMap(slice: Slice<CellLayout>, coverage?: Job<Coverage>): TemplateResult {
  const layout = slice.value;
  const { survey } = surveyCells(layout);
  const [x, y] = survey.mobile;
  const moveTo = (toX: number, toY: number): void => {
    const [insideX, insideY] = surveyCells({ ...layout, x: toX, y: toY }).survey.mobile;
    slice.drag({ ...layout, x: insideX, y: insideY });
  };
  const onPointer = whileDragging((event, box) => {
    const at = fractionsIn(box, event);
    moveTo((2 * at.x - 1) * CELL_VIEW, (1 - 2 * at.y) * CELL_VIEW);
  });
  const onKey = (event: KeyboardEvent): void => {
    const arrow = arrowOf(event);
    if (!arrow) return;
    event.preventDefault();
    const [toX, toY] = [x + KEY_STEP * arrow.x, y + KEY_STEP * arrow.y];
    // The mobile cannot stand at the mast, so a step toward it goes across.
    const steps = Math.hypot(toX, toY) < 0.99 * KEY_STEP ? 2 : 1;
    moveTo(x + steps * KEY_STEP * arrow.x, y + steps * KEY_STEP * arrow.y);
  };
  const map = latestMap(coverage);
  const settle = (): void => slice.settle();
  return html`<div class="maps ${coverage ? "heated" : ""}">
      ${system(layout, survey)}
      <svg
        class="cell"
        viewBox="${-CELL_VIEW} ${-CELL_VIEW} ${2 * CELL_VIEW} ${2 * CELL_VIEW}"
        role="application"
        tabindex="0"
        aria-label="Mobile in its cell, at ${showFixed(x, 2)}, ${showFixed(y, 2)}. Move it with the arrow keys."
        @pointerdown=${onPointer}
        @pointermove=${onPointer}
        @pointerup=${settle}
        @keydown=${onKey}
        @blur=${settle}
      >
        <path class="comb" d=${wedge([0, 0])} />
        ${map ? heatBands(map) : nothing}
        <path class="serving" d=${wedge([0, 0], survey.sectorStart, 6 / layout.sectors)} />
        <path class="mast" d="M0 -0.1 0.08 0.06 -0.08 0.06Z" />
        <circle class="mobile" cx=${x} cy=${-y} r=${coverage ? 0.07 : 0.1} />
      </svg>
      <p class="hint drag-hint">Drag the mobile →</p>
    </div>
    ${coverage && heatKey(coverage)}`;
}
