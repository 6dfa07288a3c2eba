// Where the axis is something that the scenario holds once, the marker and its field are one value.

import type { Across, Labels, Link, Setup } from "../../wasm/engine.js";
import { linkBudget } from "../api/functions.js";
import type { Control } from "./display.js";
import { anyHasSigma, interferingLinks, isNakagami } from "./setup.js";
import type { Slice } from "./slice.js";

export interface MarkerField {
  /** Any one of these lets the reader change it. */
  controls: Control[];
  /** Drags the value to `x` on the axis, or as near as it can go, and says where that is. */
  moveTo(x: number): number;
}

function fieldOf(
  controls: Control[],
  slice: Slice<number | undefined>,
  valueAt = (x: number): number | undefined => x,
): MarkerField {
  const moveTo = (x: number): number => {
    if (valueAt(x) !== slice.value) slice.drag(valueAt(x));
    return x;
  };
  return { controls, moveTo };
}

/** The σ of all interferers at once. */
export function interferersSigma(setup: Slice<Setup>): Slice<number | undefined> {
  const stations = setup.value.layout ? "layout" : setup.value.network && "network";
  return stations
    ? setup.at(stations).at("interfering").at("shadowingDb")
    : setup.at("interferers").every().at("shadowingDb");
}

/** That of a network's link. A link budget's stands in for it. */
export const linkLength = (setup: Slice<Setup>): Slice<number | undefined> =>
  setup.value.budget ? setup.at("budget").at("distance") : setup.at("network").at("distance");

function sigmaField(sigma: Slice<number | undefined>, links: Link[]): MarkerField | undefined {
  const isShared = links.length > 0 && (sigma.value !== undefined || !anyHasSigma(links));
  return isShared ? fieldOf(["shadowing"], sigma) : undefined;
}

/** The signal's level is `offsetDb` above the axis. A link budget's follows the power sent. */
function levelField(setup: Slice<Setup>, offsetDb: number): MarkerField | undefined {
  const { layout, budget, network } = setup.value;
  if (network) return undefined;
  if (!budget) return layout ? undefined : fieldOf(["sir"], setup.at("sirDb"), (x) => x + offsetDb);
  const sent = (x: number): number =>
    Number((budget.transmitDbm + x + offsetDb - linkBudget(budget).receivedDbm).toFixed(2));
  return fieldOf(["budget"], setup.at("budget").at("transmitDbm"), sent);
}

/** Nothing if the scenario holds no one value for that axis. */
export function markerField(setup: Slice<Setup>, sweep: Across, labels: Labels): MarkerField | undefined {
  const { desired, interferers, reference, layout, budget, need, network, fields, randomCells } = setup.value;
  const [signals, hasTransmitters] = [setup.at("desired").every(), (budget?.interferers ?? []).length > 0];
  switch (sweep) {
    case "sir":
      return levelField(setup, 0);
    case "eb-n0":
      return levelField(setup, labels.ebN0OffsetDb ?? 0);
    case "density":
      return fieldOf(["network"], setup.at("network").at("density"));
    case "guard-radius": {
      const field = fieldOf(["network"], setup.at("network").at("nearest"), (x) => (x > 0 ? x : undefined));
      return { ...field, moveTo: (x) => field.moveTo(Math.min(x, 0.99 * (network?.farthest ?? Infinity))) };
    }
    case "common-power":
    case "transmit-power":
      return fieldOf(["sir", "budget"], setup.at("budget").at("transmitDbm"));
    case "distance": {
      const field = fieldOf(["sir", budget ? "budget" : "network"], linkLength(setup));
      return {
        ...field,
        moveTo: (x) => field.moveTo(Math.max(x, budget?.hata ? 0 : (budget?.referenceDistance ?? 0))),
      };
    }
    case "protection": {
      // A rate or an error rate that stood in for q no longer does.
      const moveTo = (x: number): number => {
        if (need || x !== setup.value.protectionDb)
          setup.drag({ ...setup.value, protectionDb: x, need: undefined });
        return x;
      };
      return { controls: ["q"], moveTo };
    }
    case "m": {
      const isShared = desired.every(isNakagami) && signals.at("m").value !== undefined;
      return isShared ? fieldOf(["m0"], signals.at("m")) : undefined;
    }
    case "shadowing":
      return sigmaField(signals.at("shadowingDb"), desired);
    case "interferer-shadowing":
      if (fields ?? randomCells) return undefined;
      return hasTransmitters ? undefined : sigmaField(interferersSigma(setup), interferingLinks(setup.value));
    case "antennas": {
      const count = signals.at("diversity").at("antennas");
      return count.value === undefined ? undefined : fieldOf(["antennas"], count);
    }
    case "count": {
      if (network) return fieldOf(["network"], setup.at("network").at("count"));
      // Against a ratio, more interferers in the table would make the signal stronger too.
      const isOneRow = interferers.length === 1 && reference === "unit" && !layout && !hasTransmitters;
      return isOneRow ? fieldOf(["interferers"], setup.at("interferers").item(0).at("count")) : undefined;
    }
  }
}
