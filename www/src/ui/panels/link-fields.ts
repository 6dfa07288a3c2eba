// The fields of one link's fading, for the signal, an interferer or a cell layout.

import { nothing, type TemplateResult } from "lit";
import type { Fading, Interferer, Signal, Unit, Units } from "../../../wasm/engine.js";
import { linearIn, SHAPE, splitUnit } from "../../state/notations.js";
import { isNakagami } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, unitOf } from "../widgets/fields.js";

/** Each choice's name, and the link that it starts as. */
const MODELS = {
  rayleigh: ["Rayleigh", { m: 1 }],
  nakagami: ["Nakagami", { m: 2 }],
  rice: ["Rice", { fading: "rice", k: 10 }],
  hoyt: ["Hoyt", { fading: "hoyt", ratio: 0.5 }],
  "kappa-mu": ["κ-μ", { fading: "kappa-mu", kappa: 2, mu: 1.5 }],
  "kappa-mu-shadowed": ["κ-μ shadowed", { fading: "kappa-mu-shadowed", kappa: 2, mu: 1.5, m: 3 }],
  none: ["No fading", { fading: "none" }],
} as const;

type Choice = keyof typeof MODELS;

/** How every link's fields are shown. */
export interface LinkStyle {
  units: Slice<Units>;
  /** Whether the reader may choose other units, and other models where none is in use. */
  hasChoices: boolean;
}

export const powerField = (
  slice: Field["slice"],
  label: string,
  { units, hasChoices }: LinkStyle,
): Field => ({
  slice,
  label,
  notation: linearIn(() => units.value.power),
  shownUnit: hasChoices ? units.at("power") : undefined,
});

/** A menu of the units that powers are shown in. */
export function powerUnitChoice(label: string, { units }: LinkStyle): Content {
  const unit = units.at("power");
  const names = (["linear", "dB", "dBm"] as const).map((name) => [name, name] as const);
  return select(label, names, unit.value, (chosen) => unit.set(chosen), "quiet");
}

/** `owner` names the link in labels, such as "Interferer 2". */
export function parameterFields(
  link: Slice<Fading>,
  owner: string,
  { units, hasChoices }: LinkStyle,
  mName = "m",
): Field[] {
  type Key = "m" | "k" | "ratio" | "kappa" | "mu";
  const field = (key: Key, name: string, rest: Partial<Field>): Field => ({
    slice: link.at(key),
    label: `${owner} ${name}`,
    caption: name,
    ...rest,
  });
  const shape = { track: { from: 0.5, to: 12, step: 0.05 } };
  const dominance = { track: { from: 0.1, to: 1000 } };
  switch (link.value.fading) {
    case "none":
    case "rayleigh":
      return [];
    case "rice":
      return [
        field("k", "K", {
          ...dominance,
          notation: linearIn(() => units.value.rice, true),
          unit: units.value.rice === "linear" ? "linear" : "dB",
          shownUnit: hasChoices ? units.at("rice") : undefined,
        }),
      ];
    case "hoyt":
      return [field("ratio", "ratio", { track: { from: 0.01, to: 1, step: 0.01 } })];
    case "kappa-mu":
      return [field("kappa", "κ", dominance), field("mu", "μ", shape)];
    case "kappa-mu-shadowed":
      return [
        field("kappa", "κ", dominance),
        field("mu", "μ", shape),
        field("m", "m", { ...shape, notation: SHAPE }),
      ];
    case "nakagami":
    case undefined:
      return [field("m", mName, { ...shape, notation: SHAPE })];
  }
}

/** K is given in dB as often as not, so its unit is always in sight. */
export function unitChoice(field: Field): Content {
  const { slice, shownUnit, unit, label, notation } = field;
  if (!shownUnit || !unit || !notation) return unit ? unitOf(field) : nothing;
  // People type a number and then say its unit. Any other value is converted.
  const choose = (chosen: Unit): void => {
    const typed = slice.justTyped;
    shownUnit.set(chosen);
    if (typed === undefined || splitUnit(typed)[1] !== "") return;
    slice.type(typed, (text) => notation.read(text));
    slice.settle();
  };
  return select(
    `${label} unit`,
    [
      ["linear", "linear"],
      ["dB", "dB"],
    ],
    unit === "dB" ? "dB" : "linear",
    choose,
    "quiet",
  );
}

export function modelSelect(link: Slice<Fading>, owner: string): TemplateResult {
  const { value } = link;
  const { power, count, activity, shadowingDb, diversity } = value as Partial<Interferer & Signal>;
  const options = Object.entries(MODELS).map(([choice, [name]]) => [choice as Choice, name] as const);
  const current = isNakagami(value) ? (value.m === 1 ? "rayleigh" : "nakagami") : value.fading;
  const choose = (choice: Choice): boolean =>
    link.set({ ...MODELS[choice][1], ...{ power, count, activity, shadowingDb, diversity } });
  return select(
    `${owner} fading`,
    options,
    current,
    choose,
    current === "kappa-mu-shadowed" ? "quiet" : "quiet model",
  );
}
