// The Python package beside its peers, and on one core and two.

import { execFileSync } from "node:child_process";
import { PAPER, paperRayleigh, relativeError } from "../support/reference.js";
import { CURVES, linksOf, SIR_DBS } from "./peers.js";
import { duration, geometricMean, median, small, spread, table } from "./report.js";

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

export function measurePython() {
  const input = JSON.stringify({
    points: PAPER.map((entry) => ({ ...entry, links: linksOf(entry) })),
    curves: CURVES.map((scenario) => ({
      scenario,
      sirDbs: SIR_DBS,
      links: SIR_DBS.map((sirDb) => linksOf({ scenario, sirDb })),
    })),
  });
  const { turns, making } = JSON.parse(
    execFileSync("python3", ["tests/bench/from_python.py"], { input, maxBuffer: 1e8 }),
  );
  const names = Object.keys(turns[0].points[0]);

  const rows = (timeOf, errorsOf) =>
    names
      .filter((name) => timeOf(turns[0], name))
      .map((name, i) => [
        name,
        duration(median(turns.map((turn) => timeOf(turn, name)))),
        i === 0 ? "" : spread(turns.map((turn) => timeOf(turn, name) / timeOf(turn, names[0]))),
        small(Math.max(...errorsOf(name))),
      ]);
  const points = rows(
    (turn, name) => geometricMean(turn.points.map((point) => point[name].seconds)),
    (name) => turns[0].points.map((point, i) => relativeError(point[name].value, PAPER[i].probability)),
  );
  const curve = rows(
    (turn, name) => mean(turn.curves.map((each) => each[name]?.seconds ?? 0)) / SIR_DBS.length,
    (name) =>
      turns[0].curves[0][name].value.map((value, i) => relativeError(value, paperRayleigh(SIR_DBS[i]))),
  );
  const lists = turns[0].lists.map(({ scenarios }, i) => {
    const seconds = turns.map((turn) => turn.lists[i].seconds);
    const times = [0, 1].map((threads) => duration(median(seconds.map((pair) => pair[threads]))));
    return [scenarios.toLocaleString("en"), ...times, spread(seconds.map(([one, two]) => one / two))];
  });
  return {
    points: table(["one point", "time", "over ours", "worst error"], points),
    curve: table(["a curve", "time a point", "over ours", "worst error"], curve),
    lists: `${table(["scenarios in a list", "one thread", "two threads", "gain"], lists)}\n\nMaking each of these scenarios takes ${duration(making)} more, in Python.`,
  };
}
