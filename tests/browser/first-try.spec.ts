// What a student does with a textbook problem, from the page as it opens.

import {
  addressCatchesUp,
  button,
  chooseExample,
  crosshair,
  expect,
  expectReading,
  field,
  menu,
  pointAt,
  setScenario,
  stateOf,
  tableRows,
  test,
} from "../support/page.js";
import { PAPER, paperRayleigh, paperValue, rayleighOutage } from "../support/reference.js";

const SIX = [{ m: 1, power: 1, count: 6 }];
const click = (name) => (page) => button(page, name).click();
const type = (label, text) => (page) => field(page, label).fill(text);
const choose = (label, option) => (page) => menu(page, label).selectOption({ label: option });

const TEXTBOOK = [click("Six equal interferers"), type("Protection ratio q", "18 dB"), type("SIR", "30 dB")];
// (1 + q/(6·SIR))⁻⁶ = 0.99
const NEEDED_DB = 18 - 10 * Math.log10(6 * (0.99 ** (-1 / 6) - 1));
const ENTRY = PAPER.find(({ scenario, sirDb }) => scenario.desired.m === 2.5 && sirDb === 30);

/** Each is its actions, where the answer stands, and the answer. A choice from a menu is two clicks. */
const TASKS = {
  "Rayleigh against six equal interferers": [TEXTBOOK, ".legend b", "0.06084"],
  "the same with a Rice signal": [
    [
      ...TEXTBOOK,
      (page) => menu(page, "Curve 1 fading").focus(),
      choose("Curve 1 fading", "Rice"),
      type("Curve 1 K", "6 dB"),
    ],
    ".legend b",
    "0.009178",
  ],
  "Rayleigh in noise alone": [
    [click("Noise only"), type("SNR", "20"), type("Protection ratio q", "10")],
    ".legend b",
    "0.09516",
  ],
  "the SIR for 1 % outage": [[...TEXTBOOK, type("Target", "1 %")], ".design b", `${NEEDED_DB.toFixed(2)} dB`],
  "an entry of the paper's tables": [
    [type("SIR", "30")],
    ".legend li:nth-child(4) b",
    ENTRY.probability.toPrecision(4),
  ],
};

test.use({ viewport: { width: 1280, height: 800 } });
test.beforeEach(({ open }) => open());

for (const [name, [actions, place, answer]] of Object.entries(TASKS)) {
  test(`${name}: ${actions.length} actions`, async ({ page }) => {
    for (const act of actions) await act(page);
    await expect(page.locator(`.plot:not(.stale) ${place}`)).toHaveText(answer);
    await expect(page.locator(place)).toBeInViewport({ ratio: 1 });
  });
}

test("the lesson on the paper's tables is two clicks away", async ({ page }) => {
  await button(page, "Learn").click();
  await page.locator(".learn-menu .popup button").first().click();
  expect((await tableRows(page, "Table I"))[0][7]).toBe(PAPER[0].probability.toPrecision(7));
});

test("the first screen says what is computed, and explains its symbols", async ({ page }) => {
  await expect(page.getByText("How often is the link in outage?")).toBeInViewport();
  await expect(page.locator(".legend li").first()).toContainText("Rayleigh");
  await button(page, "What is this?").press("Enter");
  await expect(page.getByRole("img", { name: /dips under a threshold/ })).toBeInViewport();
  await expect(page.getByText("Tellambura")).toBeVisible();
  await button(page, "Explain the receiver").press("Enter");
  await expect(page.locator(".receiver")).toContainText(/protection ratio/i);
});

test("both readings of the SIR are shown, and changing the reference leaves the axis", async ({ page }) => {
  for (const act of TEXTBOOK) await act(page);
  await expect(page.locator(".where")).toContainText("= 37.8 dB over the average");
  const { axes } = await stateOf(page);
  await menu(page, "SIR is over").selectOption("mean");
  await expect(page.locator(".where")).toContainText("= 22.2 dB over the total");
  await expectReading(page, 0, rayleighOutage(SIX, 10 ** 1.2));
  expect((await stateOf(page)).axes).toEqual(axes);
});

test("a typed SIR is saved, and the pointer only previews", async ({ page }) => {
  await field(page, "SIR").fill("31.234");
  await pointAt(page, crosshair(page), 0.3, 0.7);
  await expect(page.locator(".tip")).toContainText(["SIR = 25 dB"]);
  await expect(page.locator(".tip")).toContainText(paperValue(1, 25).toPrecision(4));
  await expectReading(page, 0, paperRayleigh(31.234));
  await addressCatchesUp(page);
  await page.reload();
  await expect(field(page, "SIR")).toHaveValue("31.234");
});

for (const [order, actions] of Object.entries({
  "removing the interferer": [click("Remove interferer 1")],
  "adding noise first": [click("Add noise"), click("Remove interferer 1")],
})) {
  test(`noise alone is reached by ${order}`, async ({ page }) => {
    await chooseExample(page, "Six equal interferers");
    for (const act of actions) await act(page);
    await expectReading(page, 0, -Math.expm1(-(10 ** -0.7)));
    await expect(page.locator(".x-title")).toContainText("SNR");
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.locator(".workbench")).not.toContainText(/\bSIR\b|setup\./);
  });
}

test("a power that changes nothing says why", async ({ page }) => {
  const note = page.getByText("its power alone changes nothing");
  await expect(note).toHaveCount(0);
  await setScenario(page, { desired: { m: 1 }, interferers: SIX, protectionDb: 9 });
  await expect(note).toBeVisible();
  await button(page, "Add noise").click();
  await expect(note).toHaveCount(0);
});

test("a problem in dBm is typed as it is given, in either order", async ({ page }) => {
  await button(page, "Six equal interferers").click();
  await field(page, "Interferer 1 power").fill("-95 dBm");
  await page.keyboard.press("Enter");
  await expect(field(page, "Interferer 1 power")).toHaveValue("−95");
  // 25 dB over six times −95 dBm.
  await expect(field(page, "Mean power")).toHaveValue("−62.22");
  for (const text of ["-60", "1 nW", "1e-9 W", "-90 dBW"]) {
    await field(page, "Mean power").clear();
    await field(page, "Mean power").pressSequentially(text);
    await expectReading(page, 0, rayleighOutage(SIX, 10 ** 1.7));
  }
  await field(page, "Interferer 1 power").fill("-100");
  await expectReading(page, 0, rayleighOutage(SIX, 10 ** 2.2));
  await expect(button(page, "Fit the curves")).toHaveText("");

  await menu(page, "SIR is over").selectOption("mean");
  await expect(field(page, "SIR")).toHaveValue("40");
  await field(page, "Target").fill("1 %");
  await expect(page.locator(".design")).toContainText(
    `or ${(NEEDED_DB + 10 * Math.log10(6) - 100).toFixed(2).replace("-", "−")} dBm`,
  );
});

test("a unit that cannot be meant is refused, and an availability is queried", async ({ page }) => {
  await field(page, "Protection ratio q").fill("3 mW");
  await expect(field(page, "Protection ratio q")).toHaveAccessibleDescription(/give it in dB/);
  await expect(field(page, "Protection ratio q")).toHaveValue("3 mW");
  await field(page, "Target").fill("99.9 %");
  await expect(page.locator(".design")).toContainText("Is 99.9 % the availability");
  await button(page, "Use 0.1 %").click();
  expect((await stateOf(page)).target).toBe(0.001);
});
