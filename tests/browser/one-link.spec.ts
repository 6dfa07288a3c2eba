// One operating point, a target along the axis, and a plot that follows the answer.

import {
  act,
  ask,
  button,
  choose,
  click,
  crosshair,
  expect,
  expectReading,
  field,
  menu,
  openAxisMenu,
  plotAgainst,
  pointAt,
  setScenario,
  stateOf,
  test,
  toNumber,
  type,
} from "../support/page.js";
import { paperRayleigh } from "../support/reference.js";

test.beforeEach(({ open }) => open());

const design = (page) => page.locator(".design");
const spanOf = async (page) => Object.values((await stateOf(page)).axes.sir);
const sixEqual = (sirDb, qDb, count = 6) => 1 - (1 + 10 ** ((qDb - sirDb) / 10) / 6) ** -count;

/** The marker's point is inside the plot, and on the first screen. */
async function expectPointInView(page) {
  await expect(page.locator("#outage:not(.stale) .hair i").first()).toHaveClass("");
  await expect(page.locator(".hair")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".answer")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".emptiness")).toHaveCount(0);
}

const results = (page) => page.locator("#outage:not(.stale) .answer b");

test.describe("a textbook's problem", () => {
  test("in dBm", async ({ page }) => {
    const powers = ["−101", "−104", "−108"].map((dbm, i) => type(`Interferer ${i + 1} power`, dbm));
    const actions = [click("Powers in dBm"), type("Curve 1 m₀", "1.8"), type("Mean power", "−82"), powers];
    const rest = [type("Noise", "−112"), type("Protection ratio q", "12")];
    expect(await act(page, [...actions, ...rest])).toBeLessThanOrEqual(9);
    await expect(results(page)).toHaveText(["0.1827"]);
    await expectPointInView(page);
  });

  test("on the range of a 900 MHz cell", async ({ page }) => {
    const count = await act(page, [
      click("Link budget"),
      type("Frequency", "900"),
      type("Power sent", "2 W"),
      type("Transmit antenna gain", "12"),
      type("Reference distance", "100"),
      type("Path-loss exponent", "3.6"),
      type("Shadowing of the signal", "7"),
      type("Minimum power", "−102"),
      type("Target", "90 %"),
      click("Use 10 %"),
    ]);
    expect(count).toBeLessThanOrEqual(10);
    await expect(design(page).locator("b")).toHaveText(["7037 m", "96.9 %"]);
    await expect(page.locator(".beside")).toContainText("over a cell of radius 100 m");
    await expect(page.locator(".answer")).toBeInViewport({ ratio: 1 });
    await expect.poll(async () => (await stateOf(page)).axes.other.span.to).toBeGreaterThan(7037);
    expect((await stateOf(page)).axes.floor).toBeGreaterThanOrEqual(1e-12);

    await button(page, "Go there").click();
    await expect(field(page, "Distance")).toHaveValue("7037");
    await expectReading(page, 0, 0.1);
    await expectPointInView(page);
  });

  for (const [law, further] of [
    ["gain", []],
    ["typed", [click("Use 31.5 dB")]],
  ]) {
    test(`with a path gain, given as ${law === "gain" ? "that" : "a loss"}`, async ({ page }) => {
      const count = await act(page, [
        click("Link budget"),
        choose("Path-loss law", law),
        type(law === "gain" ? "Reference gain" : "Reference loss", "−31.5"),
        further,
        type("Path-loss exponent", "3.7"),
        type("Power sent", "15"),
        type("Shadowing of the signal", "4"),
        type("Minimum power", "−105"),
        type("Distance", "300"),
      ]);
      expect(count - further.length).toBeLessThanOrEqual(9);
      await expectReading(page, 0, 0.7848);
      await expectPointInView(page);
    });
  }
});

test("sectored cells need the cluster of their worst place, at the marker's q", async ({ page }) => {
  const count = await act(page, [
    click("Cells"),
    type("Path-loss exponent", "3.5"),
    choose("Sectors", "3"),
    click("Add signal shadowing"),
    click("Shadow all links by 8 dB"),
    type("Target", "10 %"),
  ]);
  expect(count).toBeLessThanOrEqual(7);
  const cluster = page.locator(".clusters:not(.stale) b");
  await expect(cluster).toHaveText("21");
  await expectPointInView(page);

  await button(page, "Cells").click();
  await plotAgainst(page, "protection");
  await field(page, "At this q").fill("18.2");
  await crosshair(page).press("ArrowRight");
  await expect(field(page, "Protection ratio q")).toHaveValue(/^18\.[34]$/);
  await expect(cluster).toHaveText(/^4[89]$/);
  await plotAgainst(page, "count");
  await crosshair(page).press("ArrowRight");
  await expect(page.locator(".clusters, .heat-key")).toHaveCount(0);
});

