// The element and the address as release 0.1.0 documents them. How to find a control on today's page
// is the business of `../support/reader.ts`.

import { expect, test } from "../support/page.js";
import * as reader from "../support/reader.js";
import { paperValue } from "../support/reference.js";

const VIEWS = ["calculator", "tables", "series", "real-m", "simulation", "formulas"];
const CONTROLS =
  "m0 q interferers reference axes noise target cells compare examples views history display share".split(
    " ",
  );

const ONE_ON_ONE = { desired: { m: 1 }, interferers: [{ m: 1, power: 1 }], protectionDb: 15 };
const IN_FULL = { ...ONE_ON_ONE, noise: 0, reference: "total" };

const part = (scope, name) => scope.locator(`[part~=${name}]`);
const read = (element, name) => element.evaluate((calculator, key) => calculator[key], name);
const write = (element, properties) =>
  element.evaluate((calculator, values) => void Object.assign(calculator, values), properties);

async function embed(page, server, attributes = "", before = "") {
  await page.goto(
    server.host(`${before}${server.script}<outage-calculator ${attributes}></outage-calculator>`),
  );
  const element = page.locator("outage-calculator");
  expect(await element.evaluate((calculator) => calculator.ready)).toBeUndefined();
  return element;
}

async function expectView(scope, view) {
  for (const other of VIEWS) await expect(reader.viewMark(scope, other)).toHaveCount(other === view ? 1 : 0);
}

test("with nothing set it shows the paper, with every control", async ({ page, server }) => {
  const element = await embed(page, server);
  const names = ["view", "theme", "controls", "projector", "page"];
  const values = await Promise.all(names.map((name) => read(element, name)));
  expect(values).toEqual(["calculator", "auto", null, false, false]);
  for (const m of [1, 1.5, 2, 2.5])
    await expect(part(page, "legend")).toContainText(paperValue(m, 35).toPrecision(4));
  for (const name of CONTROLS) await expect(reader.control(page, name)).toHaveCount(1);
  expect(await element.evaluate((calculator) => calculator.shadowRoot.mode)).toBe("open");
});

test("each view is chosen by attribute, by property and by address", async ({ page, server }) => {
  for (const view of VIEWS) {
    await page.goto("about:blank");
    await page.goto(`${server.site}#view=${view}`);
    await expectView(page, view);
  }
  const element = await embed(page, server, 'view="formulas"');
  await expectView(page, "formulas");
  for (const view of VIEWS) {
    await write(element, { view });
    await expectView(page, view);
    await expect(element).toHaveAttribute("view", view);
  }
  await element.evaluate((calculator) => calculator.removeAttribute("view"));
  await expectView(page, "calculator");
});

test("each name in `controls` gives that control and no other", async ({ page, server }) => {
  const element = await embed(page, server, 'controls="none"');
  const expectOnly = async (...names) => {
    for (const name of CONTROLS)
      await expect(reader.control(page, name), `${name} with ${names}`).toHaveCount(
        names.includes(name) ? 1 : 0,
      );
  };
  await expectOnly();
  await expect(page.getByRole("textbox")).toHaveCount(0);
  for (const name of CONTROLS) {
    await write(element, { controls: name });
    await expectOnly(name);
  }
  await element.evaluate((calculator) => calculator.setAttribute("controls", "m0, q share"));
  await expectOnly("m0", "q", "share");
  await write(element, { controls: null });
  await expectOnly(...CONTROLS);
  await page.goto(`${server.site}#controls=m0+q`);
  await expectOnly("m0", "q");
});

test("the theme follows the system unless it is set", async ({ page, server }) => {
  const isDark = () =>
    part(page, "legend").evaluate((legend) => Number(getComputedStyle(legend).color.match(/\d+/)[0]) > 128);
  const element = await embed(page, server);
  for (const [colorScheme, theme, dark] of [
    ["light", "auto", false],
    ["dark", "auto", true],
    ["dark", "light", false],
    ["light", "dark", true],
  ]) {
    await page.emulateMedia({ colorScheme });
    await write(element, { theme });
    await expect.poll(isDark).toBe(dark);
  }
  await expect(element).toHaveAttribute("theme", "dark");
  await page.goto(`${server.site}#theme=dark`);
  await expect.poll(isDark).toBe(true);
});

