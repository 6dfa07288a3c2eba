// A figure on a canvas, with a crosshair and a legend that reads out the curves under it.

import { html, nothing, type TemplateResult } from "lit";
import type { Axis, Chart, Trace } from "../../../wasm/engine.js";
import { showQuantity } from "../../state/labels.js";
import type { Local } from "../../state/locals.js";
import { showDigits } from "../../state/numbers.js";
import type { Canvases } from "./canvases.js";
import type { Content } from "./content.js";
import { arrowOf, fractionsIn } from "./keys.js";
import { swatch } from "./swatch.js";

export interface Plot {
  id: string;
  /** Absent until it has been computed. */
  chart: Chart | undefined;
  canvases: Canvases;
  /** Where the crosshair has been moved to. */
  cursor: Local<number | undefined>;
  stale: boolean;
  /** What stands before the crosshair's place, such as "Outage at ". */
  lead?: string;
  showValue?: (y: number) => string;
  /** Laid over the plot area. */
  overlay?: Content;
}

/** For `values` in rising order. */
function nearestIndex(values: ArrayLike<number>, x: number): number {
  let index = 0;
  while (x - (values[index] ?? NaN) > (values[index + 1] ?? NaN) - x) index++;
  return index;
}

const warp = (axis: Axis, value: number): number => (axis.log ? Math.log10(value) : value);

export function fractionAlong(axis: Axis, value: number): number {
  return (warp(axis, value) - warp(axis, axis.min)) / (warp(axis, axis.max) - warp(axis, axis.min));
}

export function valueAlong(axis: Axis, fraction: number): number {
  const warped = warp(axis, axis.min) + fraction * (warp(axis, axis.max) - warp(axis, axis.min));
  return axis.log ? 10 ** warped : warped;
}

function keyedIndex(event: KeyboardEvent, index: number, last: number): number | undefined {
  const arrow = arrowOf(event);
  const leap = Math.ceil(last / 10);
  if (arrow) return index + (arrow.x + arrow.y) * (event.shiftKey ? leap : 1);
  return { Home: 0, End: last, PageUp: index + leap, PageDown: index - leap }[event.key];
}

export function plot(props: Plot): TemplateResult {
  const { id, chart, stale } = props;
  const [area, legend] = chart ? readOut(props, chart) : [];
  return html`<div class="plot ${stale ? "stale" : ""}" part="plot" id=${id}>
    <div class="drawing">
      <canvas role="img" aria-label=${chart?.title ?? "Plot"}></canvas>
      <div class="area">${area}</div>
    </div>
    ${legend}
  </div>`;
}

/** What lies over the plot area, and the legend. */
function readOut(
  { id, canvases, cursor, lead = "", showValue, overlay }: Plot,
  { title, figure, quantity, home }: Chart,
): [Content, Content] {
  canvases.show(id, figure);
  const describe = (x: number): string => lead + showQuantity(quantity, x);
  const lines = figure.traces.filter((trace) => trace.kind !== "intervals");
  const xs = lines[0]?.xs ?? [];
  const index = nearestIndex(xs, cursor.value ?? home);
  const x = xs[index] ?? figure.x.min;
  const reading = (trace: Trace): string => {
    const y = trace.ys[index] ?? NaN;
    return Number.isNaN(y) ? "–" : (showValue?.(y) ?? showDigits(y, 4));
  };

  const moveTo = (to: number | undefined): void => {
    if (to !== undefined && to !== x) cursor.set(to);
  };
  const onPointer = (event: PointerEvent): void => {
    moveTo(xs[nearestIndex(xs, valueAlong(figure.x, fractionsIn(event.currentTarget as Element, event).x))]);
  };
  const onKey = (event: KeyboardEvent): void => {
    const next = keyedIndex(event, index, xs.length - 1);
    if (next === undefined) return;
    event.preventDefault();
    moveTo(xs[Math.min(xs.length - 1, Math.max(0, next))]);
  };
  const dot = (trace: Trace): Content => {
    const height = fractionAlong(figure.y, trace.ys[index] ?? NaN);
    return height >= 0 && height <= 1 ? html`<i .style=${`bottom:${100 * height}%`}></i>` : nothing;
  };

  const area = html`<div
      class="crosshair"
      role="slider"
      tabindex="0"
      aria-label="Crosshair: ${title}"
      aria-valuemin=${figure.x.min}
      aria-valuemax=${figure.x.max}
      aria-valuenow=${x}
      aria-valuetext="${describe(x)}. ${lines.map((trace) => `${trace.name}: ${reading(trace)}`).join("; ")}"
      @pointerdown=${onPointer}
      @pointermove=${onPointer}
      @keydown=${onKey}
    >
      <div class="hair" .style=${`left:${100 * fractionAlong(figure.x, x)}%`}>${lines.map(dot)}</div>
    </div>
    ${overlay}`;
  const legend = html`<div class="legend" part="legend" role="group" aria-label="Legend" tabindex="0">
    <p class="where">${describe(x)}</p>
    <ul class=${lines.some((trace) => trace.name.length > 12) ? "wide" : ""}>
      ${lines.map(
        (trace) =>
          html`<li>
            ${swatch(trace.style, trace.kind === "faint")}<span>${trace.name}</span>
            <b>${reading(trace)}</b>
          </li>`,
      )}
    </ul>
  </div>`;
  return [area, legend];
}