test.describe("the marker", () => {
  test("is the field of what is on the axis, and one Undo takes a drag back", async ({ page }) => {
    await button(page, "Six equal interferers").click();
    await plotAgainst(page, "protection");
    await page.locator(".hair").hover();
    await page.mouse.down();
    for (const across of [0.5, 0.4, 0.3]) await pointAt(page, crosshair(page), across, 0.5);
    const qDb = toNumber(await field(page, "Protection ratio q").inputValue());
    await page.mouse.up();
    expect(qDb).toBeLessThan(14);
    await expect(field(page, "At this q")).toHaveValue(String(qDb));
    await expectReading(page, 0, sixEqual(25, qDb));
    await button(page, "Undo").click();
    await expect(field(page, "Protection ratio q")).toHaveValue("18");
  });

  test("off the controls' link, it says how that differs", async ({ page }) => {
    await button(page, "Six equal interferers").click();
    await plotAgainst(page, "count");
    for (let count = 6; count < 11; count++) await crosshair(page).press("ArrowRight");
    await expect(page.locator(".where")).toContainText(
      "for 11 interferers in place of 6, at a mean SIR of 22.37 dB",
    );
    await expectReading(page, 0, sixEqual(25, 18, 11));
    await button(page, "Back to your link").click();
    await expect(field(page, "SIR")).toHaveValue("25");
    await expectReading(page, 0, sixEqual(25, 18));
  });

  test("leaves alone a value whose control the author left out", async ({ page, open }) => {
    await page.goto("about:blank");
    await open("controls=axes");
    await plotAgainst(page, "protection");
    await crosshair(page).press("End");
    const { setup, axes } = await stateOf(page);
    await expect(page.locator(".where")).toContainText(`for q = ${axes.protection.to} dB in place of 18`);
    await expectReading(page, 0, paperRayleigh(35, axes.protection.to));
    expect(setup.protectionDb).toBe(18);
  });
});

test("a target is solved along each axis, and one click goes there", async ({ page }) => {
  await act(page, [click("Six equal interferers"), type("Target", "5 %")]);
  const largestQ = 25 + 10 * Math.log10(6 * (0.95 ** (-1 / 6) - 1));
  await menu(page, "Solve for").selectOption("protection");
  await expect(design(page)).toContainText(`q can be up to ${largestQ.toFixed(2)} dB`);
  await button(page, "Go there").click();
  await expect(field(page, "Protection ratio q")).toHaveValue(largestQ.toFixed(2));

  await field(page, "Protection ratio q").fill("18");
  await plotAgainst(page, "count");
  expect([sixEqual(25, 18, 1) < 0.05, sixEqual(25, 18, 2) < 0.05]).toEqual([true, false]);
  await expect(design(page)).toContainText("it can stand 1 interferer");
  await field(page, "Target").fill("1 %");
  await expect(design(page)).toContainText("it is missed even with 1 interferer");

  // The best of N at 0.1 each.
  const link = { desired: { m: 1 }, interferers: [], noise: 1, protectionDb: 15 };
  await setScenario(page, { ...link, diversity: { combining: "selection", antennas: 1 } });
  await plotAgainst(page, "antennas");
  await field(page, "Target").fill("1e-4");
  await expect(design(page)).toContainText("it needs 4 antennas");
  await button(page, "Go there").click();
  await expect(field(page, "Curve 1 antennas")).toHaveValue("4");
});

