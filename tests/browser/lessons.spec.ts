// What a lesson opens on, and what it keeps of the reader's link.

import {
  addressCatchesUp,
  button,
  expect,
  field,
  menu,
  stateOf,
  tableRows,
  test,
  toNumber,
} from "../support/page.js";
import { seriesResults } from "../support/reader.js";

async function toLognormal(page) {
  await button(page, "Learn").click();
  await button(page, "Why not one lognormal").click();
}

const expectFarOff = async (page) =>
  expect.poll(async () => toNumber((await tableRows(page, "How far off it is"))[0][3])).toBeLessThan(0.1);

test("one lognormal is far off where its lesson opens, and the paper's scenario comes back", async ({
  page,
  open,
}) => {
  await open("view=fenton-wilkinson");
  await expectFarOff(page);
  await open();
  await expect(field(page, "Curve 6 m₀")).toBeVisible();
  const paper = await stateOf(page);
  await toLognormal(page);
  await expectFarOff(page);
  await button(page, "Calculator").click();
  expect(await stateOf(page)).toEqual(paper);
});

test("that lesson leaves a reader's work and a link's state alone, and offers its own case", async ({
  page,
  open,
}) => {
  await open();
  const paper = await stateOf(page);
  await field(page, "Protection ratio q").fill("12");
  const own = await stateOf(page);
  await toLognormal(page);
  expect(await stateOf(page)).toEqual(own);
  await button(page, "Show a case where it is far off").click();
  await expectFarOff(page);
  await button(page, "Undo").click();
  expect(await stateOf(page)).toEqual(own);
  await button(page, "Undo").click();
  await addressCatchesUp(page);
  await page.reload();
  await expect(field(page, "Curve 6 m₀")).toBeVisible();
  expect(await stateOf(page)).toEqual(paper);
});

test("in the series, the link stays on the way to the signal's power and back", async ({ page, open }) => {
  await open("view=series");
  const { exact } = await seriesResults(page);
  // The paper's six interferers add up to 15.15, and the signal is 35 dB over their average.
  for (const [reference, sirDb] of [
    ["unit", 35 + 10 * Math.log10(15.15 / 6)],
    ["total", 35 - 10 * Math.log10(6)],
  ]) {
    await menu(page, "SIR is over").selectOption(reference);
    await expect.poll(async () => (await stateOf(page)).setup.sirDb).toBeCloseTo(sirDb, 3);
    expect((await seriesResults(page)).exact / exact).toBeCloseTo(1, 4);
  }
});
