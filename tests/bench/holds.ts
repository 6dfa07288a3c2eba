// The longest that heavy input holds the page's thread.

import { writeFileSync } from "node:fs";
import { manyRows } from "../support/reference.js";
import { duration, table } from "./report.js";

// Page code is text here, because tsx adds helpers to functions that the page does not have.
const WATCH = `{
  window.longest = 0;
  let last = performance.now();
  setInterval(() => {
    const now = performance.now();
    window.longest = Math.max(window.longest, now - last);
    last = now;
  }, 4);
}`;

const unlike = (count) =>
  Array.from({ length: count }, (_, i) => ({ fading: "none", power: 1 + Math.sqrt(i), activity: 0.5 }));
const everyKey = () =>
  manyRows(1e5).map(({ m, power }) => ({
    fading: "kappa-mu-shadowed",
    kappa: m / 3,
    mu: m,
    m,
    power,
    count: 2,
    activity: 0.5,
  }));
const STEADY = [{ fading: "none" }];
const EIGHT = [...STEADY, ...[1, 2, 3, 4, 5, 6, 7].map((m) => ({ m }))];

/** Each gives the setup's changes, and how many pins have the same. */
const DOCUMENTS = {
  "40 steady intermittent rows, steady signal": () => [{ desired: STEADY, interferers: unlike(40) }, 0],
  "1e9 intermittent interferers, steady signal": () => [
    { desired: STEADY, interferers: [{ m: 1, power: 1, count: 1e9, activity: 0.5 }] },
    0,
  ],
  "56 curves of 1,000 points": () => [{ desired: EIGHT }, 6],
  "100,000 rows": () => [{ interferers: manyRows(1e5) }, 0],
  "700,000 rows with every key, in six pins and the table": () => [{ interferers: everyKey() }, 6],
};

export async function measureHolds(inFreshPage) {
  const rows = [];
  for (const [name, make] of Object.entries(DOCUMENTS)) {
    rows.push([
      name,
      ...(await inFreshPage((page) => holds(page, ...make()))).map((ms) => duration(ms / 1000)),
    ]);
  }
  return table(
    ["document", "opening it", "editing q", "editing a row", "another SIR reference", "saving", "Embed"],
    rows,
  );
}

async function holds(page, changes, pins) {
  const state = await page.evaluate("document.querySelector('outage-calculator').state");
  const setup = { ...state.setup, ...changes };
  const path = "target/bench-document.json";
  writeFileSync(
    path,
    JSON.stringify({
      ...state,
      setup,
      pins: Array.from({ length: pins }, (_, i) => ({ name: `Pin ${i}`, setup })),
    }),
  );
  // Elements are found beforehand, since the search runs on the page's thread.
  const find = (selector) => page.locator(selector).first().elementHandle();
  const during = async (selector, act) => {
    const element = await find(selector);
    await page.evaluate("longest = 0");
    await act(element);
    await page.waitForFunction(
      "!document.querySelector('outage-calculator').shadowRoot.querySelector('.one-off')",
      undefined,
      { polling: 200, timeout: 120_000 },
    );
    await page.waitForTimeout(3000);
    return page.evaluate("longest");
  };
  await page.evaluate(WATCH);
  await page.locator("#open-share").click();
  // The first time, Playwright compiles a script of its own on the page's thread.
  await (await find(".sheet input[type=file]")).setInputFiles([]);
  return [
    await during(".sheet input[type=file]", (input) => input.setInputFiles(path)),
    await during("#setup-protectionDb", (input) => input.fill("17")),
    await during("#setup-interferers-0-power", (input) => input.fill("1.25")),
    await during("[aria-label='SIR is over']", (menu) => menu.selectOption("total")),
    await during("text=Save file", (save) => save.click()),
    await during("#open-embed", (embed) => embed.click()),
  ];
}
