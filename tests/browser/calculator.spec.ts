import {
  button,
  crosshair,
  openAxisMenu,
  expect,
  expectReading,
  field,
  isBlue,
  menu,
  pixelAt,
  pointAt,
  stateOf,
  tableRows,
  test,
  unfold,
} from "../support/page.js";
import {
  PAPER_SCENARIO,
  paperRayleigh,
  paperValue,
  rayleighOutage,
  relativeError,
} from "../support/reference.js";

const PAPER_MS = [1, 1.5, 2, 2.5, 5, 5.5];
/** Where the default axes put a point, in fractions of the plot area. */
const place = (sirDb, probability) => [(sirDb - 10) / 50, -Math.log10(probability) / 8];

test.beforeEach(({ open }) => open());

test("it opens on the paper's six curves, in numbers and in pixels", async ({ page }) => {
  for (const [i, m] of PAPER_MS.entries()) await expectReading(page, i, paperValue(m, 35));
  for (const sirDb of [32, 43, 57]) {
    expect(isBlue(await pixelAt(page, ...place(sirDb, paperRayleigh(sirDb))))).toBe(true);
    expect(isBlue(await pixelAt(page, ...place(sirDb, 1.5 * paperRayleigh(sirDb))))).toBe(false);
  }
  await unfold(page, "The numbers");
  const row = (await tableRows(page, "Outage probability")).find(([sirDb]) => sirDb === "35");
  expect(row.slice(1).map(Number)).toEqual(PAPER_MS.map((m) => Number(paperValue(m, 35).toPrecision(10))));
});

test("q moves the curves, typed or dragged", async ({ page }) => {
  await field(page, "Protection ratio q").fill("−3");
  await expectReading(page, 0, paperRayleigh(35, -3));
  expect(isBlue(await pixelAt(page, ...place(43, paperRayleigh(43, -3))))).toBe(true);
  expect(isBlue(await pixelAt(page, ...place(43, paperRayleigh(43))))).toBe(false);

  const slider = page.getByRole("slider", { name: "Protection ratio q slider" });
  await pointAt(page, slider, 0.3, 0.5);
  await page.mouse.down();
  await pointAt(page, slider, 0.8, 0.5);
  const { protectionDb } = (await stateOf(page)).setup;
  expect(protectionDb).toBeGreaterThan(20);
  await expectReading(page, 0, paperRayleigh(35, protectionDb));
  await page.mouse.up();
  await expect(field(page, "Protection ratio q")).toHaveValue(String(protectionDb));
});

test("interferers can be edited, duplicated, removed and added", async ({ page }) => {
  await menu(page, "SIR is over").selectOption("total");
  await expect(page.getByRole("img", { name: /over the total interference/ })).toBeVisible();
  await field(page, "Interferer 1 m").fill("2,5");
  await field(page, "Interferer 2 count").fill("3");
  await button(page, "Duplicate interferer 1").click();
  await button(page, "Remove interferer 7").click();
  await button(page, "Add interferer").click();
  await expect(field(page, "Interferer 7 m")).toBeFocused();
  await field(page, "Interferer 7 power").fill("10");
  await page.getByRole("slider", { name: "Interferer 7 power slider" }).press("Home");

  const [first, second, ...rest] = PAPER_SCENARIO.interferers;
  const rows = [{ ...first, m: 2.5 }, { ...first, m: 2.5 }, { ...second, count: 3 }, ...rest.slice(0, 3)];
  const { interferers } = (await stateOf(page)).setup;
  expect(interferers.slice(0, 6)).toEqual(rows);
  expect(interferers[6].power).toBeLessThan(0.2);
  const total = interferers.reduce((sum, { power, count = 1 }) => sum + power * count, 0);
  await expectReading(page, 0, rayleighOutage(interferers, total * 10 ** 1.7));
});

test("curves can be added and removed, and the axis changed", async ({ page }) => {
  await button(page, "Remove curve 1").click();
  await button(page, "Add curve").click();
  await field(page, "Curve 6 m₀").fill("1");
  await expectReading(page, 0, paperValue(1.5, 35));
  await expectReading(page, 5, paperValue(1, 35));
  await openAxisMenu(page, "x");
  // The start is bad until the end has moved past it.
  await field(page, "SIR from").fill("70");
  await expect(field(page, "SIR from")).toHaveAttribute("aria-invalid", "true");
  await field(page, "SIR to").fill("90");
  await crosshair(page).press("Home");
  await expectReading(page, 5, paperRayleigh(70));
});

