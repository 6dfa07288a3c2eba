import { watchInstances } from "../support/chromium.js";
import { expect, expectReading, field, test } from "../support/page.js";
import { paperRayleigh, paperValue } from "../support/reference.js";

const ELEMENT = "<outage-calculator></outage-calculator>";

test("several on a page are independent, share one instance, and ignore the host's styles", async ({
  page,
  server,
}) => {
  await page.addInitScript(watchInstances);
  const styles =
    "* { color: red !important; font: italic 40px/3 serif !important; text-transform: uppercase; text-align: center } input, canvas { display: none }";
  await page.goto(server.host(`<style>${styles}</style>${(server.script + ELEMENT).repeat(2)}`));
  const [first, second] = [0, 1].map((i) => page.locator("outage-calculator").nth(i));
  await field(first, "Protection ratio q").fill("9");
  await expectReading(first, 0, paperRayleigh(35, 9));
  await expectReading(second, 0, paperValue(1, 35));
  expect(await page.evaluate(() => [globalThis.instances.length, location.hash])).toEqual([1, ""]);
  const own = {
    "font-size": "14px",
    "font-style": "normal",
    "text-transform": "none",
    "text-align": "start",
    color: "rgb(26, 32, 42)",
  };
  for (const [property, value] of Object.entries(own))
    await expect(first.locator(".receiver label")).toHaveCSS(property, value);
});

test("one that is moved keeps its state, and one that is removed is freed", async ({ page, server }) => {
  await page.goto(server.host(server.script));
  const reading = await page.evaluate(async () => {
    const frames = async () => {
      for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
    };
    const element = document.body.appendChild(document.createElement("outage-calculator"));
    element.scenario = { desired: { m: 1 }, interferers: [{ m: 1, power: 1 }], protectionDb: 15 };
    await element.ready;
    element.remove();
    await frames();
    document.body.append(element);
    await frames();
    const result = [
      element.shadowRoot.querySelector(".legend b").textContent,
      element.shadowRoot.querySelector("canvas").width > 300,
    ];
    element.remove();
    await frames();
    window.removed = new WeakRef(element);
    return result;
  });
  expect(reading).toEqual(["0.009901", true]);
  await expect
    .poll(async () => (await page.requestGC(), page.evaluate(() => window.removed.deref() === undefined)))
    .toBe(true);
});

test("it fires change for edits only, and explains a bad attribute", async ({ page, server }) => {
  const listener = `<script>seen = []; addEventListener("change", (event) => seen.push(event.detail.scenario))</script>`;
  await page.goto(
    server.host(
      `${listener}${server.script}<outage-calculator view="plot" scenario='{"desired":{"m":0},"interferers":[],"protectionDb":1}'>`,
    ),
  );
  await expect(page.getByRole("alert")).toContainText([
    'view: "plot" is not one of',
    "desired.m: must be from 0.5",
  ]);
  const scenario = {
    desired: { m: 2 },
    interferers: [{ m: 1, power: 1 }],
    protectionDb: 9,
    noise: 0,
    reference: "total",
  };
  await page
    .locator("outage-calculator")
    .evaluate((element, text) => element.setAttribute("scenario", text), JSON.stringify(scenario));
  await field(page, "Protection ratio q").fill("x");
  await field(page, "Protection ratio q").fill("3");
  await field(page, "Protection ratio q").blur();
  expect(await page.evaluate("seen")).toEqual([{ ...scenario, protectionDb: 3 }]);
});

test("values set before it starts apply in order, as they were when set", async ({ page, server }) => {
  await page.goto(server.host(server.script));
  const seen = await page.evaluate(async () => {
    const element = document.createElement("outage-calculator");
    const { state } = element;
    element.setAttribute(
      "scenario",
      '{"desired":{"m":1},"interferers":[{"m":1,"power":1}],"protectionDb":7}',
    );
    const early = element.scenario.protectionDb;
    state.setup.protectionDb = 8;
    element.state = state;
    state.setup.protectionDb = 9;
    await document.body.appendChild(element).ready;
    return [early, element.scenario.protectionDb];
  });
  expect(seen).toEqual([7, 8]);
});
