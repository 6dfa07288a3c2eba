// How the page responds in Chromium.

import { writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { LAUNCH_OPTIONS, watchInstances } from "../support/chromium.js";
import { manyRows } from "../support/reference.js";
import { startServer } from "../support/server.js";
import { measureCoverage } from "./coverage.js";
import { measureHolds } from "./holds.js";
import { duration, quantile } from "./report.js";
import { measureStarts } from "./start.js";
import { measureWatch } from "./watch.js";

// Page code is text here, because tsx adds helpers to functions that the page does not have.
// A message posted from an animation frame arrives once that frame has been laid out and painted.
const AFTER_FRAME = `requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => delays.push({ drawn, painted: performance.now() - start });
      channel.port2.postMessage(0);
    });`;

const TIME_INPUTS = `{
  const calculator = document.querySelector("outage-calculator");
  window.delays = [];
  addEventListener("input", async () => {
    const start = performance.now();
    await new Promise((resolve) => calculator.addEventListener("change", resolve, { once: true }));
    await calculator.updateComplete;
    while (calculator.shadowRoot.querySelector(".plot.stale")) await new Promise((resolve) => setTimeout(resolve));
    const drawn = performance.now() - start;
    ${AFTER_FRAME}
  }, true);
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

/** The least that any page can do: a slider, a field, and six straight lines on a canvas of our size. */
const BARE_PAGE = `<input type="range" max="400" aria-label="Protection ratio q slider" style="width: 200px">
<input id="shown"><canvas width="840" height="440"></canvas>
<script>
  window.delays = [];
  const context = document.querySelector("canvas").getContext("2d");
  addEventListener("input", ({ target }) => {
    const start = performance.now();
    shown.value = target.value;
    context.clearRect(0, 0, 840, 440);
    context.beginPath();
    for (let i = 0; i < 6; i++) context.moveTo(0, 0), context.lineTo(840, target.valueAsNumber + 9 * i);
    context.stroke();
    const drawn = performance.now() - start;
    ${AFTER_FRAME}
  });
</script>`;

async function drag(page, rate, { isBare = false, slider = "Protection ratio q slider" } = {}) {
  await (isBare ? page.setContent(BARE_PAGE) : page.evaluate(TIME_INPUTS));
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
  // It moves all six curves.
  const box = await page.getByRole("slider", { name: slider }).boundingBox();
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

/** The longest task on the page while `text` is chosen as a file and `finish` runs. */
async function longestWhileImporting(page, text, finish) {
  // A real file, since Playwright would decode a buffer inside the page.
  const path = "target/bench-rows.csv";
  writeFileSync(path, text);
  await page.getByRole("button", { name: "Import" }).click();
  const picker = await page.getByLabel("Choose a file").elementHandle();
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["toplevel", "devtools.timeline"] });
  const start = performance.now();
  await picker.setInputFiles(path);
  await finish();
  const shown = performance.now() - start;
  // A timer marks the page's own thread in the trace.
  await page.evaluate("new Promise((resolve) => setTimeout(resolve))");
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const { pid, tid } = traceEvents.findLast(({ name }) => name === "TimerFire");
  const longest = traceEvents.reduce(
    (most, event) => (event.pid === pid && event.tid === tid ? Math.max(most, event.dur / 1000 || 0) : most),
    0,
  );
  return { longest, shown };
}

async function importRows(page) {
  const lines = manyRows(1e4).map(({ m, power }) => `${m},${power}`);
  const { longest } = await longestWhileImporting(page, `m,power\n${lines.join("\n")}`, async () => {
    await page.locator(".card button.primary").click();
    await page.locator(".long").waitFor();
    await page.locator(".plot:not(.stale)").waitFor();
    await page.waitForURL(/size=\d{5}/);
  });
  await page.locator(".long").scrollIntoViewIfNeeded();
  return [longest, quantile(await page.evaluate(SCROLL), 0.95)];
}

function importLog(page) {
  const line = (_, i) => `10:00:${i % 60},11.5${i},48.1,A,LTE,mast ${i % 977},idle,-${70 + (i % 30)},-9,3`;
  const text = `Time,Lon,Lat,Operator,Mode,Site,State,RSRP,RSRQ,SNR\n${Array.from({ length: 1e5 }, line).join("\n")}`;
  return longestWhileImporting(page, text, () => page.locator(".result").waitFor());
}

export async function measureBrowser() {
  const [server, browser] = [await startServer(), await chromium.launch(LAUNCH_OPTIONS)];
  const inFreshPage = async (measure) => {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.addInitScript(watchInstances);
    await page.goto(server.site);
    await page.locator(".plot:not(.stale)").waitFor();
    const result = await measure(page);
    await page.close();
    return result;
  };
  const [, unthrottled] = await inFreshPage((page) => drag(page, 1));
  const [drawn, painted] = await inFreshPage((page) => drag(page, 4));
  const [, bare] = await inFreshPage((page) => drag(page, 4, { isBare: true }));
  const [, sigma] = await inFreshPage(async (page) => {
    for (const links of ["signal", "interferers"])
      await page.getByRole("button", { name: `Add ${links} shadowing` }).click();
    return drag(page, 1, { slider: "Shadowing of the interferers slider" });
  });
  const [longest, frame] = await inFreshPage(importRows);
  const log = await inFreshPage(importLog);
  const [[fast], [slow]] = [
    await measureStarts(browser, [server.site], 1),
    await measureStarts(browser, [server.site], 4),
  ];
  const maps = await measureCoverage(inFreshPage);
  const watch = await inFreshPage(measureWatch);
  const holds = await measureHolds(inFreshPage);
  const version = `Chromium ${browser.version()}`;
  await browser.close();
  server.close();
  const row = (work, ms) => [work, duration(ms / 1000)];
  return {
    version,
    holds,
    rows: [
      [
        "from the script's arrival until the first curve is painted; CPU throttled 4×",
        `${fast[0]}; ${slow[0]}`,
      ],
      ["until the controls are too", `${fast[1]}; ${slow[1]}`],
      row("slider: input to the end of the browser's frame, 95th percentile", unthrottled),
      row("the same, throttled", painted),
      row("throttled, only until the plot is drawn on the canvas", drawn),
      row("throttled, a bare page with a slider and six straight lines", bare),
      row("the slider of the interferers’ σ, unthrottled, with 8 dB on the six signals", sigma),
      ...maps,
      ...watch,
      row("importing 10,000 rows: longest task", longest),
      row("scrolling them: time between frames, 95th percentile", frame),
      row("a log of 100,000 rows and 10 columns: until its grid shows", log.shown),
      row("the longest task meanwhile", log.longest),
    ],
  };
}
