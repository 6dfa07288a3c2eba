import { html, nothing } from "lit";
import type { Axis } from "../../../wasm/engine.js";
import type { MeasureName } from "../../state/axes.js";
import { ERROR_RATE, type Notation, PLAIN, SHARE } from "../../state/notations.js";
import type { Slice } from "../../state/slice.js";
import { fractionAlong, valueAlong } from "../widgets/axis-scale.js";
import type { Content } from "../widgets/content.js";
import { arrowOf, fractionsIn, whileDragging } from "../widgets/keys.js";

/** How far each kind of target can be dragged. */
const DRAGGED: Record<MeasureName, [number, number]> = {
  outage: [1e-290, 0.9],
  area: [1e-150, 0.9],
  "error-rate": [1e-150, 0.45],
  capacity: [0.01, 99],
};

export const TARGET_NOTATIONS: Record<MeasureName, Notation> = {
  outage: SHARE,
  area: SHARE,
  "error-rate": ERROR_RATE,
  capacity: PLAIN,
};

/** A strip along the target's line that can be dragged up and down. */
export function targetHandle(slice: Slice<number | undefined>, axis: Axis, measure: MeasureName): Content {
  const target = slice.value;
  if (target === undefined || target < axis.min || target > axis.max) return nothing;
  const moveTo = (value: number): void => {
    const [least, most] = DRAGGED[measure];
    slice.drag(Number(Math.min(most, axis.max, Math.max(axis.min, least, value)).toPrecision(2)));
  };
  const onPointer = whileDragging((event, handle) => {
    moveTo(valueAlong(axis, 1 - fractionsIn(handle.parentElement ?? handle, event).y));
  });
  const onKey = (event: KeyboardEvent): void => {
    const arrow = arrowOf(event);
    if (!arrow) return;
    event.preventDefault();
    const steps = arrow.x + arrow.y;
    moveTo(
      axis.log
        ? 10 ** ((Math.round(4 * Math.log10(target)) + steps) / 4)
        : target + steps * (target < 10 ? 0.5 : 1),
    );
  };
  const settle = (): void => slice.settle();
  return html`<div
    class="target"
    role="slider"
    tabindex="0"
    title="Drag to set the target"
    aria-label="Target line"
    aria-orientation="vertical"
    aria-valuemin=${axis.min}
    aria-valuemax=${axis.max}
    aria-valuenow=${target}
    aria-valuetext=${TARGET_NOTATIONS[measure].show(target)}
    .style=${`bottom:${100 * fractionAlong(axis, target)}%`}
    @pointerdown=${onPointer}
    @pointermove=${onPointer}
    @pointerup=${settle}
    @keydown=${onKey}
    @blur=${settle}
  ></div>`;
}
