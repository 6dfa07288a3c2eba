// How the page responds in Chromium.

import { chromium } from "@playwright/test";
import { LAUNCH_OPTIONS } from "../support/chromium.js";
import { manyRows } from "../support/reference.js";
import { startServer } from "../support/server.js";
import { duration, quantile, verdict } from "./report.js";

// Page code is text here, because tsx adds helpers to functions that the page does not have.
const TIME_INPUTS = `{
  const calculator = document.querySelector("outage-calculator");
  window.delays = [];
  addEventListener("input", async () => {
    const start = performance.now();
    await new Promise((resolve) => calculator.addEventListener("change", resolve, { once: true }));
    await calculator.updateComplete;
    while (calculator.shadowRoot.querySelector(".plot.stale")) await new Promise((resolve) => setTimeout(resolve));
    const drawn = performance.now() - start;
    // A message posted from an animation frame arrives once that frame has been laid out and painted.
    requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => delays.push({ drawn, painted: performance.now() - start });
      channel.port2.postMessage(0);
    });
  }, true);
}`;

const WATCH_TASKS = `{
  window.longest = 0;
  let last = performance.now();
  const channel = new MessageChannel();
  channel.port1.onmessage = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
    if (!window.stopWatching) channel.port2.postMessage(0);
  };
  channel.port2.postMessage(0);
}`;

const SCROLL = `(async () => {
  const box = document.querySelector("outage-calculator").shadowRoot.querySelector(".long");
  const gaps = [];
  for (let last = await new Promise(requestAnimationFrame); gaps.length < 200; ) {
    box.scrollTop += 120;
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return gaps;
})()`;

async function drag(page) {
  await page.evaluate(TIME_INPUTS);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  // q moves all six curves.
  const box = await page.getByRole("slider", { name: "Protection ratio q slider" }).boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  for (let i = 0; i < 400; i++) {
    await page.mouse.move(box.x + box.width * (0.25 + Math.abs((i % 40) - 20) / 35), box.y + box.height / 2);
  }
  await page.mouse.up();
  await session.send("Emulation.setCPUThrottlingRate", { rate: 1 });
  const delays = await page.evaluate("delays");
  if (delays.length < 300) throw new Error(`only ${delays.length} of 400 moves were drawn`);
  return ["drawn", "painted"].map((key) =>
    quantile(
      delays.map((delay) => delay[key]),
      0.95,
    ),
  );
}

async function importRows(page) {
  const buffer = Buffer.from(
    `m,power\n${manyRows(1e4)
      .map(({ m, power }) => `${m},${power}`)
      .join("\n")}`,
  );
  await page.getByRole("button", { name: "Import" }).click();
  const picker = await page.getByLabel("Choose a file").elementHandle();
  await page.evaluate(WATCH_TASKS);
  await picker.setInputFiles({ name: "rows.csv", mimeType: "text/csv", buffer });
  await page.locator(".card button.primary").click();
  await page.locator(".long").waitFor();
  await page.locator(".plot:not(.stale)").waitFor();
  await page.waitForURL(/size=\d{5}/);
  const longest = await page.evaluate("stopWatching = true, longest");
  await page.locator(".long").scrollIntoViewIfNeeded();
  return [longest, quantile(await page.evaluate(SCROLL), 0.95)];
}

export async function measureBrowser() {
  const [server, browser] = [await startServer(), await chromium.launch(LAUNCH_OPTIONS)];
  const inFreshPage = async (measure) => {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(server.site);
    await page.locator(".plot:not(.stale)").waitFor();
    const result = await measure(page);
    await page.close();
    return result;
  };
  const [drawn, painted] = await inFreshPage(drag);
  const [longest, frame] = await inFreshPage(importRows);
  const version = `Chromium ${browser.version()}`;
  await browser.close();
  server.close();
  const row = (work, target, ms) => [work, `${target} ms`, duration(ms / 1000), verdict(ms <= target)];
  return {
    version,
    targets: [
      row("slider, CPU throttled 4×: input to plot drawn, 95th percentile", 16, drawn),
      row("the same, to the end of the browser's frame", 16, painted),
      row("importing 10,000 rows: longest task", 50, longest),
      row("scrolling them: time between frames, 95th percentile", 17, frame),
    ],
  };
}
