// A program written against the types that release 0.2.0 added. It must compile under `tsc --strict`.
// Unions may gain members and objects may gain optional keys, so nothing here is exhaustive.

import {
  type AnySweep,
  areaOutage,
  bitErrorRate,
  bitErrorRateCurve,
  type CalculatorState,
  type CellLayout,
  type ColumnRole,
  type Combining,
  type Diversity,
  ergodicCapacity,
  ergodicCapacityCurve,
  type Fading,
  type Interferer,
  type Link,
  type LinkBudget,
  linkBudget,
  linkRange,
  type Modulation,
  outageSweep,
  type ParsedInterferers,
  type ParsedTable,
  parseInterferers,
  type Reception,
  type Scenario,
  type SkippedLine,
  type Sweep,
  type TableOptions,
  type Transmitter,
} from "nakagami-outage";
import type { ChangeDetail, OutageCalculator } from "nakagami-outage/element";

const fading: Fading = { m: 1 };
const links: Link[] = [
  fading,
  { m: 2, shadowingDb: 8 },
  { fading: "none", shadowingDb: 8 },
  { fading: "rice", k: 3, shadowingDb: 8 },
  { fading: "hoyt", ratio: 0.5, shadowingDb: 8 },
  { fading: "kappa-mu-shadowed", kappa: 1, mu: 2, m: 3, shadowingDb: 8 },
];
const rows: Interferer[] = [
  ...links.map((link) => ({ ...link, power: 1 })),
  { m: 1, power: 1, shadowingDb: 4 },
];
const combiners: Combining[] = ["selection", "equal-gain", "maximal-ratio"];
const diversities: Diversity[] = [
  { combining: combiners[0], antennas: 2 },
  { combining: combiners[1], gainsDb: [0, -3] },
];
const modulations: Modulation[] = ["bpsk", "qpsk", "dpsk", "16-qam", "64-qam"];
const basic: Sweep = "sir";
const sweeps: AnySweep[] = [basic, "shadowing", "interferer-shadowing", "antennas"];
const scenario: Scenario = {
  desired: links[1],
  interferers: rows,
  protectionDb: 9,
  minimumPower: 1e-10,
  diversity: diversities[0],
};
const layout: CellLayout = {
  clusterSize: 7,
  exponent: 4,
  tiers: 1,
  sectors: 1,
  x: 0,
  y: 1,
  interfering: { m: 1, shadowingDb: 8 },
};
const transmitter: Transmitter = { transmitDbm: 30, distance: 9000, link: links[1] };
const least: LinkBudget = {
  transmitDbm: 12,
  referenceDistance: 1,
  referenceLossDb: 40,
  exponent: 3,
  distance: 100,
};
const budget: LinkBudget = {
  transmitDbm: 30,
  transmitGainDb: 3,
  receiveGainDb: -1,
  otherLossDb: 2,
  referenceDistance: 100,
  frequency: 9e8,
  exponent: 3.8,
  distance: 2000,
  bandwidth: 2e5,
  noiseFigureDb: 7,
  interferers: [transmitter],
};

export interface NamedBudget extends LinkBudget {
  title: string;
}

export interface NamedOptions extends TableOptions {
  title: string;
}

export function branches(diversity: Diversity): [Combining, number?] {
  if ("gainsDb" in diversity) return [diversity.combining, diversity.gainsDb.length];
  return [diversity.combining, "antennas" in diversity ? diversity.antennas : undefined];
}

export function compute(): (number | undefined)[] {
  const accuracy = { tolerance: 1e-6 };
  const curves: Float64Array[] = [
    outageSweep(scenario, 20, sweeps[1], [4]),
    ergodicCapacityCurve(scenario, [1, 2]),
    ergodicCapacityCurve(scenario, new Float32Array(2), accuracy),
    bitErrorRateCurve(scenario, [1, 2], modulations[0]),
    bitErrorRateCurve(scenario, new Float64Array(2), modulations[1], accuracy),
  ];
  const reception: Reception = linkBudget(budget);
  const received: Scenario = { ...scenario, interferers: reception.interferers, noise: reception.noise };
  const numbers: number[] = [
    ...[ergodicCapacity(received, 20), ergodicCapacity(scenario, 20, accuracy), curves[0][0]],
    ...[bitErrorRate(scenario, 20, "dpsk"), bitErrorRate(scenario, 20, modulations[0], accuracy)],
    ...[areaOutage(scenario, 20, budget.exponent), areaOutage(scenario, 20, 4, accuracy)],
    ...[reception.receivedDbm, reception.pathLossDb, transmitter.transmitDbm, transmitter.distance],
    ...[budget.transmitDbm, budget.referenceDistance, budget.distance],
  ];
  return [
    ...numbers,
    ...[linkRange(least, -100), reception.noise, scenario.minimumPower, scenario.desired.shadowingDb],
    ...[rows[0].shadowingDb, layout.interfering.shadowingDb, transmitter.link.shadowingDb],
    ...[budget.transmitGainDb, budget.receiveGainDb, budget.otherLossDb, budget.referenceLossDb],
    ...[budget.frequency, budget.bandwidth, budget.noiseFigureDb, budget.interferers?.[0].distance],
    scenario.diversity && branches(scenario.diversity)[1],
  ];
}

