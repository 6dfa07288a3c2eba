// The geometry of a random network.

import { html, nothing, type TemplateResult } from "lit";
import type { RandomNetwork, Setup } from "../../../wasm/engine.js";
import { withNetworkCount, withoutRandomPlaces } from "../../state/network.js";
import { ACTIVITY, METRES, orBlank, PER_SQUARE_KM, PLAIN } from "../../state/notations.js";
import { counted } from "../../state/numbers.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldRow, showing } from "../widgets/fields.js";
import { iconButton } from "../widgets/icons.js";
import { stationFadingRows } from "./cells.js";
import type { LinkStyle } from "./link-fields.js";

export interface NetworkProps {
  setup: Slice<Setup>;
  style: LinkStyle;
  /** The stations' shadowing. */
  sigmaRows: Content;
  /** Of hexagonal cells and the two kinds of network. */
  choice: Content;
}

/** Each stands in for the other, so the one that is not in force is empty, and typing there changes over. */
function amountRows(network: Slice<RandomNetwork>): Content {
  const { kind, count, density } = network.value;
  const isCounted = kind === "transmitters" && count !== undefined;
  const own = network.at("density");
  const byDensity: Field = {
    slice: isCounted
      ? showing(own, undefined, (state, value) =>
          withNetworkCount(
            { ...state, setup: { ...state.setup, network: { ...network.value, density: Number(value) } } },
            undefined,
          ),
        )
      : own,
    label: "Density",
    unit: "per km²",
    notation: { ...PER_SQUARE_KM, show: (value) => (value === undefined ? "" : PER_SQUARE_KM.show(value)) },
    track: isCounted ? undefined : kind === "cells" ? { from: 0.01, to: 1000 } : { from: 1, to: 1e5 },
    fallback: density,
  };
  const byCount: Field = {
    slice: showing(network.at("count"), count, (state, value) =>
      withNetworkCount(state, value as number | undefined),
    ),
    label: "Count of transmitters",
    caption: "or a count",
    notation: orBlank(PLAIN),
  };
  return [fieldRow(byDensity), kind === "transmitters" ? fieldRow(byCount) : nothing];
}

function ringRows(network: Slice<RandomNetwork>): Content {
  const radius = (key: "nearest" | "farthest", label: string, unit: string, placeholder: string): Content =>
    fieldRow({ slice: network.at(key), label, unit, notation: orBlank(METRES), placeholder });
  return [radius("nearest", "Nearest", "m, the guard radius", "0"), radius("farthest", "Farthest", "m", "∞")];
}

function remark({ network, budget }: Setup): string {
  const isCells = network?.kind === "cells";
  if (budget)
    return `All send alike, by the link budget’s law.${isCells ? " Its distance only serves as an example, since the serving station’s is random." : ""}`;
  return isCells
    ? "The strongest station serves: unshadowed, the nearest. With no noise, neither the density nor shadowing changes the mean."
    : "All send the same power as the link’s own transmitter.";
}

export function networkPanel({ setup, style, sigmaRows, choice }: NetworkProps): TemplateResult {
  const network = setup.at("network") as Slice<RandomNetwork>;
  const [isField, hasBudget] = [network.value.kind === "transmitters", setup.value.budget !== undefined];
  const length = { slice: network.at("distance"), label: "Link length", unit: "m", notation: METRES };
  const exponent = { slice: network.at("exponent"), label: "Path-loss exponent", caption: "Path loss n" };
  return html`<div class="heading">
      ${choice}
      ${iconButton("cross", "Remove the random network", () => setup.set(withoutRandomPlaces(setup.value)))}
    </div>
    ${isField && !hasBudget ? fieldRow({ ...length, track: { from: 1, to: 1000 } }) : nothing}
    ${amountRows(network)}
    ${hasBudget ? nothing : fieldRow({ ...exponent, track: { from: 2.1, to: 6, step: 0.05 } })}
    ${isField ? ringRows(network) : nothing}
    ${fieldRow({
      slice: network.at("activity"),
      label: "Activity",
      caption: isField ? "Each is on" : "Load",
      notation: ACTIVITY,
      track: { from: 0.01, to: 1, step: 0.01 },
      fallback: 1,
    })}
    ${stationFadingRows(network.at("interfering"), style)} ${sigmaRows}
    <p class="hint note">${remark(setup.value)}</p>`;
}

/** A scenario that a program gave has units of its own, so the page does not edit its fields or random cells. */
export function givenPlacesNote(setup: Slice<Setup>): Content {
  const { fields: { length } = [], randomCells } = setup.value;
  if (length === 0 && !randomCells) return nothing;
  const what = randomCells
    ? "random cells"
    : `${counted(length)} ${length === 1 ? "field" : "fields"} of interferers at random places`;
  return html`<div class="heading">
    <p class="hint">The scenario came with ${what}.</p>
    ${iconButton("cross", "Remove the random network", () => setup.set(withoutRandomPlaces(setup.value)))}
  </div>`;
}
