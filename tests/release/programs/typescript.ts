// A program written against the types of release 0.1.0. It must compile under `tsc --strict`.

import {
  type Accuracy,
  type CalculatorState,
  type CellLayout,
  type CellSurvey,
  type ClosedForm,
  closedForm,
  type Fading,
  init,
  type Interferer,
  type Outage,
  outage,
  outageCurve,
  OutageError,
  type OutageErrorCode,
  outageSweep,
  type ParsedInterferers,
  parseInterferers,
  type Reference,
  requiredSir,
  type Scenario,
  series,
  type SeriesResult,
  simulate,
  type Simulation,
  type SimulationOptions,
  smallestCluster,
  surveyCells,
  type Sweep,
  unfadedSir,
} from "nakagami-outage";
import { type ChangeDetail, OutageCalculator } from "nakagami-outage/element";

const fadings: Fading[] = [
  { m: 1 },
  { fading: "nakagami", m: 2 },
  { fading: "none" },
  { fading: "rice", k: 3 },
  { fading: "hoyt", ratio: 0.5 },
  { fading: "kappa-mu-shadowed", kappa: 1, mu: 2, m: 3 },
];
const rows: Interferer[] = [
  ...fadings.map((fading) => ({ ...fading, power: 1 })),
  { m: 1, power: 1, count: 2, activity: 0.5 },
];
const references: Reference[] = ["total", "mean", "unit"];
const sweeps: Sweep[] = ["sir", "protection", "m", "count"];
const least: Scenario = { desired: fadings[0], interferers: rows, protectionDb: 9 };
const scenario: Scenario = { ...least, noise: 0.1, reference: references[0] };
const accuracies: Accuracy[] = [{}, { tolerance: 1e-6 }];
const options: SimulationOptions = { trials: 10, seed: 1 };
const layout: CellLayout = {
  clusterSize: 7,
  exponent: 4,
  tiers: 1,
  sectors: 1,
  x: 0,
  y: 1,
  interfering: { m: 1 },
};

export interface NamedScenario extends Scenario {
  title: string;
}

export function parameters(fading: Fading): number[] {
  switch (fading.fading) {
    case undefined:
    case "nakagami":
      return [fading.m];
    case "rice":
      return [fading.k];
    case "hoyt":
      return [fading.ratio];
    case "kappa-mu-shadowed":
      return [fading.kappa, fading.mu, fading.m];
    default:
      return [];
  }
}

export async function compute(): Promise<(number | undefined)[]> {
  const started: Promise<void> = init();
  await started;
  const point: Outage = outage(scenario, 20, accuracies[0]);
  const curves: Float64Array[] = [
    outageCurve(scenario, [1, 2]),
    outageCurve(scenario, new Float32Array(2), accuracies[1]),
    outageSweep(scenario, 20, sweeps[0], [1]),
    outageSweep(scenario, 20, sweeps[1], new Float64Array(1), accuracies[1]),
  ];
  const summed: SeriesResult = series(scenario, 20, 1e-5);
  const closed: ClosedForm = closedForm(scenario, 20);
  const simulated: Simulation = simulate(scenario, 20, options);
  const { survey, interferers }: CellSurvey = surveyCells(layout);
  const places: [number, number][] = [survey.mobile, survey.stations[0].position];
  const tables: ParsedInterferers[] = ["", new ArrayBuffer(0), new Uint8Array(0)].map((source) =>
    parseInterferers(source),
  );
  const notes: string[] = tables[0].notes;
  const again: Scenario = { ...scenario, interferers: [...interferers, ...tables[0].interferers] };
  const numbers: number[] = [
    ...[point.probability, point.error, point.evaluations, outage(again, 20).probability, curves[0][0]],
    ...[requiredSir(scenario, 0.01), unfadedSir(scenario), closed.probability, closed.terms],
    ...[summed.probability, summed.h, summed.n, summed.domainBound, summed.truncationBound],
    ...[simulated.probability, simulated.low, simulated.high, simulated.trials, notes.length],
    ...[survey.desiredPower, survey.sectorStart, survey.stations[0].power, places[0][0]],
    ...[scenario.protectionDb, scenario.interferers[0].power, ...parameters(scenario.desired)],
  ];
  return [...numbers, smallestCluster(layout, scenario, 0.01), scenario.noise, rows[0].count];
}

const ADVICE: Record<OutageErrorCode, string> = {
  "invalid-input": "mend it",
  "limit-exceeded": "ask for less",
  "not-converged": "widen the tolerance",
  unsupported: "use another method",
};

export function explain(thrown: unknown): (string | undefined)[] {
  const error: OutageError = thrown instanceof OutageError ? thrown : new OutageError("unsupported", "why");
  const named: Error = new OutageError("invalid-input", "why", "field");
  return [ADVICE[error.code], error.reason, error.field, error.message, named.name];
}

const setup: CalculatorState["setup"] = {
  desired: fadings,
  interferers: rows,
  protectionDb: 9,
  noise: 0,
  reference: "mean",
  sirDb: 20,
};
const span = { from: 1, to: 20 };
const smallest: CalculatorState = {
  version: 1,
  setup,
  axes: { sweep: "sir", sir: span, protection: span, m: span, count: span, floor: 1e-6 },
  pins: [],
  units: { power: "linear", rice: "dB" },
  lesson: { epsilon: 1e-5, paperProtectionDb: 18, curve: 0, trials: 100, seed: 1 },
};
const largest: CalculatorState = {
  ...smallest,
  target: 0.01,
  pins: [{ name: "Before", setup: { ...setup, layout } }],
  units: { power: "dBm", rice: "linear" },
  lesson: { ...smallest.lesson, h: 0.1, n: 20 },
};

export async function embed(): Promise<unknown[]> {
  const calculator: OutageCalculator = document.createElement("outage-calculator");
  const other: HTMLElement = new OutageCalculator();
  for (const view of ["calculator", "tables", "series", "real-m", "simulation", "formulas"] as const)
    calculator.view = view;
  for (const theme of ["auto", "light", "dark"] as const) calculator.theme = theme;
  for (const controls of ["m0 q", null]) calculator.controls = controls;
  for (const state of [largest, JSON.stringify(smallest), null]) calculator.state = state;
  for (const given of [scenario, JSON.stringify(scenario), null]) calculator.scenario = given;
  calculator.projector = true;
  calculator.page = false;
  calculator.addEventListener("change", (event) => {
    const detail: ChangeDetail = (event as CustomEvent<ChangeDetail>).detail;
    const edited: [Scenario, CalculatorState] = [detail.scenario, detail.state];
    outage(edited[0], edited[1].setup.sirDb);
  });
  const ready: Promise<void> = calculator.ready;
  await ready;
  const { state } = calculator;
  const read: [string, string, string | null, boolean, number, number, Fading, Interferer[], string] = [
    calculator.view,
    calculator.theme,
    calculator.controls,
    calculator.projector,
    state.version,
    state.axes.sir.from + state.axes.floor + state.lesson.epsilon + state.setup.noise,
    state.setup.desired[0],
    state.setup.interferers,
    state.pins[0].name,
  ];
  return [other, read, outage(calculator.scenario, 20)];
}
