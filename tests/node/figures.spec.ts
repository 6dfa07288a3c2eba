import { expect, test } from "@playwright/test";
import { init } from "../../www/src/api/engine.js";
import { withMeasure, withSweep } from "../../www/src/state/axes.js";
import { EXAMPLES, PAPER } from "../../www/src/state/examples.js";
import { allMeasures } from "../../www/src/state/measures.js";
import { ask, figureOf, start, withPins } from "../support/figures.js";

test.beforeAll(init);

const MEASURES = ["outage", "area", "error-rate", "capacity"];
const SWEEPS = ["sir", "protection", "m", "count", "shadowing", "interferer-shadowing", "antennas"];

function against(state, sweep, measure = "outage") {
  const axes = withSweep(withMeasure(state, measure), sweep);
  // The words are the same over a short axis, which is quicker.
  const span = { from: 1, to: 2 };
  const other = axes.other && { sweep, span };
  return figureOf({ ...state, version: 3, axes: { ...axes, m: span, count: span, other } });
}

const FAULTS = {
  "over two decimals and four digits": /(?<![\d.])(?:[1-9]\d+\.\d{3}|[1-9]\.\d{4}|0\.0*[1-9]\d{4})/,
  "a computer's exponent": /\de-?\d/,
  "a word of the page": /\b(table|rows?|list|axis|pins?|marker|as it is|value above)\b/i,
  "an equation's number": /\(\d\)/,
  "a missing number": /NaN|undefined| – /,
  "a capital inside a sentence": /(; |for |at )(Signal|No|Margin)\b/,
};

function faultsOf({ x, y, traces, rules, marks, caption, conditions }) {
  const labels = [x, y, ...rules, ...marks].map(({ label }) => label);
  const texts = [...labels, ...traces.map(({ name }) => name), ...caption, ...conditions];
  return Object.entries(FAULTS).flatMap(([fault, pattern]) =>
    texts.filter((text) => pattern.test(text)).map((text) => `${fault}: ${text}`),
  );
}

for (const { title, state } of EXAMPLES) {
  test(`the words of “${title}” stand alone, against every axis and measure`, () => {
    const sweeps = [...SWEEPS, ...(state.setup.budget ? ["distance", "transmit-power"] : [])];
    const figures = [
      ...MEASURES.flatMap((measure) => sweeps.map((sweep) => against(state, sweep, measure))),
      ...["interpolation", "fentonWilkinson"].map((overlay) => figureOf(state, "plot", overlay)),
    ];
    if (state.setup.layout) {
      figures.push(figureOf(state, "coverage"), ...ask(state, "series").charts.map(({ figure }) => figure));
    }
    expect([...new Set(figures.flatMap(faultsOf))]).toEqual([]);
    for (const { traces, conditions } of figures) {
      expect(new Set(traces.map(({ name }) => name)).size).toBe(traces.length);
      expect(conditions.join(" ")).toMatch(/signal/);
    }
  });
}

test("so do those of every other quantity", () => {
  const others = allMeasures().filter(({ entry }) => !MEASURES.includes(entry.name));
  const figures = others.flatMap(({ entry }) =>
    ["Noise-limited or interference-limited", "Antennas"].flatMap((title) =>
      ["sir", "protection", "eb-n0", "antennas"].map((sweep) => against(start(title), sweep, entry.name)),
    ),
  );
  expect(figures.length).toBeGreaterThanOrEqual(40);
  expect([...new Set(figures.flatMap(faultsOf))]).toEqual([]);
});

test("a title says what holds the signal's power", () => {
  const cells = start("Rayleigh with 7-cell reuse");
  expect(against(cells, "m").x.label).toBe("Nakagami m₀ of the signal; SIR = 17.82 dB");
  expect(against(cells, "count").x.label).toBe(
    "Number of interferers; signal 17.82 dB over the first 6 together",
  );
  expect(against(PAPER, "protection").x.label).toBe(
    "Protection ratio q (dB); SIR = 35 dB over the average interferer",
  );
  const { x, traces } = against(start("One strong or many weak interferers"), "count");
  expect([x.label, traces[1].name]).toEqual([
    "Number of interferers; signal 20 dB over the first",
    "24 weak (signal over the first 24 together): m₀ = 4",
  ]);
});

test("neither caption nor conditions give a value for what is on the axis", () => {
  for (const [title, sweep, value] of [
    ["The paper", "protection", "18 dB"],
    ["Link budget", "distance", "100 m"],
    ["Link budget", "transmit-power", "20 dBm"],
    ["Link budget", "shadowing", "σ = 6 dB"],
    ["Shadowing", "interferer-shadowing", "Rayleigh, σ = 8 dB, median power"],
  ]) {
    const words = ({ caption, conditions }) => [...caption, ...conditions].join(" ");
    expect(words(against(start(title), "m"))).toContain(value);
    expect(words(against(start(title), sweep))).not.toContain(value);
  }
});

test("the conditions tell what the curves share, and how each pin differs", () => {
  const conditions = (state) => figureOf(state).conditions.join(" ");
  const paper = "Nakagami signal; 6 Nakagami interferers; protection ratio q = 18 dB.";
  expect(conditions(PAPER)).toBe(paper);
  expect(conditions(withPins(["Before"], 6))).toBe(`${paper} “Before”: protection ratio q = 15 dB.`);
  const interferers = PAPER.setup.interferers.map((row) => ({ ...row, power: 1 }));
  const pins = [{ name: "Equal", setup: { ...PAPER.setup, interferers } }];
  expect(conditions({ ...PAPER, pins })).toBe(`${paper} “Equal”: other interferers.`);
  expect(conditions(start("Antennas"))).toBe("Rayleigh signal; noise only; protection ratio q = 9 dB.");
  expect(conditions(start("Sectoring"))).toMatch(/120° sectors.* “Omnidirectional”: .*no sectors/);
  expect(conditions(start("Shadowing"))).toMatch(/σ = 8 dB.* “Unshadowed”: .*no shadowing/);
  // Three of −90 dBm.
  expect(conditions(start("Noise-limited or interference-limited"))).toMatch(
    /total power −85.23 dBm; noise power −100 dBm; .* “Noise alone”: no interferers\.$/,
  );
});

test("no two curves look alike, however many are pinned", () => {
  const { traces } = figureOf(withPins([..."abcdef"], 6));
  expect(new Set(traces.map(({ kind, style }) => `${kind} ${style % 64}`)).size).toBe(42);
});
