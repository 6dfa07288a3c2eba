// A short program that computes and plots the curves on show. Rust says which calls give them.

import type { Across, Program, ProgramCurve, Scenario } from "../../../wasm/engine.js";
import { isSame } from "../../state/copy.js";
import { JAVASCRIPT } from "./javascript.js";
import { Expression, type Keys, type Language, numeral } from "./language.js";
import { MATLAB } from "./matlab.js";
import { PYTHON } from "./python.js";

export const LANGUAGES = [PYTHON, MATLAB, JAVASCRIPT];

const DEFAULTS: Keys = { interferers: [], noise: 0, reference: "total", minimumPower: 0 };

/** For the axes whose values a program has to convert. */
const REMARKS: Partial<Record<Across, string>> = {
  distance: "The link budget gives the signal in dBm at each distance x. Powers are in mW.",
  "transmit-power":
    "The link budget gives the signal in dBm for each power x that is sent. Powers are in mW.",
  "eb-n0": "x is Eb/N0, and the library takes the level of a symbol.",
  density: "x is the density for each square kilometre. Lengths are in metres.",
};

function stepsAlong({ sweep, x }: Program, [from, to]: [number, number]): number {
  if (x.whole) return to - from;
  // Points along the SIR or q share their work. Elsewhere each is a scenario of its own.
  if (sweep === "sir" || sweep === "protection") return 200;
  // No σ lies between 0 and 0.1 dB.
  return sweep?.endsWith("shadowing") ? Math.min(40, Math.ceil(4 * (to - from))) : 40;
}

/** Such as `x`, `x - 3` or `-20 - 30 * log10(x)`. */
function straightLine(offset: number, slope: number, x: string): string {
  // What is left of 0 after a conversion to dB and back is far less than this.
  const [constant, size] = [Number(offset.toFixed(12)), numeral(Math.abs(slope))];
  if (slope === 0) return numeral(offset);
  if (slope !== 1) return `${constant} ${slope < 0 ? "-" : "+"} ${size} * ${x}`;
  return constant === 0 ? x : `${x} ${constant < 0 ? "-" : "+"} ${Math.abs(constant)}`;
}

const withoutDefaults = (scenario: Scenario): Keys =>
  Object.fromEntries(Object.entries(scenario).filter(([key, value]) => !isSame(value, DEFAULTS[key])));

/** The scenario with x in it, if the axis changes its random network. */
function inEachNetwork({ across }: Program, curve: ProgramCurve, language: Language): Keys {
  const scenario = withoutDefaults(curve.scenario);
  if (!curve.hasNetwork) return scenario;
  const { fields: [field] = [], randomCells } = curve.scenario;
  const changes = {
    ...(across === "density" &&
      "density" in (field ?? randomCells ?? {}) && { density: new Expression("x / 1e6") }),
    ...(across === "guard-radius" && field && { inner: new Expression("x") }),
    ...(curve.powerDb !== undefined && {
      power: new Expression(`10 ${language.power} ((${straightLine(curve.powerDb, 1, "x")}) / 10)`),
    }),
  };
  const changed = field
    ? { fields: [{ ...field, ...changes }] }
    : { randomCells: { ...randomCells, ...changes } };
  return { ...scenario, ...changed };
}

const withoutSignal = (curve?: ProgramCurve): Keys => ({
  ...curve?.scenario,
  desired: undefined,
  diversity: undefined,
});

/** The statements that set `y` for a `curve`. They build on the link of the curve `before`. */
function computing(
  program: Program,
  [before, curve]: [ProgramCurve | undefined, ProgramCurve],
  language: Language,
): string[] {
  const { across, sweep } = program;
  const sirDb = straightLine(curve.sirDb, curve.slope, across === "distance" ? `${language.log10}(x)` : "x");
  const call = {
    quantity: curve.quantity,
    tolerance: curve.tolerance,
    scenario: withoutDefaults(curve.scenario),
    sirDb,
  };
  if (!sweep) return [language.valuesOfEach({ ...call, scenario: inEachNetwork(program, curve, language) })];
  return [
    isSame(withoutSignal(curve), withoutSignal(before))
      ? language.withSignal(call.scenario, before?.scenario.diversity !== undefined)
      : language.scenario(call.scenario),
    language.values(sweep === "sir" ? { ...call, sirDb: language.ofEach(sirDb) } : { ...call, swept: sweep }),
  ];
}

export function codeOf(program: Program, language: Language): string {
  const { across, x, y, curves, isComplement } = program;
  const paragraphs = curves.map((curve, i) => {
    const [before, [from, to]] = [curves[i - 1], curve.span];
    const grid = language.grid(from, to, 1 + stepsAlong(program, curve.span), x.log === true);
    return [
      ...(isSame(curve.span, before?.span) ? [] : [grid]),
      ...computing(program, [before, curve], language),
      ...(isComplement ? [language.complement] : []),
      language.plot(curve.name, x.whole === true),
    ].join("\n");
  });
  const remark = REMARKS[across];
  return language.program((remark ? `${language.comment} ${remark}\n` : "") + paragraphs.join("\n\n"), x, y);
}
