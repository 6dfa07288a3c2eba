// The heat map of a cell. Its values are tested in `crates/study`.

import {
  button,
  chooseExample,
  downloaded,
  expect,
  field,
  menu,
  pointAt,
  stateOf,
  test,
  wordsOf,
} from "../support/page.js";

const finished = (page) => page.locator(".heat-key:not(.coarse)");
const share = async (page) => Number(/(\d+) % of it/.exec(await finished(page).textContent())[1]);

test("the map follows the scenario, and each band is darker than the last", async ({ page, open }) => {
  await open();
  await button(page, "Cells").click();
  const shares = [await share(page)];
  await expect(page.locator(".contour")).toHaveCount(1);
  const fills = await page
    .locator(".band")
    .evaluateAll((bands) => bands.map((band) => getComputedStyle(band).fill));
  const light = fills.map((fill) =>
    fill.match(/\d+/g).reduce((sum, part, i) => sum + part * [0.21, 0.72, 0.07][i], 0),
  );
  expect(light.slice(1).map((value, i) => light[i] - value > 15)).toEqual(Array(5).fill(true));
  for (const what of ["signal shadowing", "antennas", "noise"]) {
    await button(page, `Add ${what}`).click();
    if (what === "noise") await field(page, "Noise").fill("0.1");
    await expect.poll(() => share(page)).not.toBe(shares.at(-1));
    shares.push(await share(page));
  }
  expect(shares.slice(1).map((value, i) => Math.sign(value - shares[i]))).toEqual([-1, 1, -1]);
  await field(page, "Target").fill("");
  await expect(page.locator(".contour")).toHaveCount(0);
});

test("a worker makes it, coarse first, and dragging the mobile does not start it again", async ({
  page,
  open,
}) => {
  await open();
  await button(page, "Cells").click();
  await finished(page).waitFor();
  for (const what of ["signal shadowing", "interferers shadowing"]) await button(page, `Add ${what}`).click();
  await finished(page).waitFor();
  await page.locator(".contour").evaluate((line) => {
    window.lengths = [];
    const record = () => window.lengths.push(line.getAttribute("d").length);
    new MutationObserver(record).observe(line, { attributes: true });
  });
  const cell = page.getByRole("application");
  await cell.scrollIntoViewIfNeeded();
  await menu(page, "Tiers").selectOption("3");
  await pointAt(page, cell, 0.5, 0.2);
  await page.mouse.down();
  for (let i = 0; i < 20; i++) await pointAt(page, cell, 0.5 + i / 100, 0.3);
  await page.mouse.up();
  await finished(page).waitFor();
  expect((await stateOf(page)).setup.layout.x).toBeGreaterThan(0.4);
  const lengths = await page.evaluate("lengths");
  expect(lengths.length).toBeGreaterThan(1);
  expect(lengths).toEqual([...new Set(lengths)].sort((a, b) => a - b));
  expect(page.workers().length).toBeGreaterThan(0);
});

test("it exports like any figure, and the curves stay the first choice", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open();
  await button(page, "Cells").click();
  const covered = await share(page);
  await button(page, "Share").click();
  await expect(menu(page, "Plot")).toHaveValue("outage");
  await menu(page, "Plot").selectOption("coverage");
  const { text } = await downloaded(page, "SVG");
  // No place reaches the last band, which starts at 0.3.
  expect(text.match(/class="band"/g)).toHaveLength(5);
  expect(wordsOf(text)).toContain(`${covered} % of it meets the target of 2 %`);
  expect((await downloaded(page, "PNG")).bytes.subarray(1, 4).toString()).toBe("PNG");
  const rows = (await downloaded(page, "CSV")).text
    .split(/\r?\n/)
    .slice(1, -1)
    .map((line) => line.split(",").map(Number));
  const corner = rows.find(([x, y]) => Math.hypot(x, y - 1) < 1e-4);
  expect(corner[2]).toBeCloseTo(0.1212, 4);
  await button(page, "pgfplots").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain("\\fill[");
  await chooseExample(page, "The paper");
  await expect(menu(page, "Plot")).toHaveCount(0);
});
