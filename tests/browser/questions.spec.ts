// Noise, other fading, targets, sweeps, cell layouts and comparisons.

import {
  button,
  crosshair,
  openAxisMenu,
  plotAgainst,
  chooseExample,
  expect,
  expectReading,
  field,
  menu,
  pointAt,
  setScenario,
  stateOf,
  tableRows,
  test,
  toNumber,
  unfold,
} from "../support/page.js";
import { paperRayleigh, paperValue, rayleighOutage, reference, relativeError } from "../support/reference.js";

const ONE_ON_ONE = { desired: { m: 1 }, interferers: [{ m: 1, power: 1 }], protectionDb: 10 };

test.beforeEach(({ open }) => open());

test("a mixed reference case can be typed in", async ({ page }) => {
  const { sirDb, probability } = reference("extended")[0];
  await setScenario(page, { ...ONE_ON_ONE, desired: { m: 0.5 }, protectionDb: 9, reference: "mean" });
  await expect(menu(page, "Interferer 1 fading")).toHaveCount(0);
  await button(page, "Add other fading").click();
  await button(page, "Add activity").click();
  await button(page, "Add noise").click();
  await field(page, "Noise").fill("0.00586");
  await button(page, "Add interferer").click();
  await menu(page, "Interferer 1 fading").selectOption("rice");
  await menu(page, "Interferer 2 fading").selectOption("none");
  const typed = { "1 K": "8.23", "1 power": "0.932", "2 power": "0.594", "2 activity": "2.2%" };
  for (const [label, text] of Object.entries(typed)) await field(page, `Interferer ${label}`).fill(text);
  await field(page, "SIR").fill(String(sirDb));
  await expectReading(page, 0, probability);
});

test("every desired model reduces to Rayleigh", async ({ page }) => {
  for (const [model, values] of [
    ["rice", { K: "0" }],
    ["hoyt", { ratio: "1" }],
    ["kappa-mu-shadowed", { μ: "1", m: "1" }],
  ]) {
    await menu(page, "Curve 2 fading").selectOption(model);
    for (const [name, text] of Object.entries(values)) await field(page, `Curve 2 ${name}`).fill(text);
    await expectReading(page, 1, paperValue(1, 35));
  }
});

test("switching units converts the values and leaves the link alone", async ({ page }) => {
  await setScenario(page, {
    desired: { fading: "rice", k: 100 },
    interferers: [{ m: 1, power: 1e-9 }],
    noise: 1e-10,
    protectionDb: 9,
    reference: "unit",
  });
  const before = (await stateOf(page)).setup;
  await menu(page, "Powers in").selectOption("dBm");
  await menu(page, "Curve 1 K unit").selectOption("dB");
  for (const [label, text] of [
    ["Interferer 1 power", "−90"],
    ["Noise", "−100"],
    ["Curve 1 K", "20"],
  ])
    await expect(field(page, label)).toHaveValue(text);
  expect((await stateOf(page)).setup).toEqual(before);
  await expect(page.getByRole("img", { name: /Mean signal power \(dBm\)/ })).toBeVisible();
  await field(page, "Interferer 1 power").fill("−80");
  await menu(page, "Powers in").selectOption("linear");
  await expect(field(page, "Interferer 1 power")).toHaveValue("1e-8");
  // Typed too early, it is right once the unit follows.
  await field(page, "Noise").fill("−110");
  await menu(page, "Powers in").selectOption("dBm");
  expect((await stateOf(page)).setup.noise).toBe(1e-11);
});

test("with noise alone the axis is the SNR", async ({ page }) => {
  await setScenario(page, { ...ONE_ON_ONE, noise: 0.5 });
  await button(page, "Remove interferer 1").click();
  await expect(field(page, "SNR")).toHaveValue("35");
  await expect(page.getByRole("img", { name: /SNR: signal over the noise/ })).toBeVisible();
  await expectReading(page, 0, -Math.expm1(-(10 ** -2.5)));
  await field(page, "Noise").clear();
  await expect(field(page, "Noise")).toHaveAccessibleDescription(/add an interferer, or set the noise/);
});

test("a target, typed or dragged, marks the SIR and the fade margin", async ({ page }) => {
  await setScenario(page, ONE_ON_ONE);
  await field(page, "Target").fill("1%");
  await expect(page.locator(".design")).toContainText(
    "it needs an SIR of 29.96 dB with a fade margin of 19.96 dB",
  );
  await unfold(page, "The numbers");
  expect(await tableRows(page, "What the target needs")).toEqual([["m₀ = 1", "29.956", "19.956"]]);
  const line = page.getByRole("slider", { name: "Target line" });
  await line.hover({ position: { x: 20, y: 12 } });
  await page.mouse.down();
  await pointAt(page, page.locator(".area"), 0.5, 0.5);
  await page.mouse.up();
  const { target } = await stateOf(page);
  expect(relativeError(target, 1e-4)).toBeLessThan(0.05);
  expect(toNumber((await tableRows(page, "What the target needs"))[0][2])).toBeCloseTo(
    10 * Math.log10(1 / target - 1),
    2,
  );
  await line.press("ArrowUp");
  await expect(field(page, "Target")).toHaveValue("1.8e-4");
  await field(page, "Target").fill("1e-40");
  await expect(page.getByText("needs an SIR beyond 300 dB")).toBeVisible();
});

