// How smoothly the Watch view runs, and what it costs while it does not.

import { duration, quantile } from "./report.js";

const FRAMES = `(async () => {
  const gaps = [];
  for (let last = await new Promise(requestAnimationFrame); gaps.length < 280; ) {
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return gaps;
})()`;

const WASM_BYTES = "instances[0].exports.memory.buffer.byteLength";

export async function measureWatch(page) {
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const metric = async (name) =>
    (await session.send("Performance.getMetrics")).metrics.find((one) => one.name === name).value;
  const frames = async () => {
    const gaps = await page.evaluate(FRAMES);
    const perSecond = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
    return `${perSecond.toFixed(1)}; ${duration(quantile(gaps, 0.95) / 1000)}`;
  };
  const busyInASecond = async () => {
    await page.waitForTimeout(1000);
    const before = await metric("TaskDuration");
    await page.waitForTimeout(2000);
    return duration(((await metric("TaskDuration")) - before) / 2);
  };
  const memory = async () => {
    await session.send("HeapProfiler.collectGarbage");
    return [await page.evaluate(WASM_BYTES), await metric("JSHeapUsedSize")];
  };

  await press("Watch");
  const [playing, smooth] = [await busyInASecond(), await frames()];
  await press("Fast-forward");
  const fast = await frames();
  const before = await memory();
  while (!/hours/.test(await page.locator(".counts .hint").textContent())) {
    await page.getByRole("button", { name: "Fast-forward", pressed: false }).click();
    await page.waitForTimeout(5000);
  }
  const grown = (await memory()).map((bytes, i) => `${((bytes - before[i]) / 1e6).toFixed(2)} MB`);
  await press("Pause");
  return [
    ["Watch: frames a second; time between them, 95th percentile", smooth],
    ["the same in fast-forward", fast],
    ["work on the page's thread in a second, playing; paused", `${playing}; ${await busyInASecond()}`],
    ["wasm memory and JavaScript heap added, up to two hours of trace", grown.join("; ")],
  ];
}
