// The Embed sheet, and what its snippets give once they are pasted into another page.

import { readFileSync, writeFileSync } from "node:fs";
import axe from "axe-core";
import {
  button,
  chooseExample,
  crosshair,
  downloaded,
  expect,
  expectReading,
  field,
  menu,
  setScenario,
  stateOf,
  test,
} from "../support/page.js";
import { publishedSite } from "../support/published.js";
import { paperRayleigh, paperValue } from "../support/reference.js";

const KINDS = ["Iframe", "Script"];
const Q = "Protection ratio q";

const sheet = (page) => page.getByRole("region", { name: "Embed" }).first();
const preview = (page) => page.locator("outage-preview");
const assumed = (scope) => scope.locator(".assumptions");
const sentence = (scope) => scope.locator(".notice p");
const saved = (name) => JSON.parse(readFileSync(`tests/release/0.2.0/saved/${name}.json`, "utf8"));

/** Rayleigh against six equal Rayleigh interferers, 25 dB over their total. */
const sixEqual = (qDb) => 1 - (1 + 10 ** ((qDb - 25) / 10) / 6) ** -6;

async function openEmbed(page, choice) {
  await page.locator("#open-embed").first().click();
  await button(sheet(page), choice).click();
}

const snippetOf = (page, kind) => field(page, `${kind} snippet`).inputValue();

/** Pastes a snippet into a page of another origin, and returns where the calculator is. */
async function paste(page, server, kind) {
  const snippet = await snippetOf(page, kind);
  await page.goto(server.host(`<meta charset="utf-8"><body style="margin: 0">${snippet}`));
  const scope = kind === "Iframe" ? page.frameLocator("iframe") : page;
  await scope.locator(".legend b").first().waitFor();
  return scope;
}

async function embed(page, server, attributes) {
  await page.goto(server.host(`${server.script}<outage-calculator ${attributes}></outage-calculator>`));
  await page.locator(".legend b").first().waitFor();
}

const recordChanges = (scope) =>
  scope.locator("outage-calculator").evaluate((element) => {
    window.changes = [];
    element.addEventListener("change", ({ detail }) => window.changes.push(detail.scenario.protectionDb));
  });
const changesIn = (scope) => scope.locator("outage-calculator").evaluate(() => window.changes);

