// The short panels: q, the SIR reference, the axes, and noise with units.

import { html, nothing, type TemplateResult } from "lit";
import type { Axes, Labels, Quantity, Reference, Setup, Span, Sweep } from "../../../wasm/engine.js";
import { orBlank } from "../../state/numbers.js";
import type { Slice } from "../../state/slice.js";
import { checkbox, entriesOf, selectRow, sliceSelect } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, fieldRow, inChosenUnit, numberInput } from "../widgets/fields.js";
import { type Fold, foldable } from "../widgets/foldable.js";
import { type LinkStyle, needsAllModels } from "./link-fields.js";

const REFERENCES: Record<Reference, string> = {
  total: "The total interference",
  mean: "The average interferer",
  unit: "Nothing: plot the power",
};

export function protectionPanel(slice: Slice<number>): TemplateResult {
  const field = { slice, label: "Protection ratio q", unit: "dB", track: { from: -10, to: 30, step: 0.1 } };
  return html`<section>${fieldRow({ ...field, caption: html`<b>Protection ratio q</b>` })}</section>`;
}

export function referenceRow(reference: Reference, choose: (reference: Reference) => void): TemplateResult {
  return selectRow("SIR is over", entriesOf(REFERENCES), reference, choose);
}

/** The SIR wherever it is not on the axis. */
export function fixedSirRow(setup: Slice<Setup>, { name, unit }: Quantity, span: Span): Content {
  if (setup.value.layout)
    return html`<p class="hint">The mobile’s place in the cell layout sets the SIR.</p>`;
  return fieldRow({ slice: setup.at("sirDb"), label: name, unit, track: { ...span, step: 0.5 } });
}

/** Without `choose`, the view always plots against the SIR. */
export function axesRows(
  axes: Slice<Axes>,
  labels: Labels,
  fixedSir: Content,
  choose?: (sweep: Sweep) => void,
): TemplateResult {
  const sweep = choose ? axes.value.sweep : "sir";
  const { name, unit } = choose ? labels.swept : labels.level;
  const sweeps: Record<Sweep, string> = {
    sir: labels.level.name,
    protection: "Protection ratio q",
    m: "m₀",
    count: "Number of interferers",
  };
  const end = (key: keyof Span): Field => ({ slice: axes.at(sweep).at(key), label: `${name} ${key}` });
  const [from, to] = [end("from"), end("to")];
  return html`${choose ? selectRow("Plot against", entriesOf(sweeps), sweep, choose) : nothing}
    <div class="row">
      <span>${name} from</span>${numberInput(from)}<span class="unit">to</span>${numberInput(to)}<span
        class="unit"
        >${unit}</span
      >
    </div>
    ${fieldError(from)}${fieldError(to)} ${fieldRow({ slice: axes.at("floor"), label: "Lowest outage" })}
    ${sweep === "sir" ? nothing : fixedSir}
    ${sweep === "count" ? html`<p class="hint">Interferers are taken from the table in order, starting over at its end.</p>` : nothing}`;
}

export function noisePanel(setup: Slice<Setup>, { units, allModels }: LinkStyle, fold: Fold): TemplateResult {
  const { layout, interferers, noise } = setup.value;
  return foldable("Noise, units and other fading", fold, noise > 0, () => {
    const strongest = layout ? 0.01 : (interferers[0]?.power ?? 0);
    return [
      fieldRow({
        slice: setup.at("noise"),
        label: "Noise",
        placeholder: "none",
        unit: units.value.power === "linear" ? "" : units.value.power,
        notation: orBlank(inChosenUnit(units.at("power")), 0),
        track: strongest > 0 ? { from: strongest / 1e4, to: strongest * 1e3 } : undefined,
      }),
      sliceSelect("Powers in", units.at("power"), [
        ["linear", "Linear units"],
        ["dB", "dB"],
        ["dBm", "dBm (linear is mW)"],
      ]),
      sliceSelect("Rice K in", units.at("rice"), [
        ["linear", "Linear units"],
        ["dB", "dB"],
      ]),
      checkbox(
        "Show other fading models and activity",
        allModels.value,
        allModels.set,
        needsAllModels(setup.value),
      ),
    ];
  });
}
