import { watchInstances } from "../support/chromium.js";
import { expect, expectReading, field, menu, setScenario, stateOf, test } from "../support/page.js";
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

test("change carries the element's own state, in the format that holds it", async ({ page, open }) => {
  await open();
  await page.evaluate(() => addEventListener("change", ({ detail }) => (window.last = detail.state)));
  await page.getByRole("button", { name: "Add signal shadowing" }).click();
  expect(await page.evaluate("last")).toEqual({ ...(await stateOf(page)), version: 3 });
  await page.getByRole("button", { name: "Undo" }).click();
  expect(await page.evaluate("last")).toEqual({ ...(await stateOf(page)), version: 1 });
});

test("it takes a class with getters and typed arrays, before it starts and after", async ({
  page,
  server,
}) => {
  await page.goto(server.host(server.script));
  await page.evaluate(() => {
    window.Link = class {
      #noise;
      desired = { fading: "rayleigh" };
      interferers = { length: 1, 0: { m: 1, power: 1 } };
      protectionDb = 15;
      diversity = { combining: "selection", gainsDb: new Float32Array([0]) };
      constructor(noise) {
        this.#noise = noise;
      }
      get noise() {
        return this.#noise;
      }
    };
    const element = document.createElement("outage-calculator");
    document.body.append(Object.assign(element, { scenario: new window.Link(1) }));
  });
  const outageWith = (noise) => 1 - Math.exp(-noise / 100) / 1.01;
  await expectReading(page, 0, outageWith(1));
  await page.locator("outage-calculator").evaluate((element) => void (element.scenario = new window.Link(5)));
  await expectReading(page, 0, outageWith(5));
  expect((await stateOf(page)).setup.desired).toEqual([
    { m: 1, diversity: { combining: "selection", gainsDb: [0] } },
  ]);
});

test("it takes plain κ-μ fading, and a minimum power with no q", async ({ page, open }) => {
  await open();
  const desired = { fading: "kappa-mu-shadowed", kappa: 0, mu: 1, m: Infinity };
  await setScenario(page, { desired, interferers: [], minimumPower: 2 });
  const { sirDb } = (await stateOf(page)).setup;
  await expectReading(page, 0, -Math.expm1(-(10 ** (-sirDb / 10))));
  await page.getByRole("combobox", { name: /fading$/ }).selectOption("kappa-mu");
  await expect.poll(() => page.url()).toContain("version=4");
  await page.reload();
  await expect(menu(page, /fading$/)).toHaveValue("kappa-mu");
});

test("it starts on a page that has replaced Response", async ({ page, server }) => {
  await page.goto(server.host(`<script>window.Response = class {}</script>${server.script}${ELEMENT}`));
  await expectReading(page, 0, paperValue(1, 35));
});
