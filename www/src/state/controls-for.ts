import type { CalculatorState } from "../../wasm/engine.js";
import { CONTROLS, type Control } from "./display.js";
import { isShadowed } from "./setup.js";

export const USUAL_CHOICES = {
  all: "All",
  inUse: "Those in use",
  two: "Only m₀ and q",
  none: "None",
} as const;

export type UsualChoice = keyof typeof USUAL_CHOICES;

/** The few controls that change what the state is about. */
function controlsInUse({ setup, axes }: CalculatorState): string[] {
  const { budget, layout, desired, minimumPower, need } = setup;
  const isUsed: Partial<Record<Control, unknown>> = {
    sir: true,
    target: true,
    m0: desired.some(({ fading }) => fading !== "none"),
    q: !budget || minimumPower === undefined,
    shadowing: isShadowed(setup),
    minimum: minimumPower !== undefined,
    antennas: desired.some(({ diversity }) => diversity),
    need,
    motion: setup.motion ?? axes.average?.quantity?.startsWith("fade"),
    cells: layout,
    coverage: layout,
    network: setup.network,
    budget,
    reset: true,
  };
  return Object.keys(CONTROLS).filter((name) => isUsed[name as Control]);
}

/** The value of `controls` for a usual choice, or for a list of names. */
export function controlsFor(choice: UsualChoice | string[], state: CalculatorState): string | null {
  const all = Object.keys(CONTROLS);
  const names = Array.isArray(choice)
    ? choice
    : { all, inUse: controlsInUse(state), two: ["m0", "q", "reset"], none: [] }[choice];
  return names.length === all.length ? null : names.join(" ") || "none";
}
