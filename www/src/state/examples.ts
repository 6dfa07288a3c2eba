import type {
  Axes,
  CalculatorState,
  CellLayout,
  Interferer,
  RandomNetwork,
  Setup,
  Units,
} from "../../wasm/engine.js";
import { plottedBy } from "./axes.js";
import { isSame } from "./copy.js";
import type { Control } from "./display.js";

const PAPER_INTERFERERS: Interferer[] = [
  { m: 2.4, power: 1.5 },
  { m: 1.8, power: 1.7 },
  { m: 4.5, power: 3.2 },
  { m: 0.75, power: 2.3 },
  { m: 1.24, power: 3.75 },
  { m: 3.3, power: 2.7 },
];

export const PAPER: CalculatorState = {
  version: 1,
  setup: {
    desired: [1, 1.5, 2, 2.5, 5, 5.5].map((m) => ({ m })),
    interferers: PAPER_INTERFERERS,
    protectionDb: 18,
    noise: 0,
    reference: "mean",
    sirDb: 35,
  },
  axes: {
    sweep: "sir",
    sir: { from: 10, to: 60 },
    protection: { from: 0, to: 30 },
    m: { from: 0.5, to: 20 },
    count: { from: 1, to: 24 },
    floor: 1e-8,
  },
  pins: [],
  units: { power: "linear", rice: "linear" },
  lesson: { epsilon: 1e-5, paperProtectionDb: 18, curve: 0, trials: 100_000, seed: 1 },
};

export const SEVEN_CELLS: CellLayout = {
  clusterSize: 7,
  exponent: 4,
  tiers: 1,
  sectors: 1,
  x: 0,
  y: 1,
  interfering: { m: 1 },
};

export const TRANSMITTERS_AT_RANDOM: RandomNetwork = {
  kind: "transmitters",
  interfering: { m: 1 },
  exponent: 4,
  distance: 10,
  density: 1000,
};

/** That of outdoor cells. */
export const USUAL_SIGMA_DB = 8;

export interface Example {
  /** Its value of the `sentence` option. Snippets hold it, so it never changes. */
  name: string;
  title: string;
  /** For the few that have a button of their own. */
  shortTitle?: string;
  notice: string;
  /** It is offered only with this control. */
  needs?: Control;
  state: CalculatorState;
}

const setup = (changes: Partial<Setup>): Setup => ({
  desired: [{ m: 1 }],
  interferers: [{ m: 1, power: 1, count: 6 }],
  protectionDb: 9,
  noise: 0,
  reference: "total",
  sirDb: 20,
  ...changes,
});

const axes = (from: number, to: number, floor: number): Axes => ({ ...PAPER.axes, sir: { from, to }, floor });

const K_IN_DB: Units = { power: "linear", rice: "dB" };

const inDbm = (changes: Partial<Setup>): Setup =>
  setup({ desired: [{ m: 2 }], reference: "unit", sirDb: -70, noise: 1e-10, ...changes });

