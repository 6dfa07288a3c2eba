// What release 0.2.0 added to the element and the address. How to find a control on today's page is the
// business of `../../support/reader.ts`.

import { readFileSync } from "node:fs";
import { expect, test } from "../../support/page.js";
import * as reader from "../../support/reader.js";

const EARLIER_CONTROLS =
  "m0 q interferers reference axes noise target cells compare examples views history display share";
/** Beside `budget`, which needs a link budget to edit. */
const CONTROLS = ["intro", "sir", "shadowing", "minimum", "antennas", "need", "measure", "coverage"];

const ONE_ON_ONE = { desired: { m: 1 }, interferers: [{ m: 1, power: 1 }], protectionDb: 15 };
const WITH_NEW_KEYS = {
  desired: { m: 2, shadowingDb: 6 },
  interferers: [{ m: 1, shadowingDb: 4, power: 1 }],
  protectionDb: 15,
  minimumPower: 2,
  diversity: { combining: "selection", gainsDb: [0, -3] },
};

const saved = (name) => JSON.parse(readFileSync(`tests/release/0.2.0/saved/${name}.json`, "utf8"));
const legend = (scope) => scope.locator("[part~=legend]");
const read = (element, name) => element.evaluate((calculator, key) => calculator[key], name);
const write = (element, properties) =>
  element.evaluate((calculator, values) => void Object.assign(calculator, values), properties);

async function embed(page, server, attributes = "", before = "") {
  await page.goto(
    server.host(`${before}${server.script}<outage-calculator ${attributes}></outage-calculator>`),
  );
  const element = page.locator("outage-calculator");
  await element.evaluate((calculator) => calculator.ready);
  return element;
}

async function expectOffered(page, names, among = CONTROLS) {
  const offered = async () => {
    const found = [];
    for (const name of among) if (await reader.isOffered(page, name)) found.push(name);
    return found;
  };
  await expect.poll(offered).toEqual(names);
}

test("the view `fenton-wilkinson` is chosen by attribute, by property and by address", async ({
  page,
  server,
}) => {
  const mark = reader.viewMark(page, "fenton-wilkinson");
  const element = await embed(page, server, 'view="fenton-wilkinson"');
  await expect(mark).toHaveCount(1);
  await write(element, { view: "calculator" });
  await expect(mark).toHaveCount(0);
  await write(element, { view: "fenton-wilkinson" });
  await expect(mark).toHaveCount(1);
  await expect(element).toHaveAttribute("view", "fenton-wilkinson");
  await page.goto(`${server.site}#view=fenton-wilkinson`);
  await expect(mark).toHaveCount(1);
});

test("each new name in `controls` gives its control, and no earlier name does", async ({ page, server }) => {
  const element = await embed(page, server);
  await expectOffered(page, CONTROLS);
  await write(element, { controls: EARLIER_CONTROLS });
  await expectOffered(page, []);
  for (const name of CONTROLS) {
    // What q follows from is chosen where q is.
    await write(element, { controls: name === "need" ? "q need" : name });
    await expectOffered(page, [name]);
  }
  await page.goto(`${server.site}#controls=sir+antennas`);
  await expectOffered(page, ["sir", "antennas"]);
});

test("`budget` gives a link budget's ledger, and `coverage` a cell layout's map", async ({
  page,
  server,
}) => {
  const element = await embed(page, server, 'controls="budget"');
  await write(element, { state: saved("budget") });
  await expectOffered(page, ["budget"], ["budget"]);
  await write(element, { controls: EARLIER_CONTROLS });
  await expectOffered(page, [], ["budget"]);

  await write(element, { state: saved("cells"), controls: "cells coverage" });
  await expect(reader.coverageMap(page)).toHaveCount(1);
  await write(element, { controls: "cells" });
  await expect(reader.coverageMap(page)).toHaveCount(0);
});

test("`scenario`, `state` and `change` carry the new keys", async ({ page, server }) => {
  const listener = `<script>addEventListener("change", ({ detail }) =>
    (window.last = { scenario: detail.scenario, setup: detail.state.setup }))</script>`;
  const element = await embed(page, server, `scenario='${JSON.stringify(WITH_NEW_KEYS)}'`, listener);
  const { desired, diversity, interferers, minimumPower } = WITH_NEW_KEYS;
  const setup = { desired: [{ ...desired, diversity }], interferers, minimumPower };
  expect(await read(element, "scenario")).toMatchObject(WITH_NEW_KEYS);
  expect(await read(element, "state")).toMatchObject({ version: 3, setup });

  await reader.control(page, "q").fill("5");
  await reader.control(page, "q").blur();
  expect(await page.evaluate("window.last")).toMatchObject({
    scenario: { ...WITH_NEW_KEYS, protectionDb: 5 },
    setup: { ...setup, protectionDb: 5 },
  });

  // The best of two Rayleigh antennas, 35 dB over one Rayleigh interferer: 1 − 2·10/11 + 10/12.
  const two = { ...ONE_ON_ONE, protectionDb: 25, diversity: { combining: "selection", antennas: 2 } };
  await write(element, { scenario: two });
  await expect(legend(page)).toContainText("0.01515");
  expect((await read(element, "scenario")).minimumPower ?? 0).toBe(0);
});