test("a bad value is marked, kept, and leaves the last plot stale", async ({ page }) => {
  const m = field(page, "Interferer 3 m");
  await m.fill("0.2");
  await expect(m).toHaveAccessibleDescription("Interferer 3 m: must be at least 0.5");
  await expect(page.locator(".plot.stale canvas")).toHaveCSS("opacity", "0.35");
  await expect(page.getByText("Out of date")).toBeVisible();
  expect(isBlue(await pixelAt(page, ...place(43, paperRayleigh(43))))).toBe(true);

  await field(page, "Protection ratio q").fill("13");
  await button(page, "Remove interferer 1").click();
  await expect(field(page, "Interferer 2 m")).toHaveValue("0.2");
  await button(page, "Remove interferer 2").click();
  await expect(page.locator(".stale")).toHaveCount(0);
});

test("half-typed text is never overwritten", async ({ page }) => {
  const power = field(page, "Interferer 1 power");
  await power.clear();
  let typed = "";
  for (const key of "1,50e-0") {
    await power.press(key);
    await expect(power).toHaveValue((typed += key));
  }
  await power.blur();
  await expect(power).toHaveValue("1.5");
});

test("the crosshair follows a click and the keys", async ({ page }) => {
  await pointAt(page, crosshair(page), 0.4, 0.7);
  await page.mouse.down();
  await page.mouse.up();
  await expectReading(page, 3, paperValue(2.5, 30));
  await crosshair(page).press("PageDown");
  await expectReading(page, 3, paperValue(2.5, 25));
  await crosshair(page).press("ArrowRight");
  await expect(crosshair(page)).toHaveAttribute("aria-valuetext", /^SIR = 25.2 dB. m₀ = 1: 0.6/);
  await expect(field(page, "SIR")).toHaveValue("25.2");
});

test("undo and redo take whole edits", async ({ page }) => {
  const q = field(page, "Protection ratio q");
  await q.clear();
  await q.pressSequentially("12.5");
  await button(page, "Remove curve 1").click();
  await button(page, "Undo").click();
  await expectReading(page, 0, paperRayleigh(35, 12.5));
  await q.press("Control+z");
  await expect(q).toHaveValue("18");
  await q.press("Control+Shift+z");
  await expectReading(page, 0, paperRayleigh(35, 12.5));
  await q.clear();
  await q.pressSequentially("400");
  await button(page, "Undo").click();
  await expect(q).toHaveValue("12.5");
});

test("screen readers get a one-sentence summary", async ({ page }) => {
  await field(page, "Protection ratio q").fill("23");
  const summary = page.locator(".stage [role=status]");
  await expect(summary).toHaveText(
    "At SIR = 35 dB the outage ranges from 0.310 for m₀ = 1 to 0.0517 for m₀ = 5.5.",
  );
});

test("the theme and projector settings change the drawing", async ({ page }) => {
  const thickness = async () => {
    const [across, down] = place(52, paperRayleigh(52));
    const column = await Promise.all(
      Array.from({ length: 41 }, (_, i) => pixelAt(page, across, down + (i - 20) / 2000)),
    );
    return column.filter(isBlue).length;
  };
  await expect.poll(thickness).toBeGreaterThan(0);
  const thin = await thickness();
  await button(page, "More options").click();
  await page.getByLabel("Projector").check();
  await expect.poll(thickness).toBeGreaterThan(1.4 * thin);
  await page.getByLabel("Dark theme").check();
  // The very corner, which no label reaches in any font.
  const corner = (canvas) => [...canvas.getContext("2d").getImageData(0, 0, 1, 1).data];
  expect(await page.locator("canvas").evaluate(corner)).toEqual([0x14, 0x18, 0x1f, 0xff]);
});

for (const [name, viewport, deviceScaleFactor] of [
  ["phone", { width: 360, height: 740 }, 2.625],
  ["laptop", { width: 1280, height: 640 }, 1.25],
]) {
  test.describe(`on a ${name}`, () => {
    test.use({ viewport, deviceScaleFactor, hasTouch: true });

    test("the plot is sharp, follows a touch, and stays in view while editing", async ({ page }) => {
      const canvas = page.locator("canvas");
      await expect(canvas).toBeInViewport({ ratio: 1 });
      const ratio = await canvas.evaluate((element) => element.width / element.offsetWidth);
      expect(relativeError(ratio, deviceScaleFactor)).toBeLessThan(0.002);
      const box = await crosshair(page).boundingBox();
      await page.touchscreen.tap(box.x + 0.4 * box.width, box.y + 20);
      await expectReading(page, 0, paperValue(1, 30));
      await field(page, "Protection ratio q").fill("14");
      await expect(field(page, "Protection ratio q")).toBeInViewport();
      await expect(canvas).toBeInViewport({ ratio: 1 });
    });
  });
}
