import { html, nothing } from "lit";
import type { Axis } from "../../../wasm/engine.js";
import { fractionAlong, valueAlong } from "./axis-scale.js";
import type { Content } from "./content.js";
import { arrowOf, fractionsIn, whileDragging } from "./keys.js";

export interface LevelHandle {
  axis: Axis;
  height: number;
  label: string;
  title: string;
  valueText: string;
  /** Takes a height on the axis, which need not be round. */
  moveTo: (height: number) => void;
  /** The height that so many presses of an arrow key lead to. */
  stepped: (steps: number) => number;
  settle: () => void;
  face?: Content;
}

/** A strip along a level line of a plot, which can be dragged up and down. */
export function levelHandle({
  axis,
  height,
  label,
  title,
  valueText,
  moveTo,
  stepped,
  settle,
  face,
}: LevelHandle): Content {
  if (!(height >= axis.min && height <= axis.max)) return nothing;
  const onPointer = whileDragging((event, handle) => {
    moveTo(valueAlong(axis, 1 - fractionsIn(handle.parentElement ?? handle, event).y));
  });
  const onKey = (event: KeyboardEvent): void => {
    const arrow = arrowOf(event);
    if (!arrow) return;
    event.preventDefault();
    moveTo(stepped(arrow.x + arrow.y));
  };
  return html`<div
    class="target"
    role="slider"
    tabindex="0"
    title=${title}
    aria-label=${label}
    aria-orientation="vertical"
    aria-valuemin=${axis.min}
    aria-valuemax=${axis.max}
    aria-valuenow=${height}
    aria-valuetext=${valueText}
    .style=${`bottom:${100 * fractionAlong(axis, height)}%`}
    @pointerdown=${onPointer}
    @pointermove=${onPointer}
    @pointerup=${settle}
    @keydown=${onKey}
    @blur=${settle}
  >
    ${face}
  </div>`;
}
