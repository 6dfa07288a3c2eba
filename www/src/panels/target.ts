import { html, nothing, type TemplateResult } from "lit";
import type { Axis } from "../../wasm/engine.js";
import type { OutagePlot } from "../compute/outage-plot.js";
import { type Content, fieldRow } from "../element/fields.js";
import { arrowOf, fractionsIn, whileDragging } from "../element/keys.js";
import { dataTable, foldable } from "../element/parts.js";
import { fractionAlong, valueAlong } from "../element/plot.js";
import type { Session } from "../element/session.js";
import { orBlank, PLAIN, showFixed, showNumber } from "../state/numbers.js";

/** A strip along the target's line that can be dragged up and down. */
export function targetHandle(session: Session, axis: Axis): Content {
  const { target } = session.state;
  if (target === undefined || target < axis.min || !session.offers("target")) return nothing;
  const moveTo = (value: number): void => {
    session.store.drag("target", Number(Math.min(0.9, Math.max(axis.min, 1e-290, value)).toPrecision(2)));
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
  const settle = (): void => {
    session.store.settle("target");
  };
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

export function targetPanel(session: Session, plot: OutagePlot | undefined, stale: boolean): TemplateResult {
  const { target, axes } = session.state;
  return foldable(session, "Target outage", target !== undefined, () => {
    const track = { from: Math.max(axes.floor, 1e-290), to: 0.9 };
    const field = fieldRow(session, {
      path: "target",
      label: "Target",
      placeholder: "none",
      notation: orBlank(PLAIN),
      track,
      fallback: 0.01,
    });
    if (target === undefined)
      return [
        field,
        html`<p class="hint">Type one, such as 1e-3 or 2%. Then you can drag its line on the plot.</p>`,
      ];
    if (!plot || plot.needs.length === 0)
      return [field, html`<p class="hint">Plot against the SIR to see what each curve needs.</p>`];
    const decibels = (value?: number): string => (value === undefined ? "–" : showFixed(value, 3));
    const rows = plot.needs.map(({ curve, sirDb, marginDb }) => [
      curve.name,
      decibels(sirDb),
      decibels(marginDb),
    ]);
    const headings = ["Curve", `${plot.quantity.name} (${plot.quantity.unit})`, "Fade margin (dB)"];
    return [
      field,
      dataTable("What the target needs", headings, rows, stale),
      plot.needs.map(({ curve, refusal }) =>
        refusal ? html`<p class="error">${curve.name}: the target ${refusal}.</p>` : nothing,
      ),
      html`<p class="hint">The fade margin is the power beyond what would do if nothing faded.</p>`,
    ];
  });
}