test.describe("the sheet", () => {
  test("has the usual choices, the preview and Copy in view together, and the tick boxes on request", async ({
    page,
    open,
  }) => {
    await open();
    await openEmbed(page, "Only m₀ and q");
    await expect(sheet(page).getByRole("checkbox", { name: "Interferers" })).toHaveCount(0);
    const copies = KINDS.map((kind) => button(page, `Copy ${kind} snippet`));
    for (const part of [button(page, "Those in use"), preview(page), ...copies])
      await expect(part).toBeInViewport({ ratio: 1 });
    await expectReading(preview(page), 0, paperValue(1, 35));
    await expect(field(preview(page), "Interferer 1 power")).toHaveCount(0);

    await page.getByText("Choose them one by one").click();
    await page.getByRole("checkbox", { name: "Interferers" }).check();
    await expect(field(preview(page), "Interferer 1 power")).toHaveValue("1.5");
    await expect(field(page, "Script snippet")).toHaveValue(/controls="m0 q interferers reset"/);
    await expect(sheet(page).getByRole("button", { pressed: true })).toHaveCount(0);
    for (const part of copies) await expect(part).toBeInViewport({ ratio: 1 });
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await copies[1].click();
    await expect(page.getByText("Script snippet copied.")).toBeInViewport();
    expect(await page.evaluate("navigator.clipboard.readText()")).toBe(await snippetOf(page, "Script"));
  });

  test("previews each choice, and each edit of the scenario", async ({ page, open }) => {
    await open();
    await openEmbed(page, "None");
    await expect(preview(page).getByRole("button")).toHaveCount(0);
    await field(page, Q).fill("9");
    await sheet(page).scrollIntoViewIfNeeded();
    await expectReading(preview(page), 0, paperRayleigh(35, 9));
    await menu(page, "Theme").selectOption("dark");
    await page.getByLabel("Large type").check();
    await expect(preview(page).locator(".root")).toHaveClass(/dark projector/);
    await expect(page.locator(".root").first()).not.toHaveClass(/dark|projector/);
    await menu(page, "View").selectOption("real-m");
    await expect(preview(page).getByRole("heading", { name: "Why real m matters" })).toBeVisible();

    await menu(page, "View").selectOption("calculator");
    await button(page, "Those in use").click();
    await chooseExample(page, "Link budget");
    await expect(field(preview(page), "Power sent")).toHaveValue("20");
  });

  test("keeps what is tried in the preview from the page around it", async ({ page, open }) => {
    await open();
    await field(page, Q).fill("9");
    await page.waitForURL(/state=/);
    await openEmbed(page, "Only m₀ and q");
    await recordChanges(page);
    await page.evaluate(() => addEventListener("keydown", ({ key }) => window.changes.push(key)));
    const around = async () => [
      page.url(),
      await stateOf(page),
      await page.evaluate("document.documentElement.scrollHeight"),
      ...(await Promise.all(KINDS.map((kind) => snippetOf(page, kind)))),
    ];
    await expect(field(page, "Iframe snippet")).toHaveValue(/m0\+q/);
    const before = await around();
    const q = field(preview(page), Q);
    await q.fill("3");
    await expectReading(preview(page), 0, paperRayleigh(35, 3));
    await q.press("Enter");
    await button(preview(page), "Add curve").press("Control+z");
    await expect(q).toHaveValue("9");
    await q.fill("oops");
    await q.press("Escape");
    await button(preview(page), "Add curve").click();
    // Long enough for the address to follow, were it going to.
    await page.waitForTimeout(600);
    expect(await around()).toEqual(before);
    expect(await changesIn(page)).toEqual([]);

    await page.emulateMedia({ media: "print" });
    await expect(preview(page)).toHaveCount(0);
    await page.emulateMedia({ media: "screen" });
    await button(preview(page), "Reset").press("Escape");
    await expect(sheet(page)).toHaveCount(0);
  });

  test("has no preview within its preview, and starts it afresh at each choice", async ({ page, open }) => {
    await open();
    await openEmbed(page, "All");
    await chooseExample(preview(page), "Noise only");
    await button(preview(page), "Embed").click();
    await expect(field(preview(page), "Script snippet")).toBeVisible();
    await expect(preview(page)).toHaveCount(1);
    await button(page, "None").first().click();
    await expect(field(preview(page), "Script snippet")).toHaveCount(0);
    await expectReading(preview(page), 0, paperValue(1, 35));
  });

  test("previews 100,000 rows", async ({ page, open }) => {
    await open();
    await page.locator("outage-calculator").evaluate((element) => {
      const interferers = Array.from({ length: 100_000 }, () => ({ m: 1, power: 1 }));
      element.scenario = { desired: { m: 1 }, interferers, protectionDb: 15 };
    });
    await openEmbed(page, "Only m₀ and q");
    await expect(assumed(preview(page))).toContainText("100000 interferers (Rayleigh, equal powers)");
    await expectReading(preview(page), 0, 1 - (1 + 0.01 / 1e5) ** -1e5);
  });

  for (const [colorScheme, width, height] of [
    ["light", 1366, 768],
    ["dark", 390, 844],
  ])
    test(`meets WCAG 2.2 AA, ${colorScheme} at ${width} px`, async ({ page, open }) => {
      await page.setViewportSize({ width, height });
      await page.emulateMedia({ colorScheme });
      await open();
      await chooseExample(page, "Six equal interferers");
      await openEmbed(page, "Those in use");
      await page.getByText("Choose them one by one").click();
      await preview(page).scrollIntoViewIfNeeded();
      await expectReading(preview(page), 0, sixEqual(18));
      await page.evaluate(axe.source);
      const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
      const { violations } = await page.evaluate((options) => window.axe.run(options), { runOnly });
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(width);
    });
});

