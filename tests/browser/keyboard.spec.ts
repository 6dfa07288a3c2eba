import { button, expect, expectReading, field, paste, stateOf, test } from "../support/page.js";
import { PAPER_SCENARIO, paperRayleigh, paperValue } from "../support/reference.js";

test.beforeEach(({ open }) => open());

test("Tab reaches the target before any of the controls", async ({ page }) => {
  await expectReading(page, 0, paperValue(1, 35));
  let stops = 0;
  while (stops < 99 && !(await field(page, "Target").evaluate((input) => input.matches(":focus")))) {
    await page.keyboard.press("Tab");
    stops++;
  }
  expect(stops).toBeLessThanOrEqual(24);
});

test("Enter and the arrows move through the table", async ({ page }) => {
  await field(page, "Interferer 1 m").focus();
  for (const [key, cell] of [
    ["Enter", "2 m"],
    ["ArrowRight", "2 power"],
    ["ArrowDown", "3 power"],
    ["ArrowLeft", "3 m"],
    ["ArrowUp", "2 m"],
    ["Shift+Enter", "1 m"],
  ]) {
    await page.keyboard.press(key);
    await expect(field(page, `Interferer ${cell}`)).toBeFocused();
  }
  await page.keyboard.type("75");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type(".");
  expect((await stateOf(page)).setup.interferers[0]).toEqual({ m: 7.5, power: 1.5 });
});

test("a pasted block fills cells and adds rows, as one step", async ({ page }) => {
  await paste(field(page, "Interferer 6 power"), "2 mW\t3\r\n0,5\t4\r\n");
  const { interferers } = PAPER_SCENARIO;
  expect((await stateOf(page)).setup.interferers).toEqual([
    ...interferers.slice(0, 5),
    { m: 3.3, power: 2, count: 3 },
    { m: 1, power: 0.5, count: 4 },
  ]);
  await button(page, "Undo").click();
  expect((await stateOf(page)).setup.interferers).toEqual(interferers);
});

test("a pasted block with a bad value changes nothing, and is kept", async ({ page }) => {
  await paste(field(page, "Interferer 1 m"), "2\t3\n0.1\t4");
  await expect(page.locator("#import-text")).toHaveValue("2\t3\n0.1\t4");
  expect((await stateOf(page)).setup.interferers).toEqual(PAPER_SCENARIO.interferers);
  await expect(page.locator(".root")).not.toContainText("setup.");
});

test("Escape reverts a field, good or bad", async ({ page }) => {
  const q = field(page, "Protection ratio q");
  await q.fill("12");
  await q.press("Enter");
  for (const text of ["7.5", "4000"]) {
    await q.clear();
    await q.pressSequentially(text);
    await q.press("Escape");
    await expect(q).toHaveValue("12");
    await expectReading(page, 0, paperRayleigh(35, 12));
  }
});

test("the arrows reach every start", async ({ page }) => {
  const starts = await page.getByRole("toolbar", { name: "Start from" }).getByRole("button").all();
  await button(page, "The paper").focus();
  for (const start of starts) {
    await expect(start).toBeFocused();
    await page.keyboard.press("ArrowRight");
  }
  await expect(starts.at(-1)).toBeFocused();
  for (const key of ["ArrowLeft", "Enter"]) await page.keyboard.press(key);
  await expect(button(page, "Link budget")).toHaveAttribute("aria-pressed", "true");
});
