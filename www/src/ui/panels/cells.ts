import { html, nothing, type TemplateResult } from "lit";
import { type CellLayout, cluster_sizes, type Link } from "../../../wasm/engine.js";
import type { LayoutKind } from "../../state/network.js";
import { isNakagami } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { sliceSelect } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldRow } from "../widgets/fields.js";
import { iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";
import { type LinkStyle, modelSelect, parameterFields, unitChoice } from "./link-fields.js";

export interface CellsProps {
  layout: Slice<CellLayout>;
  style: LinkStyle;
  /** The stations' shadowing. */
  sigmaRows: Content;
  /** Of hexagonal cells and the two kinds of network. */
  choice: Content;
  setLayout: (layout: CellLayout | undefined) => unknown;
  turnIntoRows: () => void;
}

const KINDS: Record<LayoutKind, string> = {
  hexagonal: "Hexagonal cells",
  cells: "Random cells",
  transmitters: "Transmitters at random",
};

/** A button for each kind that is `offered`. With no other on offer, it is a plain heading. */
export function layoutChoice(
  current: LayoutKind,
  offered: LayoutKind[],
  choose: (kind: LayoutKind) => unknown,
): Content {
  if (offered.length < 2) return html`<h3>${KINDS[current]}</h3>`;
  const button = (kind: LayoutKind): Content =>
    html`<button
      id="layout-${kind}"
      aria-pressed=${kind === current}
      @click=${(event: Event) => {
        if (kind !== current) choose(kind);
        focusAfter(event, `#layout-${kind}`);
      }}
    >
      ${KINDS[kind]}
    </button>`;
  return html`<div class="kinds" role="group" aria-label="Kind of layout">${offered.map(button)}</div>`;
}

/** The fading that all the stations of a layout or a network share. */
export function stationFadingRows(fading: Slice<Link>, style: LinkStyle): Content {
  const model = html`<div class="row"><span>Interferers</span>${modelSelect(fading, "Interferers’")}</div>`;
  const row = (field: Field): Content =>
    fieldRow({ ...field, caption: ["Interferers’ ", field.caption] }, nothing, unitChoice(field));
  return [
    style.hasChoices || !isNakagami(fading.value) ? model : nothing,
    parameterFields(fading, "Interferers’", style).map(row),
  ];
}

export function cellsPanel({
  layout,
  style,
  sigmaRows,
  choice,
  setLayout,
  turnIntoRows,
}: CellsProps): TemplateResult {
  const sizes = Array.from(cluster_sizes(), (size) => [size, String(size)] as const);
  return html`<div class="heading">
      ${choice} ${iconButton("cross", "Remove the cell layout", () => setLayout(undefined))}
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
    ${stationFadingRows(layout.at("interfering"), style)} ${sigmaRows}
    <p class="hint note">
      Distances are exact, where a textbook’s shortcut takes them all as equal. A target gives the smallest
      cluster.
    </p>
    <div class="additions">
      <button class="link" @click=${turnIntoRows}>Turn into editable rows</button>
    </div>`;
}
