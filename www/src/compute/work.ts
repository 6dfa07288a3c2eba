// Everything that can take longer than a frame. The same code runs in a worker or on the page.

import * as wasm from "../../wasm/engine.js";
import type { CalculatorState, Question, Scenario } from "../../wasm/engine.js";
import { call, guarded } from "../api/call.js";
import { unfadedSir } from "../api/functions.js";
import { finish, type Steps } from "../api/steps.js";
import { previewTable, type TableOptions, type TablePreview } from "../api/table.js";
import { isArchive } from "../api/workbook/archive.js";
import { fromFile, toAttribute, toJson } from "../state/file.js";
import { fromFragment, toFragment } from "../state/link.js";

interface Work<Inputs extends unknown[], Result> {
  /** The result, if it can be had within a frame or so. Trying costs no more than that. */
  atOnce(...inputs: Inputs): Result | Promise<Result> | undefined;
  whole(...inputs: Inputs): Steps<Result> | Promise<Result>;
}

/** About 10 ms of work, and three times that before the browser has optimised the code. */
const QUICK_UNITS = 1_000_000;
// Each is about 20 ms of work.
const QUICK_ROWS = 5000;
/** Drawing them takes as long again. */
const QUICK_CURVES = 24;
const QUICK_BYTES = 30_000;
/** Deflate can pack a thousand to one. */
const QUICK_LINK_LENGTH = 1500;

const rowsIn = ({ setup, pins }: CalculatorState): number =>
  pins.reduce((sum, pin) => sum + pin.setup.interferers.length, setup.interferers.length);

const curvesIn = ({ setup, pins }: CalculatorState): number =>
  pins.reduce((sum, pin) => sum + pin.setup.desired.length, setup.desired.length);

/** A signal that does not fade takes code that has seldom been optimised yet. */
const quickUnits = ({ setup }: CalculatorState): number =>
  setup.desired.some(({ fading }) => fading === "none") ? QUICK_UNITS / 4 : QUICK_UNITS;

/** Ends with no answer if it would take more than `units` of work. */
function* answer(state: CalculatorState, question: Question, units: number): Steps<unknown> {
  const task = call((numbers, words) => new wasm.StudyTask(numbers, words), state, question, units);
  try {
    for (;;) {
      const step = guarded(() => task.step());
      if (!step || step.done) return step?.answer;
      yield { fraction: step.progress, partial: step.answer };
    }
  } finally {
    task.free();
  }
}

function inOnePiece<Inputs extends unknown[], Result>(
  whole: (...inputs: Inputs) => Promise<Result>,
  isSmall: (...inputs: NoInfer<Inputs>) => boolean,
): Work<Inputs, Result> {
  return { whole, atOnce: (...inputs) => (isSmall(...inputs) ? whole(...inputs) : undefined) };
}

const hasFewRows = (state: CalculatorState): boolean => rowsIn(state) <= QUICK_ROWS;

/** Nobody pastes more into a page, and the clipboard is slow to take it. */
const MAX_SNIPPET_LENGTH = 5_000_000;

function pasteable(text: string): string {
  if (text.length <= MAX_SNIPPET_LENGTH) return text;
  throw new Error("there are too many interferers to paste; save an offline copy instead");
}

const isShortText = (source: string | ArrayBuffer): boolean =>
  typeof source === "string"
    ? source.length <= QUICK_BYTES
    : source.byteLength <= QUICK_BYTES && !isArchive(new Uint8Array(source));

export const WORK = {
  study: {
    atOnce: (state, question) =>
      question.topic !== "coverage" && hasFewRows(state) && curvesIn(state) <= QUICK_CURVES
        ? finish(answer(state, question, quickUnits(state)))
        : undefined,
    whole: (state, question) => answer(state, question, Infinity),
  } as Work<[CalculatorState, Question], unknown>,
  readTable: {
    atOnce: (source, options) => (isShortText(source) ? finish(previewTable(source, options)) : undefined),
    whole: previewTable,
  } as Work<[string | ArrayBuffer, TableOptions], TablePreview>,
  unfadedSir: inOnePiece(
    (scenario: Scenario) => Promise.resolve(unfadedSir(scenario)),
    (scenario) => scenario.interferers.length <= QUICK_ROWS,
  ),
  readFile: inOnePiece(fromFile, (file) => file.size <= QUICK_BYTES),
  readLink: inOnePiece(fromFragment, (fragment) => fragment.length <= QUICK_LINK_LENGTH),
  writeLink: inOnePiece(toFragment, (...[state]) => hasFewRows(state)),
  // Indenting is for people, who do not read long tables.
  writeFile: inOnePiece(
    (state: CalculatorState) =>
      Promise.resolve(new Blob([toJson(state, rowsIn(state) > 1000 ? undefined : 2)])),
    hasFewRows,
  ),
  writeSnippet: inOnePiece(
    (state: CalculatorState) => Promise.resolve(pasteable(toAttribute(state))),
    hasFewRows,
  ),
  writeAttribute: inOnePiece(
    (state: CalculatorState) => Promise.resolve(new Blob([toAttribute(state)])),
    hasFewRows,
  ),
};

export type WorkName = keyof typeof WORK;
export type InputsOf<Name extends WorkName> = Parameters<(typeof WORK)[Name]["whole"]>;
export type ResultOf<Name extends WorkName> =
  (typeof WORK)[Name] extends Work<InputsOf<Name>, infer Result> ? Result : never;

export interface Request {
  name: WorkName;
  inputs: unknown[];
}

export const workFor = ({ name }: Request): Work<unknown[], unknown> => WORK[name];
