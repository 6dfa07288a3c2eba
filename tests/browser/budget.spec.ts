// Link budgets on the page.

import {
  ask,
  button,
  chooseExample,
  crosshair,
  downloaded,
  expect,
  expectReading,
  field,
  menu,
  openAxisMenu,
  openSaved,
  plotAgainst,
  stateOf,
  test,
  toNumber,
  wordsOf,
} from "../support/page.js";
import { reference } from "../support/reference.js";

const problem = (words) => reference("classroom").find((entry) => entry.problem.includes(words));

async function fill(page, entries) {
  for (const [label, text] of Object.entries(entries)) await field(page, label).fill(text);
}

/** The path of the classroom's problems. */
async function typePath(page, entries) {
  await button(page, "Link budget").click();
  await menu(page, "Path-loss law").selectOption("typed");
  await fill(page, {
    "Reference loss": "31.54 dB",
    "Path-loss exponent": "3.71",
    "Shadowing of the signal": "3.65 dB",
    ...entries,
  });
}

const FIRST = { "Power sent": "10 dBm", Distance: "150 m", "Minimum power": "-110.5 dBm" };
const amounts = async (page) =>
  (await page.locator(".amount").allTextContents()).filter(Boolean).map(toNumber);

test("the classroom's budget, with a ledger that adds up", async ({ page, open }) => {
  await open();
  await typePath(page, FIRST);
  await expectReading(page, 0, problem("10 dBm sent").value);
  expect(await amounts(page)).toEqual([10, 0, 0, -31.54, -80.73, -102.27, -110.5, 8.23]);
  await fill(page, { "Transmit antenna gain": "5 dBi", "Receive antenna gain": "−1", "Other losses": "2.5" });
  await expect.poll(() => amounts(page)).toEqual([10, 4, -2.5, -31.54, -80.73, -100.77, -110.5, 9.73]);
});

test("the classroom's median power against a minimum", async ({ page, open }) => {
  await open();
  await button(page, "Link budget").click();
  await button(page, "Remove the link budget").click();
  await expect(field(page, "Median power")).toHaveValue("−80.052");
  await fill(page, {
    "Median power": "-57.42 dBm",
    "Shadowing of the signal": "6.16",
    "Minimum power": "1 nW",
  });
  await expectReading(page, 0, problem("median -57.42").value);
});

for (const needed of ["-110", "-120"]) {
  test(`the classroom's cell with ${needed} dBm needed, beside its edge either way`, async ({
    page,
    open,
  }) => {
    const { value } = problem(`${needed} dBm needed: the share`);
    await open();
    await typePath(page, { "Power sent": "100 mW", Distance: "0.6 km", "Minimum power": `${needed} dBm` });
    await expect(page.locator(".beside")).toHaveText(`${value.toPrecision(4)} over a cell of radius 600 m`);
    const edge = await page.locator(".legend b").textContent();
    await ask(page, "area");
    await expectReading(page, 0, value);
    await expect(page.locator(".beside")).toHaveText(`${edge} at its edge`);
  });
}

test("the classroom's cell against six interferers", async ({ page, open }) => {
  await open();
  await button(page, "Six equal interferers").click();
  await ask(page, "area");
  await expectReading(page, 0, problem("25 dB at the edge").value);
  await field(page, "Exponent within the cell").fill("0");
  await expect(page.getByRole("alert")).toContainText("must be from 1 to 10");
});

test("the target gives the range or the power, and the marker moves each", async ({ page, open }) => {
  // 1 % lies 2.32635 standard deviations out.
  const lacking = 2.32635 * 3.65 - (problem("10 dBm sent").arguments[1] + 110.5);
  await open();
  await typePath(page, FIRST);
  await expect(page.locator(".design")).toContainText(
    `the range is ${(150 / 10 ** (lacking / 37.1)).toFixed(1)} m`,
  );
  await crosshair(page).press("End");
  await expect(field(page, "Distance")).toHaveValue("1000");
  await field(page, "At this distance").fill("150");
  await plotAgainst(page, "transmit-power");
  await expect(page.locator(".design")).toContainText(`it needs ${(10 + lacking).toFixed(2)} dBm sent`);
  await crosshair(page).press("Home");
  await expect(field(page, "Power sent")).toHaveValue("−10");
});

