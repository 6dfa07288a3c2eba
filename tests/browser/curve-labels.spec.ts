// The names beside the curves of the live plot. How they keep clear of the curves is tested in `crates/figure`.

import { button, crosshair, expect, pointAt, test } from "../support/page.js";

// Each curve's name that is on the canvas now, with its left and right ends on the page.
test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    const { prototype } = CanvasRenderingContext2D;
    const { fillText, clearRect } = prototype;
    prototype.clearRect = function (...sides) {
      this.canvas.labels = [];
      clearRect.apply(this, sides);
    };
    prototype.fillText = function (text, x, y) {
      const [{ a, e }, { left }] = [this.getTransform(), this.canvas.getBoundingClientRect()];
      const from = left + e + a * x;
      if (text.startsWith("m₀"))
        this.canvas.labels.push({ text, from, to: from + a * this.measureText(text).width });
      fillText.call(this, text, x, y);
    };
  }),
);

const labels = (page) => page.locator("#outage canvas").evaluate((canvas) => canvas.labels ?? []);
const names = async (page) => (await labels(page)).map(({ text }) => text);
const PAPER = [1, 1.5, 2, 2.5, 5, 5.5].map((m) => `m₀ = ${m}`);

test("curves carry their names, but not in a drag, and a lone one has none", async ({ page, open }) => {
  await open();
  await expect.poll(() => names(page)).toEqual(PAPER);
  const slider = page.getByRole("slider", { name: "Protection ratio q slider" });
  await pointAt(page, slider, 0.7, 0.5);
  await page.mouse.down();
  await pointAt(page, slider, 0.6, 0.5);
  await expect.poll(() => names(page)).toEqual([]);
  await page.mouse.up();
  await expect.poll(() => names(page)).toEqual(PAPER);
  await button(page, "Six equal interferers").click();
  await expect.poll(() => names(page)).toEqual([]);
  await button(page, "Add curve").click();
  await expect.poll(() => names(page)).toEqual(["m₀ = 1", "m₀ = 2"]);
});

test("a name gives way to the marker", async ({ page, open }) => {
  await open();
  await expect.poll(() => names(page)).toEqual(PAPER);
  const [{ from, to }] = await labels(page);
  const [x, area] = [(from + to) / 2, await crosshair(page).boundingBox()];
  await page.mouse.click(x, area.y + area.height / 2);
  await expect.poll(async () => (await labels(page))[0]?.from ?? from).not.toBe(from);
  expect((await labels(page)).filter((label) => label.from < x && x < label.to)).toEqual([]);
});
