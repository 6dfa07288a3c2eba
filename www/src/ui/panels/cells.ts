import { html, nothing, type TemplateResult } from "lit";
import { type CellLayout, cluster_sizes } from "../../../wasm/engine.js";
import { SEVEN_CELLS } from "../../state/examples.js";
import type { Slice } from "../../state/slice.js";
import { checkbox, sliceSelect } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { fieldRow } from "../widgets/fields.js";
import { type Fold, foldable } from "../widgets/foldable.js";
import { cellMap } from "./cell-map.js";
import { type LinkStyle, modelSelect, parameterFields } from "./link-fields.js";

export interface CellsProps {
  layout: Slice<CellLayout | undefined>;
  style: LinkStyle;
  fold: Fold;
  results: () => Content;
  setLayout: (layout: CellLayout | undefined) => void;
  turnIntoRows: () => void;
}

function layoutControls({ style, results, turnIntoRows }: CellsProps, layout: Slice<CellLayout>): Content {
  const fading = layout.at("interfering");
  const sizes = Array.from(cluster_sizes(), (size) => [size, String(size)] as const);
  const model = html`<div class="row">
    <span>Interferers’ fading</span>${modelSelect(fading, "Interferers’", style)}
  </div>`;
  return html`${cellMap(layout)}
    <p class="hint">
      Drag the mobile in its cell, on the right. Powers, noise too, are relative to what a cell corner
      receives.
    </p>
    ${results()} ${sliceSelect("Cluster size", layout.at("clusterSize"), sizes)}
    ${sliceSelect("Antennas", layout.at("sectors"), [
      [1, "Omnidirectional"],
      [3, "120° sectors"],
      [6, "60° sectors"],
    ])}
    ${sliceSelect("Tiers", layout.at("tiers"), [
      [1, "1 (6 cells)"],
      [2, "2 (18 cells)"],
      [3, "3 (36 cells)"],
    ])}
    ${fieldRow({ slice: layout.at("exponent"), label: "Path-loss exponent", track: { from: 2, to: 6, step: 0.1 } })}
    ${style.allModels.value ? model : nothing}
    ${parameterFields(fading, "Interferers’", style).map((field) => fieldRow({ ...field, caption: field.label }))}
    <div class="buttons"><button @click=${turnIntoRows}>Turn into editable rows</button></div>`;
}

export function cellsPanel(props: CellsProps): TemplateResult {
  const { layout, fold, setLayout } = props;
  const isOn = layout.value !== undefined;
  return foldable("Cell layout", fold, isOn, () => [
    checkbox("Build the interferers from hexagonal cells", isOn, (on) =>
      setLayout(on ? SEVEN_CELLS : undefined),
    ),
    isOn ? layoutControls(props, layout as Slice<CellLayout>) : nothing,
  ]);
}