test("fields take their units, and refuse others without losing the text", async ({ page, open }) => {
  await open();
  await button(page, "Link budget").click();
  await fill(page, {
    "Power sent": "2 W",
    Frequency: "5.8 GHz",
    Distance: "1.2 km",
    "Reference distance": "10ft",
  });
  expect((await stateOf(page)).setup.budget).toMatchObject({
    transmitDbm: expect.closeTo(33.0103, 4),
    frequency: 5.8e9,
    distance: 1200,
    referenceDistance: 3.048,
  });
  await field(page, "Distance").fill("3 dB");
  await expect(page.getByRole("alert").last()).toContainText(
    "Distance: cannot be in that unit; give it in m, km",
  );
  await field(page, "Distance").fill("2 m");
  await expect(page.getByRole("alert").last()).toContainText(
    "2 m is inside the reference distance of 3.048 m",
  );
  await expect(page.locator(".plot.stale")).toBeVisible();
  await field(page, "Reference distance").fill("1");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect((await stateOf(page)).setup.budget.distance).toBe(2);
});

test("thermal noise and an interferer at a distance follow the same law", async ({ page, open }) => {
  await open();
  await button(page, "Link budget").click();
  await menu(page, "Curve 1 fading").selectOption("rayleigh");
  await button(page, "Remove signal shadowing").click();
  for (const what of ["noise from bandwidth", "interferer at a distance"])
    await button(page, `Add ${what}`).click();
  await button(page, "Remove minimum power").click();
  await fill(page, {
    Bandwidth: "200 kHz",
    "Noise figure": "9",
    "Transmitter 1 power sent": "1 W",
    "Transmitter 1 distance": "2 km",
  });
  const [signal, noise, q] = [
    100 / ((4 * Math.PI * 2.4e9) / 299792458) ** 2 / 1e6,
    4.00388e-18 * 2e5 * 10 ** 0.9,
    10 ** 0.9,
  ];
  const expected = 1 - Math.exp((-q * noise) / signal) / (1 + (q * 10) / 20 ** 3);
  await expectReading(page, 0, expected);
  const scenario = await page.locator("outage-calculator").evaluate((element) => element.scenario);
  expect([scenario.noise / noise, scenario.interferers[0].power / signal]).toEqual([
    expect.closeTo(1, 5),
    expect.closeTo(10 / 8000, 9),
  ]);

  await button(page, "Remove thermal noise").click();
  await expect(button(page, "Remove transmitter 1")).toHaveCount(0);
  await button(page, "Undo").click();
  await button(page, "Remove the link budget").click();
  await expectReading(page, 0, expected);
});

test("a budget is saved, opens whole, and is told in its export", async ({ page, open }) => {
  await open();
  const saved = await openSaved(page, "tests/fixtures/version-3-budget.json");
  const text = wordsOf((await downloaded(page, "SVG")).text);
  for (const words of ["Outage over the cell", "Distance (m)", "30 dBm is sent, with", "exponent of 3.8"])
    expect(text).toContain(words);
  await page.waitForURL(/version=3/);
  await page.reload();
  await expect.poll(() => stateOf(page)).toEqual(saved);
});

test("a lesson offers no SIR that the budget would override", async ({ page, open }) => {
  await open("view=series");
  await expect(field(page, "SIR")).toBeVisible();
  await chooseExample(page, "Link budget");
  await expect(page.getByText("The link budget sets the signal.")).toBeVisible();
  await expect(page.locator("#setup-sirDb")).toHaveCount(0);
});

test("nothing of it shows until it is asked for", async ({ page, open }) => {
  await open();
  await openAxisMenu(page, "x");
  await expect(page.locator(".root").getByText(/budget|distance|sent/i)).toHaveText([
    "Link budget",
    "Link budget",
  ]);
  await open("controls=m0+axes+examples+cells+measure");
  await expect(page.getByText("Link budget")).toHaveCount(0);
  await chooseExample(page, "Sectoring");
  await openAxisMenu(page, "y");
  await expect(page.locator(".maps")).toBeVisible();
  await expect(page.locator(".heat-key, option[value=area]")).toHaveCount(0);
});
