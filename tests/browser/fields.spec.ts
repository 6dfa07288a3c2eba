// What a field does with the focus, and what it says of a suspect entry.

import { button, expect, field, menu, stateOf, test } from "../support/page.js";

const setupOf = async (page) => (await stateOf(page)).setup;

test("a field that takes the focus is typed over, and a second click places the caret", async ({
  page,
  open,
}) => {
  await open();
  await button(page, "Add antennas").click();
  await page.keyboard.type("4");
  await expect(field(page, "Curve 6 antennas")).toHaveValue("4");
  await field(page, "Interferer 1 m").click();
  await page.keyboard.type("3");
  await page.keyboard.press("Tab");
  await page.keyboard.type("-90 dBm\n-95");
  await expect(field(page, "Interferer 1 m")).toHaveValue("3");
  await expect(field(page, "Interferer 1 power")).toHaveValue("−90");
  // Its text changed with the unit, just after it took the focus.
  await expect(field(page, "Interferer 2 power")).toHaveValue("-95");
  const q = field(page, "Protection ratio q");
  await q.click({ position: { x: 4, y: 10 } });
  await q.click({ position: { x: 12, y: 10 } });
  await page.keyboard.type("-");
  await expect(q).toHaveValue("-18");
});

test("a target of 10 offers 10 %, and the offer stays under the pointer", async ({ page, open }) => {
  await open();
  await field(page, "Target").fill("10");
  await expect(field(page, "Target")).toHaveAccessibleDescription("As a probability, 10 is 1000 %.");
  const offer = button(page, "Use 10 %");
  await offer.hover();
  const before = await offer.boundingBox();
  await page.mouse.down();
  expect(await offer.boundingBox()).toEqual(before);
  await page.mouse.up();
  await expect(field(page, "Target")).toHaveValue("10 %");
  await expect(field(page, "Target")).toBeFocused();
  expect((await stateOf(page)).target).toBe(0.1);
  await expect(offer).toHaveCount(0);
});

test("a linear power of −101 offers dBm, which each power then shows", async ({ page, open }) => {
  await open();
  await expect(page.locator("td[data-unit]")).toHaveCount(0);
  await field(page, "Interferer 1 power").fill("-101");
  await button(page, "Use −101 dBm").click();
  await expect(field(page, "Interferer 1 power")).toHaveValue("−101");
  const { setup, units } = await stateOf(page);
  expect([units.power, Math.log10(setup.interferers[0].power)]).toEqual(["dBm", expect.closeTo(-10.1, 12)]);
  await expect(page.locator("td[data-unit=dBm]")).toHaveCount(6);
});

test("a negative loss is taken and questioned, also when it comes from a file", async ({ page, open }) => {
  await open();
  await button(page, "Link budget").click();
  await menu(page, "Path-loss law").selectOption("typed");
  await field(page, "Reference loss").fill("-31.5");
  await field(page, "Reference loss").blur();
  expect((await setupOf(page)).budget.referenceLossDb).toBe(-31.5);
  await expect(field(page, "Reference loss")).toHaveAccessibleDescription("A loss of −31.5 dB is a gain.");
  await button(page, "Use 31.5 dB").click();
  expect((await setupOf(page)).budget.referenceLossDb).toBe(31.5);
  await page.locator("outage-calculator").evaluate((element) => {
    const { state } = element;
    state.setup.budget.otherLossDb = -3;
    element.state = state;
  });
  await button(page, "Use 3 dB").click();
  expect((await setupOf(page)).budget.otherLossDb).toBe(3);
});