test("`projector` enlarges the type, from attribute, property and address", async ({ page, server }) => {
  const size = () => part(page, "legend").evaluate((legend) => parseFloat(getComputedStyle(legend).fontSize));
  const element = await embed(page, server, "projector");
  const large = await size();
  await write(element, { projector: false });
  await expect.poll(size).toBeLessThan(large / 1.2);
  await expect(element).not.toHaveAttribute("projector");
  await page.goto(`${server.site}#projector=`);
  await expect.poll(size).toBeGreaterThan(large / 1.1);
});

test("`scenario` and `state` are set as attributes, objects or text, and read as copies", async ({
  page,
  server,
}) => {
  const element = await embed(page, server, `scenario='${JSON.stringify(ONE_ON_ONE)}'`);
  await expect(part(page, "legend")).toContainText("0.009901");
  expect(await read(element, "scenario")).toEqual(IN_FULL);
  const state = await read(element, "state");
  expect(state).toMatchObject({ version: 1, setup: { desired: [{ m: 1 }], protectionDb: 15, sirDb: 35 } });

  const withQ = (protectionDb) => ({ ...state, setup: { ...state.setup, protectionDb } });
  for (const [properties, reading] of [
    [{ scenario: { ...ONE_ON_ONE, protectionDb: 25 } }, "0.09091"],
    [{ scenario: JSON.stringify({ ...ONE_ON_ONE, protectionDb: 35 }) }, "0.5000"],
    [{ state: withQ(25) }, "0.09091"],
    [{ state: JSON.stringify(withQ(45)) }, "0.9091"],
  ]) {
    await write(element, properties);
    await expect(part(page, "legend")).toContainText(reading);
  }
  const atOnce = await element.evaluate((calculator, text) => {
    calculator.setAttribute("state", text);
    calculator.state.setup.protectionDb = 1;
    calculator.scenario.interferers[0].power = 9;
    return calculator.scenario;
  }, JSON.stringify(state));
  expect(atOnce).toEqual(IN_FULL);

  await write(element, { scenario: { ...ONE_ON_ONE, desired: { m: 0 } } });
  await expect(page.getByRole("alert")).toContainText("desired.m");
  expect(await read(element, "state")).toEqual(state);
});

test("`change` bubbles out after an edit by the reader, and only then", async ({ page, server }) => {
  const listener = `<script>seen = []; addEventListener("change", ({ detail, composed, target }) =>
    seen.push([detail.scenario, detail.state.setup.protectionDb, composed, target.localName]))</script>`;
  const element = await embed(page, server, "", listener);
  await write(element, { scenario: ONE_ON_ONE });
  await reader.control(page, "q").fill("5");
  await reader.control(page, "q").blur();
  expect(await page.evaluate("seen")).toEqual([
    [{ ...IN_FULL, protectionDb: 5 }, 5, true, "outage-calculator"],
  ]);
  expect(new URL(page.url()).hash).toBe("");
});

test("parts and variables style it from outside", async ({ page, server }) => {
  const names = ["toolbar", "plot", "legend", "controls"];
  const rules = names.map((name, i) => `outage-calculator::part(${name}) { outline: ${i + 1}px solid }`);
  const variables =
    "--outage-accent: rgb(200, 0, 100); --outage-font: monospace; --outage-plot-height: 333px";
  await embed(page, server, `style="${variables}"`, `<style>${rules.join("")}</style>`);
  for (const [i, name] of names.entries())
    await expect(part(page, name)).toHaveCSS("outline-width", `${i + 1}px`);
  await expect(part(page, "legend")).toHaveCSS("font-family", "monospace");
  await expect(part(page, "plot").locator("canvas").first()).toHaveCSS("height", "333px");
  await expect(page.locator("input[type=range]").first()).toHaveCSS("accent-color", "rgb(200, 0, 100)");
});

test("with `page` it keeps its state in the address, and in a frame posts its height", async ({
  page,
  server,
}) => {
  const element = await embed(page, server, "page");
  await reader.control(page, "q").fill("7");
  await page.waitForURL(/#version=1&size=\d+&state=[\w-]+$/);
  await page.reload();
  await element.evaluate((calculator) => calculator.ready);
  expect((await read(element, "scenario")).protectionDb).toBe(7);

  const listener = `<script>addEventListener("message", ({ data }) => (window.last = data))</script>`;
  await page.goto(
    server.host(`${listener}<iframe src="${server.site}calculator.html" width="900"></iframe>`),
  );
  await expect.poll(() => page.evaluate("window.last?.subject")).toBe("lti.frameResize");
  await expect.poll(() => page.evaluate("window.last.height")).toBeGreaterThan(300);
});
