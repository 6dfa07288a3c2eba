// Long work: where it runs, how it ends, and when it does not start.

import { pathToFileURL } from "node:url";
import { button, downloaded, expect, expectReading, field, setScenario, test } from "../support/page.js";
import { manyRows, paperValue, rayleighOutage } from "../support/reference.js";

const ELEMENT = "<outage-calculator></outage-calculator>";
const ROWS = manyRows(8000);
const TOTAL = ROWS.reduce((sum, row) => sum + row.power, 0);
const LONG = { desired: { m: 1 }, interferers: ROWS, protectionDb: 18 };
const longOutage = (q) => rayleighOutage(ROWS, TOTAL * 10 ** ((35 - q) / 10));
const STAIRCASE = {
  desired: { fading: "none" },
  interferers: Array.from({ length: 40 }, (_, i) => ({
    fading: "none",
    power: 1 + Math.sqrt(i),
    activity: 0.5,
  })),
  protectionDb: 18,
};

/** Run before the product: counts workers, the reports that they post, and the page's own solver steps. */
function watchWork() {
  const work = (globalThis.work = { started: 0, ended: 0, parcels: 0, steps: 0 });
  globalThis.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      work.started++;
      this.addEventListener("message", ({ data }) => (work.parcels += typeof data === "object"));
    }
    terminate() {
      work.ended++;
      super.terminate();
    }
  };
  const instantiate = WebAssembly.instantiate;
  WebAssembly.instantiate = async (...parameters) => {
    const { exports } = await instantiate(...parameters);
    const studytask_step = (...inputs) => (work.steps++, exports.studytask_step(...inputs));
    return Object.defineProperty(Object.create(WebAssembly.Instance.prototype), "exports", {
      value: { ...exports, studytask_step },
    });
  };
}
const workIn = (scope) => scope.locator("html").evaluate(() => ({ ...globalThis.work }));

test.beforeEach(({ page }) => page.addInitScript(watchWork));

const underPolicy = (server, policy, attributes = "") =>
  server.host(`${server.script}<outage-calculator ${attributes}></outage-calculator>`, {
    headers: { "content-security-policy": policy },
  });

const HOSTS = {
  "a server": [true, (server) => server.site],
  "file://": [true, () => pathToFileURL("dist/calculator.html").href],
  "a sandboxed frame": [
    true,
    (server) =>
      server.host(
        `<iframe sandbox="allow-scripts" src="${server.site}" width="1200" height="700"></iframe>`,
        { elsewhere: true },
      ),
  ],
  "a policy that forbids workers": [
    false,
    (server) => underPolicy(server, "script-src 'self' 'wasm-unsafe-eval'"),
  ],
  "a policy that makes them throw": [
    false,
    (server) => underPolicy(server, "require-trusted-types-for 'script'"),
  ],
};

for (const [name, [hasWorkers, address]] of Object.entries(HOSTS)) {
  test(`in ${name}, a long table is computed ${hasWorkers ? "in a worker" : "on the page"}`, async ({
    page,
    server,
  }) => {
    await page.goto(address(server));
    const scope = name.includes("frame") ? page.frameLocator("iframe") : page;
    await expectReading(scope, 0, paperValue(1, 35));
    const before = await workIn(scope);
    expect([before.started, before.steps > 0]).toEqual([0, true]);
    await setScenario(scope, LONG);
    await expectReading(scope, 0, longOutage(18));
    await field(scope, "Protection ratio q").fill("9");
    await expectReading(scope, 0, longOutage(9));
    const { parcels, steps } = await workIn(scope);
    expect([parcels > 0, steps > before.steps]).toEqual([hasWorkers, !hasWorkers]);
  });
}

