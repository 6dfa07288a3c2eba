// What shapes the numbers, in a student's words, for a page that has no field for it.

import type { CalculatorState, Interferer, Link, Setup, Units } from "../../wasm/engine.js";
import { linkBudget } from "../api/functions.js";
import { FADING } from "../api/shapes.js";
import type { Plotted } from "./axes.js";
import type { Control } from "./display.js";
import { hataName } from "./hata.js";
import { interfererName } from "./labels.js";
import { infoOf, usesReceiver } from "./measures.js";
import { counted, showNumber, showShare, toDecibels } from "./numbers.js";
import {
  antennaCount,
  gainsOf,
  hasInterference,
  hasNoise,
  hasRandomPlaces,
  isNakagami,
  protectionDbOf,
} from "./setup.js";

/** A state as it is on show. */
interface OnShow extends Plotted {
  state: CalculatorState;
  shows: (control: Control) => boolean;
}

type Range = [least: number, most: number];
type Phrase = string | false | undefined;

const plural = (count: number, noun: string): string => (count === 1 ? noun : `${noun}s`);
const rounded = (value: number): string => showNumber(Number(value.toPrecision(4)));

const rangeOf = <T>(items: T[], value: (item: T) => number): Range =>
  items.reduce<Range>(
    ([least, most], item) => [Math.min(least, value(item)), Math.max(most, value(item))],
    [Infinity, -Infinity],
  );

const showRange = ([least, most]: Range, show = rounded): string =>
  least === most ? show(least) : `${show(least)} to ${show(most)}`;

const showPowers = (powers: Range, { power: unit }: Units): string =>
  unit === "linear"
    ? showRange(powers)
    : `${showRange(powers, (power) => rounded(toDecibels(power)))} ${unit}`;

function withDetails(subject: string, details: Phrase[]): string {
  const given = details.filter(Boolean);
  return given.length > 0 ? `${subject} (${given.join(", ")})` : subject;
}

const sigmaOf = ({ shadowingDb = 0 }: Link): number => shadowingDb;

const fadeAlike = (links: Record<string, unknown>[]): boolean =>
  links.every((link) => FADING.keys.every((key) => link[key] === links[0]?.[key]));

/** How a group of links fades, such as "Rayleigh" or "m = 0.75 to 4.5". */
function fadingName(links: Link[], shape = "m"): string {
  if (links.every(isNakagami)) {
    const [least, most] = rangeOf(links, ({ m }) => m);
    return least === 1 && most === 1 ? "Rayleigh" : `${shape} = ${showRange([least, most])}`;
  }
  const [first = { m: 1 }] = links;
  if (!fadeAlike(links)) return "mixed fading";
  if (first.fading === "none") return "no fading";
  // An interferer has no antennas, and the shadowing has a phrase of its own.
  const fading = Object.entries(first).filter(([key]) => FADING.keys.includes(key));
  return interfererName({ ...(Object.fromEntries(fading) as Link), power: 1 });
}

interface TableSummary {
  count: number;
  fading: string;
  powers: Range;
  activities: Range;
  sigmas: Range;
}

/** A table can have 100,000 rows, and is asked about at every render. */
const summaries = new WeakMap<Interferer[], TableSummary>();

function summaryOf(rows: Interferer[]): TableSummary {
  const summary = summaries.get(rows) ?? {
    count: rows.reduce((sum, { count = 1 }) => sum + count, 0),
    fading: fadingName(rows),
    powers: rangeOf(rows, ({ power }) => power),
    activities: rangeOf(rows, ({ activity = 1 }) => activity),
    sigmas: rangeOf(rows, sigmaOf),
  };
  summaries.set(rows, summary);
  return summary;
}

/** Where the curves fade in different ways, their names say how. */
function signalFading({ state: { setup }, sweep, shows }: OnShow): Phrase {
  if (shows("m0") || sweep === "m" || !fadeAlike(setup.desired)) return false;
  const name = fadingName(setup.desired, "m₀");
  return name === "Rayleigh" ? "a Rayleigh signal" : `a signal with ${name}`;
}

function antennas({ state: { setup }, sweep, shows }: OnShow): Phrase {
  const diversities = setup.desired.flatMap(({ diversity }) => diversity ?? []);
  const [first] = diversities;
  if (shows("antennas") || !first) return false;
  const combining = diversities.every((other) => other.combining === first.combining)
    ? `${first.combining} combining`
    : undefined;
  const sending = rangeOf(setup.desired, ({ diversity }) => diversity?.transmitAntennas ?? 1);
  const transmitting = sending[1] > 1 && `${showRange(sending, counted)} transmit antennas`;
  if (sweep === "antennas") return transmitting || combining;
  const counts = rangeOf(setup.desired, ({ diversity }) => antennaCount(diversity));
  const gains = diversities.flatMap(gainsOf);
  return withDetails(`${showRange(counts, counted)} ${plural(counts[1], "antenna")}`, [
    transmitting && `reached from ${transmitting}`,
    counts[1] > 1 && combining,
    gains.some((gain) => gain !== 0) && `gains of ${showRange(rangeOf(gains, Number))} dB`,
  ]);
}

function interferers({ state: { setup, units }, sweep, shows }: OnShow): Phrase {
  if (shows("interferers") || setup.layout || setup.network || setup.interferers.length === 0) return false;
  const { count, fading, powers, activities } = summaryOf(setup.interferers);
  // Otherwise the SIR is measured against these powers, and only their ratios count.
  const powersMatter = setup.reference === "unit" || setup.noise > 0 || setup.minimumPower !== undefined;
  const areEqual = powers[0] === powers[1];
  return withDetails(sweep === "count" ? "interferers" : `${counted(count)} ${plural(count, "interferer")}`, [
    fading,
    powersMatter
      ? `power ${showPowers(powers, units)}${count > 1 ? " each" : ""}`
      : count > 1 && `${areEqual ? "equal" : "unequal"} powers`,
    activities[0] < 1 && `on ${showRange(activities, showShare)} of the time`,
  ]);
}

