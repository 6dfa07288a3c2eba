// The fields of one link's fading, for the desired link, an interferer or a cell layout.

import type { TemplateResult } from "lit";
import type { CalculatorState, Fading, Interferer, Setup } from "../../wasm/engine.js";
import { entriesOf, type Field, inChosenUnit, select } from "../element/fields.js";
import type { Session } from "../element/session.js";
import { isNakagami } from "../state/setup.js";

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

/** Every row of the table asks, on every render. */
const needed = new WeakMap<Setup, boolean>();

export function needsAllModels({ setup }: CalculatorState): boolean {
  if (!needed.has(setup)) needed.set(setup, !isPapersKind(setup));
  return needed.get(setup) === true;
}

function isPapersKind(setup: Setup): boolean {
  const isPlain = (row: Interferer): boolean => isNakagami(row) && (row.activity ?? 1) === 1;
  const interferersArePlain = setup.layout
    ? isNakagami(setup.layout.interfering)
    : setup.interferers.every(isPlain);
  return setup.desired.every(isNakagami) && interferersArePlain;
}

export function showsAllModels(session: Session): boolean {
  return session.ui.allModels === true || needsAllModels(session.state);
}

/** `owner` names the link in labels, such as "Interferer 2". */
export function parameterFields(
  session: Session,
  path: string,
  link: Fading,
  owner: string,
  mName = "m",
): Field[] {
  const field = (key: string, name: string, rest: Partial<Field>): Field => ({
    path: `${path}.${key}`,
    label: `${owner} ${name}`,
    caption: name,
    ...rest,
  });
  const shape = (key: string, name: string): Field =>
    field(key, name, { track: { from: 0.5, to: 12, step: 0.05 } });
  const dominance = { from: 0.1, to: 1000 };
  switch (link.fading) {
    case "none":
      return [];
    case "rice": {
      const unit = session.state.units.rice;
      return [
        field("k", "K", {
          notation: inChosenUnit(session, "rice"),
          unit: unit === "linear" ? "" : "dB",
          track: dominance,
        }),
      ];
    }
    case "hoyt":
      return [field("ratio", "ratio", { track: { from: 0.01, to: 1, step: 0.01 } })];
    case "kappa-mu-shadowed":
      return [field("kappa", "κ", { track: dominance }), shape("mu", "μ"), shape("m", "m")];
    default:
      return [shape("m", mName)];
  }
}

export function modelSelect(session: Session, path: string, link: Fading, owner: string): TemplateResult {
  const { power, count, activity } = link as Partial<Interferer>;
  return select(`${owner} fading`, entriesOf(MODEL_NAMES), link.fading ?? "nakagami", (model) => {
    session.show({ allModels: true, cell: undefined });
    session.store.set(path, { ...STARTING_POINTS[model], power, count, activity });
  });
}
