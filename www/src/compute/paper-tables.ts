// Tables I–IV of Tellambura (1999), recomputed.

import { interpolated_in_m, type Scenario, type SeriesResult } from "../../wasm/engine.js";
import { call } from "../api/engine.js";
import { closedForm, outage, series } from "../api/functions.js";
import { PAPER_INTERFERERS } from "../state/examples.js";
import { eachStep, type Steps } from "./jobs.js";

export const PRINTED_FOR = { epsilon: 1e-5, protectionDb: 18 };
const SIR_DBS = [15, 20, 25, 30, 35];

/** As printed, at each of `SIR_DBS`. */
const PRINTED = [
  {
    m: 1,
    h: [0.0342, 0.035, 0.0101, 0.0031, 0.000967],
    n: [26, 24, 78, 239, 708],
    probability: [0.9997, 0.9594, 0.6758, 0.3099, 0.1121],
  },
  {
    m: 1.5,
    h: [0.0342, 0.0351, 0.015, 0.0045, 0.0014],
    n: [26, 23, 49, 147, 425],
    probability: [0.9999, 0.9734, 0.6618, 0.2302, 0.0526],
  },
  {
    m: 2,
    h: [0.0342, 0.0351, 0.0199, 0.0059, 0.0018],
    n: [27, 23, 35, 104, 292],
    probability: [1, 0.9814, 0.6548, 0.1787, 0.0263],
  },
  {
    m: 2.5,
    h: [0.0342, 0.0351, 0.0247, 0.0073, 0.0023],
    n: [28, 23, 27, 79, 217],
    probability: [1, 0.9863, 0.6509, 0.1427, 0.0137],
  },
  {
    m: 5,
    h: [0.0343, 0.0352, 0.0381, 0.0133, 0.004],
    n: [33, 24, 16, 35, 85],
    probability: [1, 0.9953, 0.6455, 0.0595, 0.00081815],
  },
  {
    m: 5.5,
    h: [0.0343, 0.0352, 0.0382, 0.0144, 0.0043],
    n: [35, 24, 16, 31, 75],
    probability: [1, 0.996, 0.6453, 0.0517, 0.00049797],
  },
];

export interface PaperEntry {
  m: number;
  sirDb: number;
  printed: { h?: number; n?: number; probability?: number };
  series: SeriesResult;
  exact: number;
}

function scenario(m: number, protectionDb: number): Scenario {
  return { desired: { m }, interferers: PAPER_INTERFERERS, protectionDb, reference: "mean" };
}

export function paperEntries(epsilon: number, protectionDb: number): Steps<PaperEntry[]> {
  const cells = PRINTED.flatMap(({ m, h, n, probability }) =>
    SIR_DBS.map((sirDb, i) => ({ m, sirDb, printed: { h: h[i], n: n[i], probability: probability[i] } })),
  );
  return eachStep(cells, (cell) => ({
    ...cell,
    series: series(scenario(cell.m, protectionDb), cell.sirDb, epsilon),
    exact: outage(scenario(cell.m, protectionDb), cell.sirDb).probability,
  }));
}

export const COMPARED_AT = { m: 2.5, sirDb: 35 };

export interface MethodCost {
  probability: number;
  evaluations: number;
}

/** The closed form is taken at the whole number below, since it can take no other. */
export function methodCosts(
  epsilon: number,
  protectionDb: number,
): Record<"closed" | "interpolated" | "series" | "contour", MethodCost> {
  const { m, sirDb } = COMPARED_AT;
  const closed = (whole: number): MethodCost => {
    const { probability, terms } = closedForm(scenario(whole, protectionDb), sirDb);
    return { probability, evaluations: terms };
  };
  const [below, above] = [closed(Math.floor(m)), closed(Math.ceil(m))];
  const summed = series(scenario(m, protectionDb), sirDb, epsilon);
  const [interpolated = NaN] = call(interpolated_in_m, scenario(m, protectionDb), [sirDb], undefined);
  return {
    closed: below,
    interpolated: { probability: interpolated, evaluations: below.evaluations + above.evaluations },
    series: { probability: summed.probability, evaluations: summed.n + 1 },
    contour: outage(scenario(m, protectionDb), sirDb),
  };
}
