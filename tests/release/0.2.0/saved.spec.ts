// Files and links of formats 2 and 3 that release 0.2.0 wrote. `saved/numbers.json` has what each must show, from
// the reference generator: `x` is on the plot's axis, `scenario` at `sirDb` is what that point means, and `shows`
// names the value that is plotted. Each curve is read out at the marker, and exported at both ends of its axis.

import { readdirSync, readFileSync } from "node:fs";
import { expect, stateOf, test } from "../../support/page.js";
import * as reader from "../../support/reader.js";
import { relativeError } from "../../support/reference.js";

const FOLDER = "tests/release/0.2.0/saved";
const saved = (name) => readFileSync(`${FOLDER}/${name}`, "utf8").trim();
const NAMES = readdirSync(FOLDER).flatMap((file) => /(.*)\.link$/.exec(file)?.[1] ?? []);

const closedForm = (document, [marker, ...ends], valueAt) =>
  [marker, ...ends].map((x) => ({ document, curve: 0, x, readOut: x === marker, value: valueAt(x) }));

const NUMBERS = [
  ...JSON.parse(saved("numbers.json")).map((point) => ({ ...point, value: point[point.shows] })),
  // The generator has no outage over a cell. Rayleigh against Rayleigh, with an exponent of 4:
  ...closedForm("area", [20, 10, 40], (sirDb) => {
    const root = 10 ** ((10 - sirDb) / 20);
    return 1 - Math.atan(root) / root;
  }),
  // Rayleigh against a minimum power that 0 dBm sent just meets at the edge, with the budget's exponent of 2:
  ...closedForm("budget-area", [10, 0, 30], (sentDbm) => {
    const ratio = 10 ** (-sentDbm / 10);
    return 1 + Math.expm1(-ratio) / ratio;
  }),
];

function pointsOf(name, isReadOut) {
  const points = NUMBERS.filter(({ document, readOut }) => document === name && readOut === isReadOut);
  expect(points.length).toBeGreaterThan(0);
  return points;
}

async function expectReadings(page, name) {
  for (const { curve, value } of pointsOf(name, true)) {
    await expect
      .poll(async () => relativeError((await reader.readings(page))[curve], value), `curve ${curve}`)
      .toBeLessThan(5.1e-4);
  }
}

for (const name of NAMES) {
  const state = JSON.parse(saved(`${name}.json`));

  test(`the link "${name}" of 0.2.0 opens whole, with its readings`, async ({ page, open }) => {
    await open(saved(`${name}.link`));
    expect(await stateOf(page)).toEqual(state);
    await expectReadings(page, name);
  });

  test(`the file "${name}" of 0.2.0 opens whole, with its numbers`, async ({ page, open }) => {
    await open();
    await reader.openFile(page, `${FOLDER}/${name}.json`);
    await expect.poll(() => stateOf(page)).toEqual(state);
    await expectReadings(page, name);
    const rows = await reader.exportedNumbers(page);
    for (const { curve, x, value } of pointsOf(name, false)) {
      const row = rows.find(([at]) => Math.abs(at - x) < 1e-9);
      expect(relativeError(row?.[curve + 1], value), `curve ${curve} at ${x}`).toBeLessThan(1e-9);
    }
  });
}

test("the display options in a link of 0.2.0 still apply", async ({ page, open }) => {
  await open(saved("options.fragment"));
  const shown = await page.locator("outage-calculator").evaluate(({ view, controls }) => [view, controls]);
  expect(shown).toEqual([
    "fenton-wilkinson",
    "intro sir shadowing minimum antennas need measure budget coverage",
  ]);
  expect(await stateOf(page)).toEqual(JSON.parse(saved("shadowing.json")));
});
