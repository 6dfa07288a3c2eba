// The keys of every object that a caller may pass. They are read by name, since no loop finds a key
// that is a getter of a class, and a loop over all its getters would run code that nobody asked for.

import type * as wasm from "../../wasm/engine.js";

/** Above every limit of the core, so that it is the core that words the refusal. */
export const MAX_LIST = 1_000_000;

/** The shape of a number, a word, or a list of those. */
export const VALUE = null;

/** For a list of objects, it is the shape of each, in brackets. */
export type Shape = typeof VALUE | ObjectShape | readonly [ObjectShape];

/** Two lists side by side, which are quicker to go through than a map. */
export interface ObjectShape {
  readonly keys: readonly string[];
  readonly shapes: readonly Shape[];
}

type KeyOfAny<T> = T extends unknown ? keyof T : never;

/** It must be given every key of `T`, so a new key in Rust stops the build here. */
export const shapeOf = <T>(keys: Record<KeyOfAny<NonNullable<T>>, Shape>): ObjectShape => ({
  keys: Object.keys(keys),
  shapes: Object.values(keys),
});

export const isObjectShape = (shape: Shape): shape is ObjectShape => shape !== VALUE && !Array.isArray(shape);

/** The shape of the items of a list. */
export const itemShape = (shape: Shape): Shape =>
  shape === VALUE || isObjectShape(shape) ? VALUE : shape[0];

/** An array, or, unless an object of `shape` is expected, anything else that has a length. */
export function isList(value: object, shape: Shape): value is ArrayLike<unknown> {
  if (Array.isArray(value)) return true;
  if (isObjectShape(shape) && !ArrayBuffer.isView(value)) return false;
  const { length } = value as { length?: unknown };
  return typeof length === "number" && Number.isInteger(length) && length >= 0;
}

/** `value` as plain objects and arrays. What does not fit `shape` is left as it is, for the core to refuse. */
export function plainCopy<T>(value: T, shape: Shape): T {
  if (typeof value !== "object" || value === null || value instanceof Map) return value;
  if (isList(value, shape)) {
    if (isObjectShape(shape) || value.length > MAX_LIST) return value;
    const items = Array.prototype.slice.call(value) as unknown[];
    return (shape === VALUE ? items : items.map((item) => plainCopy(item, shape[0]))) as T;
  }
  if (!isObjectShape(shape)) return value;
  const [source, copy] = [value as Record<string, unknown>, {} as Record<string, unknown>];
  for (const key in source) if (!shape.keys.includes(key)) copy[key] = source[key];
  shape.keys.forEach((key, i) => {
    const item = source[key];
    if (item !== undefined) copy[key] = plainCopy(item, shape.shapes[i] ?? VALUE);
  });
  return copy as T;
}

/** Keys that each hold a `VALUE`. */
export const values = <Key extends string>(...keys: Key[]): Record<Key, Shape> =>
  Object.fromEntries(keys.map((key) => [key, VALUE])) as Record<Key, Shape>;

const DIVERSITY = shapeOf<wasm.Diversity>(values("combining", "antennas", "gainsDb", "transmitAntennas"));
const FADING_KEYS = values("fading", "m", "k", "ratio", "kappa", "mu");
const LINK_KEYS = { ...FADING_KEYS, shadowingDb: VALUE };
export const FADING = shapeOf<wasm.Fading>(FADING_KEYS);
const LINK = shapeOf<wasm.Link>(LINK_KEYS);
const INTERFERER = shapeOf<wasm.Interferer>({ ...LINK_KEYS, ...values("power", "count", "activity") });

const PLACED_KEYS = { ...LINK_KEYS, ...values("power", "exponent", "activity", "density") };
const AT_RANDOM_PLACES = {
  fields: [shapeOf<wasm.Field>({ ...PLACED_KEYS, ...values("count", "inner", "outer") })],
  randomCells: shapeOf<wasm.RandomCells>(PLACED_KEYS),
} as const;

export const SCENARIO = shapeOf<wasm.Scenario>({
  desired: LINK,
  interferers: [INTERFERER],
  ...AT_RANDOM_PLACES,
  diversity: DIVERSITY,
  ...values("protectionDb", "noise", "reference", "minimumPower"),
});

export const MOTION = shapeOf<wasm.MotionSpec>(values("dopplerHz", "interfererDopplerHz"));
export const QUANTITY = shapeOf<wasm.NamedQuantity>({
  ...values("name", "modulation", "probability", "targetOutage", "exponent"),
  motion: MOTION,
});
export const ACCURACY = shapeOf<wasm.Accuracy>(values("tolerance"));
export const SIMULATION_OPTIONS = shapeOf<wasm.SimulationOptions>(values("trials", "seed"));

export const CELL_LAYOUT = shapeOf<wasm.CellLayout>({
  ...values("clusterSize", "exponent", "tiers", "sectors", "x", "y"),
  interfering: LINK,
});

export const LINK_BUDGET = shapeOf<wasm.LinkBudgetSpec>({
  ...values("transmitDbm", "transmitGainDb", "receiveGainDb", "otherLossDb", "distance", "exponent"),
  ...values("referenceDistance", "referenceLossDb", "frequency", "bandwidth", "noiseFigureDb"),
  ...values("noiseDensityDbm", "noiseTemperature"),
  hata: shapeOf<wasm.HataSpec>(values("model", "area", "baseHeight", "mobileHeight")),
  interferers: [shapeOf<wasm.Transmitter>({ ...values("transmitDbm", "distance"), link: LINK })],
});

const SETUP = shapeOf<wasm.Setup>({
  desired: [shapeOf<wasm.Signal>({ ...LINK_KEYS, diversity: DIVERSITY })],
  interferers: [INTERFERER],
  ...values("protectionDb", "noise", "reference", "sirDb", "minimumPower"),
  layout: CELL_LAYOUT,
  ...AT_RANDOM_PLACES,
  network: shapeOf<wasm.RandomNetwork>({
    ...values("kind", "exponent", "distance", "density", "count", "nearest", "farthest", "activity"),
    interfering: LINK,
  }),
  need: shapeOf<wasm.Need>(values("value", "modulation")),
  budget: LINK_BUDGET,
  motion: shapeOf<wasm.SavedMotion>(values("speedKmh", "carrier", "dopplerHz", "interfererDopplerHz")),
});

const SPAN = shapeOf<wasm.Span>(values("from", "to"));

export const STATE = shapeOf<wasm.CalculatorState>({
  ...values("version", "target"),
  setup: SETUP,
  axes: shapeOf<wasm.Axes>({
    ...values("sweep", "floor", "ceiling"),
    ...{ sir: SPAN, protection: SPAN, m: SPAN, count: SPAN, coverage: SPAN },
    other: shapeOf<wasm.OtherAxis>({ sweep: VALUE, span: SPAN }),
    average: shapeOf<wasm.Average>(
      values("quantity", "modulation", "exponent", "probability", "floor", "ceiling", "target"),
    ),
  }),
  pins: [shapeOf<wasm.Pin>({ name: VALUE, setup: SETUP })],
  units: shapeOf<wasm.Units>(values("power", "rice")),
  lesson: shapeOf<wasm.Lesson>(values("epsilon", "paperProtectionDb", "curve", "h", "n", "trials", "seed")),
});
