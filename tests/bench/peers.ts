// This library beside its peers: time and true error on the same points.

import { execFileSync } from "node:child_process";
import { outage, outageCurve } from "../../dist/index.js";
import { PAPER, PAPER_SCENARIO, paperRayleigh, reference, relativeError } from "../support/reference.js";
import { duration, geometricMean, small, table, timed, times, verdict } from "./report.js";

export const SIR_DBS = Array.from({ length: 512 }, (_, i) => 10 + (60 * i) / 511);
const CURVES = [1, 1.5, 2, 2.5, 5, 5.5].map((m) => ({ ...PAPER_SCENARIO, desired: { m } }));

function linksOf({ scenario: { desired, interferers, protectionDb }, sirDb }) {
  const mean = interferers.reduce((sum, row) => sum + row.power, 0) / interferers.length;
  const threshold = mean * 10 ** ((sirDb - protectionDb) / 10);
  return [[desired.m, -threshold / desired.m], ...interferers.map(({ m, power }) => [m, power / m])];
}

function runDavies(points) {
  const input = points.map((links) => `${links.flat().join(" ")}\n`).join("");
  const lines = execFileSync(process.env.RSCRIPT, ["tests/bench/davies.R"], { input, encoding: "utf8" })
    .trim()
    .split("\n");
  const column = (at) =>
    lines.map((line) => line.split(" ").map(Number)).map((row) => ({ seconds: row[at], value: row[at + 1] }));
  return { "Davies, 1e-5": column(0), "Davies, 1e-12": column(2) };
}

export function compareWithPeers() {
  const cases = [...PAPER, ...reference("depth")];
  const points = cases.map(linksOf);
  const curve = CURVES.flatMap((scenario) => SIR_DBS.map((sirDb) => linksOf({ scenario, sirDb })));
  const input = JSON.stringify({ points, curve });
  const python = JSON.parse(execFileSync("python3", ["tests/bench/peers.py"], { input, maxBuffer: 1e8 }));

  // Long enough for the optimising compilers to have run.
  timed(() => cases.forEach(({ scenario, sirDb }) => outage(scenario, sirDb)), 200);
  timed(() => outageCurve(CURVES[0], SIR_DBS), 100);
  const ours = cases.map(({ scenario, sirDb }) => ({
    seconds: timed(() => outage(scenario, sirDb)),
    value: outage(scenario, sirDb).probability,
  }));
  const results = { "**nakagami-outage**": ours, ...python.points, ...runDavies(points) };

  const [shallow, deep] = [(list) => list.slice(0, PAPER.length), (list) => list.slice(PAPER.length)];
  const meanTime = (list) => geometricMean(list.map(({ seconds }) => seconds));
  const ratio = (name) => meanTime(shallow(results[name])) / meanTime(shallow(ours));
  const pointRows = Object.entries(results).map(([name, list]) => {
    const errors = list.map(({ value }, i) => relativeError(value, cases[i].probability));
    const worst = (part) => small(Math.max(...part(errors)));
    return [
      name,
      duration(meanTime(shallow(list))),
      times(ratio(name)),
      worst(shallow),
      duration(meanTime(deep(list))),
      worst(deep),
    ];
  });

  const average = (values) => values.reduce((sum, value) => sum + value) / values.length;
  const perPoint =
    average(CURVES.map((scenario) => timed(() => outageCurve(scenario, SIR_DBS), 30))) / SIR_DBS.length;
  const curveError = (values) =>
    small(Math.max(...SIR_DBS.map((sirDb, i) => relativeError(values[i], paperRayleigh(sirDb)))));
  const curveRatio = (name) => average(python.curve[name].map(({ seconds }) => seconds)) / perPoint;
  const curveRows = [
    ["**nakagami-outage**", duration(perPoint), times(1), curveError(outageCurve(CURVES[0], SIR_DBS))],
    ...Object.entries(python.curve).map(([name, list]) => [
      name,
      duration(curveRatio(name) * perPoint),
      times(curveRatio(name)),
      curveError(list.map(({ value }) => value)),
    ]),
  ];

  const quads = Object.keys(python.curve);
  const against = (work, target, achieved) => [
    work,
    times(target),
    times(achieved),
    verdict(achieved >= target),
  ];
  return {
    version: python.version,
    points: table(
      ["method", "time, paper's 30", "over ours", "worst error", "time, 40–70 dB", "worst error"],
      pointRows,
    ),
    curve: table(["method", "time a point", "over ours", "worst error"], curveRows),
    targets: [
      ...quads.map((name) => against(`one point against ${name}`, 100, ratio(name))),
      against("one point against Davies at 1e-5", 1, ratio("Davies, 1e-5")),
      ...quads.map((name) => against(`a 512-point curve against ${name}`, 1000, curveRatio(name))),
    ],
  };
}
