import { html, nothing, type TemplateResult } from "lit";
import { type CellLayout, cluster_sizes } from "../../../wasm/engine.js";
import { isNakagami } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { sliceSelect } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { fieldRow } from "../widgets/fields.js";
import { iconButton } from "../widgets/icons.js";
import { type LinkStyle, modelSelect, parameterFields, unitChoice } from "./link-fields.js";

export interface CellsProps {
  layout: Slice<CellLayout>;
  style: LinkStyle;
  /** The stations' shadowing. */
  sigmaRows: Content;
  setLayout: (layout: CellLayout | undefined) => unknown;
  turnIntoRows: () => void;
}

export function cellsPanel({
  layout,
  style,
  sigmaRows,
  setLayout,
  turnIntoRows,
}: CellsProps): TemplateResult {
  const fading = layout.at("interfering");
  const sizes = Array.from(cluster_sizes(), (size) => [size, String(size)] as const);
  const model = html`<div class="row"><span>Interferers</span>${modelSelect(fading, "Interferers’")}</div>`;
  return html`<div class="heading">
      <h3>Hexagonal cells</h3>
      ${iconButton("cross", "Remove the cell layout", () => setLayout(undefined))}
    </div>
    ${sliceSelect("Cluster size", layout.at("clusterSize"), sizes)}
    ${sliceSelect("Sectors", layout.at("sectors"), [
      [1, "None"],
      [3, "120°"],
      [6, "60°"],
    ])}
    ${sliceSelect("Tiers", layout.at("tiers"), [
      [1, "1 (6 cells)"],
      [2, "2 (18 cells)"],
      [3, "3 (36 cells)"],
    ])}
    ${fieldRow({ slice: layout.at("exponent"), label: "Path-loss exponent", caption: "Path loss n", track: { from: 2, to: 6, step: 0.1 } })}
    ${style.hasChoices || !isNakagami(fading.value) ? model : nothing}
    ${parameterFields(fading, "Interferers’", style).map((field) => fieldRow({ ...field, caption: ["Interferers’ ", field.caption] }, nothing, unitChoice(field)))}
    ${sigmaRows}
    <p class="hint note">
      Distances are exact, where a textbook’s shortcut takes them all as equal. A target gives the smallest
      cluster.
    </p>
    <div class="additions">
      <button class="link" @click=${turnIntoRows}>Turn into editable rows</button>
    </div>`;
}
