import { deck, recipe } from "../support/hosts.js";
import { crosshair, expect, expectReading, stateOf, test } from "../support/page.js";
import { paperRayleigh } from "../support/reference.js";

test.use({ hasTouch: true, viewport: { width: 1180, height: 820 } });

test("in reveal.js a finger drags a slider or the plot, and turns the slide only elsewhere", async ({
  page,
  server,
}) => {
  const slides = `<section>Earlier</section>${recipe("<section>", server)}<section>Later</section>`;
  await page.goto(`${server.host(deck(slides))}#/1`);
  await page.evaluate(() => Promise.all([window.started, document.querySelector("outage-calculator").ready]));
  const session = await page.context().newCDPSession(page);
  const swipe = async (locator, from, to) => {
    await locator.hover();
    const { x, y, width, height } = await locator.boundingBox();
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    const at = (step) => ({ x: x + width * (from + ((to - from) * step) / 8), y: y + height / 2 });
    await touch("touchStart", at(0));
    for (let step = 1; step <= 8; step++) await touch("touchMove", at(step));
    await touch("touchEnd");
  };
  const slide = () => page.evaluate(() => window.Reveal.getIndices().h);

  const slider = page.getByRole("slider", { name: "Protection ratio q slider" });
  const [from, least] = await slider.evaluate(({ value, min, max }) => [(value - min) / (max - min), min]);
  await swipe(slider, from, -0.1);
  await expect(slider).toHaveValue(least);
  expect(await slide()).toBe(1);
  const { protectionDb } = (await stateOf(page)).setup;

  // The axis runs from 10 to 60 dB.
  await swipe(crosshair(page), 0.5, 0.2);
  await expectReading(page, 0, paperRayleigh(20, protectionDb));
  expect(await slide()).toBe(1);

  await swipe(page.locator(".where"), 0.9, 0.1);
  await expect.poll(slide).toBe(2);
});
