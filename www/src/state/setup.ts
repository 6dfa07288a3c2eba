// From the state to the scenarios that the core takes, and back.

import * as wasm from "../../wasm/engine.js";
import type { CalculatorState, Fading, Scenario, Setup } from "../../wasm/engine.js";
import { call } from "../api/engine.js";
import { surveyCells, unfadedSir } from "../api/functions.js";
import { toDecibels } from "./numbers.js";

/** The setup with its cell layout, if any, turned into ordinary rows and an SIR. */
export function withoutLayout(setup: Setup): Setup {
  const { layout, ...rest } = setup;
  if (!layout) return setup;
  const { survey, interferers } = surveyCells(layout);
  const plain = { ...rest, interferers };
  const referencePower = call(wasm.reference_power, scenarioOf(plain));
  return { ...plain, sirDb: toDecibels(survey.desiredPower / referencePower) };
}

/** The scenario of one desired link; by default the first. */
export function scenarioOf(setup: Setup, desired: Fading = setup.desired[0] ?? { m: 1 }): Scenario {
  const { interferers, protectionDb, noise, reference } = withoutLayout(setup);
  return { desired, interferers, protectionDb, noise, reference };
}

export function withScenario(state: CalculatorState, scenario: Scenario): CalculatorState {
  // The core checks it first, so that errors name the scenario's own fields.
  unfadedSir(scenario);
  const { desired, interferers, protectionDb, noise = 0, reference = "total" } = structuredClone(scenario);
  const setup = { desired: [desired], interferers, protectionDb, noise, reference, sirDb: state.setup.sirDb };
  return withCurvesInView({ ...state, setup });
}

/** Slides the SIR axis along if the curves would otherwise start falling outside it. */
export function withCurvesInView(state: CalculatorState): CalculatorState {
  const { from, to } = state.axes.sir;
  const knee = unfadedSir(scenarioOf(state.setup));
  if (from - 5 <= knee && knee <= to) return state;
  const shift = Math.min(300 - to, Math.max(-300 - from, 5 * Math.round((knee - 10 - from) / 5)));
  const sirDb = Math.min(300, Math.max(-300, state.setup.sirDb + shift));
  return {
    ...state,
    setup: { ...state.setup, sirDb },
    axes: { ...state.axes, sir: { from: from + shift, to: to + shift } },
  };
}

export function isNakagami(link: Fading): link is { fading?: "nakagami"; m: number } {
  return link.fading === undefined || link.fading === "nakagami";
}
