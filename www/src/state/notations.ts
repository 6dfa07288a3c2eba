// How a field shows its value and reads it back, units included.

import type { Unit } from "../../wasm/engine.js";
import { OutageError } from "../api/error.js";
import { readNumber, showNumber, showShare, toDecibels } from "./numbers.js";

/** What a suspect entry more likely means. */
export interface Doubt {
  /** Why it is suspect, as a whole sentence. */
  reason: string;
  /** The text that is offered in its place. */
  meant: string;
}

export interface Notation {
  show(value: number | undefined): string;
  read(text: string): number | undefined;
  /** Asked of every value, whether it was typed, refused or came from a file. */
  doubt?(value: number, text: string): Doubt | undefined;
  /** That of what it shows, unless `show` writes it. */
  readonly unit?: string;
  /** Whether what it shows is the logarithm of the value. */
  readonly isConverted?: boolean;
  /** Whether what is typed can be negative. */
  readonly isSigned?: boolean;
  /** What a phone's keypad lacks for it. */
  readonly keys?: readonly string[];
}

const fromDecibels = (decibels: number): number => 10 ** (decibels / 10);

/** The decades of each from a milliwatt, which is the linear unit. */
const WATTS: Record<string, number> = { kw: 6, w: 3, mw: 0, uw: -3, µw: -3, μw: -3, nw: -6, pw: -9, fw: -12 };

/** The number, and the unit after it in small letters. */
export function splitUnit(text: string): [number: string, unit: string] {
  const [, number = text, unit = ""] = /^(.*[\d.])\s*(db[mw]?|[kmuµμnpf]?w|linear)\s*$/is.exec(text) ?? [];
  return [number, unit.toLowerCase()];
}

function readIn(
  text: string,
  units: string,
  convert: (value: number, unit: string) => number | undefined,
): number {
  const [number, unit] = splitUnit(text);
  const value = convert(readNumber(number), unit);
  if (value === undefined) throw new OutageError("invalid-input", `cannot be in that unit; give it ${units}`);
  return value;
}

/** In mW or in plain ratios, from a number that has a unit. */
function linearPower(value: number, unit: string): number {
  if (unit === "linear") return value;
  const decades = WATTS[unit];
  if (decades === undefined) return fromDecibels(unit === "dbw" ? value + 30 : value);
  return decades < 0 ? value / 10 ** -decades : value * 10 ** decades;
}

export const PLAIN: Notation = {
  show: (value) => showNumber(value ?? 1),
  read: readNumber,
  keys: ["e", "−"],
};
export const SHAPE: Notation = { ...PLAIN, keys: ["∞"] };

/** For a share that is typed as a bare number of per cent, from `least` up to but not including `most`. */
const perCentDoubt =
  (least: number, most: number, noun: string): Notation["doubt"] =>
  (value, text) =>
    value >= least && value < most && !text.includes("%")
      ? {
          reason: `As ${noun}, ${showNumber(value)} is ${showShare(value)}.`,
          meant: `${showNumber(value)} %`,
        }
      : undefined;

/** A probability that cannot be 1, such as a target. */
export const SHARE: Notation = {
  ...PLAIN,
  show: (value) => showShare(value ?? 1),
  doubt: perCentDoubt(1, 100, "a probability"),
  keys: ["%", "e", "−"],
};

/** A share of the time, which can be all of it. */
export const ACTIVITY: Notation = { ...SHARE, doubt: perCentDoubt(1.01, 100.01, "a share of the time") };

export const ERROR_RATE: Notation = { ...PLAIN, doubt: perCentDoubt(0.5, 50, "a share of the bits") };

/** A ratio that is kept in dB. */
export const DECIBELS: Notation = {
  show: (value) => showNumber(value ?? 0),
  read: (text) => readIn(text, "in dB", (value, unit) => (unit === "" || unit === "db" ? value : undefined)),
  unit: "dB",
  isSigned: true,
  keys: ["−"],
};

/** Many books state a path's gain, which is its loss with the other sign. */
export const LOSS: Notation = {
  ...DECIBELS,
  doubt: (value) =>
    value < 0
      ? { reason: `A loss of ${showNumber(value)} dB is a gain.`, meant: `${showNumber(-value)} dB` }
      : undefined,
};

/** A loss, shown as that gain. */
export const PATH_GAIN: Notation = {
  ...DECIBELS,
  show: (loss = 0) => DECIBELS.show(0 - loss),
  read: (text) => 0 - (DECIBELS.read(text) ?? 0),
  doubt: (loss) =>
    loss < 0
      ? { reason: "A path loses power, so its gain is negative.", meant: `${showNumber(loss)} dB` }
      : undefined,
};

/** An amplitude over another, kept as the dB by which it is lower. */
export const AMPLITUDE_UNDER: Notation = {
  show: (underDb = 0) => showNumber(Number((10 ** (-underDb / 20)).toPrecision(3))),
  read: (text) => {
    const ratio = readNumber(text);
    if (!(ratio > 0 && ratio < Infinity)) throw new OutageError("invalid-input", "must be above 0");
    return -2 * toDecibels(ratio);
  },
};

/** The same notation for a value that is kept `offset` higher than it is shown. */
export const shifted = (notation: Notation, offset: number): Notation => ({
  ...notation,
  show: (value = 0) => notation.show(Number((value - offset).toFixed(4))),
  read: (text) => (notation.read(text) ?? 0) + offset,
});

/** The σ of shadowing, in dB. */
export const SIGMA: Notation = { ...DECIBELS, isSigned: false, keys: undefined };

/** A power that is kept in dBm. */
export const POWER_LEVEL: Notation = {
  ...DECIBELS,
  read: (text) =>
    readIn(text, "in dBm", (value, unit) =>
      ["", "db", "dbm"].includes(unit) ? value : toDecibels(linearPower(value, unit)),
    ),
  unit: "dBm",
};