export function read(): [number, string, ParsedInterferers[]] {
  const roles: ColumnRole[] = [
    ...(["power", "m", "count", "activity", "shadowingDb", "unit"] as const),
    ...(["fading", "k", "ratio", "kappa", "mu"] as const),
  ];
  const lines: readonly number[] = [1, 2];
  const options: TableOptions[] = [
    {},
    { columns: { power: "Pegel", m: 2, [roles[2]]: 3 }, unit: "dBm", sheet: "North" },
    { skipLines: lines, keepLines: lines, skipEntries: lines, keepEntries: lines, sheet: 0 },
  ];
  const table: ParsedTable = parseInterferers("", options[1]);
  const tables: ParsedTable[] = ["", new Uint8Array(0)].map(parseInterferers);
  const skipped: SkippedLine[] = [...table.skipped, { line: 1, reason: "why" }];
  return [skipped[0].line, skipped[0].reason, [table, ...tables]];
}

const span = { from: 1, to: 20 };
const setup: CalculatorState["setup"] = {
  desired: [...links, { m: 1, shadowingDb: 8, diversity: diversities[1] }],
  interferers: rows,
  protectionDb: 9,
  noise: 0,
  reference: "unit",
  sirDb: 20,
};
const axes: CalculatorState["axes"] = {
  sweep: "sir",
  sir: span,
  protection: span,
  m: span,
  count: span,
  floor: 1e-6,
};
const second: CalculatorState = {
  version: 2,
  setup,
  axes: { ...axes, ceiling: 0.1 },
  pins: [],
  units: { power: "dBm", rice: "dB" },
  lesson: { epsilon: 1e-5, paperProtectionDb: 18, curve: 0, trials: 100, seed: 1 },
};
const thirds: CalculatorState[] = [
  { ...second, version: 3, setup: { ...setup, minimumPower: 1, need: { value: 2 }, budget } },
  { ...second, version: 3, setup: { ...setup, need: { value: 1e-3, modulation: "qpsk" }, layout } },
  { ...second, version: 3, axes: { ...axes, average: { floor: 0 } } },
  { ...second, version: 3, axes: { ...axes, average: { exponent: 4, floor: 1e-4, target: 0.01 } } },
  { ...second, version: 3, axes: { ...axes, average: { modulation: "bpsk", floor: 1e-6, ceiling: 0.1 } } },
  ...(["shadowing", "interferer-shadowing", "antennas", "distance", "transmit-power"] as const).map(
    (sweep): CalculatorState => ({ ...second, version: 3, axes: { ...axes, other: { sweep, span } } }),
  ),
];

export function embed(calculator: OutageCalculator, detail: ChangeDetail): unknown[] {
  calculator.view = "fenton-wilkinson";
  for (const state of [second, ...thirds, detail.state, undefined]) calculator.state = state;
  for (const given of [scenario, detail.scenario, undefined]) calculator.scenario = given;
  const { state } = calculator;
  const numbers: (number | undefined)[] = [
    ...[state.axes.ceiling, state.axes.other?.span.from, state.axes.average?.exponent],
    ...[state.axes.average?.floor, state.axes.average?.ceiling, state.axes.average?.target],
    ...[state.setup.minimumPower, state.setup.need?.value, state.setup.desired[0].shadowingDb],
  ];
  const parts: [LinkBudget?, Diversity?, Diversity?, Modulation?, Modulation?, string?] = [
    state.setup.budget,
    state.setup.desired[0].diversity,
    calculator.scenario.diversity,
    state.setup.need?.modulation,
    state.axes.average?.modulation,
    state.axes.other?.sweep,
  ];
  return [numbers, parts];
}
