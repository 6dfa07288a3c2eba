// A figure on a canvas, with its axis titles, a marker that stays where it is put, and a preview
// under the pointer.

import { html, nothing, type TemplateResult } from "lit";
import type { Chart, Figure, Trace } from "../../../wasm/engine.js";
import { showQuantity } from "../../state/labels.js";
import type { Local } from "../../state/locals.js";
import { showDigits } from "../../state/numbers.js";
import { fractionAlong, nearestIndex, valueAlong } from "./axis-scale.js";
import type { Canvases } from "./canvases.js";
import type { Content } from "./content.js";
import { type GestureActions, onPlotPointer, onPlotWheel, zoomed } from "./gestures.js";
import { arrowOf } from "./keys.js";
import { swatch } from "./swatch.js";

const MOST_PREVIEWED = 8;
const KEY_ZOOM: Record<string, number> = { "+": 0.8, "=": 0.8, "-": 1.25 };

export interface Plot extends Pick<GestureActions, "grabWindow"> {
  id: string;
  /** Absent until it has been computed. */
  chart: Chart | undefined;
  canvases: Canvases;
  /** Where the marker is, if not at the chart's home. */
  marker: Local<number | undefined>;
  hover: Local<number | undefined>;
  release?: () => void;
  stale: boolean;
  /** Whether the numbers under it lag behind the marker. */
  isReadingStale?: boolean;
  showValue?: (y: number) => string;
  /** In place of the plain titles. */
  titles?: { x: Content; y: Content };
  /** Laid over the plot area. */
  overlay?: Content;
  /** The legend, and whatever goes with it. */
  below: Content;
}

export const linesOf = ({ figure }: Chart): Trace[] =>
  figure.traces.filter((trace) => trace.kind !== "intervals");

/** The computed point nearest to `x`, and each curve's value there. */
export function pointNear(chart: Chart, x: number): { index: number; x: number; ys: number[] } {
  const lines = linesOf(chart);
  const index = nearestIndex(lines[0]?.xs ?? [], x);
  return { index, x: lines[0]?.xs[index] ?? x, ys: lines.map(({ ys }) => ys[index] ?? NaN) };
}

function keyedIndex(event: KeyboardEvent, index: number, last: number): number | undefined {
  const arrow = arrowOf(event);
  const leap = Math.ceil(last / 10);
  if (arrow) return index + (arrow.x + arrow.y) * (event.shiftKey ? leap : 1);
  return { Home: 0, End: last, PageUp: index + leap, PageDown: index - leap }[event.key];
}

function preview(chart: Chart, at: number, show: (y: number) => string): TemplateResult {
  const { x, ys } = pointNear(chart, at);
  const across = fractionAlong(chart.figure.x, x);
  const rows = linesOf(chart)
    .slice(0, MOST_PREVIEWED)
    .map((trace, i) => html`<div>${swatch(trace.style, trace.kind === "faint")}${show(ys[i] ?? NaN)}</div>`);
  return html`<div
    class="preview ${across > 0.6 ? "leftward" : ""}"
    aria-hidden="true"
    .style=${`left:${100 * across}%`}
  >
    <div class="tip">
      <div>${showQuantity(chart.quantity, x)}</div>
      ${rows}
    </div>
  </div>`;
}

function crosshair(props: Plot, chart: Chart): TemplateResult {
  const {
    marker,
    hover,
    grabWindow,
    release = () => undefined,
    showValue = (y: number) => showDigits(y, 4),
  } = props;
  const { figure, title, quantity } = chart;
  const [lines, place] = [linesOf(chart), marker.value ?? chart.home];
  const { index, x, ys } = pointNear(chart, place);
  const xs = lines[0]?.xs ?? [];
  const actions: GestureActions = {
    hover: (across) =>
      hover.set(across === undefined ? undefined : pointNear(chart, valueAlong(figure.x, across)).x),
    moveMarker: (across) => marker.set(pointNear(chart, valueAlong(figure.x, across)).x),
    grabWindow,
    release,
  };
  const onPointer = (event: PointerEvent): void => onPlotPointer(event, actions);
  const onKey = (event: KeyboardEvent): void => {
    const next = keyedIndex(event, index, xs.length - 1);
    const scale = event.ctrlKey || event.metaKey ? undefined : KEY_ZOOM[event.key];
    if (next !== undefined) marker.set(xs[Math.min(xs.length - 1, Math.max(0, next))]);
    else if (scale && grabWindow) {
      const across = fractionAlong(figure.x, x);
      grabWindow()(zoomed(across, across, scale), zoomed(1, 1, scale));
    } else return;
    event.preventDefault();
  };
  const dot = (y: number): Content => {
    const height = fractionAlong(figure.y, y);
    // A point that is off the plot becomes an arrow at its edge.
    const within = Math.min(1, Math.max(0, height));
    return html`<i
      class=${height < 0 ? "below" : height > 1 ? "above" : ""}
      .style=${Number.isNaN(height) ? "display:none" : `transform:translateY(${100 * (1 - within)}%)`}
    ></i>`;
  };
  const across = fractionAlong(figure.x, place);
  return html`<div
    class="crosshair ${grabWindow ? "movable" : ""}"
    role="slider"
    tabindex="0"
    aria-label="Crosshair: ${title}"
    aria-valuemin=${figure.x.min}
    aria-valuemax=${figure.x.max}
    aria-valuenow=${x}
    aria-valuetext="${showQuantity(quantity, x)}. ${lines.map(({ name }, i) => `${name}: ${showValue(ys[i] ?? NaN)}`).join("; ")}"
    @pointerdown=${onPointer}
    @pointermove=${onPointer}
    @pointerup=${onPointer}
    @pointercancel=${onPointer}
    @pointerleave=${onPointer}
    @wheel=${(event: WheelEvent) => onPlotWheel(event, actions)}
    @keydown=${onKey}
    @blur=${release}
  >
    ${hover.value === undefined ? nothing : preview(chart, hover.value, showValue)}
    ${across >= 0 && across <= 1 ? html`<div class="hair" .style=${`left:${100 * across}%`}>${ys.map(dot)}</div>` : nothing}
  </div>`;
}

/** A canvas with its titles, and `inside` laid exactly over its plot area. */
export function framedCanvas(
  figure: Figure | undefined,
  description: string,
  titles: Partial<Plot["titles"]>,
  inside: Content,
): TemplateResult {
  return html`<div class="figure" part="plot">
    <div class="y-title">${titles?.y ?? html`<span>${figure?.y.label}</span>`}</div>
    <div class="drawing">
      <canvas role="img" aria-label=${description}></canvas>
      <div class="area">${inside}</div>
    </div>
    <div class="x-title">${titles?.x ?? html`<span>${figure?.x.label}</span>`}</div>
  </div>`;
}

export function plot(props: Plot): TemplateResult {
  const { id, chart, stale, isReadingStale, titles, overlay, below } = props;
  if (chart) props.canvases.show(id, chart.figure);
  return html`<div class="plot ${stale || isReadingStale ? "stale" : ""} ${stale ? "" : "drawn"}" id=${id}>
    ${framedCanvas(chart?.figure, chart?.title ?? "Plot", titles, [chart && crosshair(props, chart), overlay])}
    ${below}
  </div>`;
}
