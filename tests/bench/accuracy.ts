import { outage, OutageError } from "../../dist/index.js";
import { reference } from "../support/reference.js";
import { quantile, small, table } from "./report.js";

const FILES = [
  "paper-tables",
  "nakagami",
  "extended",
  "corners",
  "large-counts",
  "shadowing",
  "shadowing-corners",
];

export function measureAccuracy() {
  const rows = FILES.map((name) => {
    const cases = reference(name);
    const results = cases.flatMap(({ scenario, sirDb, probability: truth }) => {
      try {
        const { probability, error, evaluations } = outage(scenario, sirDb);
        const off = Math.abs(probability - truth);
        return { relative: off / truth, holds: off <= error, evaluations };
      } catch (error) {
        if (error instanceof OutageError) return [];
        throw error;
      }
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
