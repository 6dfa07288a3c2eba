// What comes out on paper, read back from the PDF.

import { execFileSync } from "node:child_process";
import { findProgram } from "../support/chromium.js";
import { deck, recipe } from "../support/hosts.js";
import { button, expect, expectReading, field, test } from "../support/page.js";
import { PAPER, paperValue } from "../support/reference.js";

/** The text of each page. */
async function printed(page, options = { format: "A4" }) {
  const path = test.info().outputPath("printed.pdf");
  await page.pdf({ path, ...options });
  const text = execFileSync(findProgram("PDFTOTEXT", "pdftotext"), ["-layout", path, "-"], {
    encoding: "utf8",
  });
  return text
    .split("\f")
    .slice(0, -1)
    .map((sheet) => sheet.replace(/\s+/g, " "));
}

const READINGS = PAPER.filter(({ sirDb }) => sirDb === 35).map(({ probability: value }) => {
  return value < 1e-3 ? value.toExponential(3) : value.toPrecision(4);
});

/** A PDF also holds text that is sliced by an edge, so this measures how much of each reading is in its box. */
async function expectWholeReadings(page, scope) {
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(scope.locator(".handout canvas")).toBeVisible();
  for (const reading of await scope.locator(".legend b").all())
    await expect(reading).toBeInViewport({ ratio: 1 });
}

for (const [height, elsewhere] of [
  [680, false],
  [500, true],
]) {
  test(`an iframe of ${height} px prints every reading whole`, async ({ page, server }) => {
    const frame = recipe('height="680"', server)
      .replace(/#[^"]*/, "")
      .replace('"680"', height);
    await page.setViewportSize({ width: 720, height: 1000 });
    await page.goto(server.host(`<h1>Outage</h1>${frame}<p>After it</p>`, { elsewhere }));
    const scope = page.frameLocator("iframe");
    await expectReading(scope, 0, paperValue(1, 35));
    const [sheet, ...more] = await printed(page);
    expect([READINGS.filter((reading) => !sheet.includes(reading)), more]).toEqual([[], []]);
    await expectWholeReadings(page, scope);
  });
}

test("reveal.js's print view has every reading whole, on a slide that was never shown", async ({
  page,
  server,
}) => {
  const slide = recipe("<section>", server).replace("<section>", "<section><h3>Outage</h3>");
  await page.goto(`${server.host(deck(`${"<section>Earlier</section>".repeat(3)}${slide}`))}?print-pdf`);
  await expect(page.locator(".pdf-page")).toHaveCount(4);
  await page.locator("outage-calculator").evaluate((element) => element.ready);
  const sheets = await printed(page, { preferCSSPageSize: true });
  expect([sheets.length, READINGS.filter((reading) => !sheets[3].includes(reading))]).toEqual([4, []]);
  await page.locator(".pdf-page").last().scrollIntoViewIfNeeded();
  await expectWholeReadings(page, page);
});

/** Chooses an entry of the menu, and prints as the browser would once it is asked to. Returns the text, the figure's too. */
async function handout(page, entry) {
  await page.evaluate(() => {
    const context = CanvasRenderingContext2D.prototype;
    window.fillText ??= context.fillText;
    context.fillText = function (text, ...place) {
      (this.canvas.words ??= []).push(text);
      window.fillText.call(this, text, ...place);
    };
  });
  await page.evaluate(() => void (window.asked = new Promise((resolve) => (window.print = resolve))));
  await button(page, "More options").click();
  await button(page, entry).click();
  await page.evaluate("asked");
  const figure = await page.locator(".handout canvas").evaluate(({ words }) => words.join(" "));
  const [sheet, ...more] = await printed(page);
  expect(more).toEqual([]);
  return `${sheet} ${figure}`;
}

test("the handout of a link budget has its ledger, and as an exercise only what is given", async ({
  page,
  open,
}) => {
  await open();
  const budget = {
    transmitDbm: 12,
    receiveGainDb: 3,
    referenceDistance: 1,
    referenceLossDb: 40,
    exponent: 3,
    distance: 100,
  };
  await page.locator("outage-calculator").evaluate((element, given) => {
    const setup = {
      desired: [{ m: 1 }],
      interferers: [],
      noise: 0,
      minimumPower: 1e-10,
      reference: "unit",
      budget: given,
    };
    element.state = {
      ...element.state,
      target: 0.01,
      units: { power: "dBm", rice: "dB" },
      setup: { ...element.state.setup, ...setup },
    };
  }, budget);
  // −85 dBm arrive, 15 dB over the minimum. 1 % needs 19.98 dB over it.
  const answers = ["0.03113", "−85.00", "−60.00", "15.00", "−80.02", "19.98"];
  const given = ["12 dBm", "0 and 3 dBi", "40 dB", "d = 100 m", "exponent 3", "1 %", "−100 dBm"];
  const whole = await handout(page, "Print a handout");
  expect([...given, ...answers].filter((part) => !whole.includes(part))).toEqual([]);
  const exercise = await handout(page, "Print it without answers");
  expect([...given, ...answers, "1 in 32", "−80.0"].filter((part) => exercise.includes(part))).toEqual(given);
  expect((await printed(page))[0]).toContain("0.03113");
});

test("the handout of a cell layout has its map and its cluster size, with the controls hidden too", async ({
  page,
  open,
}) => {
  await open();
  await page.locator(".starts").getByRole("button", { name: "Cells" }).click();
  await button(page, "Hide controls").click();
  await field(page, "Target").fill("2 %");
  const whole = await handout(page, "Print a handout");
  expect(whole).toMatch(/0\.1212.*whole edge needs a cluster of 19 .*Cluster size 7.*Outage in the cell/);
  const exercise = await handout(page, "Print it without answers");
  expect(exercise).toMatch(
    /whole edge needs a cluster of.*Cluster size 7.*Outage in the cell.*q = 9 dB.*The mobile is at/,
  );
  expect(exercise).not.toMatch(/0\.1212| 19 |\d\.\d+ dB|\d\.\d %/);
});

test("the handout is there at once for a script that calls print()", async ({ page, open }) => {
  await open();
  await expectReading(page, 0, paperValue(1, 35));
  const hasFigure = await page.locator("outage-calculator").evaluate((element) => {
    dispatchEvent(new Event("beforeprint"));
    return element.shadowRoot.querySelector(".handout canvas") !== null;
  });
  expect(hasFigure).toBe(true);
});
