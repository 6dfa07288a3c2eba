import * as wasm from "../../wasm/engine.js";
import type { CalculatorState, Interferer, Labels, Quantity } from "../../wasm/engine.js";
import { call } from "../api/call.js";
import { abridged } from "./check.js";

const known = new WeakMap<CalculatorState, Labels>();

export function labelsOf(state: CalculatorState): Labels {
  const labels = known.get(state) ?? call(wasm.labels, abridged(state));
  known.set(state, labels);
  return labels;
}

export const interfererName = (row: Interferer): string => call(wasm.interferer_name, row);

/** Such as `SIR = 35 dB`. */
export const showQuantity = ({ name, unit }: Quantity, value: number): string =>
  wasm.show_quantity(name, unit, value);

/** A name inside a sentence, where initials keep their capitals. */
export const inSentence = (name: string): string =>
  name.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
