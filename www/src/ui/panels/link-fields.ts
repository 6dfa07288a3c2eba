// The fields of one link's fading, for the desired link, an interferer or a cell layout.

import type { TemplateResult } from "lit";
import type { Fading, Interferer, Setup, Units } from "../../../wasm/engine.js";
import type { Local } from "../../state/locals.js";
import { isNakagami } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { entriesOf, select } from "../widgets/choices.js";
import { type Field, inChosenUnit } from "../widgets/fields.js";

type Model = NonNullable<Fading["fading"]>;

const MODEL_NAMES: Record<Model, string> = {
  nakagami: "Nakagami",
  rice: "Rice",
  hoyt: "Hoyt",
  "kappa-mu-shadowed": "κ-μ shadowed",
  none: "No fading",
};

const STARTING_POINTS: Record<Model, Fading> = {
  nakagami: { m: 1 },
  rice: { fading: "rice", k: 10 },
  hoyt: { fading: "hoyt", ratio: 0.5 },
  "kappa-mu-shadowed": { fading: "kappa-mu-shadowed", kappa: 2, mu: 1.5, m: 3 },
  none: { fading: "none" },
};

/** How every link's fields are shown. */
export interface LinkStyle {
  units: Slice<Units>;
  /** Whether each link has a menu of models. */
  allModels: Local<boolean>;
}

const isPlain = (row: Interferer): boolean => isNakagami(row) && (row.activity ?? 1) === 1;
const plainTables = new WeakMap<Interferer[], boolean>();

export function needsAllModels({ desired, interferers, layout }: Setup): boolean {
  if (!plainTables.has(interferers)) plainTables.set(interferers, interferers.every(isPlain));
  return !(
    desired.every(isNakagami) && (layout ? isNakagami(layout.interfering) : plainTables.get(interferers))
  );
}

/** `owner` names the link in labels, such as "Interferer 2". */
export function parameterFields(
  link: Slice<Fading>,
  owner: string,
  { units }: LinkStyle,
  mName = "m",
): Field[] {
  type Key = "m" | "k" | "ratio" | "kappa" | "mu";
  const field = (key: Key, name: string, rest: Partial<Field>): Field => ({
    slice: link.at(key),
    label: `${owner} ${name}`,
    caption: name,
    ...rest,
  });
  const shape = (key: Key, name: string): Field =>
    field(key, name, { track: { from: 0.5, to: 12, step: 0.05 } });
  const dominance = { from: 0.1, to: 1000 };
  switch (link.value.fading) {
    case "none":
      return [];
    case "rice": {
      const unit = units.value.rice === "linear" ? "" : "dB";
      return [field("k", "K", { notation: inChosenUnit(units.at("rice")), unit, track: dominance })];
    }
    case "hoyt":
      return [field("ratio", "ratio", { track: { from: 0.01, to: 1, step: 0.01 } })];
    case "kappa-mu-shadowed":
      return [field("kappa", "κ", { track: dominance }), shape("mu", "μ"), shape("m", "m")];
    default:
      return [shape("m", mName)];
  }
}

export function modelSelect(link: Slice<Fading>, owner: string, { allModels }: LinkStyle): TemplateResult {
  const { power, count, activity } = link.value as Partial<Interferer>;
  return select(`${owner} fading`, entriesOf(MODEL_NAMES), link.value.fading ?? "nakagami", (model) => {
    allModels.set(true);
    link.set({ ...STARTING_POINTS[model], ...{ power, count, activity } });
  });
}