test.describe("the plot", () => {
  test("follows an edit, as part of the same step", async ({ page }) => {
    await field(page, "Protection ratio q").fill("100");
    await expect.poll(async () => paperRayleigh((await spanOf(page))[1], 100)).toBeLessThan(1e-3);
    await expectPointInView(page);
    await button(page, "Undo").click();
    await expect(field(page, "Protection ratio q")).toHaveValue("18");
    expect(await spanOf(page)).toEqual([10, 60]);
  });

  test("holds still during a drag, as does the slider", async ({ page }) => {
    await button(page, "Noise only").click();
    const slider = page.getByRole("slider", { name: "Curve 1 m₀ slider" });
    const [box, { axes }] = [await slider.boundingBox(), await stateOf(page)];
    await pointAt(page, slider, 0.1, 0.5);
    await page.mouse.down();
    await pointAt(page, slider, 0.6, 0.5);
    await expect(page.locator(".hair i")).toHaveClass("below");
    // Longer than the pause after typing.
    await page.waitForTimeout(600);
    await expect(page.locator(".notice")).toBeHidden();
    expect([(await slider.boundingBox()).y, (await stateOf(page)).axes]).toEqual([box.y, axes]);
    await page.mouse.up();
    await expectPointInView(page);
    await expect(page.locator(".notice")).toHaveCount(0);
  });

  test("stays where the reader put it, says why it is empty, and is not exported so", async ({ page }) => {
    await openAxisMenu(page, "x");
    await field(page, "SIR to").fill("50");
    await field(page, "Protection ratio q").fill("100");
    await expect(page.locator(".emptiness")).toContainText("The outage is over 0.99 all along this axis.");
    await act(page, [click("Share"), click("SVG")]);
    await expect(page.getByText("the plot is empty")).toBeVisible();
    expect(await spanOf(page)).toEqual([10, 50]);

    await act(page, [click("Share"), click("Fit the curves")]);
    await expectPointInView(page);
    await field(page, "Protection ratio q").fill("−50");
    await expect.poll(async () => (await spanOf(page))[0]).toBeLessThan(-40);
  });

  test("shows a saved range as saved, even without the answer", async ({ page }) => {
    const state = await stateOf(page);
    state.axes.sir = { from: 150, to: 170 };
    await page.locator("outage-calculator").evaluate((element, saved) => void (element.state = saved), state);
    await expect(page.locator(".emptiness")).toHaveCSS("opacity", "1");
    expect(await stateOf(page)).toEqual(state);
  });

  test("shows coverage on a linear axis, with its target in the same terms", async ({ page }) => {
    await act(page, [click("Six equal interferers"), type("Target", "10 %")]);
    await openAxisMenu(page, "y");
    await page.getByLabel("Show coverage").check();
    await expect(page.locator(".y-menu > button")).toHaveText("Coverage probability");
    await expectReading(page, 0, 1 - sixEqual(25, 18));
    await expect(field(page, "Target")).toHaveValue("90 %");
    await field(page, "Target").fill("99 %");
    await expect(design(page)).toContainText("coverage, it needs an SIR of 37.97 dB");
    expect(await stateOf(page)).toMatchObject({
      version: 4,
      target: 0.01,
      axes: { coverage: { from: 0, to: 1 } },
    });
  });
});

test("an error rate takes the receiver's modulation, and says whose SNR it is", async ({ page }) => {
  await act(page, [
    click("Noise only"),
    choose("The receiver needs", "error-rate"),
    choose("Modulation needed", "16-qam"),
    click("Add antennas"),
  ]);
  await ask(page, "error-rate");
  await expect(menu(page, "Modulation")).toHaveValue("16-qam");
  await expect(page.locator(".where")).toContainText("dB at each antenna");
  await menu(page, "Modulation").selectOption("qpsk");
  await ask(page, "outage");
  await expect(menu(page, "Modulation needed")).toHaveValue("qpsk");
});

test("a link budget with no noise has no error rate, and says so", async ({ page }) => {
  await button(page, "Link budget").click();
  await ask(page, "error-rate");
  await expect(page.getByRole("alert")).toContainText("no noise and no interferers");
  await expect(page.locator(".legend b")).toHaveText("–");
});

test("noise stays as far under the signal when a cell layout comes and goes", async ({ page }) => {
  await act(page, [click("Noise only"), click("Cell layout")]);
  // The squared distances from a corner to the first tier, with q = 9 dB and an SNR of 25 dB.
  const survival = [13, 16, 19, 25, 28, 31].reduce((all, square) => all / (1 + 10 ** 0.9 / square ** 2), 1);
  await expectReading(page, 0, 1 - survival * Math.exp(-(10 ** -1.6)));

  await button(page, "Powers in dBm").click();
  await expectReading(page, 0, 1 / 20.1286);
  await act(page, [click("Cell layout"), click("Remove the cell layout")]);
  await expect(field(page, "Noise")).toHaveValue("−105");
  await expectReading(page, 0, 1 / 20.1286);
});
