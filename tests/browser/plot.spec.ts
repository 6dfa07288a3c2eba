// Moving about in the plot.

import {
  button,
  crosshair,
  expect,
  expectReading,
  field,
  isBlue,
  openAxisMenu,
  pixelAt,
  pointAt,
  stateOf,
  test,
} from "../support/page.js";
import { paperRayleigh, paperValue } from "../support/reference.js";

const windowOf = async (page) => {
  const { sir, floor, ceiling = 1 } = (await stateOf(page)).axes;
  return [sir.from, sir.to, floor, ceiling];
};

async function touch(page, ...steps) {
  const [session, box] = [await page.context().newCDPSession(page), await crosshair(page).boundingBox()];
  for (const [i, fingers] of steps.entries()) {
    const touchPoints = fingers.map(([x, y], id) => ({
      x: box.x + x * box.width,
      y: box.y + y * box.height,
      id,
    }));
    await session.send("Input.dispatchTouchEvent", {
      type: i === 0 ? "touchStart" : "touchMove",
      touchPoints,
    });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

test("a drag pans, as one step of the history, and leaves the SIR", async ({ page, open }) => {
  await open();
  await pointAt(page, crosshair(page), 0.9, 0.5);
  await page.mouse.down();
  for (const across of [0.85, 0.8, 0.7]) await pointAt(page, crosshair(page), across, 0.5);
  await page.mouse.up();
  expect(await windowOf(page)).toEqual([20, 70, 1e-8, 1]);
  expect(isBlue(await pixelAt(page, 0.9, -Math.log10(paperRayleigh(65)) / 8))).toBe(true);
  await expectReading(page, 0, paperValue(1, 35));
  await button(page, "Undo").click();
  expect(await windowOf(page)).toEqual([10, 60, 1e-8, 1]);
});

test("Ctrl+wheel zooms about the pointer, and a plain wheel scrolls the host", async ({ page, server }) => {
  await page.goto(
    server.host(`${server.script}<outage-calculator></outage-calculator><p style="height:200vh">`),
  );
  await pointAt(page, crosshair(page), 0.2, 0.5);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect.poll(async () => (await windowOf(page))[0]).toBeGreaterThan(11);
  const zoomed = await windowOf(page);
  const [from, to, floor, ceiling] = zoomed;
  expect(from + 0.2 * (to - from)).toBeCloseTo(20, 0);
  expect(ceiling).toBeLessThan(0.5);
  expect(Math.log10(floor * ceiling)).toBeCloseTo(-8, 1);
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate("scrollY")).toBeGreaterThan(0);
  expect(await windowOf(page)).toEqual(zoomed);
});

test("a top to the window is saved as format 2, and without it the format is 1", async ({ page, open }) => {
  await open();
  await openAxisMenu(page, "y");
  await field(page, "Highest outage").fill("1e-2");
  await page.waitForURL(/version=2/);
  await page.reload();
  await expectReading(page, 0, paperValue(1, 35));
  expect(await stateOf(page)).toMatchObject({ version: 2, axes: { ceiling: 0.01 } });
  await openAxisMenu(page, "y");
  await field(page, "Highest outage").clear();
  expect((await stateOf(page)).version).toBe(1);
});

test.describe("under fingers", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a pinch zooms, and a vertical swipe scrolls", async ({ page, open }) => {
    await open();
    await touch(
      page,
      ...[0.1, 0.15, 0.2].map((half) => [
        [0.5 - half, 0.5],
        [0.5 + half, 0.5],
      ]),
    );
    const zoomed = await windowOf(page);
    expect(zoomed[0]).toBeGreaterThan(20);
    expect(zoomed[0] + zoomed[1]).toBeCloseTo(70, 0);
    await touch(page, ...[0.9, 0.7, 0.5, 0.3, 0.1].map((down) => [[0.8, down]]));
    await expect.poll(() => page.evaluate("scrollY")).toBeGreaterThan(50);
    expect(await windowOf(page)).toEqual(zoomed);
  });
});
