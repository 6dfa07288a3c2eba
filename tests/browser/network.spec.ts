// Transmitters at random places, and random cells.

import {
  act,
  addressCatchesUp,
  button,
  choose,
  chooseExample,
  click,
  downloaded,
  expect,
  expectReading,
  field,
  openSaved,
  plotAgainst,
  setScenario,
  show,
  stateOf,
  test,
  toNumber,
  type,
  wordsOf,
} from "../support/page.js";
import { reference } from "../support/reference.js";

test.beforeEach(({ open }) => open());

const start = choose("Examples", { label: "Random network" });
const inCells = [...start, click("Random cells")];
const q = (db) => type("At this q", db);
/** The values of the drawn network, and of all. */
const versus = (page) => page.locator(".network:not(.stale) .versus b");
const COVERAGE = Math.exp(-0.05 * Math.PI ** 2);

/** By the start of each problem's wording: the most actions allowed, and those taken. */
const SOLUTIONS = {
  "A Rayleigh link of 2 m": [
    6,
    [start, type("Link length", "2"), type("Density", "0.02/m²"), type("Path-loss exponent", "3"), q("3")],
  ],
  "A link of 10 m": [9, [start, q("10"), type("Nearest", "20")]],
  "The same with no guard zone": [
    9,
    [start, q("10"), choose("Curve 1 fading", "none"), choose("Interferers’ fading", "none")],
  ],
  "A link of 1 m": [
    9,
    [
      start,
      type("Link length", "1"),
      type("Count of transmitters", "28"),
      type("Nearest", "0.25"),
      type("Farthest", "4"),
      type("Activity", "5 %"),
      type("Path-loss exponent", "3.5"),
    ],
  ],
  "Stations at random": [6, inCells],
  "The same at q = 10 dB": [9, [...inCells, q("10"), type("Activity", "1/3")]],
  "The mean capacity of the first": [9, [...inCells, show("capacity")]],
  "The first with one station": [
    9,
    [
      ...inCells,
      click("Add noise and link budget"),
      type("Power sent", "0"),
      type("Reference loss", "0"),
      type("Noise", "-110"),
    ],
  ],
};

for (const [wording, [most, actions]] of Object.entries(SOLUTIONS)) {
  test(`“${wording}” is solved in ${most} actions, and survives a link`, async ({ page }) => {
    const { call, value } = reference("course").find(({ problem }) => problem.startsWith(wording));
    const reading = call === "outage" ? 1 - value : value;
    expect(await act(page, actions)).toBeLessThanOrEqual(most);
    await expectReading(page, 0, reading);
    await expect(page.locator(".answer")).toBeInViewport({ ratio: 1 });
    await addressCatchesUp(page);
    // An older page refuses that version.
    expect(page.url()).toContain("version=4&");
    await page.reload();
    await expectReading(page, 0, reading);
  });
}

test("another drawn network has its own value beside the same mean, also in a link and in Watch", async ({
  page,
}) => {
  await act(page, inCells);
  const mean = (1 / (1 + Math.PI / 4)).toFixed(4);
  await expect(versus(page).last()).toHaveText(mean);
  await expect(page.locator(".network .station.is-serving")).toHaveCount(1);
  await expect(page.locator(".network .station.is-strong")).toHaveCount(3);
  const borders = page.locator(".network .borders");
  const [first, cells] = [await versus(page).first().textContent(), await borders.getAttribute("d")];
  await button(page, "Draw another").click();
  await expect(borders).not.toHaveAttribute("d", cells);
  const second = await versus(page).first().textContent();
  expect(second).not.toBe(first);
  await addressCatchesUp(page);
  await page.reload();
  await expect(versus(page)).toHaveText([second, mean]);

  await act(page, [click("What is this?"), click("Watch this link fade")]);
  const computed = page.locator(".counts tr", { hasText: "Time in outage" }).locator("td").last();
  await expect(computed).toContainText("%");
  expect(toNumber((await computed.textContent()).replace("%", ""))).toBeCloseTo(100 * (1 - second), 1);
});

test("a target gives the greatest density, the longest link and the least guard radius", async ({ page }) => {
  await act(page, [start, type("Target", "90 %")]);
  for (const [axis, words] of [
    ["density", "the density can be up to 213.5 per km²"],
    ["distance", "the range is 4.621 m"],
    ["guard-radius", "it needs a guard radius of 16.94 m"],
  ]) {
    await plotAgainst(page, axis);
    await expect(page.locator(".design")).toContainText(words);
    await expectReading(page, 0, COVERAGE);
  }
  await button(page, "Go there").click();
  await expect(field(page, "Nearest")).toHaveValue("16.94");
  await expectReading(page, 0, 0.9);
});

test("the menu of questions leads from coverage to the outage", async ({ page }) => {
  await act(page, start);
  await page.locator(".question-menu > button").click();
  await page.getByRole("button", { name: /outage probability$/ }).click();
  await expectReading(page, 0, 1 - COVERAGE);
});

test("a file and the exports carry the network", async ({ page }) => {
  await act(page, [start, type("Nearest", "20"), click("Share")]);
  const [, ...lines] = (await downloaded(page, "CSV")).text.trimEnd().split("\n");
  expect(lines.length).toBeGreaterThan(100);
  for (const [qDb, coverage] of lines.map((line) => line.split(",").map(Number))) {
    const root = 10 ** (qDb / 20);
    expect(coverage / Math.exp(-0.1 * Math.PI * root * Math.atan(root / 4))).toBeCloseTo(1, 8);
  }
  const words = wordsOf((await downloaded(page, "SVG")).text);
  expect(words).toContain("1000 per km², none nearer than 20 m, round a link of 10 m");
  const { path } = await downloaded(page, "Save file");
  await page.keyboard.press("Escape");
  await chooseExample(page, "Sectoring");
  await openSaved(page, path);
  await expect(field(page, "Nearest")).toHaveValue("20");
});

test("the three layouts lead to each other, and removing one gives the table back", async ({ page }) => {
  await act(page, [click("Cells"), click("Transmitters at random")]);
  await expect(field(page, "Link length")).toBeVisible();
  await act(page, [click("Random cells"), click("Hexagonal cells")]);
  const { layout, network } = (await stateOf(page)).setup;
  expect([layout.clusterSize, network]).toEqual([7, undefined]);
  await act(page, [click("Random cells"), click("Remove the random network")]);
  await expect(page.locator(".network")).toHaveCount(0);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a bad geometry names its cause, and keeps what was typed", async ({ page }) => {
  await act(page, [start, type("Path-loss exponent", "2")]);
  await expect(page.getByRole("alert")).toContainText("above 2");
  await expect(field(page, "Path-loss exponent")).toHaveValue("2");
  await act(page, [type("Path-loss exponent", "4"), type("Nearest", "30"), type("Farthest", "20")]);
  await expect(page.getByRole("alert")).toContainText("Farthest");
});

test("a program's scenario keeps its fields", async ({ page }) => {
  const fields = [{ m: 1, power: 1, exponent: 4, density: 0.1 }];
  await setScenario(page, { desired: { m: 1 }, interferers: [], protectionDb: 0, reference: "unit", fields });
  await page.locator(".sentence").getByRole("textbox").first().fill("0");
  await expectReading(page, 0, 1 - COVERAGE);
  await expect(versus(page).last()).toHaveText((1 - COVERAGE).toFixed(4));
  const scenario = await page.locator("outage-calculator").evaluate((element) => element.scenario);
  expect(scenario.fields).toMatchObject(fields);
});
