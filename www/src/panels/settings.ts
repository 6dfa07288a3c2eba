// The short panels: q, the SIR reference, the axes, and noise with units.

import { html, nothing, type TemplateResult } from "lit";
import type { Reference, Sweep } from "../../wasm/engine.js";
import {
  checkbox,
  type Content,
  entriesOf,
  type Field,
  fieldError,
  fieldRow,
  inChosenUnit,
  numberInput,
  pathSelect,
  selectRow,
} from "../element/fields.js";
import { foldable } from "../element/parts.js";
import type { Session } from "../element/session.js";
import { levelOf, sweptQuantity } from "../state/labels.js";
import { orBlank } from "../state/numbers.js";
import { withCurvesInView } from "../state/setup.js";
import { needsAllModels, showsAllModels } from "./link-fields.js";

const REFERENCES: Record<Reference, string> = {
  total: "The total interference",
  mean: "The average interferer",
  unit: "Nothing: plot the power",
};

export function protectionPanel(session: Session): TemplateResult {
  const field = {
    path: "setup.protectionDb",
    label: "Protection ratio q",
    unit: "dB",
    track: { from: -10, to: 30, step: 0.1 },
  };
  return html`<section>
    ${fieldRow(session, { ...field, caption: html`<b>Protection ratio q</b>` })}
  </section>`;
}

export function referenceRow(session: Session): TemplateResult {
  const { state } = session;
  return selectRow("SIR is over", entriesOf(REFERENCES), state.setup.reference, (reference) => {
    session.store.change(
      withCurvesInView({ ...state, setup: { ...state.setup, reference } }),
      "setup.reference",
    );
  });
}

/** The SIR wherever it is not on the axis. */
export function fixedSirRow(session: Session): Content {
  const { setup, units, axes } = session.state;
  if (setup.layout) return html`<p class="hint">The mobile’s place in the cell layout sets the SIR.</p>`;
  const { name, unit } = levelOf(setup, units.power);
  return fieldRow(session, { path: "setup.sirDb", label: name, unit, track: { ...axes.sir, step: 0.5 } });
}

/** `sweep` is given by a view that always plots against the SIR. */
export function axesRows(session: Session, fixedSweep?: Sweep): TemplateResult {
  const { state } = session;
  const sweep = fixedSweep ?? state.axes.sweep;
  const { name, unit } = sweptQuantity(state, sweep);
  const sweeps: Record<Sweep, string> = {
    sir: sweptQuantity(state, "sir").name,
    protection: "Protection ratio q",
    m: "m₀",
    count: "Number of interferers",
  };
  const [from, to] = ["from", "to"].map((end) => ({
    path: `axes.${sweep}.${end}`,
    label: `${name} ${end}`,
  })) as [Field, Field];
  const choose = (next: Sweep): void => {
    session.show({ cursors: {} });
    session.store.change({ ...state, axes: { ...state.axes, sweep: next } }, "axes");
  };
  return html`${fixedSweep ? nothing : selectRow("Plot against", entriesOf(sweeps), sweep, choose)}
    <div class="row">
      <span>${name} from</span>${numberInput(session, from)}<span class="unit">to</span
      >${numberInput(session, to)}<span class="unit">${unit}</span>
    </div>
    ${fieldError(session, from)}${fieldError(session, to)}
    ${fieldRow(session, { path: "axes.floor", label: "Lowest outage" })}
    ${sweep === "sir" ? nothing : fixedSirRow(session)}
    ${sweep === "count" ? html`<p class="hint">Interferers are taken from the table in order, starting over at its end.</p>` : nothing}`;
}

export function noisePanel(session: Session): TemplateResult {
  const { setup, units } = session.state;
  return foldable(session, "Noise, units and other fading", setup.noise > 0, () => {
    const strongest = setup.layout ? 0.01 : (setup.interferers[0]?.power ?? 0);
    const noise: Field = {
      path: "setup.noise",
      label: "Noise",
      placeholder: "none",
      unit: units.power === "linear" ? "" : units.power,
      notation: orBlank(inChosenUnit(session, "power"), 0),
      track: strongest > 0 ? { from: strongest / 1e4, to: strongest * 1e3 } : undefined,
    };
    const setAllModels = (allModels: boolean): void => {
      session.show({ allModels });
    };
    return [
      fieldRow(session, noise),
      pathSelect(session, "Powers in", "units.power", [
        ["linear", "Linear units"],
        ["dB", "dB"],
        ["dBm", "dBm (linear is mW)"],
      ]),
      pathSelect(session, "Rice K in", "units.rice", [
        ["linear", "Linear units"],
        ["dB", "dB"],
      ]),
      checkbox(
        "Show other fading models and activity",
        showsAllModels(session),
        setAllModels,
        needsAllModels(session.state),
      ),
    ];
  });
}