for (const kind of KINDS)
  test.describe(`a pasted ${kind.toLowerCase()} snippet`, () => {
    test.beforeEach(async ({ page, server }) => {
      await page.goto(await publishedSite(page, server));
      await chooseExample(page, "Six equal interferers");
    });

    test("says what it hides, keeps its sentence, and resets", async ({ page, server }) => {
      await openEmbed(page, "Only m₀ and q");
      await expectReading(preview(page), 0, sixEqual(18));
      const previewed = await preview(page).locator(".root").ariaSnapshot();
      await page.setViewportSize({ width: 700, height: 500 });
      const scope = await paste(page, server, kind);
      await expectReading(scope, 0, sixEqual(18));
      // A frame has a heading for screen readers too.
      await expect
        .poll(async () =>
          (await scope.locator(".root").ariaSnapshot()).replace(/^- heading "Nakagami.*\n/, ""),
        )
        .toBe(previewed);
      await expect(assumed(scope)).toHaveText("Assumed: six interferers (Rayleigh, equal powers).");
      await expect(sentence(scope)).toContainText("In this example: The textbook case");

      await recordChanges(scope);
      await button(scope, "Reset").click();
      await field(scope, Q).fill("9");
      await expect(sentence(scope)).toHaveCount(0);
      await field(scope, "Curve 1 m₀").fill("oops");
      await button(scope, "Reset").click();
      await expect(field(scope, "Curve 1 m₀")).toHaveValue("1");
      await expectReading(scope, 0, sixEqual(18));
      await expect(sentence(scope)).toContainText("In this example");
      await page.keyboard.press("Control+z");
      await expectReading(scope, 0, sixEqual(9));
      expect(await changesIn(scope)).toEqual([9, 18, 9]);
    });

    test("has the sentence after a move of the marker, and not after an edit or on request", async ({
      page,
      server,
    }) => {
      await field(page, "SIR").fill("30");
      await openEmbed(page, "None");
      await expect(sentence(preview(page))).toContainText("In this example: The textbook case");
      await page.getByLabel("The start’s sentence").uncheck();
      await expect(field(page, `${kind} snippet`)).not.toHaveValue(/sentence/);
      await page.getByLabel("The start’s sentence").check();
      await field(page, "Curve 1 m₀").fill("2");
      await expect(sheet(page)).toContainText("The start’s sentence is left out");
      await expect(field(page, `${kind} snippet`)).not.toHaveValue(/sentence/);
      await expect(sentence(await paste(page, server, kind))).toHaveCount(0);
    });

    test("with all controls resets from another start and view", async ({ page, server }) => {
      await openEmbed(page, "All");
      const scope = await paste(page, server, kind);
      await chooseExample(scope, "Noise only");
      for (const name of ["Learn", "Formulas", "Reset"]) await button(scope, name).click();
      await expectReading(scope, 0, sixEqual(18));
      await expect(sentence(scope)).toContainText("The textbook case");
    });
  });

test("Reset outlasts reloads of a frame, and follows a new address", async ({ page, server }) => {
  await page.goto(await publishedSite(page, server));
  await chooseExample(page, "Six equal interferers");
  await openEmbed(page, "Those in use");
  const scope = await paste(page, server, "Iframe");
  const frame = page.frames()[1];
  for (const q of [9, 12]) {
    const before = frame.url();
    await field(scope, Q).fill(String(q));
    await expect.poll(() => frame.url()).not.toBe(before);
    await Promise.all([frame.waitForNavigation(), frame.evaluate(() => location.reload())]);
    await expectReading(scope, 0, sixEqual(q));
    await expect(sentence(scope)).toHaveCount(0);
  }
  await button(scope, "Reset").click();
  await expectReading(scope, 0, sixEqual(18));
  await expect(sentence(scope)).toContainText("In this example");

  await page
    .locator("iframe")
    .evaluate((element) => (element.src = element.src.replace(/#.*/, "#controls=q+reset")));
  await expectReading(scope, 0, paperValue(1, 35));
  await field(scope, Q).fill("9");
  await button(scope, "Reset").click();
  await expectReading(scope, 0, paperValue(1, 35));
});

test("Reset is on neither the site nor an earlier list, and returns to what the host last set", async ({
  page,
  open,
  server,
}) => {
  await open();
  await expectReading(page, 0, paperValue(1, 35));
  await expect(button(page, "Reset").or(assumed(page))).toHaveCount(0);
  await embed(page, server, 'controls="m0 q history"');
  await expect(button(page, "Reset")).toHaveCount(0);
  await embed(page, server, "");
  await page
    .locator("outage-calculator")
    .evaluate((element) =>
      element.addEventListener("change", ({ detail }) => (element.scenario = detail.scenario)),
    );
  await setScenario(page, { desired: { m: 1 }, interferers: [{ m: 1, power: 1 }], protectionDb: 15 });
  await field(page, Q).fill("25");
  await button(page, "Reset").click();
  await expectReading(page, 0, 1 / 101);
});

test("a sentence that is written by hand is shown only where it is true", async ({ page, server }) => {
  await embed(page, server, 'sentence="shadowing"');
  await expect(sentence(page)).toHaveCount(0);
  await embed(page, server, 'sentence="paper"');
  await expect(sentence(page)).toContainText("Each curve ends up falling");
  await setScenario(page, {
    desired: { fading: "none" },
    interferers: [{ m: 1, power: 1 }],
    protectionDb: 9,
  });
  await expect(sentence(page)).toHaveCount(0);
  await embed(page, server, 'sentence="<b>"');
  await expect(page.getByRole("alert")).toContainText('sentence: "<b>" is not one of paper, six-interferers');
});

test.describe("the line on what is hidden", () => {
  const EVERYTHING = {
    desired: { m: 2, shadowingDb: 6 },
    interferers: [
      { m: 1, power: 1, count: 2, shadowingDb: 4 },
      { m: 3, power: 5, activity: 0.5, shadowingDb: 4 },
    ],
    protectionDb: 15,
    noise: 0.1,
    minimumPower: 200,
    diversity: { combining: "selection", gainsDb: [0, -3] },
  };
  const PHRASES = {
    interferers: "three interferers (m = 1 to 3, power 1 to 5 each, on 50 % to 100 % of the time)",
    noise: "a noise power of 0.1",
    m0: "a signal with m₀ = 2",
    shadowing: "shadowing of 6 dB on the signal and 4 dB on the interferers",
    antennas: "two antennas (selection combining, gains of −3 to 0 dB)",
    q: "a protection ratio of q = 15 dB",
    minimum: "a minimum power of 200",
  };
  const lineWithout = (...names) =>
    `Assumed: ${Object.entries(PHRASES)
      .flatMap(([name, phrase]) => (names.includes(name) ? [] : phrase))
      .join("; ")}.`;
  const write = (page, properties) =>
    page
      .locator("outage-calculator")
      .evaluate((element, values) => void Object.assign(element, values), properties);

  test("names each thing until it has its control", async ({ page, server }) => {
    await embed(page, server, `controls="none" scenario='${JSON.stringify(EVERYTHING)}'`);
    await expect(assumed(page)).toHaveText(lineWithout());
    for (const controls of Object.keys(PHRASES)) {
      await write(page, { controls });
      await expect(assumed(page)).toHaveText(lineWithout(controls));
    }
    await write(page, { controls: `${Object.keys(PHRASES).join(" ")} display` });
    await expect(assumed(page)).toHaveCount(0);
    await button(page, "Hide controls").click();
    await expect(assumed(page)).toHaveText(lineWithout());
  });

  test("leaves out what is on an axis, or does not bear on what is plotted", async ({ page, server }) => {
    await embed(page, server, `controls="none" scenario='${JSON.stringify(EVERYTHING)}'`);
    const state = await stateOf(page);
    for (const [axes, absent] of [
      [{ sweep: "protection" }, ["q"]],
      [{ sweep: "m" }, ["m0"]],
      [{ average: { floor: 0 } }, ["q", "minimum"]],
    ]) {
      await write(page, { state: { ...state, axes: { ...state.axes, ...axes } } });
      await expect(assumed(page)).toHaveText(lineWithout(...absent));
    }
    // A lesson plots the outage, whatever the state's axes say.
    await write(page, { view: "series" });
    await expect(assumed(page)).toHaveText(lineWithout());
  });

  test("tells of a cell layout and a link budget, and follows edits", async ({ page, server }) => {
    await embed(page, server, 'controls="examples q"');
    await chooseExample(page, "Sectoring");
    await expect(assumed(page)).toContainText(
      "7-cell reuse (one tier of interferers, Rayleigh, 120° sectors, path-loss exponent 4)",
    );
    await write(page, { controls: "examples budget" });
    await chooseExample(page, "Link budget");
    await write(page, { controls: "q" });
    await expect(assumed(page)).toContainText("a link budget (20 dBm sent, 2400 MHz, path-loss exponent 3)");
    await expect(assumed(page)).toContainText("a minimum power of −90 dBm");

    const state = saved("budget");
    const { bandwidth, noiseFigureDb } = state.setup.budget;
    await write(page, { state });
    const noiseDbm = 10 * Math.log10(1.380649e-20 * 290 * bandwidth) + noiseFigureDb;
    await expect(assumed(page)).toContainText(`noise of −${Number((-noiseDbm).toPrecision(4))} dBm`);
    await expect(assumed(page)).toContainText("interfering transmitter");
    await write(page, { controls: "budget" });
    await expect(assumed(page)).not.toContainText(/budget|noise|transmitter/);
  });

  for (const options of [
    "",
    "controls=m0+q",
    "controls=m0+q+reset",
    "controls=m0+q+reset&sentence=paper",
    "sentence=paper",
  ])
    test(`fits in 700 × 500 with the plot and the answer, given "${options}"`, async ({ page, server }) => {
      await page.goto(
        server.host(
          `<iframe src="${server.site}#${options}" width="700" height="500" style="border:0"></iframe>`,
        ),
      );
      const frame = page.frameLocator("iframe");
      await expectReading(frame, 0, paperValue(1, 35));
      await expect(assumed(frame)).toContainText("six interferers (m = 0.75 to 4.5, unequal powers)");
      for (const part of [".figure", ".answer", ".assumptions"])
        await expect(frame.locator(part)).toBeInViewport({ ratio: 0.99 });
      expect((await crosshair(frame).boundingBox()).height).toBeGreaterThanOrEqual(
        options.includes("sentence") ? 230 : 280,
      );
    });
});

test.describe("addresses in snippets", () => {
  for (const host of ["127.0.0.1", "[::1]", "192.168.1.5", "lab.local"])
    test(`none is made on ${host}`, async ({ page, server }) => {
      await page.goto(await publishedSite(page, server, host));
      await openEmbed(page, "None");
      await expect(field(page, "Iframe snippet")).toHaveValue(/^<iframe src="calculator.html#/);
      await expect(field(page, "Script snippet")).toHaveValue(/^<script src="embed.js">/);
      await button(page, "Share").click();
      await button(page, "Copy link").click();
      await expect(page.getByText("Its address is not public")).toBeVisible();
    });

  test("the script's is judged apart from the page's", async ({ page, server }) => {
    const site = await publishedSite(page, server);
    await page.goto(
      server.host(`<script src="${site}embed.js"></script><outage-calculator page></outage-calculator>`),
    );
    await openEmbed(page, "None");
    await expect(field(page, "Iframe snippet")).toHaveValue(/^<iframe src="calculator.html#/);
    expect(await snippetOf(page, "Script")).toContain(`<script src="${site}embed.js">`);
  });

  test("both snippets from a private address work beside the files that the sheet saves", async ({
    page,
    open,
    server,
  }) => {
    await open();
    await chooseExample(page, "Six equal interferers");
    await openEmbed(page, "Those in use");
    for (const name of ["calculator.html", "embed.js"]) await downloaded(page, `Save ${name}`);
    const snippets = await Promise.all(KINDS.map((kind) => snippetOf(page, kind)));
    writeFileSync(test.info().outputPath("index.html"), `<!doctype html>${snippets.join("")}`);
    await page.goto(server.mount(test.info().outputDir));
    for (const scope of [page.frameLocator("iframe"), page]) await expectReading(scope, 0, sixEqual(18));
  });
});
