// The figures that show the paper's series at work.

import * as wasm from "../../wasm/engine.js";
import type { Axis, CalculatorState, Figure, SeriesRule, Trace } from "../../wasm/engine.js";
import { call } from "../api/engine.js";
import { outage } from "../api/functions.js";
import { sweptQuantity } from "../state/labels.js";
import { type Curve, curvesOf } from "./curves.js";
import { including, logValues, roundValues } from "./grid.js";
import { eachStep, type Steps } from "./jobs.js";

const MAX_PLOTTED_TERMS = 100_000;

export interface SeriesStudy {
  rule: SeriesRule;
  h: number;
  n: number;
  sum: number;
  exact: number;
  domainBound: number;
  truncationBound: number;
  figures: Record<"sums" | "terms" | "step" | "cost", Figure>;
}

export function studiedCurve(state: CalculatorState): Curve {
  const curves = curvesOf(state, "sir", false);
  return curves.reduce((chosen, curve, i) => (i <= state.lesson.curve ? curve : chosen));
}

function* costFigure(state: CalculatorState, { scenario, sirDb: own }: Curve): Steps<Figure> {
  const xs = including(roundValues(state.axes.sir, 25), own);
  const counts = yield* eachStep(xs, (sirDb) => ({
    series: call(wasm.series_rule, scenario, sirDb, state.lesson.epsilon).n + 1,
    contour: outage(scenario, sirDb).evaluations,
  }));
  const most = Math.max(1000, ...counts.flatMap(({ series, contour }) => [series, contour]));
  return {
    x: { label: sweptQuantity(state, "sir").label, min: state.axes.sir.from, max: state.axes.sir.to },
    y: { label: "MGF evaluations", min: 1, max: 10 ** Math.min(300, Math.ceil(Math.log10(most))), log: true },
    traces: [
      { name: "Series, N + 1", style: 0, xs, ys: counts.map((count) => count.series) },
      { name: "Contour, to 12 digits", style: 2, xs, ys: counts.map((count) => count.contour) },
    ],
  };
}

export function* seriesStudy(state: CalculatorState): Steps<SeriesStudy> {
  const curve = studiedCurve(state);
  const { scenario, sirDb } = curve;
  const { epsilon } = state.lesson;
  const rule = call(wasm.series_rule, scenario, sirDb, epsilon);
  const [h, n] = [state.lesson.h ?? rule.h, state.lesson.n ?? rule.n];
  if (n > MAX_PLOTTED_TERMS) {
    throw new Error(
      `Here the series needs N = ${n.toPrecision(3)}, too many terms to plot. Lower the SIR, raise ε, or set N yourself.`,
    );
  }
  const exact = outage(scenario, sirDb).probability;
  const trial = (step: number, lastIndices: number[]): wasm.SeriesTrial =>
    call(wasm.series_trial, scenario, sirDb, epsilon, step, lastIndices);
  const errorOf = (sum = NaN): number => Math.abs(sum - exact);

  const lastShown = Math.max(10, Math.ceil(1.25 * Math.max(n, Math.min(rule.n, MAX_PLOTTED_TERMS))));
  const ns = including(roundValues({ from: 0, to: lastShown }, 500, 1), n);
  const byN = trial(h, ns);
  const chosen = trial(h, [n]);
  const [sum = NaN, truncationBound = NaN] = [chosen.sums[0], chosen.truncationBounds[0]];
  const hs = including(logValues({ from: Math.min(h, rule.h / 5), to: Math.max(h, rule.h * 10) }, 80, 3), h);
  const byH = yield* eachStep(hs, (step) => trial(step, [n]));

  const nAxis: Axis = { label: "Last index n", min: 0, max: lastShown, whole: true };
  const errorAxis: Axis = {
    label: "Absolute error",
    min: Math.max(1e-16, epsilon * 1e-7),
    max: 1,
    log: true,
  };
  const errorTraces = (xs: number[], errors: number[], domain: number[], truncation: number[]): Trace[] => [
    { name: "True error", style: 0, xs, ys: errors },
    { name: "Domain bound (5)", style: 1, xs, ys: domain },
    { name: "Truncation bound (6)", style: 2, xs, ys: truncation },
  ];
  const rules = (at: number, label: string): Figure["rules"] => [
    { axis: "x", at, label },
    { axis: "y", at: epsilon, label: "ε" },
  ];
  const [lowest, highest] = [Math.min(exact, ...byN.sums), Math.max(exact, ...byN.sums)];
  const padding = Math.max(0.08 * (highest - lowest), 1e-3);
  const figures = {
    sums: {
      x: nAxis,
      y: { label: "Partial sum", min: lowest - padding, max: highest + padding },
      traces: [
        { name: "Sum (4)", style: 0, xs: ns, ys: byN.sums },
        { name: "Exact", style: 2, xs: ns, ys: ns.map(() => exact) },
      ],
      rules: [{ axis: "x" as const, at: n, label: "N" }],
    },
    terms: {
      x: nAxis,
      y: errorAxis,
      traces: errorTraces(
        ns,
        byN.sums.map((partial) => errorOf(partial)),
        ns.map(() => byN.domainBound),
        byN.truncationBounds,
      ),
      rules: rules(n, "N"),
    },
    step: {
      x: { label: "Step h", min: Math.min(...hs), max: Math.max(...hs), log: true },
      y: errorAxis,
      traces: errorTraces(
        hs,
        byH.map(({ sums }) => errorOf(sums[0])),
        byH.map(({ domainBound }) => domainBound),
        byH.map(({ truncationBounds }) => truncationBounds[0] ?? NaN),
      ),
      rules: rules(h, "h"),
    },
    cost: yield* costFigure(state, curve),
  };
  return { rule, h, n, sum, exact, domainBound: chosen.domainBound, truncationBound, figures };
}
