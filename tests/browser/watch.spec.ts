// The Watch view.

import {
  button,
  chooseExample,
  downloaded,
  expect,
  field,
  menu,
  pointAt,
  setScenario,
  stateOf,
  test,
  toNumber,
  wordsOf,
} from "../support/page.js";
import { manyRows, paperRayleigh } from "../support/reference.js";

const row = (page, name) => page.locator(".counts tr", { hasText: name }).locator("td");
const remark = (page) => page.locator(".counts .hint");
const qLine = (page) => page.getByRole("slider", { name: "q on the trace" });
const picture = (page) => page.locator("#trace canvas").evaluate((canvas) => canvas.toDataURL());
const numbersIn = async (cell) => (await cell.textContent()).match(/[\d.]+/g).map(toNumber);

/** Counts the frames that the page asks for. */
function countFrames() {
  const ask = requestAnimationFrame;
  window.framesAsked = 0;
  window.requestAnimationFrame = (callback) => (window.framesAsked++, ask(callback));
}

async function expectNoFrames(page) {
  const asksForMore = async () => {
    const before = await page.evaluate("framesAsked");
    await page.waitForTimeout(400);
    return (await page.evaluate("framesAsked")) > before;
  };
  await expect.poll(asksForMore).toBe(false);
}

test("“What is this?” leads to the trace, whose counts settle on the computed values", async ({
  page,
  open,
}) => {
  await open();
  await button(page, "What is this?").click();
  await button(page, "Watch this link fade").click();
  await expect(button(page, "Pause")).toBeFocused();
  await expect(row(page, "Time in outage").last()).toHaveText(
    `${(100 * paperRayleigh(35)).toPrecision(4)} %`,
  );
  await expect(page.locator("#trace canvas")).toHaveAccessibleName(/dips under q = 18 dB/);
  await button(page, "Fast-forward").click();
  await expect(remark(page)).toContainText(/^\d{4,} outages/);
  await button(page, "Pause").click();
  for (const name of ["Time in outage", "Outages a second", "Each lasts"]) {
    const [[counted, error], [computed]] = await Promise.all((await row(page, name).all()).map(numbersIn));
    expect(Math.abs(counted - computed), name).toBeLessThan(2.5 * error);
    expect(error, name).toBeLessThan(0.1 * computed);
  }
});

test("q is dragged on the trace, by pointer or keys, and the counts start again", async ({ page, open }) => {
  await open("view=watch");
  await button(page, "Fast-forward").click();
  await expect(remark(page)).toContainText("95 % margin");
  await button(page, "Pause").click();
  await pointAt(page, qLine(page), 0.5, 0.5);
  await page.mouse.down();
  // The axis runs from −5 to 40 dB.
  await pointAt(page, page.locator("#trace .area"), 0.5, 1 / 3);
  await page.mouse.up();
  await expect(field(page, "Protection ratio q")).toHaveValue("25");
  await expect(remark(page)).not.toContainText("95 % margin");
  await qLine(page).press("ArrowDown");
  await expect(row(page, "Time in outage").last()).toHaveText(
    `${(100 * paperRayleigh(35, 24)).toPrecision(4)} %`,
  );
});

test("it asks for no frames while paused or off the screen", async ({ page, open }) => {
  await page.addInitScript(countFrames);
  await open("view=watch");
  const first = await picture(page);
  await expect.poll(() => picture(page)).not.toBe(first);
  await button(page, "Pause").press("Space");
  await expectNoFrames(page);
  await button(page, "Play").click();
  await page.evaluate(() => {
    document.body.style.paddingBottom = "3000px";
    scrollTo(0, 900);
  });
  await expectNoFrames(page);
  const last = await picture(page);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(() => picture(page)).not.toBe(last);
  await button(page, "Calculator").click();
  await expectNoFrames(page);
});

test("with reduced motion it stands still, and still shows each edit", async ({ page, open }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.addInitScript(countFrames);
  await open("view=watch");
  await expect(button(page, "Play")).toBeVisible();
  await expectNoFrames(page);
  await field(page, "Curve 1 m₀").fill("100");
  await expect(remark(page)).toContainText("No outage");
  await field(page, "Curve 1 m₀").fill("1");
  await expect(remark(page)).toContainText(/^\d+ outages/);
});

test("antennas, shadowing and a crowd each get their word", async ({ page, open }) => {
  await open("view=watch");
  await button(page, "Add antennas").click();
  await expect(page.locator(".trace-key")).toContainText(/SIR, combined\s*Antenna 1\s*Antenna 2/);
  expect((await stateOf(page)).setup.desired[0].diversity.antennas).toBe(2);
  await page.getByLabel("Each antenna").uncheck();
  await menu(page, "Show").selectOption("powers");
  await expect(page.locator(".trace-key")).toContainText(/Signal, combined\s*Interference\s*Needed/);
  await button(page, "Shadowing").click();
  await expect(page.locator(".setting")).toContainText(/Shadowing drifts slowly.*cannot include shadowing/);
  await expect(row(page, "Each lasts").last()).toHaveText("–");
  await setScenario(page, { desired: { m: 1 }, interferers: manyRows(6000), protectionDb: 9 });
  await expect(page.locator(".setting")).toContainText("The 5953 weakest interferers are summed up");
  await chooseExample(page, "Link budget");
  await expect(page.locator(".trace-key")).toContainText("Minimum power");
});

test("a still is exported with its scenario and its counts", async ({ page, open }) => {
  await open("view=watch");
  await button(page, "Share").click();
  const svg = (await downloaded(page, "SVG")).text;
  for (const words of ["q = 18 dB", "5 km/h on 2.4 GHz", "Red is outage", "11.21 % computed", "Time (s)"])
    expect(wordsOf(svg)).toContain(words);
  const [heading, first] = (await downloaded(page, "CSV")).text.split("\n");
  expect([heading.split(",", 2), first.split(",")[0]]).toEqual([['\uFEFF"Time (s)"', '"SIR"'], "-1"]);
});

test("an embed that lists its controls gains no tab, and can offer the trace alone", async ({
  page,
  open,
}) => {
  await open("controls=views+q");
  await expect(button(page, "Watch")).toHaveCount(0);
  await open("view=watch&controls=none");
  await expect(button(page, "Pause")).toBeVisible();
  await expect(page.getByRole("textbox").or(page.getByRole("slider"))).toHaveCount(0);
  await expect(page.locator(".level-label")).toHaveText("q = 18 dB");
});

for (const [place, width, height, fragment] of [
  ["a laptop", 1366, 768, ""],
  ["a slide", 1280, 720, "projector"],
  ["a frame", 700, 500, ""],
  ["a frame with a few controls", 700, 500, "controls=intro+m0+q+antennas+reset"],
  ["a phone", 360, 740, ""],
]) {
  test(`in ${place} the trace, its buttons and its counts are in view`, async ({ page, open }) => {
    await page.setViewportSize({ width, height });
    await open(`view=watch&${fragment}`);
    for (const part of [".figure", ".transport", ".counts .data", ".counts .hint"])
      await expect(page.locator(part), part).toBeInViewport({ ratio: 0.99 });
  });
}

test("the trace from before an edit is labelled, until it has nearly gone", async ({ page, open }) => {
  await open("view=watch");
  await field(page, "Curve 1 m₀").fill("5");
  await expect(page.getByText("before your edit")).toBeVisible();
  await expect(page.getByText("before your edit")).toHaveCount(0, { timeout: 30_000 });
});
