// A figure on a canvas, with a crosshair and a legend that reads out the curves under it.

import { html, nothing, type TemplateResult } from "lit";
import type { Axis, Figure, Trace } from "../../wasm/engine.js";
import { nearestIndex } from "../compute/grid.js";
import { showDigits } from "../state/numbers.js";
import type { Content } from "./fields.js";
import { arrowOf, fractionsIn } from "./keys.js";
import { swatch } from "./parts.js";
import type { Session } from "./session.js";

export interface Plot {
  id: string;
  title: string;
  figure: Figure;
  /** Such as `SIR = 35 dB`. */
  describe: (x: number) => string;
  /** Where the crosshair rests until it is moved. */
  home: number;
  stale: boolean;
  showValue?: (y: number) => string;
  /** Laid over the plot area. */
  overlay?: Content;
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

export function plot(
  session: Session,
  { id, title, figure, describe, home, stale, showValue, overlay }: Plot,
): TemplateResult {
  session.canvases.show(id, figure);
  const lines = figure.traces.filter((trace) => trace.kind !== "intervals");
  const xs = lines[0]?.xs ?? [];
  const index = nearestIndex(xs, session.ui.cursors[id] ?? home);
  const x = xs[index] ?? figure.x.min;
  const reading = (trace: Trace): string => {
    const y = trace.ys[index] ?? NaN;
    return Number.isNaN(y) ? "–" : (showValue?.(y) ?? showDigits(y, 4));
  };

  const moveTo = (to: number | undefined): void => {
    if (to !== undefined && to !== x) session.show({ cursors: { ...session.ui.cursors, [id]: to } });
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

  return html`<div class="plot ${stale ? "stale" : ""}" part="plot" id=${id}>
    <div class="drawing">
      <canvas role="img" aria-label=${title}></canvas>
      <div class="area">
        <div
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
        ${overlay}
      </div>
    </div>
    <div class="legend" part="legend" role="group" aria-label="Legend" tabindex="0">
      <p class="where">${describe(x)}</p>
      <ul class=${lines.some((trace) => trace.name.length > 12) ? "wide" : ""}>
        ${lines.map(
          (trace) =>
            html`<li>
              ${swatch(session, trace.style, trace.kind === "faint")}<span>${trace.name}</span>
              <b>${reading(trace)}</b>
            </li>`,
        )}
      </ul>
    </div>
  </div>`;
}