/** A power in each hertz, kept in dBm. */
export const DENSITY: Notation = {
  ...POWER_LEVEL,
  read: (text) => POWER_LEVEL.read(text.replace(/\s*\/\s*hz\s*$/i, "")),
  doubt: (value, text) =>
    value > 0 && splitUnit(text.replace(/\/.*/s, ""))[1] === ""
      ? value < 1e-6
        ? { reason: "A bare number is in dBm/Hz.", meant: `${showNumber(value)} W/Hz` }
        : { reason: "Noise is far weaker than that.", meant: `${showNumber(-value)} dBm/Hz` }
      : undefined,
  unit: "dBm/Hz",
};

/** A received power is far below a milliwatt, so a number above this is more likely relative to another. */
const MOST_LIKELY_DBM = -30;

/**
 * A power, or with `isRatio` a ratio, that is kept linear. A bare number is in `unit()`, which is asked
 * each time, so that text typed before a change of unit is read in the new one. dB and dBm differ in
 * name only, because linear powers count as mW.
 */
export function linearIn(unit: () => Unit, isRatio = false): Notation {
  const isConverted = unit() !== "linear";
  return {
    show: (value = 1) => showNumber(unit() === "linear" ? value : toDecibels(value)),
    read: (text) =>
      readIn(text, "in dB or as a plain number", (value, typed) => {
        if (typed === "") return unit() === "linear" ? value : fromDecibels(value);
        return isRatio && typed !== "db" && typed !== "linear" ? undefined : linearPower(value, typed);
      }),
    doubt: (value, text) =>
      value < 0 && splitUnit(text)[1] === ""
        ? {
            reason: `A linear ${isRatio ? "ratio" : "power"} cannot be negative.`,
            meant: `${showNumber(value)} ${isRatio || value > MOST_LIKELY_DBM ? "dB" : "dBm"}`,
          }
        : undefined,
    unit: isConverted ? unit() : undefined,
    isConverted,
    isSigned: isConverted,
    keys: isRatio ? ["−", " dB", " linear"] : ["−", "e", " dBm"],
  };
}

/** The unit in which to show values once `text` has been typed, so that it stays as typed. */
export function unitAfter(text: string, shown: Unit): Unit {
  const [, unit] = splitUnit(text);
  if (unit === "dbm") return "dBm";
  if (unit === "linear") return unit;
  return unit === "db" && shown === "linear" ? "dB" : shown;
}

/** The same notation, in which an empty field means `blank`. */
export function orBlank(notation: Notation, blank?: number): Notation {
  return {
    ...notation,
    show: (value) => (value === blank || value === undefined ? "" : notation.show(value)),
    read: (text) => (text.trim() === "" ? blank : notation.read(text)),
  };
}

/** A quantity that is shown in the first of `units`, each of which is so many of the unit it is kept in. */
function measuredIn(units: Record<string, number>, rest: Partial<Notation>): Notation {
  const [names, [shown = 1]] = [Object.keys(units), Object.values(units)];
  // Twelve digits drop what scaling by a power of ten adds.
  const tidy = (value: number): number => Number(value.toPrecision(12));
  return {
    show: (value = 0) => showNumber(tidy(value / shown)),
    read: (text) => {
      const [, number = text, typed] = /^(.*[\d.])\s*([a-df-zµμ/][a-z/²]*)\s*$/is.exec(text) ?? [];
      const size = typed
        ? units[names.find((name) => name.toLowerCase() === typed.toLowerCase()) ?? ""]
        : shown;
      if (size === undefined)
        throw new OutageError("invalid-input", `cannot be in that unit; give it in ${names.join(", ")}`);
      return size === 1 ? readNumber(number) : tidy(readNumber(number) * size);
    },
    unit: names[0],
    ...rest,
  };
}

export const METRES = measuredIn({ m: 1, km: 1e3, cm: 0.01, ft: 0.3048, mi: 1609.344 }, { keys: [" km"] });
const PER_AREA = measuredIn({ "/km²": 1, "/m²": 1e6, "/ha": 100 }, { keys: ["/m²", "e", "−"] });

/** A density, as books write it: "0.02/m²", "0.02 per m2" or "0.02 m^-2". */
export const PER_SQUARE_KM: Notation = {
  ...PER_AREA,
  read: (text) =>
    PER_AREA.read(
      text.replace(/\s*(?:\/|per)?\s*(k?m)\s*\^?(?:[-−⁻]?[2²])\s*$/i, "/$1²").replace(/\s*per\s*/i, "/"),
    ),
};
export const MEGAHERTZ = measuredIn({ MHz: 1e6, GHz: 1e9, kHz: 1e3, Hz: 1 }, { keys: [" kHz", " GHz"] });
export const GIGAHERTZ = measuredIn(
  { GHz: 1e9, MHz: 1e6, kHz: 1e3, Hz: 1 },
  {
    keys: [" MHz"],
    doubt: (hertz, text) =>
      hertz > 3e11 && !/hz/i.test(text)
        ? { reason: "A bare number is in GHz.", meant: `${text.trim()} ${hertz < 1e15 ? "MHz" : "Hz"}` }
        : undefined,
  },
);
export const HERTZ = measuredIn({ Hz: 1, kHz: 1e3 }, { keys: [" kHz"] });
export const SPEED = measuredIn(
  { "km/h": 1, "m/s": 3.6, mph: 1.609344, kph: 1, kmh: 1 },
  { keys: [" m/s", " mph"] },
);
export const KELVIN = measuredIn({ K: 1 }, {});
export const GAIN = measuredIn({ dBi: 1, dB: 1 }, { isSigned: true, keys: ["−"] });
