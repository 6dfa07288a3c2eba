import { nothing } from "lit";
import type { Axis } from "../../../wasm/engine.js";
import type { Plotted } from "../../state/axes.js";
import { infoOf } from "../../state/measures.js";
import { DECIBELS, ERROR_RATE, type Notation, PLAIN, SHARE } from "../../state/notations.js";
import { showShare } from "../../state/numbers.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { levelHandle } from "../widgets/level-handle.js";

/** Fifteen decimals drop what the subtraction adds. */
const complementOf = (share: number): number => Number((1 - share).toFixed(15));

/** Problems give an outage or a coverage, and a target that is mostly outage is likely to be the other. */
const isMostlyOutage = (outage: number): boolean => outage > 0.5 && outage < 1;

export const OUTAGE: Notation = {
  ...SHARE,
  doubt: (outage, text) =>
    isMostlyOutage(outage)
      ? {
          reason: `Is ${showShare(outage)} the availability, or coverage? The outage is the rest.`,
          meant: showShare(complementOf(outage)),
        }
      : SHARE.doubt?.(outage, text),
};

/** It is kept as an outage, and shown as the rest. */
const COVERAGE: Notation = {
  ...SHARE,
  show: (outage = 0) => SHARE.show(complementOf(outage)),
  read: (text) => complementOf(SHARE.read(text) ?? 0),
  doubt: (outage, text) =>
    isMostlyOutage(outage)
      ? {
          reason: `Is ${showShare(complementOf(outage))} the outage? The coverage is the rest.`,
          meant: showShare(outage),
        }
      : SHARE.doubt?.(complementOf(outage), text),
};

export function targetNotation({ measure, isCoverage }: Plotted): Notation {
  const { isOutage, unit } = infoOf(measure);
  if (isOutage) return isCoverage ? COVERAGE : OUTAGE;
  return unit === "" ? ERROR_RATE : unit === "dB" ? DECIBELS : PLAIN;
}

/** A strip along the target's line that can be dragged up and down. */
export function targetHandle(slice: Slice<number | undefined>, axis: Axis, plotted: Plotted): Content {
  const target = slice.value;
  const flip = (value: number): number => (plotted.isCoverage ? complementOf(value) : value);
  if (target === undefined) return nothing;
  const height = flip(target);
  // On a linear axis it moves in round steps, of about a hundredth of the axis.
  const step = 10 ** Math.round(Math.log10((axis.max - axis.min) / 100));
  const moveTo = (wanted: number): void => {
    const [least, most] = infoOf(plotted.measure).targets;
    const round = axis.log
      ? Number(wanted.toPrecision(2))
      : Number((step * Math.round(wanted / step)).toFixed(9));
    const value = flip(Math.min(axis.max, Math.max(axis.min, round)));
    // At the very ends a target is met nowhere or everywhere.
    const [lowest, highest] = [axis.log || least < 0 ? least : step, axis.log ? 0.9 * most : most];
    slice.drag(Math.max(lowest, Math.min(Number(highest.toPrecision(2)), most, value)));
  };
  return levelHandle({
    ...{ axis, height, moveTo, label: "Target line", title: "Drag to set the target" },
    valueText: targetNotation(plotted).show(target),
    stepped: (steps) =>
      axis.log ? 10 ** ((Math.round(4 * Math.log10(height)) + steps) / 4) : height + 5 * steps * step,
    settle: () => slice.settle(),
  });
}
