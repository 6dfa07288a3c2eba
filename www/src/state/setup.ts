// From the state to the scenarios that the library takes, and back.

import * as wasm from "../../wasm/engine.js";
import type {
  CalculatorState,
  CellLayout,
  Diversity,
  Fading,
  Link,
  OperatingPoint,
  Reference,
  Scenario,
  Setup,
} from "../../wasm/engine.js";
import { call } from "../api/call.js";
import { linkBudget, type ScenarioInput, unfadedSir } from "../api/functions.js";
import { abridgedSetup, trustRows } from "./check.js";
import { normalised } from "./copy.js";
import { withValue } from "./path.js";

/** The setup with its cell layout, if any, turned into ordinary rows and an SIR. */
export function withoutLayout(setup: Setup): Setup {
  const { layout, ...rest } = setup;
  return layout ? { ...rest, ...call(wasm.layout_rows, abridgedSetup(setup)) } : setup;
}

/**
 * The setup with this layout, or none. A layout's powers are relative to the signal at a corner, so the noise
 * and the minimum power are scaled to stay as far under the signal as they were.
 */
export function withLayout(setup: Setup, layout: CellLayout | undefined): Setup {
  // A layout may have stood in for a table that is empty.
  const interferers = hasRival({ ...setup, layout }) ? setup.interferers : [{ m: 1, power: 1 }];
  const { noise, minimumPower, reference } = setup;
  const next = { ...setup, layout, interferers };
  if (noise === 0 && minimumPower === undefined) return next;
  const { power, sirDb } = call(wasm.table_signal, next);
  const scaled = (level: number): number => Number((layout ? level / power : level * power).toPrecision(6));
  return {
    ...next,
    noise: scaled(noise),
    minimumPower: minimumPower && scaled(minimumPower),
    ...(layout && reference === "unit" && { reference: "total", sirDb: Number(sirDb.toFixed(4)) }),
  };
}

/** The setup with its link budget, if any, turned into powers. */
export function withoutBudget({ budget, ...rest }: Setup): Setup {
  if (!budget) return rest;
  const { receivedDbm, noise = rest.noise, interferers } = linkBudget(budget);
  const rows = interferers.length > 0 ? rest.interferers.concat(interferers) : rest.interferers;
  return { ...rest, sirDb: Number(receivedDbm.toFixed(4)), noise, interferers: rows };
}

export const hasNoise = ({ noise, budget }: Setup): boolean => noise > 0 || budget?.bandwidth !== undefined;

/** Whether it has a network, or the fields or random cells of a scenario that a program gave. */
export const hasRandomPlaces = ({ network, fields = [], randomCells }: Setup): boolean =>
  network !== undefined || fields.length > 0 || randomCells !== undefined;

export const hasRandomCells = ({ network, randomCells }: Setup): boolean =>
  network?.kind === "cells" || randomCells !== undefined;

export const hasInterference = (setup: Setup): boolean =>
  setup.interferers.length > 0 ||
  setup.layout !== undefined ||
  hasRandomPlaces(setup) ||
  (setup.budget?.interferers ?? []).length > 0;

/** Whether anything can put the signal in outage. */
export const hasRival = (setup: Setup): boolean =>
  hasInterference(setup) || hasNoise(setup) || (setup.minimumPower ?? 0) > 0;

/** The q in force. */
export const protectionDbOf = ({ need, protectionDb }: Setup): number =>
  need ? call(wasm.protection_db, need) : protectionDb;

/** The scenario of the first desired link. */
export function scenarioOf(setup: Setup): Scenario {
  const { desired: signals, noise, reference, minimumPower, ...rest } = withoutBudget(withoutLayout(setup));
  const { interferers, fields, randomCells } = setup.network
    ? call(wasm.network_scenario, abridgedSetup(setup))
    : rest;
  const { diversity, ...desired } = signals[0] ?? { m: 1 };
  return {
    ...{ desired, interferers, protectionDb: protectionDbOf(setup), noise, reference },
    ...(minimumPower !== undefined && { minimumPower }),
    ...(diversity && { diversity }),
    ...(fields && { fields }),
    ...(randomCells && { randomCells }),
  };
}