export const EXAMPLES: Example[] = [
  {
    name: "paper",
    title: "The paper",
    shortTitle: "The paper",
    notice:
      "Each curve ends up falling m₀ decades for every 10 dB, so half a unit of m₀ matters more the deeper you go.",
    state: PAPER,
  },
  {
    name: "six-interferers",
    title: "Six equal interferers",
    shortTitle: "Six equal interferers",
    notice:
      "The textbook case: Rayleigh links, with the SIR over all six together. Each 10 dB buys one decade.",
    state: {
      ...PAPER,
      setup: setup({ protectionDb: 18, sirDb: 25 }),
      axes: axes(0, 60, 1e-5),
      units: K_IN_DB,
    },
  },
  {
    name: "noise",
    title: "Noise only",
    shortTitle: "Noise only",
    notice: "With no interferers the axis is the mean SNR, and q is the SNR that the receiver needs.",
    state: {
      ...PAPER,
      setup: setup({ interferers: [], noise: 1, sirDb: 25 }),
      axes: axes(-5, 50, 1e-5),
      units: K_IN_DB,
    },
  },
  {
    name: "dbm",
    title: "Powers in dBm",
    shortTitle: "Powers in dBm",
    notice:
      "The three interferers and the noise add up to −91.9 dBm, so the signal needs −82.9 dBm at every instant. For 1 % outage its mean must be 20 dB above that.",
    state: {
      ...PAPER,
      setup: inDbm({
        desired: [{ m: 1 }],
        interferers: [-95, -97, -100].map((dbm) => ({ m: 1, power: 10 ** (dbm / 10) })),
        noise: 10 ** -10.5,
      }),
      axes: axes(-100, -50, 1e-4),
      units: { power: "dBm", rice: "dB" },
    },
  },
  {
    name: "shadowing",
    title: "Shadowing",
    shortTitle: "Shadowing",
    notice:
      "With 8 dB of shadowing on every link, the same low outage takes almost 15 dB more. Half of that is the interferers’ mean, which lies 7.4 dB above their median.",
    needs: "shadowing",
    state: {
      ...PAPER,
      version: 3,
      setup: setup({
        desired: [{ m: 1, shadowingDb: USUAL_SIGMA_DB }],
        interferers: [{ m: 1, power: 1, count: 6, shadowingDb: USUAL_SIGMA_DB }],
        sirDb: 35,
      }),
      axes: axes(-5, 65, 1e-5),
      units: K_IN_DB,
      pins: [{ name: "Unshadowed", setup: setup({}) }],
    },
  },
  {
    name: "antennas",
    title: "Antennas",
    notice:
      "Four antennas seldom fade at once, so each 10 dB buys four decades in place of one. How they are combined matters far less.",
    needs: "antennas",
    state: {
      ...PAPER,
      version: 3,
      setup: setup({
        desired: [
          { m: 1 },
          ...(["selection", "equal-gain", "maximal-ratio"] as const).map((combining) => ({
            m: 1,
            diversity: { combining, antennas: 4 },
          })),
        ],
        interferers: [],
        noise: 1,
        sirDb: 15,
      }),
      axes: axes(-5, 40, 1e-5),
      units: K_IN_DB,
      target: 0.01,
    },
  },
  {
    name: "link-budget",
    title: "Link budget",
    shortTitle: "Link budget",
    notice: "The margin at 100 m is 10 dB, yet shadowing takes more than that in one place in 21.",
    needs: "budget",
    state: {
      ...PAPER,
      version: 3,
      setup: inDbm({
        desired: [{ fading: "none", shadowingDb: 6 }],
        interferers: [],
        noise: 0,
        minimumPower: 1e-9,
        budget: { transmitDbm: 20, referenceDistance: 1, frequency: 2.4e9, exponent: 3, distance: 100 },
      }),
      axes: { ...axes(-110, -60, 1e-5), other: { sweep: "distance", span: { from: 10, to: 1000 } } },
      units: { power: "dBm", rice: "dB" },
      target: 0.01,
    },
  },
  {
    name: "cells",
    title: "Rayleigh with 7-cell reuse",
    shortTitle: "Cells",
    notice:
      "With 7 cells, path loss n = 4 and exact distances, the cell’s edge gets 17.8 dB. For q = 9 dB it is in outage an eighth of the time.",
    state: { ...PAPER, setup: setup({ layout: SEVEN_CELLS }), axes: axes(0, 50, 1e-4), target: 0.02 },
  },
  {
    name: "random-network",
    title: "Random network",
    notice:
      "The curve is the mean over every way that the interferers could lie. Any one network does better or worse: draw a few.",
    needs: "network",
    state: {
      ...PAPER,
      version: 4,
      setup: setup({ protectionDb: 0, reference: "unit", network: TRANSMITTERS_AT_RANDOM }),
      axes: {
        ...axes(-20, 40, 1e-3),
        sweep: "protection",
        protection: { from: -20, to: 25 },
        coverage: { from: 0, to: 1 },
      },
      units: K_IN_DB,
    },
  },
  {
    name: "sectoring",
    title: "Sectoring",
    notice:
      "120° sectors leave two of the six interferers: the curve hardly moves, but the mobile slides far down it.",
    state: {
      ...PAPER,
      setup: setup({ layout: { ...SEVEN_CELLS, sectors: 3 } }),
      axes: axes(0, 50, 1e-4),
      pins: [{ name: "Omnidirectional", setup: setup({ layout: SEVEN_CELLS }) }],
    },
  },
  {
    name: "strong-or-weak",
    title: "One strong or many weak interferers",
    notice:
      "At the same total power one interferer does more harm in the tail than 24, whose fades average out.",
    state: {
      ...PAPER,
      setup: setup({ desired: [{ m: 4 }], interferers: [{ m: 1, power: 24 }] }),
      axes: axes(-5, 40, 1e-8),
      pins: [
        {
          name: "24 weak",
          setup: setup({ desired: [{ m: 4 }], interferers: [{ m: 1, power: 1, count: 24 }] }),
        },
      ],
    },
  },
  {
    name: "noise-limited",
    title: "Noise-limited or interference-limited",
    notice:
      "As the interferers’ power falls the curve follows, until it meets the one that −100 dBm of noise sets alone.",
    state: {
      ...PAPER,
      setup: inDbm({ interferers: [{ m: 1, power: 1e-9, count: 3 }] }),
      axes: axes(-100, -50, 1e-6),
      units: { power: "dBm", rice: "dB" },
      pins: [{ name: "Noise alone", setup: inDbm({ interferers: [] }) }],
    },
  },
  {
    name: "rice",
    title: "A Rician link designed for 1e-9",
    notice:
      "Deep enough, every Rice curve falls only one decade for 10 dB, so nine nines are cheap only with a very strong line of sight.",
    state: {
      ...PAPER,
      setup: setup({
        desired: [10, 13, 16].map((db) => ({ fading: "rice", k: 10 ** (db / 10) })),
        interferers: [{ m: 1, power: 1, count: 2 }],
        noise: 0.1,
        sirDb: 30,
      }),
      axes: axes(0, 80, 1e-12),
      units: { power: "dB", rice: "dB" },
      target: 1e-9,
    },
  },
];

/** Whether the example's sentence is true of `state`. None depends on the marker, the target or the ranges of the axes. */
export function describes({ state: start }: Example, state: CalculatorState): boolean {
  const subjectOf = (of: CalculatorState): unknown => [
    { ...of.setup, sirDb: 0 },
    of.pins,
    of.units.power,
    plottedBy(of),
  ];
  // The lengths come first, since a table can have 100,000 rows.
  return (
    start.setup.interferers.length === state.setup.interferers.length &&
    isSame(subjectOf(start), subjectOf(state))
  );
}
