import {
  addressCatchesUp,
  button,
  chooseExample,
  downloaded,
  expect,
  expectReading,
  field,
  menu,
  openAxisMenu,
  openSaved,
  plotAgainst,
  setScenario,
  stateOf,
  tableRows,
  test,
  toNumber,
  unfold,
} from "../support/page.js";
import { overShadowing, relativeError, shadowedRayleigh } from "../support/reference.js";

const [SIGNAL, INTERFERERS] = ["Shadowing of the signal", "Shadowing of the interferers"];

test("one click shadows the signal, another the interferers, and the page says what the powers are", async ({
  page,
  open,
}) => {
  await open();
  await button(page, "Six equal interferers").click();
  await button(page, "Add signal shadowing").click();
  await expect(field(page, SIGNAL)).toBeFocused();
  await expectReading(page, 0, shadowedRayleigh(7, 8, 0));
  await expect(page.getByText("Powers are medians; the mean is 7.37 dB higher.")).toBeVisible();
  await expect(page.locator(".where")).toContainText("Outage at a median SIR of");

  await field(page, SIGNAL).fill("6 dB");
  await button(page, "Add interferers shadowing").click();
  await expect(field(page, "Interferer 1 σ")).toHaveValue("6");
  await expectReading(page, 0, shadowedRayleigh(7, 6, 6));
  await page.waitForURL(/version=3/);
  await addressCatchesUp(page);
  await page.reload();
  await expectReading(page, 0, shadowedRayleigh(7, 6, 6));

  await button(page, "Remove signal shadowing").click();
  await button(page, "Remove interferers shadowing").click();
  await expectReading(page, 0, shadowedRayleigh(7, 0, 0));
  await page.waitForURL(/version=1/);
});

test("one σ serves all rows or curves until one is given its own, and outlasts other edits", async ({
  page,
  open,
}) => {
  await open();
  await button(page, "Add interferers shadowing").click();
  await field(page, "Interferer 2 σ").fill("3");
  await expect(field(page, INTERFERERS)).toHaveAttribute("placeholder", "mixed");
  // On its way to 0.5 the field passes through 0, and must not go away.
  await field(page, INTERFERERS).pressSequentially("0.5");
  await button(page, "Add interferer").click();
  await button(page, "Add signal shadowing").click();
  await button(page, "Add σ for each curve").click();
  await field(page, "Curve 2 σ").fill("12");
  await menu(page, "Curve 2 fading").selectOption("rice");
  await button(page, "Add curve").click();
  const { desired, interferers } = (await stateOf(page)).setup;
  expect(interferers.map((row) => row.shadowingDb)).toEqual(Array(7).fill(0.5));
  expect(desired.map((link) => link.shadowingDb)).toEqual([0.5, 12, 0.5, 0.5, 0.5, 0.5, 0.5]);
  await expect(page.locator(".legend li").nth(1)).toContainText("Rice K = 10, σ = 12 dB");

  await field(page, INTERFERERS).fill("25");
  await expect(page.getByRole("alert")).toHaveText(`${INTERFERERS}: must be 0, or from 0.1 to 20 dB`);
  await expect(field(page, INTERFERERS)).toHaveValue("25");
});

test("a textbook problem in dBm: a shadowed signal against a receiver's sensitivity", async ({
  page,
  open,
}) => {
  await open();
  await button(page, "Noise only").click();
  await menu(page, "Curve 1 fading").selectOption("none");
  await button(page, "Add signal shadowing").click();
  await field(page, SIGNAL).fill("6.16");
  await button(page, "Add minimum power").click();
  await field(page, "Minimum power").fill("-60 dBm");
  await expect(page.getByText("so the minimum power changes nothing here")).toBeVisible();
  await button(page, "Remove noise").click();
  await expect(page.locator(".where")).toContainText("Outage at a median margin of");
  await field(page, "Median power").fill("-57.42");
  // Q(2.58/6.16)
  await expectReading(page, 0, 0.3376697619567317);
  await expect(page.getByText("q changes nothing")).toBeVisible();
  await field(page, "Target").fill("2.275 %");
  await expect(page.locator(".design")).toContainText("it needs −47.68 dBm");
  await button(page, "Remove minimum power").click();
  expect((await stateOf(page)).setup).toMatchObject({ noise: 1e-6, interferers: [] });
});