test("outage can be swept against q, m₀ and the number of interferers", async ({ page }) => {
  await plotAgainst(page, "protection");
  await crosshair(page).press("End");
  await expectReading(page, 0, paperRayleigh(35, 30));
  await expect(field(page, "Protection ratio q")).toHaveValue("30");
  await field(page, "At this q").fill("18");
  await plotAgainst(page, "m");
  await openAxisMenu(page, "x");
  await field(page, "m₀ to").fill("5.5");
  await field(page, "SIR").fill("30");
  await crosshair(page).press("End");
  await expectReading(page, 0, paperValue(5.5, 30));
  await plotAgainst(page, "count");
  await expectReading(page, 0, paperValue(1, 30));
  await crosshair(page).press("Home");
  await expectReading(page, 0, rayleighOutage([{ m: 2.4, power: 1.5 }], 2.525 * 10 ** 1.2));
});

test("a cell layout gives the known SIRs, follows the mobile, and becomes rows", async ({ page }) => {
  await chooseExample(page, "Rayleigh with 7-cell reuse");
  const caption = page.locator(".where");
  for (const [size, sirDb] of [
    ["3", "9.24"],
    ["4", "12.35"],
    ["12", "22.86"],
    ["7", "17.82"],
  ]) {
    await menu(page, "Cluster size").selectOption(size);
    await expect(caption).toContainText(`Outage at the mobile, SIR ${sirDb} dB`);
  }
  // The squared distances from a corner to the first tier of a seven-cell plan.
  const rows = [13, 16, 19, 25, 28, 31].map((square) => ({ m: 1, power: square ** -2 }));
  await expectReading(page, 0, rayleighOutage(rows, 10 ** -0.9));
  await expect(page.locator(".clusters b")).toHaveText("19");
  await crosshair(page).press("End");
  await expect(caption).toContainText("with the mobile’s interferers, but at a mean SIR of 50 dB");
  await button(page, "Back to the mobile").click();
  await expectReading(page, 0, rayleighOutage(rows, 10 ** -0.9));

  const cell = page.getByRole("application");
  await pointAt(page, cell, 0.5, 0.5 - 0.5 / 2.36);
  await page.mouse.down();
  await page.mouse.up();
  await cell.press("ArrowRight");
  const { x, y } = (await stateOf(page)).setup.layout;
  expect(Math.hypot(x - 0.05, y - 0.5)).toBeLessThan(0.02);
  await menu(page, "Tiers").selectOption("3");
  await button(page, "Turn into editable rows").click();
  const { interferers, layout } = (await stateOf(page)).setup;
  expect([interferers.length, layout]).toEqual([36, undefined]);
  await expectReading(page, 0, rayleighOutage(interferers, Math.hypot(x, y) ** -4 * 10 ** -0.9));
});

test("pinned curves stay, and a different reference is pointed out", async ({ page }) => {
  await setScenario(page, ONE_ON_ONE);
  await button(page, "Pin these curves").click();
  await field(page, "Name of pin 1").fill("<b>Before</b>");
  await field(page, "Protection ratio q").fill("15");
  await expectReading(page, 0, 1 / 101);
  await expectReading(page, 1, 1 / (1 + 10 ** 2.5));
  await expect(page.locator(".legend li span").nth(1)).toHaveText("<b>Before</b>: m₀ = 1");
  await expect(page.getByText("another SIR reference")).toHaveCount(0);
  await menu(page, "SIR is over").selectOption("mean");
  await expect(page.getByText("another SIR reference")).toBeInViewport();
  await expect(page.locator(".legend li span").nth(1)).toContainText("(SIR over the total interference)");
});

test("a pin with a cell layout is read at its own mobile, and says so", async ({ page }) => {
  await chooseExample(page, "Sectoring");
  const rows = [13, 16, 19, 25, 28, 31].map((square) => ({ m: 1, power: square ** -2 }));
  await expectReading(page, 1, rayleighOutage(rows, 10 ** -0.9));
  await expect(page.locator(".legend li").nth(1)).toContainText("at its mobile, 17.8 dB");
});

test("in other sweeps a pin is at the SIR of the axis, or names its own", async ({ page }) => {
  await setScenario(page, ONE_ON_ONE);
  await button(page, "Pin these curves").click();
  await plotAgainst(page, "protection");
  await field(page, "SIR").fill("20");
  await expectReading(page, 1, 1 / 11);
  await chooseExample(page, "Sectoring");
  await plotAgainst(page, "protection");
  await expect(page.locator(".legend li span").nth(1)).toHaveText("Omnidirectional (at 17.82 dB): m₀ = 1");
  await expect(page.locator(".notice")).toHaveCount(0);
  await expect(menu(page, "Examples")).toHaveValue("More");
});

test("each example has a sentence and curves that cross the plot", async ({ page }) => {
  const titles = (await menu(page, "Examples").locator("option").allTextContents())
    .slice(1)
    .map((title) => title.trim());
  expect(titles).toHaveLength(13);
  for (const title of titles) {
    await chooseExample(page, title);
    await expect(page.locator(".notice p")).toHaveText(/In this example: .{40,}\./);
    const at = async (key) => {
      await crosshair(page).press(key);
      return toNumber(await page.locator(".plot:not(.stale) .legend b").first().textContent());
    };
    // Against the distance the outage rises.
    const [weak, strong] = title === "Link budget" ? ["End", "Home"] : ["Home", "End"];
    expect([(await at(weak)) > 0.9, (await at(strong)) < 1e-3], title).toEqual([true, true]);
  }
});

test("a curve that cannot be computed says why, and shows no number", async ({ page }) => {
  const interferers = Array.from({ length: 300 }, (_, i) => ({
    fading: "none",
    power: 1 + Math.sqrt(i),
    activity: 0.5,
  }));
  await setScenario(page, { desired: { fading: "none" }, interferers, protectionDb: 18 });
  await expect(page.getByRole("alert")).toContainText("No fading: this would take too long");
  await expect(page.locator(".legend b")).toHaveText("–");
});
