// Validating a state. A long table is checked once, and after an edit only where it changed.

import * as wasm from "../../wasm/engine.js";
import type { CalculatorState, Interferer, Pin, Setup } from "../../wasm/engine.js";
import { call } from "../api/call.js";

const MOST_IN_FULL = 100;
const ROWS_A_CALL = 2000;

const validTables = new WeakSet<Interferer[]>();

const isLong = (setup: Partial<Setup> | undefined): boolean =>
  Array.isArray(setup?.interferers) && setup.interferers.length > MOST_IN_FULL;

/** Each setup with its path. What is checked may be anything, so nothing is taken to be there. */
function setupsOf({ setup, pins }: Partial<CalculatorState>): [string, Setup | undefined][] {
  const pinned = (Array.isArray(pins) ? pins : []) as ({ setup?: Setup } | undefined)[];
  return [
    ["setup", setup],
    ...pinned.map((pin, i): [string, Setup | undefined] => [`pins[${i}].setup`, pin?.setup]),
  ];
}

/** The setup with a long table cut to two rows, for whatever only asks if there are none, one or more. */
export const abridgedSetup = (setup: Setup): Setup =>
  isLong(setup) ? { ...setup, interferers: setup.interferers.slice(0, 2) } : setup;

export function abridged(state: CalculatorState): CalculatorState {
  if (!setupsOf(state).some(([, setup]) => isLong(setup))) return state;
  const pins = Array.isArray(state.pins)
    ? state.pins.map((pin) =>
        isLong((pin as Pin | null)?.setup) ? { ...pin, setup: abridgedSetup(pin.setup) } : pin,
      )
    : state.pins;
  return { ...state, setup: abridgedSetup(state.setup), pins };
}

/** Records that the core has accepted these rows, here or in a worker. */
export function trustRows(rows: Interferer[]): void {
  validTables.add(rows);
}

export function trustState(state: CalculatorState): CalculatorState {
  for (const [, setup] of setupsOf(state)) if (setup) trustRows(setup.interferers);
  return state;
}

function checkRows(path: string, rows: Interferer[], valid: Interferer[]): void {
  let [first, end] = [0, rows.length];
  while (first < Math.min(end, valid.length) && rows[first] === valid[first]) first++;
  for (let other = valid.length; end > first && other > 0 && rows[end - 1] === valid[other - 1]; other--)
    end--;
  do {
    call(wasm.check_rows, path, first, rows.length, ...rows.slice(first, Math.min(end, first + ROWS_A_CALL)));
  } while ((first += ROWS_A_CALL) < end);
}

/** Throws an `OutageError` unless `state` is valid. Rows shared with the valid `previous` are skipped. */
export function checkState(state: CalculatorState, previous?: CalculatorState): void {
  call(wasm.check_state, abridged(state));
  for (const [path, setup] of setupsOf(state)) {
    if (!setup || !isLong(setup) || validTables.has(setup.interferers)) continue;
    checkRows(`${path}.interferers`, setup.interferers, previous?.setup.interferers ?? []);
  }
}
