import { outage } from "../../dist/index.js";
import { reference } from "../support/reference.js";
import { quantile, small, table } from "./report.js";

export function measureAccuracy() {
  const rows = ["paper-tables", "nakagami", "extended", "corners", "large-counts"].map((name) => {
    const cases = reference(name);
    const results = cases.map(({ scenario, sirDb, probability: truth }) => {
      const { probability, error, evaluations } = outage(scenario, sirDb);
      const off = Math.abs(probability - truth);
      return { relative: off / truth, holds: off <= error, evaluations };
    });
    const [errors, counts] = [results.map((one) => one.relative), results.map((one) => one.evaluations)];
    return [
      `\`${name}.json\``,
      cases.length,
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
