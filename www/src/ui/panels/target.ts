import { html, nothing } from "lit";
import type { Axis } from "../../../wasm/engine.js";
import { showShare } from "../../state/numbers.js";
import type { Slice } from "../../state/slice.js";
import { fractionAlong, valueAlong } from "../widgets/axis-scale.js";
import type { Content } from "../widgets/content.js";
import { arrowOf, fractionsIn, whileDragging } from "../widgets/keys.js";

/** A strip along the target's line that can be dragged up and down. */
export function targetHandle(slice: Slice<number | undefined>, axis: Axis): Content {
  const target = slice.value;
  if (target === undefined || target < axis.min || target > axis.max) return nothing;
  const moveTo = (value: number): void => {
    slice.drag(Number(Math.min(0.9, axis.max, Math.max(axis.min, 1e-290, value)).toPrecision(2)));
  };
  const onPointer = whileDragging((event, handle) => {
    moveTo(valueAlong(axis, 1 - fractionsIn(handle.parentElement ?? handle, event).y));
  });
  const onKey = (event: KeyboardEvent): void => {
    const arrow = arrowOf(event);
    if (!arrow) return;
    event.preventDefault();
    moveTo(10 ** ((Math.round(4 * Math.log10(target)) + arrow.x + arrow.y) / 4));
  };
  const settle = (): void => slice.settle();
  return html`<div
    class="target"
    role="slider"
    tabindex="0"
    title="Drag to set the target outage"
    aria-label="Target line"
    aria-orientation="vertical"
    aria-valuemin=${axis.min}
    aria-valuemax=${axis.max}
    aria-valuenow=${target}
    aria-valuetext=${showShare(target)}
    .style=${`bottom:${100 * fractionAlong(axis, target)}%`}
    @pointerdown=${onPointer}
    @pointermove=${onPointer}
    @pointerup=${settle}
    @keydown=${onKey}
    @blur=${settle}
  ></div>`;
}
