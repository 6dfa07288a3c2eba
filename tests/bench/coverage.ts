// How soon the coverage map shows, in Chromium.

import { duration, median } from "./report.js";

/** Opens a layout on a page that has had none, so the worker's start is counted. */
const timeMap = (shadowingDb) => `(async () => {
  const calculator = document.querySelector("outage-calculator");
  const link = { m: 1, shadowingDb: ${shadowingDb} };
  const layout = { clusterSize: 7, exponent: 4, tiers: 1, sectors: 1, x: 0, y: 1, interfering: link };
  const { state } = calculator;
  const shown = (selector) => new Promise((resolve) => {
    const look = () => calculator.shadowRoot.querySelector(selector) && resolve(performance.now() - start);
    new MutationObserver(look).observe(calculator.shadowRoot, { subtree: true, childList: true, attributes: true });
  });
  const times = Promise.all([shown(".band"), shown(".heat-key:not(.coarse)")]);
  const start = performance.now();
  calculator.state = { ...state, version: 3, target: 0.02, setup: { ...state.setup, desired: [link], protectionDb: 9, layout } };
  return times;
})()`;

/** Rows of a table, each the median of five new pages. */
export async function measureCoverage(inFreshPage) {
  const rows = [];
  for (const shadowingDb of [0, 8]) {
    const runs = [];
    while (runs.length < 5) runs.push(await inFreshPage((page) => page.evaluate(timeMap(shadowingDb))));
    const links = shadowingDb > 0 ? `σ = ${shadowingDb} dB on every link` : "no shadowing";
    for (const [i, name] of ["first", "finished"].entries())
      rows.push([
        `the ${name} coverage map of 7-cell reuse, ${links}`,
        duration(median(runs.map((run) => run[i])) / 1000),
      ]);
  }
  return rows;
}
