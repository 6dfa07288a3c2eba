import type { CalculatorState } from "../../wasm/engine.js";
import { CONTROLS, type Control } from "./display.js";
import { isShadowed } from "./setup.js";

/** The few controls that change what `state` is about, as a value of `controls`. */
export function controlsFor({ setup }: CalculatorState): string {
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
    cells: layout,
    coverage: layout,
    budget,
  };
  return Object.keys(CONTROLS)
    .filter((name) => isUsed[name as Control])
    .join(" ");
}
