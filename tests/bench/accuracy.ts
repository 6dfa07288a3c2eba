import {
  bitErrorRate,
  ergodicCapacity,
  fades,
  outage,
  OutageError,
  sinrDensity,
  symbolErrorRate,
  throughput,
} from "../../dist/index.js";
import { reference, relativeError } from "../support/reference.js";
import { quantile, small, table } from "./report.js";

const FILES = [
  "paper-tables",
  "nakagami",
  "extended",
  "corners",
  "large-counts",
  "shadowing",
  "shadowing-corners",
  "diversity",
  "diversity-corners",
  "networks",
  "networks-corners",
];

/** What `compute` gives for each of `cases` that is not refused. */
const answered = (cases, compute) =>
  cases.flatMap((one) => {
    try {
      return compute(one);
    } catch (error) {
      if (error instanceof OutageError) return [];
      throw error;
    }
  });

/** How each value of a case is computed. */
const VALUES = {
  capacity: ({ scenario, sirDb }) => ergodicCapacity(scenario, sirDb),
  bitErrorRate: ({ scenario, sirDb, modulation }) => bitErrorRate(scenario, sirDb, modulation),
  symbolErrorRate: ({ scenario, sirDb, modulation }) => symbolErrorRate(scenario, sirDb, modulation),
  density: ({ scenario, sinrDb }) => sinrDensity(scenario, 0, sinrDb),
  rate: ({ scenario, sirDb, motion }) => fades(scenario, sirDb, motion).rate,
  over: ({ scenario, sinrDb }) =>
    (throughput({ ...scenario, protectionDb: sinrDb }, 0) * Math.LN2) / Math.log1p(10 ** (sinrDb / 10)),
};

export function measureAverages() {
  const rows = ["averages", "averages-corners", "error-rates", "sinr", "fades", "fades-corners"].flatMap(
    (name) =>
      Object.entries(VALUES).flatMap(([key, compute]) => {
        const cases = reference(name).filter((one) => key in one);
        if (cases.length === 0) return [];
        const errors = answered(cases, (one) => relativeError(compute(one), one[key]));
        const lowest = Math.min(...cases.map((one) => one[key]));
        const spread = [0.5, 1].map((fraction) => small(quantile(errors, fraction)));
        return [
          [
            `\`${name}.json\``,
            `\`${key}\``,
            cases.length,
            cases.length - errors.length,
            small(lowest),
            ...spread,
          ],
        ];
      }),
  );
  return table(["file", "value", "cases", "refused", "lowest", "median error", "worst"], rows);
}

export function measureAccuracy() {
  const rows = FILES.map((name) => {
    const cases = reference(name);
    const results = answered(cases, ({ scenario, sirDb, probability: truth }) => {
      const { probability, error, evaluations } = outage(scenario, sirDb);
      const off = Math.abs(probability - truth);
      return { relative: off / truth, holds: off <= error, evaluations };
    });
    const [errors, counts] = [results.map((one) => one.relative), results.map((one) => one.evaluations)];
    return [
      `\`${name}.json\``,
      cases.length,
      cases.length - results.length,
      small(Math.min(...cases.map((one) => one.probability))),
      ...[0.5, 0.95, 1].map((fraction) => small(quantile(errors, fraction))),
      results.filter((one) => one.holds).length,
      `${quantile(counts, 0.5)} / ${quantile(counts, 1).toLocaleString("en")}`,
    ];
  });
  return table(
    [
      "file",
      "cases",
      "refused",
      "lowest P",
      "median error",
      "95th percentile",
      "worst",
      "estimate holds",
      "evaluations, median / most",
    ],
    rows,
  );
}