test("a range is stated in the unit on show, without the limits of the arithmetic", async ({
  page,
  open,
}) => {
  const refuses = async (label, text, words) => {
    await field(page, label).fill(text);
    await expect(field(page, label)).toHaveAccessibleDescription(`${label}: must be ${words}`);
    await field(page, label).press("Escape");
  };
  await open();
  await refuses("Target", "0", "above 0");
  await refuses("Target", "150 %", "under 100 %");
  await refuses("Interferer 1 power", "0", "above 0");
  await refuses("Interferer 1 count", "2.5", "a whole number");
  await refuses("Interferer 1 count", "0", "a whole number, at least 1");
  await menu(page, "Powers in").selectOption("dBm");
  await refuses("Interferer 1 power", "400", "from −300 to 300 dBm");
  await button(page, "Add activity").click();
  await refuses("Interferer 1 activity", "120 %", "from 0 to 100 %");
  await button(page, "Link budget").click();
  await refuses("Frequency", "0", "above 0");
});

test("shadowing on one side alone is offered to all links", async ({ page, open }) => {
  const sigmas = (links) => links.map(({ shadowingDb }) => shadowingDb);
  const offer = (db) => button(page, `Shadow all links by ${db} dB`);
  await open();
  await button(page, "Add interferers shadowing").click();
  await page.keyboard.type("5");
  await expect(page.getByText("The signal has no shadowing.")).toBeVisible();
  await offer(5).click();
  expect(sigmas((await setupOf(page)).desired)).toEqual(Array(6).fill(5));
  await button(page, "Remove interferers shadowing").click();
  await offer(5).click();
  expect(sigmas((await setupOf(page)).interferers)).toEqual(Array(6).fill(5));

  await button(page, "Cells").click();
  await button(page, "Add signal shadowing").click();
  await expect(page.getByText("The interferers have no shadowing.")).toBeVisible();
  await offer(8).click();
  expect((await setupOf(page)).layout.interfering.shadowingDb).toBe(8);

  await button(page, "Link budget").click();
  await expect(page.locator(".offer")).toHaveCount(0);
  await button(page, "Remove signal shadowing").click();
  await button(page, "Add interferer at a distance").click();
  await button(page, "Add signal shadowing").click();
  await offer(8).click();
  expect((await setupOf(page)).budget.interferers[0].link.shadowingDb).toBe(8);
  await expect(page.locator(".offer")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 768 } });

  test("a tap selects the text, and the extra keys cover nothing", async ({ page, open }) => {
    await open();
    await field(page, "Curve 1 m₀").tap();
    await page.keyboard.type("1.8");
    await expect(field(page, "Curve 1 m₀")).toHaveValue("1.8");
    const keys = page.getByRole("group", { name: "Extra keys" });
    for (const label of [
      "Curve 2 m₀",
      "Interferer 2 m",
      "Interferer 3 power",
      "Protection ratio q",
      "Target",
    ]) {
      await field(page, label).tap();
      await expect(field(page, label)).toBeFocused();
      const covered = await keys.evaluate((strip) => {
        const own = strip.getBoundingClientRect();
        const overlaps = ({ left, right, top, bottom }) =>
          left < own.right && own.left < right && top < own.bottom && own.top < bottom;
        const others = strip.getRootNode().querySelectorAll("label, input, select, button, h2, .unit, .hint");
        const under = [...others].filter(
          (one) => !strip.contains(one) && overlaps(one.getBoundingClientRect()),
        );
        return [own.left < 0 || own.right > innerWidth, ...under.map((one) => one.outerHTML)];
      });
      expect(covered, label).toEqual([false]);
    }
    await page.keyboard.type("5");
    await button(keys, "%").tap();
    expect((await stateOf(page)).target).toBe(0.05);
    for (const digits of ["3", "5"]) {
      await field(page, "Protection ratio q").tap();
      await button(keys, "−").tap();
      await page.keyboard.type(digits);
      await field(page, "Protection ratio q").blur();
      expect((await setupOf(page)).protectionDb).toBe(-digits);
    }
    // The line closes only once the tap has reached the button under it.
    await field(page, "Curve 6 m₀").tap();
    await button(page, "Add curve").tap();
    expect((await setupOf(page)).desired).toHaveLength(7);
    await expect(page.locator("[data-keypad]")).toHaveCount(0);
  });
});
