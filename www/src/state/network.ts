// Changing between a table, hexagonal cells and the two kinds of random network.

import type { Axes, CalculatorState, NetworkKind, RandomNetwork, Setup } from "../../wasm/engine.js";
import { withSweep } from "./axes.js";
import { SEVEN_CELLS, TRANSMITTERS_AT_RANDOM } from "./examples.js";
import { labelsOf } from "./labels.js";
import { hasRival, interferingLinks, withLayout, withoutBudget } from "./setup.js";

export type LayoutKind = "hexagonal" | NetworkKind;

/** For each km². A cell is usually far larger than the room between the transmitters of an ad hoc network. */
const FIRST_DENSITIES: Record<NetworkKind, number> = {
  cells: 1,
  transmitters: TRANSMITTERS_AT_RANDOM.density,
};

const NOT_AT_RANDOM = { network: undefined, fields: undefined, randomCells: undefined };

/** The setup with a network of this `kind`, and without what has no meaning there. */
function withNetwork(setup: Setup, kind: NetworkKind): Setup {
  const { network: old, layout, budget, desired } = setup;
  const shadowingDb = interferingLinks(setup)[0]?.shadowingDb ?? desired[0]?.shadowingDb;
  const network: RandomNetwork = {
    ...TRANSMITTERS_AT_RANDOM,
    interfering: layout?.interfering ?? { m: 1, shadowingDb },
    exponent: layout?.exponent ?? TRANSMITTERS_AT_RANDOM.exponent,
    ...old,
    kind,
    density: FIRST_DENSITIES[kind],
  };
  // A ring may have had an exponent that the whole plane cannot.
  const isEndless = kind === "cells" || network.farthest === undefined;
  const usable = (exponent: number): number => (isEndless && exponent <= 2 ? 3 : exponent);
  return {
    ...setup,
    ...NOT_AT_RANDOM,
    layout: undefined,
    reference: "unit",
    network: {
      ...network,
      exponent: usable(network.exponent),
      count: kind === "cells" ? undefined : network.count,
    },
    budget: budget && { ...budget, exponent: usable(budget.exponent), interferers: undefined },
    ...(!budget && { noise: 0 }),
    ...((!budget || kind === "cells") && { minimumPower: undefined }),
    ...(kind === "cells" && { desired: desired.map((signal) => ({ ...signal, shadowingDb: undefined })) }),
  };
}

/** The setup with the table in force again. */
export function withoutRandomPlaces(setup: Setup): Setup {
  const bare = { ...setup, ...NOT_AT_RANDOM };
  const isRatio = setup.network !== undefined && !setup.budget;
  return {
    ...bare,
    ...(isRatio && { reference: "total" }),
    ...(!hasRival(bare) && { interferers: [{ m: 1, power: 1 }] }),
  };
}

function withHexagons(setup: Setup): Setup {
  const { exponent, interfering } = setup.network ?? SEVEN_CELLS;
  const bare = { ...withoutRandomPlaces(setup), budget: undefined, noise: 0, minimumPower: undefined };
  return withLayout({ ...bare, reference: "total" }, { ...SEVEN_CELLS, exponent, interfering });
}

/** In a network all send alike, so it is q that takes the place of the SIR. */
function axesFor(state: CalculatorState, kind: LayoutKind): Axes {
  const { sweep, sweeps } = labelsOf(state);
  if (kind === "hexagonal") return state.axes;
  return sweep === "sir" && sweeps.includes("protection") ? withSweep(state.axes, "protection") : state.axes;
}

export function withLayoutKind(state: CalculatorState, kind: LayoutKind): CalculatorState {
  const setup = kind === "hexagonal" ? withHexagons(state.setup) : withNetwork(state.setup, kind);
  return { ...state, setup, axes: axesFor({ ...state, setup }, kind) };
}

/** Powers matter only against noise, so a network gains both at once. */
export function withNetworkBudget(
  state: CalculatorState,
  { kind, exponent, distance }: RandomNetwork,
): CalculatorState {
  const [transmitDbm, length] = kind === "cells" ? [43, 500] : [0, distance];
  const budget = {
    transmitDbm,
    referenceDistance: Math.min(1, length),
    referenceLossDb: 40,
    exponent,
    distance: length,
  };
  return {
    ...state,
    setup: { ...state.setup, budget, noise: 1e-10 },
    units: { ...state.units, power: "dBm" },
  };
}

/** The setup with its link budget taken away. A network keeps the law and the length, and loses the noise. */
export function withBudgetRemoved(setup: Setup, exponent: number | undefined): Setup {
  const { network, budget, ...rest } = setup;
  if (!network || !budget) return withoutBudget(setup);
  const distance = network.kind === "cells" ? network.distance : budget.distance;
  const law = Number((exponent ?? budget.exponent).toPrecision(4));
  return { ...rest, noise: 0, minimumPower: undefined, network: { ...network, exponent: law, distance } };
}

/** The state with a count of transmitters, or with their density again. A count needs an edge, so it brings one. */
export function withNetworkCount(state: CalculatorState, count: number | undefined): CalculatorState {
  const { network } = state.setup;
  if (!network) return state;
  const { density, nearest = 0 } = network;
  const forDensity = Math.sqrt(nearest ** 2 + (1e6 * Math.max(count ?? 1, 30)) / (Math.PI * density));
  const farthest = network.farthest ?? (count && Number((1.06 * forDensity).toPrecision(2)));
  return { ...state, setup: { ...state.setup, network: { ...network, count, farthest } } };
}