test("`scenario` has what a state's need and link budget come to", async ({ page, server }) => {
  const element = await embed(page, server, `state='${JSON.stringify(saved("antennas"))}'`);
  // 2 bit/s/Hz need an SINR of 3.
  expect((await read(element, "scenario")).protectionDb).toBeCloseTo(10 * Math.log10(3), 10);

  await write(element, { state: saved("budget") });
  const expected = saved("numbers").find(({ document }) => document === "budget").scenario;
  const { noise, interferers } = await read(element, "scenario");
  expect(noise / expected.noise).toBeCloseTo(1, 10);
  expect(interferers.map(({ power }, i) => power / expected.interferers[i].power)).toEqual([
    expect.closeTo(1, 10),
    expect.closeTo(1, 10),
  ]);
});

test("setting nothing, or what is on show, changes nothing", async ({ page, server }) => {
  const state = saved("antennas");
  const element = await embed(page, server, `state='${JSON.stringify(state)}'`);
  const after = await element.evaluate((calculator) =>
    ["scenario", "state"].flatMap((name) =>
      [null, undefined, calculator[name]].map((value) => {
        calculator[name] = value;
        return calculator.state;
      }),
    ),
  );
  expect(after).toEqual(Array(6).fill(state));
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("far down a page it is ready all the same, and computes once it is in sight", async ({
  page,
  server,
}) => {
  const above = '<div style="height: 9000px"></div>';
  const element = await embed(page, server, `scenario='${JSON.stringify(ONE_ON_ONE)}'`, above);
  expect((await read(element, "state")).setup.protectionDb).toBe(15);
  await element.scrollIntoViewIfNeeded();
  await expect(legend(page)).toContainText("0.009901");
});

test('`theme="auto"` follows the page around it before the system', async ({ page, server }) => {
  const isDark = () =>
    legend(page).evaluate((part) => Number(getComputedStyle(part).color.match(/\d+/)[0]) > 128);
  await page.emulateMedia({ colorScheme: "light" });
  await embed(page, server, "", '<body style="background: #111; color: #eee">');
  await expect.poll(isDark).toBe(true);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.evaluate(() => document.body.setAttribute("style", "background: #fff; color: #111"));
  await expect.poll(isDark).toBe(false);
});

test("`--outage-sticky-top` says where the plot stops", async ({ page, server }) => {
  await embed(page, server, 'style="--outage-sticky-top: 123px"');
  await expect(reader.pinnedPlot(page)).toHaveCSS("position", "sticky");
  await expect(reader.pinnedPlot(page)).toHaveCSS("top", "123px");
});

test("keys typed in a field do not reach the page around it", async ({ page, server }) => {
  await embed(
    page,
    server,
    "",
    '<script>keys = []; addEventListener("keydown", ({ key }) => keys.push(key))</script>',
  );
  await page.keyboard.press("a");
  for (const key of ["5", "ArrowLeft"]) await reader.control(page, "q").press(key);
  expect(await page.evaluate("keys")).toEqual(["a"]);
});

test("the address names the oldest format that holds the state", async ({ page, server }) => {
  const element = await embed(page, server, "page");
  for (const state of [saved("shadowing"), saved("ceiling")]) {
    await write(element, { state });
    await reader.control(page, "q").fill("7");
    await page.waitForURL(new RegExp(`#version=${state.version}&size=\\d+&state=[\\w-]+$`));
  }
});

test("a frame that follows the height messages comes to fit, and again when the content changes", async ({
  page,
  server,
}) => {
  const follow = `<script>addEventListener("message", ({ data }) => {
    if (data.subject === "lti.frameResize") document.querySelector("iframe").height = data.height;
  })</script>`;
  const frame = `<iframe src="${server.site}calculator.html" width="1000" height="150"></iframe>`;
  await page.goto(server.host(follow + frame, { elsewhere: true }));
  const element = page.frameLocator("iframe").locator("outage-calculator");
  const height = () => element.evaluate(() => innerHeight);
  const fits = () =>
    element.evaluate(({ offsetHeight }) => offsetHeight <= innerHeight && innerHeight < offsetHeight + 10);
  await expect.poll(height).toBeGreaterThan(150);
  await expect.poll(fits).toBe(true);
  const before = await height();
  await write(element, { view: "formulas" });
  await expect.poll(height).not.toBe(before);
  await expect.poll(fits).toBe(true);
});
