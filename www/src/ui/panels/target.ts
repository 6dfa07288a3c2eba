import { html, nothing, type TemplateResult } from "lit";
import type { Axis, Table } from "../../../wasm/engine.js";
import { orBlank, PLAIN, showNumber } from "../../state/numbers.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { dataTable } from "../widgets/data-table.js";
import { fieldRow } from "../widgets/fields.js";
import { type Fold, foldable } from "../widgets/foldable.js";
import { arrowOf, fractionsIn, whileDragging } from "../widgets/keys.js";
import { fractionAlong, valueAlong } from "../widgets/plot.js";

/** A strip along the target's line that can be dragged up and down. */
export function targetHandle(slice: Slice<number | undefined>, axis: Axis): Content {
  const target = slice.value;
  if (target === undefined || target < axis.min) return nothing;
  const moveTo = (value: number): void => {
    slice.drag(Number(Math.min(0.9, Math.max(axis.min, 1e-290, value)).toPrecision(2)));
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
    aria-valuemax="1"
    aria-valuenow=${target}
    aria-valuetext=${showNumber(target)}
    .style=${`bottom:${100 * fractionAlong(axis, target)}%`}
    @pointerdown=${onPointer}
    @pointermove=${onPointer}
    @pointerup=${settle}
    @keydown=${onKey}
    @blur=${settle}
  ></div>`;
}

export interface TargetProps {
  target: Slice<number | undefined>;
  /** The lowest outage shown. */
  floor: number;
  needs: Table | undefined;
  stale: boolean;
  fold: Fold;
}

export function targetPanel({ target, floor, needs, stale, fold }: TargetProps): TemplateResult {
  return foldable("Target outage", fold, target.value !== undefined, () => {
    const track = { from: Math.max(floor, 1e-290), to: 0.9 };
    const field = fieldRow({
      slice: target,
      label: "Target",
      placeholder: "none",
      notation: orBlank(PLAIN),
      track,
      fallback: 0.01,
    });
    if (target.value === undefined)
      return [
        field,
        html`<p class="hint">Type one, such as 1e-3 or 2%. Then you can drag its line on the plot.</p>`,
      ];
    if (!needs) return [field, html`<p class="hint">Plot against the SIR to see what each curve needs.</p>`];
    return [
      field,
      dataTable(needs, stale),
      html`<p class="hint">The fade margin is the power beyond what would do if nothing faded.</p>`,
    ];
  });
}