test("where workers are forbidden, a long simulation can still be cancelled", async ({ page, server }) => {
  await page.goto(underPolicy(server, "script-src 'self' 'wasm-unsafe-eval'", 'view="simulation"'));
  await field(page, "Trials a point").fill("1e9");
  await button(page, "Simulate").click();
  await expect.poll(() => page.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button(page, "Cancel").click();
  await expect(button(page, "Start again")).toBeVisible();
});

test("a new edit ends older work, even in the middle of one long number", async ({ page, open }) => {
  await open();
  await setScenario(page, { ...STAIRCASE, protectionDb: 13 });
  await expect(page.getByRole("progressbar", { name: "Computing" })).toBeVisible();
  await expect.poll(async () => (await workIn(page)).parcels).toBeGreaterThan(0);
  await setScenario(page, LONG);
  await expectReading(page, 0, longOutage(18));
  expect((await workIn(page)).ended).toBe(1);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("of many quick edits to a long table, the last one is shown", async ({ page, open }) => {
  await open();
  await setScenario(page, LONG);
  await field(page, "Protection ratio q").evaluate(async (input) => {
    for (let q = 0; q <= 30; q++) {
      input.value = String(q);
      input.dispatchEvent(new Event("input"));
      await new Promise((resolve) => setTimeout(resolve, 3 * q));
    }
  });
  await expectReading(page, 0, longOutage(30));
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expectReading(page, 0, longOutage(30));
});

test("a calculator computes only once it nears the screen, or is printed", async ({ page, server }) => {
  const gap = '<div style="height: 4000px"></div>';
  await page.goto(
    server.host(`${server.script}${gap}${ELEMENT}${gap}${ELEMENT}<div hidden>${ELEMENT}</div>`),
  );
  const [first, second] = [0, 1].map((i) => page.locator("outage-calculator").nth(i));
  await page
    .locator("outage-calculator")
    .evaluateAll((all) => Promise.all(all.map((element) => element.ready)));
  await first.evaluate((element, scenario) => ((element.scenario = scenario), element.updateComplete), LONG);
  expect(await workIn(page)).toMatchObject({ started: 0, steps: 0 });
  await first.scrollIntoViewIfNeeded();
  await expectReading(first, 0, longOutage(18));
  await expect(second.locator(".legend")).toHaveCount(0);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expectReading(second, 0, paperValue(1, 35));
});

test("work rests while the calculator is scrolled away", async ({ page, server }) => {
  await page.goto(
    server.host(
      `${server.script}<outage-calculator view="simulation"></outage-calculator><div style="height: 5000px"></div>`,
    ),
  );
  await field(page, "Trials a point").fill("1e9");
  await button(page, "Simulate").click();
  const reportsIn300Ms = async () => {
    const before = (await workIn(page)).parcels;
    await page.waitForTimeout(300);
    return (await workIn(page)).parcels - before;
  };
  await expect.poll(reportsIn300Ms).toBeGreaterThan(0);
  await page.evaluate(() => scrollTo(0, 5000));
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await expect.poll(reportsIn300Ms).toBe(0);
  await page.evaluate(() => scrollTo(0, 0));
  await expect.poll(reportsIn300Ms).toBeGreaterThan(0);
  expect((await workIn(page)).started).toBe(1);
});

test("a file or link of any size that the page writes opens again", async ({ page, open }) => {
  // Like rows pack into a link that unpacks to 35 MB.
  const row = { fading: "kappa-mu-shadowed", kappa: 1 / 3, mu: 4 / 3, m: 7 / 3, power: 1 / 7, count: 123456 };
  const shape = () =>
    page
      .locator("outage-calculator")
      .evaluate(({ state }) => [
        state.pins.length,
        state.pins[1]?.setup.interferers.length,
        state.pins[1]?.setup.interferers.at(-1),
      ]);
  await open("view=formulas");
  await page.locator("outage-calculator").evaluate((element, like) => {
    const { state } = element;
    const setup = { ...state.setup, interferers: Array(100_000).fill(like) };
    element.state = { ...state, setup, pins: ["a", "b"].map((name) => ({ name, setup })) };
  }, row);
  await button(page, "Share").click();
  const { path, bytes } = await downloaded(page, "Save file");
  expect(bytes.length).toBeGreaterThan(30e6);

  await page.goto("about:blank");
  await open("view=formulas");
  await button(page, "Share").click();
  await page.getByLabel("Open file").setInputFiles(path);
  await page.waitForURL(/state=/, { timeout: 60_000 });
  expect(await shape()).toEqual([2, 100_000, row]);
  await page.reload();
  await page.locator(".root").waitFor();
  expect(await shape()).toEqual([2, 100_000, row]);
});

test("a bad value deep in a long table is refused with its row", async ({ page, open }) => {
  await open();
  await setScenario(page, LONG);
  await page.locator(".long").evaluate((box) => box.scrollTo(0, box.scrollHeight));
  await field(page, "Interferer 7999 m").fill("0.1");
  await expect(field(page, "Interferer 7999 m")).toHaveAccessibleDescription(/must be at least 0.5/);
  await page.locator("outage-calculator").evaluate((element) => {
    const { state } = element;
    state.setup.interferers[4321].power = -1;
    element.state = state;
  });
  await expect(page.locator(".banner.warning")).toContainText("setup.interferers[4321].power: must be from");
});
