// How soon the first curve is on the screen. To compare builds side by side, in turns:
//
//     npx tsx tests/bench/start.ts dist/site ../other-checkout/dist/site

import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { LAUNCH_OPTIONS } from "../support/chromium.js";
import { startServer } from "../support/server.js";
import { duration, quantile, table } from "./report.js";

const TURNS = 15;
const SETTLE_MS = 700;

// Page code is text here, because tsx adds helpers to functions that the page does not have.
// It looks once a frame has been painted, which is when a message posted from that frame arrives.
const TIME_START = `window.started = new Promise((resolve) => {
  const { port1, port2 } = new MessageChannel();
  const times = [];
  let shown = [];
  const afterPaint = () => requestAnimationFrame(() => {
    const root = document.querySelector("outage-calculator")?.shadowRoot;
    shown = [".plot:not(.stale) .legend b", ".controls input"].map((part) => root?.querySelector(part));
    port2.postMessage(0);
    afterPaint();
  });
  port1.onmessage = () => {
    shown.forEach((part, i) => part && (times[i] ??= performance.now()));
    if (!times[0] || !times[1]) return;
    const [script] = performance.getEntriesByType("resource").filter(({ name }) => name.endsWith("embed.js"));
    resolve([times[0], Math.max(...times)].map((time) => time - script.responseEnd));
  };
  afterPaint();
})`;

async function startOnce(browser, address, rate) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
  await page.addInitScript(TIME_START);
  // A new window keeps the browser busy for a moment, on the same cores.
  await page.waitForTimeout(SETTLE_MS);
  await page.goto(address);
  const times = await page.evaluate("started");
  await page.close();
  return times;
}

/** For each address, the median times from the script's arrival until the curves, and the controls too, are painted. */
export async function measureStarts(browser, addresses, rate) {
  const runs = addresses.map(() => []);
  for (let turn = 0; turn < TURNS; turn++)
    for (const [i, address] of addresses.entries()) runs[i].push(await startOnce(browser, address, rate));
  const median = (values) => duration(quantile(values, 0.5) / 1000);
  return runs.map((times) => [0, 1].map((i) => median(times.map((pair) => pair[i]))));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [server, browser, folders] = [
    await startServer(),
    await chromium.launch(LAUNCH_OPTIONS),
    process.argv.slice(2),
  ];
  const rows = [];
  for (const rate of [1, 4]) {
    const starts = await measureStarts(browser, folders.map(server.mount), rate);
    rows.push(...starts.map((times, i) => [folders[i], `${rate}×`, ...times]));
  }
  console.log(table(["build", "CPU throttled", "first curve", "controls"], rows));
  await browser.close();
  server.close();
}
