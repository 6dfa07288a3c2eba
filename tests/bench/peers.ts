// This library beside its peers: time and true error on the same points.

import { execFileSync } from "node:child_process";
import { outage, outageCurve } from "../../dist/index.js";
import { PAPER, PAPER_SCENARIO, paperRayleigh, reference, relativeError } from "../support/reference.js";
import { duration, geometricMean, median, small, spread, table, timed } from "./report.js";

export const SIR_DBS = Array.from({ length: 512 }, (_, i) => 10 + (60 * i) / 511);
export const CURVES = [1, 1.5, 2, 2.5, 5, 5.5].map((m) => ({ ...PAPER_SCENARIO, desired: { m } }));

export function linksOf({ scenario: { desired, interferers, protectionDb }, sirDb }) {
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

const TURNS = 7;
const OURS = "**nakagami-outage**";
const CASES = [...PAPER, ...reference("depth")];

/** Each method once, one after the other, so that a busy spell slows all alike. */
function turn() {
  const points = CASES.map(linksOf);
  const curve = CURVES.flatMap((scenario) => SIR_DBS.map((sirDb) => linksOf({ scenario, sirDb })));
  const ours = CASES.map(({ scenario, sirDb }) => ({
    seconds: timed(() => outage(scenario, sirDb), 2),
    value: outage(scenario, sirDb).probability,
  }));
  const input = JSON.stringify({ points, curve });
  const python = JSON.parse(execFileSync("python3", ["tests/bench/peers.py"], { input, maxBuffer: 1e8 }));
  const ourCurves = CURVES.flatMap((scenario) => {
    const seconds = timed(() => outageCurve(scenario, SIR_DBS)) / SIR_DBS.length;
    return Array.from(outageCurve(scenario, SIR_DBS), (value) => ({ seconds, value }));
  });
  return {
    version: python.version,
    points: { [OURS]: ours, ...python.points, ...runDavies(points) },
    curve: { [OURS]: ourCurves, ...python.curve },
  };
}

export function compareWithPeers() {
  // Long enough for the optimising compilers to have run.
  timed(() => CASES.forEach(({ scenario, sirDb }) => outage(scenario, sirDb)), 200);
  timed(() => outageCurve(CURVES[0], SIR_DBS), 100);
  const turns = Array.from({ length: TURNS }, turn);
  const timeAndRatio = (timeOf, name) => [
    duration(median(turns.map((run) => timeOf(run, name)))),
    name === OURS ? "" : spread(turns.map((run) => timeOf(run, name) / timeOf(run, OURS))),
  ];

  const [shallow, deep] = [(list) => list.slice(0, PAPER.length), (list) => list.slice(PAPER.length)];
  const meanTime = (part) => (run, name) =>
    geometricMean(part(run.points[name]).map(({ seconds }) => seconds));
  const pointRows = Object.entries(turns[0].points).map(([name, list]) => {
    const errors = list.map(({ value }, i) => relativeError(value, CASES[i].probability));
    const worst = (part) => small(Math.max(...part(errors)));
    return [
      name,
      ...timeAndRatio(meanTime(shallow), name),
      worst(shallow),
      timeAndRatio(meanTime(deep), name)[0],
      worst(deep),
    ];
  });

  const perPoint = ({ curve }, name) =>
    curve[name].reduce((sum, { seconds }) => sum + seconds, 0) / curve[name].length;
  const curveRows = Object.entries(turns[0].curve).map(([name, list]) => [
    name,
    ...timeAndRatio(perPoint, name),
    small(Math.max(...SIR_DBS.map((sirDb, i) => relativeError(list[i].value, paperRayleigh(sirDb))))),
  ]);
  return {
    version: turns[0].version,
    points: table(
      ["method", "time, paper's 30", "over ours", "worst error", "time, 40–70 dB", "worst error"],
      pointRows,
    ),
    curve: table(["method", "time a point", "over ours", "worst error"], curveRows),
  };
}