function cells({ state: { setup }, shows }: OnShow): Phrase {
  if (shows("cells") || !setup.layout) return false;
  const { clusterSize, tiers, sectors, exponent, interfering } = setup.layout;
  return withDetails(`${clusterSize}-cell reuse`, [
    `${counted(tiers)} ${plural(tiers, "tier")} of interferers`,
    fadingName([interfering]),
    sectors > 1 && `${360 / sectors}° sectors`,
    `path-loss exponent ${rounded(exponent)}`,
  ]);
}

function network({ state: { setup }, sweep, shows }: OnShow): Phrase {
  if (!setup.network && hasRandomPlaces(setup))
    return !shows("interferers") && (setup.randomCells ? "random cells" : "interferers at random places");
  if (shows("network") || !setup.network) return false;
  const { kind, density, count, nearest, farthest, exponent, interfering, activity = 1 } = setup.network;
  const isField = kind === "transmitters";
  const amount = isField && count !== undefined ? `${counted(count)} of them` : `${rounded(density)} per km²`;
  return withDetails(isField ? "interferers at random places" : "random cells", [
    sweep !== "density" && sweep !== "count" && amount,
    isField && sweep !== "guard-radius" && !!nearest && `none nearer than ${rounded(nearest)} m`,
    isField && farthest !== undefined && `none farther than ${rounded(farthest)} m`,
    fadingName([interfering]),
    activity < 1 && `on ${showShare(activity)} of the time`,
    !setup.budget && `path-loss exponent ${rounded(exponent)}`,
  ]);
}

function budget({ state: { setup }, sweep, shows }: OnShow): Phrase {
  if (shows("budget") || !setup.budget) return false;
  const { transmitDbm, frequency, exponent, hata, interferers: { length } = [] } = setup.budget;
  return withDetails("a link budget", [
    sweep !== "transmit-power" && sweep !== "common-power" && `${rounded(transmitDbm)} dBm sent`,
    frequency !== undefined && `${rounded(frequency / 1e6)} MHz`,
    hata ? hataName(hata) : `path-loss exponent ${rounded(exponent)}`,
    length > 0 && `${counted(length)} interfering ${plural(length, "transmitter")}`,
  ]);
}

/** The σ of those interferers that have no field for it. A link budget has its own for its transmitters. */
function interferersSigmas(
  { layout, network: random, interferers: rows, budget: spec }: Setup,
  shows: OnShow["shows"],
): number[] {
  const stations = layout ?? random;
  const table = stations ? [sigmaOf(stations.interfering)] : rows.length > 0 ? summaryOf(rows).sigmas : [];
  const transmitters = (spec?.interferers ?? []).map(({ link }) => sigmaOf(link));
  return [...(shows("shadowing") ? [] : table), ...(shows("budget") ? [] : transmitters)];
}

function shadowing({ state: { setup }, sweep, shows }: OnShow): Phrase {
  const sigmas = {
    "the signal": shows("shadowing") || sweep === "shadowing" ? [] : setup.desired.map(sigmaOf),
    "the interferers": sweep === "interferer-shadowing" ? [] : interferersSigmas(setup, shows),
  };
  const groups = Object.entries(sigmas)
    .filter(([, all]) => all.some((sigma) => sigma > 0))
    .map(([owner, all]) => ({ owner, amount: `${showRange(rangeOf(all, Number))} dB` }));
  const [first, second] = groups;
  if (!first) return false;
  if (first.amount === second?.amount) return `shadowing of ${first.amount} on signal and interferers`;
  return `shadowing of ${groups.map(({ owner, amount }) => `${amount} on ${owner}`).join(" and ")}`;
}

function noise({ state: { setup, units }, shows }: OnShow): Phrase {
  if (setup.budget?.bandwidth !== undefined)
    return !shows("budget") && `noise of ${rounded(toDecibels(linkBudget(setup.budget).noise ?? 0))} dBm`;
  if (shows("noise") || setup.noise === 0) return false;
  const isReference =
    !hasInterference(setup) && setup.reference !== "unit" && setup.minimumPower === undefined;
  return isReference
    ? "noise but no interferers"
    : `a noise power of ${showPowers([setup.noise, setup.noise], units)}`;
}

function protection({ state: { setup }, sweep, measure, shows }: OnShow): Phrase {
  const matters = usesReceiver(measure) && (hasInterference(setup) || hasNoise(setup));
  if (shows("q") || sweep === "protection" || !matters) return false;
  return `a protection ratio of q = ${rounded(protectionDbOf(setup))} dB`;
}

function minimum({ state: { setup, units }, measure, shows }: OnShow): Phrase {
  const { minimumPower: power = 0 } = setup;
  if (shows("minimum") || !infoOf(measure).usesMinimumPower || power === 0) return false;
  return `a minimum power of ${showPowers([power, power], units)}`;
}

const PARTS = [
  interferers,
  cells,
  network,
  budget,
  noise,
  signalFading,
  shadowing,
  antennas,
  protection,
  minimum,
];

/** A phrase for each thing that the plotted numbers depend on, and that is neither on an axis nor has its control on show. */
export const assumptionsOf = (onShow: OnShow): string[] =>
  PARTS.map((part) => part(onShow)).filter((phrase) => typeof phrase === "string");
