import { readFileSync } from "node:fs";
import {
  ask,
  button,
  chooseExample,
  expect,
  field,
  menu,
  openAxisMenu,
  showControls,
  stateOf,
  test,
  unfold,
} from "../support/page.js";
import { manyRows } from "../support/reference.js";

const EVERYTHING = readFileSync("tests/fixtures/version-1.link", "utf8").trim().replace("theme=dark&", "");

const SCREENS = {
  ...Object.fromEntries(
    ["calculator", "watch", "tables", "series", "real-m", "fenton-wilkinson", "formulas"].map((view) => [
      view,
      [`view=${view}`],
    ]),
  ),
  simulation: [
    "view=simulation",
    async (page) => {
      await field(page, "Trials a point").fill("100");
      await button(page, "Simulate").click();
      await page.getByText("of 54 intervals").waitFor();
      await unfold(page, "The simulated points");
    },
  ],
  "every model, a target and a pin": [EVERYTHING, (page) => unfold(page, "The numbers")],
  "shadowing and a minimum power": [
    "",
    async (page) => {
      await showControls(page);
      for (const what of ["signal shadowing", "σ for each curve", "interferers shadowing", "minimum power"])
        await button(page, `Add ${what}`).click();
    },
  ],
  "antennas, and q from an error rate": [
    "",
    async (page) => {
      await chooseExample(page, "Antennas");
      await showControls(page);
      await menu(page, "Curve 2 antennas are given as").selectOption("gains");
      await menu(page, "The receiver needs").selectOption("error-rate");
    },
  ],
  "an error rate": [
    "",
    async (page) => {
      await ask(page, "error-rate");
      await openAxisMenu(page, "y");
    },
  ],
  "the length of an outage": ["", (page) => ask(page, "fade-duration")],
  "a link budget with noise and a transmitter": [
    "",
    async (page) => {
      await chooseExample(page, "Link budget");
      await showControls(page);
      for (const what of ["noise from bandwidth", "interferer at a distance"])
        await button(page, `Add ${what}`).click();
    },
  ],
  "a coverage map": [
    "",
    async (page) => {
      await chooseExample(page, "Rayleigh with 7-cell reuse");
      await showControls(page);
      await page.locator(".heat-key:not(.coarse)").waitFor();
    },
  ],
  "a cell layout": ["", (page) => chooseExample(page, "Sectoring")],
  "a bad value": ["", (page) => field(page, "Interferer 2 power").fill("much")],
  "an import": [
    "",
    async (page) => {
      await button(page, "Import").click();
      await page.locator("#import-text").fill(
        manyRows(40)
          .map(({ m, power }) => `${m} ${power}`)
          .join("\n"),
      );
      await button(page, "Add to it").click();
      await button(page, "Import").click();
      await page.locator("#import-text").fill("Survey\nid,m,power\nA,1,2\nTotal,,2");
    },
  ],
  "a question about an import": [
    "",
    async (page) => {
      await button(page, "Import").click();
      await page.locator("#import-text").fill("RSRP,RSSI\n-70,-50");
    },
  ],
  "suspect input, and units in the table": [
    "",
    async (page) => {
      await showControls(page);
      await button(page, "Add signal shadowing").click();
      await field(page, "Interferer 1 power").fill("-101");
      await button(page, "Use −101 dBm").click();
      await field(page, "Target").fill("10");
    },
  ],
  sharing: ["", (page) => button(page, "Share").click()],
  embedding: ["", (page) => button(page, "Embed").click()],
  projector: ["projector="],
  "the explanations": [
    "",
    async (page) => {
      await button(page, "What is this?").click();
      const helps = await page.getByRole("button", { name: /^Explain/ }).all();
      expect(helps.length).toBeGreaterThan(0);
      for (const help of helps) await help.click();
    },
  ],
  "an axis menu": ["", (page) => openAxisMenu(page, "x")],
  "the menu of lessons": ["", (page) => button(page, "Learn").click()],
};

const AXE = readFileSync("node_modules/axe-core/axe.min.js", "utf8");
const WCAG = { type: "tag", values: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] };
/** The rules of those that look at colours. */
const COLOURS = { type: "rule", values: ["color-contrast", "link-in-text-block"] };

async function expectToPass(page, runOnly, rules = {}) {
  // axe's full report names every element that passes, which takes longer than the checks.
  const { violations, passed } = await page.evaluate(
    async (options) => {
      const { violations, passes } = await window.axe.run(options);
      return {
        violations: violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
        passed: passes.map(({ id }) => id),
      };
    },
    { runOnly, rules, resultTypes: ["violations"] },
  );
  expect(violations).toEqual([]);
  expect(passed).toContain("color-contrast");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
    page.viewportSize().width,
  );
}

for (const [[colorScheme, otherScheme], viewport] of [
  [["light", "dark"], { width: 1366, height: 768 }],
  [["light"], { width: 700, height: 500 }],
  [["dark"], { width: 360, height: 740 }],
]) {
  test.describe(`${colorScheme}${otherScheme ? ` and ${otherScheme}` : ""}, ${viewport.width} px`, () => {
    test.use({ colorScheme, viewport });
    for (const [name, [fragment, prepare]] of Object.entries(SCREENS)) {
      test(`${name} meets WCAG 2.2 AA and does not overflow`, async ({ page, open }) => {
        await open(fragment);
        if (name === "a bad value" || name.endsWith("an import")) await showControls(page);
        await prepare?.(page);
        await expect(page.getByRole("progressbar")).toHaveCount(0);
        await page.evaluate(() => scrollTo(0, 0));
        await page.evaluate(AXE);
        // WCAG does not count what an open menu covers as too small, but axe does.
        await expectToPass(
          page,
          WCAG,
          name === "the menu of lessons" ? { "target-size": { enabled: false } } : {},
        );
        if (!otherScheme) return;
        // A theme changes nothing but colours.
        await page.emulateMedia({ colorScheme: otherScheme });
        await expect(page.locator(".root").first()).toContainClass(otherScheme);
        await expectToPass(page, COLOURS);
      });
    }
  });
}

test("Tab reaches every control, and none is hidden under the pinned plot", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open();
  const controls = await page
    .locator("outage-calculator")
    .locator("button, input, select, summary, [tabindex]")
    .count();
  expect(controls).toBeGreaterThan(40);
  await page.locator("summary").last().focus();
  const seen = new Set();
  for (let i = 0; i < controls; i++) {
    const { index, covered } = await page.locator("outage-calculator").evaluate(({ shadowRoot }) => {
      const focused = shadowRoot.activeElement;
      const { x, y, width, height } = focused.getBoundingClientRect();
      window.order ??= [];
      if (!window.order.includes(focused)) window.order.push(focused);
      return {
        index: window.order.indexOf(focused),
        covered: !focused.contains(shadowRoot.elementFromPoint(x + width / 2, y + height / 2)),
      };
    });
    expect(covered, `control ${index} from the end`).toBe(false);
    seen.add(index);
    await page.keyboard.press("Shift+Tab");
  }
  expect(seen.size).toBe(controls);
  await page.getByRole("slider", { name: "Curve 1 m₀ slider" }).press("ArrowRight");
  expect((await stateOf(page)).setup.desired[0]).toEqual({ m: 1.05 });
});