test("the outage is plotted against either σ", async ({ page, open }) => {
  await open();
  await button(page, "Shadowing").click();
  await unfold(page, "The numbers");
  for (const [sweep, heading, exact] of [
    ["shadowing", "σ (dB)", (sigma) => shadowedRayleigh(26, sigma, 8)],
    ["interferer-shadowing", "Interferers’ σ (dB)", (sigma) => shadowedRayleigh(26, 8, sigma)],
  ]) {
    await plotAgainst(page, sweep);
    await expect(page.getByRole("columnheader", { name: heading, exact: true })).toBeVisible();
    const rows = (await tableRows(page, "Outage probability")).map((row) => row.map(toNumber));
    expect(rows).toHaveLength(13);
    for (const [sigma, outage] of rows) expect(relativeError(outage, exact(sigma))).toBeLessThan(1e-9);
    await expectReading(page, 0, exact(8));
  }
  await openAxisMenu(page, "x");
  await field(page, "Interferers’ σ to").fill("16");
  expect((await stateOf(page)).axes).toMatchObject({ sweep: "sir", other: { span: { from: 0, to: 16 } } });
  await menu(page, "Plot against").selectOption("protection");
  expect((await stateOf(page)).axes.other).toBeUndefined();
});

test("Fenton–Wilkinson is drawn over the exact curve, with its error", async ({ page, open }) => {
  await open("view=fenton-wilkinson");
  await chooseExample(page, "Six equal interferers");
  await button(page, "Shadow the interferers by 8 dB").click();
  // A Rayleigh power has twice the second moment of its local mean.
  const nepers = Math.LN10 / 10;
  const own = (8 * nepers) ** 2;
  const square = Math.log1p((2 * Math.exp(own) - 1) / 6);
  const outageAt = (db) => -Math.expm1(-Math.exp((own - square) / 2 + (db - 7) * nepers));
  const [exact, rough] = [shadowedRayleigh(7, 0, 8), overShadowing(Math.sqrt(square) / nepers, outageAt)];
  await expectReading(page, 0, exact);
  await expectReading(page, 1, rough);
  const [[, ...shown]] = await tableRows(page, "How far off it is");
  expect(shown).toEqual([exact.toPrecision(4), rough.toPrecision(4), `× ${(rough / exact).toPrecision(4)}`]);
});

test("the series says what it cannot do, and the simulation agrees with the curve", async ({
  page,
  open,
}) => {
  await open("view=series");
  await button(page, "Add signal shadowing").click();
  await expect(page.getByRole("alert")).toContainText("the series cannot include shadowing");
  await open("view=simulation");
  await chooseExample(page, "Shadowing");
  await field(page, "Trials a point").fill("5000");
  await button(page, "Simulate").click();
  await expect(page.locator("#verdict")).toContainText(/[67] of 7 intervals/);
});

test("a cell layout keeps the interferers' shadowing", async ({ page, open }) => {
  await open();
  await button(page, "Shadowing").click();
  await button(page, "Cell layout").click();
  await field(page, INTERFERERS).fill("5");
  await button(page, "Turn into editable rows").click();
  expect((await stateOf(page)).setup.interferers.map((row) => row.shadowingDb)).toEqual(Array(6).fill(5));
});

test("a file of version 3 opens, and an export says what it shows", async ({ page, open }) => {
  await open();
  await openSaved(page, "tests/fixtures/version-3.json");
  const { text } = await downloaded(page, "CSV");
  for (const words of [
    "or under the minimum power of −70 dBm",
    "Signal: Rayleigh, σ = 8 dB; Rice K = 6.021 dB, σ = 4 dB; Nakagami m₀ = 2.",
    "6 × Rayleigh, median power −90 dBm",
    "Nakagami m = 2, median power",
    "Interferers: 1 tier, Rayleigh.",
    "Shadowing σ of the interferers (dB)",
    "are medians",
  ])
    expect(text).toContain(words);
});

test("the element takes and gives a scenario with the new keys", async ({ page, open }) => {
  await open();
  const scenario = { desired: { m: 1, shadowingDb: 8 }, interferers: [], protectionDb: 9, minimumPower: 2 };
  await setScenario(page, scenario);
  await field(page, "Margin").fill("35");
  await expectReading(
    page,
    0,
    overShadowing(8, (db) => -Math.expm1(-(10 ** ((db - 35) / 10)))),
  );
  expect(await page.locator("outage-calculator").evaluate((element) => element.scenario)).toMatchObject(
    scenario,
  );
});

test("an embed that lists its controls gains none for shadowing, and can ask for them", async ({
  page,
  open,
}) => {
  await open("controls=m0+q+interferers+noise+axes+examples+views");
  await openAxisMenu(page, "x");
  await expect(menu(page, "Plot against").locator("option")).toHaveCount(4);
  await button(page, "Learn").click();
  await expect(page.getByRole("button", { name: /shadowing|minimum|lognormal/i })).toHaveCount(0);
  await open("controls=shadowing+minimum");
  await expect(page.locator(".controls button")).toHaveText([
    "+ shadowing",
    "+ shadowing",
    "+ minimum power",
  ]);
});
