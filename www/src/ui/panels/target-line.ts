// The question turned round: what a target needs.

import { html, nothing } from "lit";
import type { Across, Labels, Needed, OutagePlot, Setup } from "../../../wasm/engine.js";
import { isBasic, isOutage, type MeasureName, needsBudget } from "../../state/axes.js";
import { orBlank } from "../../state/notations.js";
import { showFixed, showNumber, showShare } from "../../state/numbers.js";
import { referenceDb } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { fieldError, numberInput } from "../widgets/fields.js";
import { TARGET_NOTATIONS } from "./target.js";

export interface TargetProps {
  setup: Slice<Setup>;
  labels: Labels;
  plot: OutagePlot | undefined;
  sweep: Across;
  measure: MeasureName;
  /** Absent in a view that has no target. */
  target?: { slice: Slice<number | undefined>; canEdit: boolean };
  hasPowersInDbm: boolean;
}

/** What stands before and after a target, and an example of one. */
const TARGET_WORDS: Record<MeasureName, [string, string, string]> = {
  outage: ["For", "outage", "1 %"],
  area: ["For", "of the cell in outage", "5 %"],
  "error-rate": ["For an error rate of", "", "1e-3"],
  capacity: ["For", "bit/s/Hz", "4"],
};

/** Initials keep their capitals. */
export const inSentence = (name: string): string =>
  name.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

const inMetres = (range: number): string => `${showNumber(Number(range.toPrecision(4)))} m`;

/** For one of several curves. */
export function needRemark(
  { sirDb, gainDb, range, transmitDbm }: Needed,
  { sweep, labels }: TargetProps,
): string {
  const gain = gainDb === undefined ? "" : `, gains ${showFixed(gainDb, 1)} dB`;
  if (sweep === "distance" && range !== undefined) return `reaches ${inMetres(range)}${gain}`;
  return needsBudget(sweep) && transmitDbm !== undefined
    ? `needs ${showFixed(transmitDbm, 1)} dBm sent${gain}`
    : `needs ${showFixed(sirDb, 1)} ${labels.level.unit}${gain}`;
}

function needInFull({ sirDb, range, transmitDbm = NaN }: Needed, props: TargetProps): Content {
  const { plot, labels, sweep, setup, hasPowersInDbm } = props;
  if (sweep === "distance" && range !== undefined)
    return html`<span
      >${props.measure === "area" ? "its radius can be" : "the range is"}
      <b class="computed">${inMetres(range)}</b></span
    >`;
  if (needsBudget(sweep))
    return html`<span
      >${sweep === "distance" ? "the range is under the reference distance; here " : ""}it needs
      <b class="computed">${showFixed(transmitDbm, 2)} dBm</b> sent</span
    >`;
  const [{ name, unit }, { reference }] = [labels.level, setup.value];
  const power =
    plot && hasPowersInDbm && reference !== "unit"
      ? sirDb + referenceDb(reference, plot.referenceDbs)
      : undefined;
  return html`<span
      >it needs ${reference === "unit" ? "" : `${name === "Margin" ? "a" : "an"} ${inSentence(name)} of`}
      <b class="computed">${showFixed(sirDb, 2)} ${unit}</b></span
    >
    ${power === undefined ? nothing : html`<span class="computed">or <b>${showFixed(power, 2)} dBm</b></span>`}`;
}

function ending(props: TargetProps): Content {
  const { plot, sweep, target } = props;
  if (target?.slice.value === undefined)
    return html`<span>${sweep === "distance" ? "what is the range?" : "what does it need?"}</span>`;
  if (sweep === "m" || !(isBasic(sweep) || needsBudget(sweep)))
    return html`<span class="hint">see where the curve meets the line.</span>`;
  if (plot && plot.readings.length > 1)
    return html`<span class="hint"
      >each curve’s ${sweep === "distance" ? "range" : "need"} is listed
      above${plot.readings.some(({ need }) => need?.gainDb !== undefined) ? ", with its gain over one antenna" : ""}.</span
    >`;
  const need = plot?.readings[0]?.need;
  if (!need) return nothing;
  return html`${needInFull(need, props)}
    ${need.gainDb === undefined ? nothing : html`<span class="computed">(a gain of <b>${showFixed(need.gainDb, 2)} dB</b> over one antenna)</span>`}
    <span class="hint computed">with a fade margin of ${showFixed(need.marginDb, 2)} dB</span>`;
}

/** Problems often give the availability, which is the rest. */
const availabilityHint = (target = 0): Content =>
  target > 0.5
    ? html`<p class="hint" role="status">
        For ${showShare(target)} availability, give ${showShare(Number((1 - target).toPrecision(6)))} outage.
      </p>`
    : nothing;

export function targetLine(props: TargetProps): Content {
  const { target, measure } = props;
  const value = target?.slice.value;
  if (!target || (value === undefined && !target.canEdit)) return nothing;
  const [[before, after, example], notation] = [TARGET_WORDS[measure], TARGET_NOTATIONS[measure]];
  const field = {
    slice: target.slice,
    label: "Target",
    notation: orBlank(notation),
    placeholder: `e.g. ${example}`,
  };
  return html`<div class="sentence design">
    <p>
      <span
        >${before}
        ${target.canEdit ? numberInput(field) : html`<b>${notation.show(value)}</b>`}${after && ` ${after}`},</span
      >
      ${ending(props)}
    </p>
    ${target.canEdit ? [fieldError(field), isOutage(measure) ? availabilityHint(value) : nothing] : nothing}
  </div>`;
}
