// A lesson whose point the paper's scenario does not show has a start of its own.

import type { CalculatorState } from "../../wasm/engine.js";
import { isSame } from "./copy.js";
import type { View } from "./display.js";
import { EXAMPLES, PAPER } from "./examples.js";

/** A steady signal against two tiers of shadowed interferers, far enough down the tail. */
export const LOGNORMAL_FAILS: CalculatorState = {
  ...PAPER,
  version: 3,
  setup: {
    desired: [{ m: 10 }],
    interferers: [{ m: 1, power: 1, count: 18, shadowingDb: 6 }],
    protectionDb: 9,
    noise: 0,
    reference: "total",
    sirDb: 30,
  },
  axes: { ...PAPER.axes, sir: { from: 10, to: 40 }, floor: 1e-8 },
};

/** What `view` opens on where nothing else was asked for. */
export const startOf = (view: View): CalculatorState =>
  view === "fenton-wilkinson" ? LOGNORMAL_FAILS : PAPER;

/** Whether `state` is one of the starts as it came, and so nobody's work. */
export const isUntouchedStart = (state: CalculatorState): boolean =>
  EXAMPLES.some(
    ({ state: start }) =>
      // The lengths come first, since a table can have 100,000 rows.
      start.setup.interferers.length === state.setup.interferers.length && isSame(start, state),
  );
