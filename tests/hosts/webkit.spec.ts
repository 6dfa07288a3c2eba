// Safari's engine, through WebKitGTK's own WebDriver: Playwright drives only a build of its own.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { findProgram } from "../support/chromium.js";
import { expect, test } from "../support/page.js";
import { withServer } from "../support/processes.js";
import { paperRayleigh, paperValue } from "../support/reference.js";

async function journey(origin, site) {
  const send = async (path, body, method = "POST") => {
    const response = await fetch(origin + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message);
    return value;
  };
  const session = `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
  const inside = (script) =>
    send(`${session}/execute/sync`, {
      script: `const host = document.querySelector("outage-calculator"), find = (selector) => host.shadowRoot?.querySelector(selector); ${script}`,
      args: [],
    });
  const shows = (value) =>
    expect
      .poll(() => inside('return find(".plot:not(.stale) .legend b")?.textContent'))
      .toBe(value.toPrecision(4));
  try {
    await send(`${session}/window/rect`, { width: 1280, height: 900 });
    await send(`${session}/url`, { url: site });
    await shows(paperValue(1, 35));
    await inside("return host.ready");
    // A real click, since WebKit places the caret as the button comes up. What is typed must replace the 18.
    const [x, y] = await inside(`const q = find("[aria-label='Protection ratio q']");
      q.scrollIntoView({ block: "center" });
      const { right, top } = q.getBoundingClientRect();
      return [right - 15, top + 12].map(Math.round)`);
    const click = [
      { type: "pointerMove", x, y },
      ...["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 })),
    ];
    const keys = [..."12,5"].flatMap((value) => ["keyDown", "keyUp"].map((type) => ({ type, value })));
    await send(`${session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions: click }] });
    await send(`${session}/actions`, { actions: [{ type: "key", id: "keys", actions: keys }] });
    await shows(paperRayleigh(35, 12.5));
    await expect.poll(() => inside("return location.hash")).toContain("state=");
    await send(`${session}/refresh`, {});
    await shows(paperRayleigh(35, 12.5));
    const bluePixels = `const canvas = find("canvas"), { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, i) => i % 4 === 0 && data[i + 2] - red > 150).length`;
    await expect.poll(() => inside(bluePixels)).toBeGreaterThan(200);
    // The coverage map runs in a worker.
    await inside(`const state = host.state;
      state.setup.layout = { clusterSize: 7, exponent: 4, tiers: 1, sectors: 1, x: 0, y: 1, interfering: { m: 1 } };
      state.setup.protectionDb = 9;
      host.state = state;`);
    await shows(0.1212);
    await expect.poll(() => inside('return !!find(".heat-key:not(.coarse) .scale")')).toBe(true);
  } finally {
    await send(session, undefined, "DELETE");
  }
}

test("WebKit computes, draws, uses a worker and keeps the state in the address", async ({ server }) => {
  const screen = spawn(findProgram("XVFB", "Xvfb"), ["-displayfd", "1", "-screen", "0", "1400x1000x24"]);
  try {
    const env = { ...process.env, DISPLAY: `:${String(await once(screen.stdout, "data")).trim()}` };
    const driver = (port) => [findProgram("WEBKIT_DRIVER", "WebKitWebDriver"), `--port=${port}`];
    await withServer(driver, { env }, (origin) => journey(origin, server.site));
  } finally {
    screen.kill();
  }
});
