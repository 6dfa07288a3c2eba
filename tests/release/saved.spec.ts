// Files and links that release 0.1.0 wrote. `saved/numbers.json` has what each must show, from the
// reference generator: `x` is on the plot's axis, and `scenario` at `sirDb` is what that point means.

import { readdirSync, readFileSync } from "node:fs";
import { expect, stateOf, test } from "../support/page.js";
import * as reader from "../support/reader.js";
import { relativeError } from "../support/reference.js";

const saved = (name) => readFileSync(`tests/release/saved/${name}`, "utf8").trim();
const NUMBERS = JSON.parse(saved("numbers.json"));
const NAMES = readdirSync("tests/release/saved").flatMap((file) => /(.*)\.link$/.exec(file)?.[1] ?? []);

async function expectNumbers(page, name) {
  const points = NUMBERS.filter(({ document }) => document === name);
  expect(points.length).toBeGreaterThan(0);
  for (const { curve, probability } of points.filter(({ readOut }) => readOut)) {
    await expect
      .poll(async () => relativeError((await reader.readings(page))[curve], probability), `curve ${curve}`)
      .toBeLessThan(5.1e-4);
  }
  const rows = await reader.exportedNumbers(page);
  for (const { curve, x, probability } of points) {
    const row = rows.find(([at]) => Math.abs(at - x) < 1e-9);
    expect(relativeError(row?.[curve + 1], probability), `curve ${curve} at ${x}`).toBeLessThan(1e-11);
  }
}

for (const name of NAMES) {
  const state = JSON.parse(saved(`${name}.json`));

  test(`the link "${name}" opens whole, with its numbers`, async ({ page, open }) => {
    await open(saved(`${name}.link`));
    expect(await stateOf(page)).toEqual(state);
    await expectNumbers(page, name);
  });

  test(`the file "${name}" opens whole, with its numbers`, async ({ page, open }) => {
    await open();
    await reader.openFile(page, `tests/release/saved/${name}.json`);
    await expect.poll(() => stateOf(page)).toEqual(state);
    await expectNumbers(page, name);
  });
}

test("a link's display options still apply", async ({ page, open }) => {
  await open(saved("options.fragment"));
  const shown = await page
    .locator("outage-calculator")
    .evaluate(({ view, theme, controls, projector }) => [view, theme, controls, projector]);
  expect(shown).toEqual(["series", "dark", "m0 q share", true]);
  expect(await stateOf(page)).toEqual(JSON.parse(saved("lesson.json")));
});

test("the saved settings of the lessons give their numbers", async ({ page, open }) => {
  const truth = NUMBERS.find(
    ({ document, curve, readOut }) => document === "lesson" && curve === 1 && readOut,
  );
  await open(`view=series&${saved("lesson.link")}`);
  // Equation (4) for the second curve, 1/((1 + js·50)²(1 − js)), with h = 0.002 and N = 40.
  let sum = 0.5;
  for (let n = 0; n <= 40; n++) {
    const s = (2 * n + 1) * 0.002;
    const modulus = 1 / ((1 + 2500 * s * s) * Math.hypot(1, s));
    sum += (modulus * Math.sin(Math.atan(s) - 2 * Math.atan(50 * s))) / (Math.PI * (n + 0.5));
  }
  const series = await reader.seriesResults(page);
  expect([series.h, series.n]).toEqual([0.002, 40]);
  expect(relativeError(series.sum, sum)).toBeLessThan(1e-9);
  expect(relativeError(series.exact, truth.probability)).toBeLessThan(1e-9);

  // The same seed draws the same points as it did in the release.
  await page.goto("about:blank");
  await open(`view=simulation&${saved("lesson.link")}`);
  expect(await reader.simulatedOutages(page)).toEqual(JSON.parse(saved("lesson.simulated")));
});
