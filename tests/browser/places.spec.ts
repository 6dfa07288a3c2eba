// Frames, phones, slides and odd containers.

import { readFileSync } from "node:fs";
import {
  button,
  chooseExample,
  crosshair,
  expect,
  expectReading,
  field,
  showControls,
  test,
  unfold,
} from "../support/page.js";
import { paperRayleigh, paperValue } from "../support/reference.js";

const ELEMENT = "<outage-calculator></outage-calculator>";
const EVERYTHING = readFileSync("tests/fixtures/version-1.link", "utf8").trim();

const clipped = (page) =>
  page
    .locator("input.number")
    .evaluateAll((inputs) =>
      inputs.filter((input) => input.scrollWidth > input.clientWidth).map(({ id }) => id),
    );

test("in a 700 × 500 frame the curves get 280 px, and the answer is in sight", async ({ page, server }) => {
  await page.goto(
    server.host(`<iframe src="${server.site}" width="700" height="500" style="border:0"></iframe>`),
  );
  const frame = page.frameLocator("iframe");
  for (const name of ["Edit scenario", "Hide controls"]) {
    await expectReading(frame, 0, paperValue(1, 35));
    expect((await crosshair(frame).boundingBox()).height).toBeGreaterThanOrEqual(280);
    for (const part of [frame.locator("canvas"), frame.locator(".legend b").first(), field(frame, "SIR")])
      await expect(part).toBeInViewport({ ratio: 1 });
    await button(frame, name).click();
  }
});

for (const [name, html] of Object.entries({
  "a flex row": `<div style="display:flex"><p>Beside</p>${ELEMENT}</div>`,
  "a centred flex column": `<div style="display:flex;flex-direction:column;align-items:center">${ELEMENT}</div>`,
  "a centred grid": `<div style="display:grid;place-items:center">${ELEMENT}</div>`,
  "a float": `<div style="float:right">${ELEMENT}</div>`,
  "an inline block": `<span style="display:inline-block">${ELEMENT}</span>`,
  "a table cell": `<table><tr><td>Beside</td><td>${ELEMENT}</td></tr></table>`,
})) {
  test(`it is usable in ${name}, and does not widen the page`, async ({ page, server }) => {
    await page.goto(server.host(server.script + html));
    for (const [width, least] of [
      [1366, 400],
      [420, 200],
    ]) {
      await page.setViewportSize({ width, height: 768 });
      await expectReading(page, 0, paperValue(1, 35));
      await expect.poll(async () => (await crosshair(page).boundingBox()).width).toBeGreaterThan(least);
      await expect.poll(() => page.evaluate("document.documentElement.scrollWidth")).toBe(width);
    }
  });
}

test("on a projector the controls fold away, and all fits the screen", async ({ page, open }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await open("projector=");
  const width = async () => (await crosshair(page).boundingBox()).width;
  const before = await width();
  await button(page, "Hide controls").click();
  await expect(field(page, "Protection ratio q")).toHaveCount(0);
  await expect.poll(width).toBeGreaterThan(1.3 * before);
  await expect(page.locator(".answer")).toBeInViewport({ ratio: 1 });
});

test("an embed that lists its controls has those and no others", async ({ page, open }) => {
  await open("controls=q");
  await expectReading(page, 0, paperValue(1, 35));
  await expect(page.getByRole("textbox")).toHaveCount(1);
  await expect(page.getByRole("combobox")).toHaveCount(0);
  await expect(page.getByRole("button")).toHaveCount(0);
});

for (const width of [360, 700, 1280]) {
  test(`at ${width} px no value is clipped`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 800 });
    await open(EVERYTHING);
    await showControls(page);
    await field(page, "Protection ratio q").fill("-12.345678 dB");
    await field(page, "Interferer 1 power").fill("-103.2571");
    await field(page, "Target").fill("0.0012345 %");
    expect(await page.locator("input.number").count()).toBeGreaterThan(12);
    expect(await clipped(page)).toEqual([]);
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("every field, menu and button is 44 px", async ({ page, open }) => {
    await open();
    for (const example of ["The paper", "Sectoring", "A Rician link designed for 1e-9"]) {
      await chooseExample(page, example);
      const controls = page.locator("button, input, select, summary");
      expect(await controls.count()).toBeGreaterThan(20);
      const small = () =>
        controls.evaluateAll((all) =>
          all
            .filter((control) => Math.min(control.offsetWidth, control.offsetHeight) < 44)
            .map(
              (control) =>
                `${control.ariaLabel ?? control.textContent}: ${control.offsetWidth} × ${control.offsetHeight}`,
            ),
        );
      // While a worker computes, its Cancel button is hidden at first.
      await expect.poll(small).toEqual([]);
    }
  });

  test("a field brings up a minus sign", async ({ page, open }) => {
    await open();
    await field(page, "Protection ratio q").tap();
    await button(page, "−").tap();
    await expect(field(page, "Protection ratio q")).toBeFocused();
    await expectReading(page, 0, paperRayleigh(35, -18));
  });

  test("the tables fit", async ({ page, open }) => {
    const overflowing = () =>
      page
        .locator("table")
        .evaluateAll((all) =>
          all
            .filter((table) => table.getBoundingClientRect().right > innerWidth)
            .map((table) => table.textContent.trim().slice(0, 40)),
        );
    await open(EVERYTHING);
    await page.locator(".rows").waitFor();
    expect(await overflowing()).toEqual([]);
    await page.goto("about:blank");
    await open("view=tables");
    await page.locator(".data").first().waitFor();
    expect(await overflowing()).toEqual([]);
    await page.goto("about:blank");
    await open();
    await unfold(page, "The numbers");
    await page.locator(".data").waitFor();
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(390);
  });
});