export function withScenario(state: CalculatorState, scenario: ScenarioInput): CalculatorState {
  // The core checks it first, so that errors name the scenario's own fields.
  const kneeDb = unfadedSir(scenario);
  const {
    desired,
    diversity,
    protectionDb = 0,
    noise = 0,
    reference = scenario.fields?.length || scenario.randomCells ? "unit" : "total",
    ...rest
  } = normalised(scenario);
  const signal = diversity ? { ...desired, diversity } : desired;
  const { sirDb, motion } = state.setup;
  const setup = {
    desired: [signal],
    ...rest,
    protectionDb,
    noise,
    reference,
    sirDb,
    ...(motion && { motion }),
  };
  return withCurvesInView({ ...state, setup }, kneeDb);
}

/** Slides the SIR axis along if the curves, which start falling at `kneeDb`, would do so outside it. */
function withCurvesInView(state: CalculatorState, kneeDb: number): CalculatorState {
  const { setup, axes } = state;
  // Finding the knee has checked them.
  trustRows(setup.interferers);
  const { span, sirDb } = call(wasm.view_of_curves, kneeDb, axes.sir, setup.sirDb);
  return span.from === axes.sir.from
    ? state
    : { ...state, setup: { ...setup, sirDb }, axes: { ...axes, sir: span } };
}

/**
 * The state in which the antennas of one curve have these mean levels. The first of them becomes the SIR,
 * unless another curve's gains are relative to that.
 */
export function withAntennaLevels(
  state: CalculatorState,
  curve: number,
  levelsDb: number[],
): CalculatorState {
  const { desired, sirDb: old } = state.setup;
  const isShared = desired.some(({ diversity }, i) => i !== curve && hasUnequalAntennas(diversity));
  const sirDb = isShared ? old : (levelsDb[0] ?? old);
  const gainsDb = levelsDb.map((level) => Number((level - sirDb).toFixed(12)));
  return withValue(
    withValue(state, "setup.sirDb", sirDb),
    `setup.desired[${curve}].diversity.gainsDb`,
    gainsDb,
  );
}

export const gainsOf = (diversity: Diversity | undefined): number[] =>
  diversity && "gainsDb" in diversity ? diversity.gainsDb : [];

export const antennaCount = (diversity: Diversity | undefined): number =>
  !diversity ? 1 : "gainsDb" in diversity ? diversity.gainsDb.length : diversity.antennas;

export const hasUnequalAntennas = (diversity: Diversity | undefined): boolean =>
  gainsOf(diversity).some((gain) => gain !== 0);

export function isNakagami(link: Fading): link is { fading?: "nakagami"; m: number } {
  return link.fading === undefined || link.fading === "nakagami";
}

/** Whether the link has a σ, which may be 0 while it is being typed. */
export const hasSigma = (link: Link): boolean => link.shadowingDb !== undefined;

const withSigma = new WeakMap<Link[], boolean>();

export function anyHasSigma(links: Link[]): boolean {
  const found = withSigma.get(links) ?? links.some(hasSigma);
  withSigma.set(links, found);
  return found;
}

/** The interferers in force, or the one link that stands for those of a layout or a network. */
export function interferingLinks({ layout, network, interferers }: Setup): Link[] {
  const stations = layout ?? network;
  return stations ? [stations.interfering] : interferers;
}

/** Whether its power is a median. */
export const isSignalShadowed = ({ desired }: Setup): boolean =>
  desired.some(({ shadowingDb = 0 }) => shadowingDb > 0);

export const isShadowed = (setup: Setup): boolean =>
  anyHasSigma(setup.desired) || anyHasSigma(interferingLinks(setup));

export type ReferenceDbs = OperatingPoint["referenceDbs"];

/** The power that an SIR is measured against, in dB. */
export const referenceDb = (reference: Reference, [total, mean]: ReferenceDbs): number =>
  ({ total, mean, unit: 0 })[reference];

/** What the signal's level is an average of. A power is the signal's alone. */
export const averageOf = (setup: Setup): string =>
  isSignalShadowed(setup) || (setup.reference !== "unit" && anyHasSigma(interferingLinks(setup)))
    ? "median"
    : "mean";
