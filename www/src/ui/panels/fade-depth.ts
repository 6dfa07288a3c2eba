// The level that fades cross, as problems state it: in dB under the mean, or as the ratio ρ of amplitudes.
// Typing either moves the signal's mean, and leaves q alone.

import { html } from "lit";
import type { CalculatorState, Setup } from "../../../wasm/engine.js";
import { AMPLITUDE_UNDER, DECIBELS, type Notation } from "../../state/notations.js";
import { averageOf } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { type Field, numberInput, showing } from "../widgets/fields.js";

/** `unfadedDb` is the level that would just do if the signal did not fade. */
export function fadeDepth(setup: Slice<Setup>, unfadedDb: number): { words: Content; fields: Field[] } {
  const put = (state: CalculatorState, depthDb: unknown): CalculatorState => ({
    ...state,
    setup: { ...state.setup, sirDb: Number((unfadedDb + (depthDb as number)).toFixed(9)) },
  });
  const depthDb = setup.value.sirDb - unfadedDb;
  const field = (key: string, label: string, notation: Notation, shown: number): Field => ({
    slice: showing(setup.at("sirDb").otherField(key), shown, put),
    label,
    notation,
  });
  const depth = field("depth", "Depth of a fade", DECIBELS, Number(depthDb.toFixed(2)));
  const rho = field("rho", "ρ", AMPLITUDE_UNDER, depthDb);
  return {
    words: html`<span
      >so outage begins <span class="together">${numberInput(depth)} dB</span> under the
      ${averageOf(setup.value).replace("mean", "mean (rms)")},
      <span class="together">at ρ = ${numberInput(rho)}</span></span
    >`,
    fields: [depth, rho],
  };
}
