// The page's figures, made without a browser. `init` must have been awaited.

import { call } from "../../www/src/api/call.js";
import { finish } from "../../www/src/api/steps.js";
import { WatchedLink } from "../../www/wasm/engine.js";
import { WORK } from "../../www/src/compute/work.js";
import { EXAMPLES, PAPER } from "../../www/src/state/examples.js";

export const ask = (state, topic, overlay = "none") => finish(WORK.study.whole(state, { topic, overlay }));
export const figureOf = (state, topic = "plot", overlay = "none") => ask(state, topic, overlay).chart.figure;
/** The Watch view's still. */
export function stillOf(state) {
  const link = call((numbers, words) => new WatchedLink(numbers, words), ask(state, "scene"));
  call(link.expect.bind(link), ask(state, "expected"));
  return call(link.still.bind(link), { powers: false, antennas: true }).figure;
}
export const start = (title) => EXAMPLES.find((example) => example.title === title).state;

export const LAYOUTS = ["report", "slide"].flatMap((shape) =>
  [true, false].map((hasCaption) => ({ shape, hasCaption })),
);

/** The paper's scenario, and for each of `names` a pin of its first `curves` with a lower q than the last. */
export const withPins = (names, curves) => ({
  ...PAPER,
  pins: names.map((name, i) => ({
    name,
    setup: { ...PAPER.setup, desired: PAPER.setup.desired.slice(0, curves), protectionDb: 15 - 3 * i },
  })),
});

/** Whatever a figure must show to be read, but its axes' numbers. */
export function wordsNeeded(figure, { hasCaption }) {
  const { x, y, traces, heat, caption, conditions } = figure;
  const names = [...traces, ...(heat ? [heat.samples] : [])].map(({ name }) => name);
  return [x.label, y.label, ...names, ...(hasCaption ? caption : conditions)];
}
