// What a program that redraws the plot needs of each language.

import type { Axis, NamedQuantity, Sweep } from "../../../wasm/engine.js";

/** A scenario or a part of one, which may leave out its defaults and hold an `Expression`. */
export type Keys = Record<string, unknown>;

/** Source text that stands in a scenario in place of a number. */
export class Expression {
  constructor(readonly text: string) {}
}

export interface Call {
  quantity: NamedQuantity;
  scenario: Keys;
  tolerance?: number;
  /** Source text. */
  sirDb: string;
  /** The part of the scenario that x stands in for. */
  swept?: Exclude<Sweep, "sir">;
}

/** Each returns source text. The scenario is always called `link`, the abscissae `x`, and the values `y`. */
export interface Language {
  title: string;
  comment: string;
  log10: string;
  power: string;
  /** `count` values from one end to the other: evenly spaced, or if `isLog` at equal ratios. */
  grid(from: number, to: number, count: number, isLog: boolean): string;
  scenario(scenario: Keys): string;
  /** `link` with another signal and antennas. */
  withSignal(scenario: Keys, hadAntennas: boolean): string;
  /** `formula` of each x. */
  ofEach(formula: string): string;
  /** Sets `y` from `link`. */
  values(call: Call): string;
  /** Sets `y` where the scenario is an expression in each x. */
  valuesOfEach(call: Call): string;
  complement: string;
  plot(name: string, hasDots: boolean): string;
  program(body: string, x: Axis, y: Axis): string;
}

/** To 15 digits, which drops the noise of a conversion from dB. */
export const numeral = (value: number): string => String(Number(value.toPrecision(15)));

/** Line breaks and other control characters would end a string in MATLAB, and mean nothing in a legend. */
export const printable = (text: string): string => text.replace(/[\p{Cc}\u2028\u2029]/gu, " ");

export const quoted = (text: string): string => JSON.stringify(printable(text));

export const entriesOf = (keys: object): [string, unknown][] =>
  Object.entries(keys).filter(([, value]) => value !== undefined);

/** On one line if that is short, and else an item a line, each followed by `lineEnd`. */
export function listed(open: string, items: string[], close: string, lineEnd = ""): string {
  const line = items.join(", ");
  if (line.length < 72 && !line.includes("\n")) return open + line + close;
  const lines = items.join(`,${lineEnd}\n`).replace(/^/gm, "    ");
  return `${open.trimEnd()}${lineEnd}\n${lines}${lineEnd}\n${close.trimStart()}`;
}

/** The keyword that Python and MATLAB have for each sweep. */
const KEYWORDS: Record<Exclude<Sweep, "sir">, string> = {
  protection: "protectionDb",
  m: "m",
  count: "count",
  shadowing: "shadowingDb",
  "interferer-shadowing": "interfererShadowingDb",
  antennas: "antennas",
};

/**
 * A call as Python and MATLAB take it: the quantity's own arguments after the SIR, and then those that have names.
 * There the density takes its SINR as an argument, in place of q.
 */
export function argumentsOf(
  { quantity, scenario, sirDb, swept, tolerance }: Call,
  literal: (value: unknown) => string,
): { positional: string[]; named: [string, string][] } {
  const [positional, named]: [string[], [string, string][]] = [[sirDb], []];
  if (quantity.name === "fadeRate" || quantity.name === "fadeDuration") {
    const { dopplerHz, interfererDopplerHz = dopplerHz } = quantity.motion;
    positional.push(literal(dopplerHz));
    if (interfererDopplerHz !== dopplerHz) named.push(["interfererDopplerHz", literal(interfererDopplerHz)]);
  } else positional.push(...entriesOf({ ...quantity, name: undefined }).map(([, value]) => literal(value)));
  const isDensity = quantity.name === "sinrDensity";
  const isOfSinr = isDensity && swept === "protection";
  if (isDensity) positional.push(isOfSinr ? "x" : literal(scenario.protectionDb));
  if (swept && !isOfSinr) named.push([KEYWORDS[swept], "x"]);
  if (tolerance) named.push(["tolerance", literal(tolerance)]);
  return { positional, named };
}
