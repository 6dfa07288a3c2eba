import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import {
  button,
  chooseExample,
  downloaded,
  expect,
  expectReading,
  field,
  menu,
  setScenario,
  stateOf,
  test,
  wordsOf,
} from "../support/page.js";
import { publishedSite } from "../support/published.js";
import { PAPER_SCENARIO, paperRayleigh, paperValue, relativeError } from "../support/reference.js";

const SAVED = readFileSync("tests/fixtures/version-1.json", "utf8");
const LINK = readFileSync("tests/fixtures/version-1.link", "utf8").trim();
const HOSTILE = `=1+1 </script><img src=x onerror="a()"> '\\input{x}_%&`;

const openFile = (page, text) =>
  page
    .getByLabel("Open file")
    .setInputFiles({ name: "saved.json", mimeType: "application/json", buffer: Buffer.from(text) });

async function editAndSettle(page, q) {
  const before = page.url();
  await field(page, "Protection ratio q").fill(String(q));
  await page.waitForURL((url) => url.href !== before);
}

async function pinHostileName(page) {
  await setScenario(page, PAPER_SCENARIO);
  await button(page, "Pin these curves").click();
  await field(page, "Name of pin 1").fill(HOSTILE);
}

/** How many separate bands of dark pixels a PNG has below `top`. */
const linesOfText = (page, png, top) =>
  page.evaluate(
    async ([base64, from]) => {
      const picture = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const { width, height } = picture;
      const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
      context.drawImage(picture, 0, 0);
      const hasInk = Array.from({ length: height - from }, (_, row) =>
        context.getImageData(0, from + row, width, 1).data.some((channel) => channel < 160),
      );
      return hasInk.filter((isInked, row) => isInked && !hasInk[row - 1]).length;
    },
    [png.toString("base64"), top],
  );

test("reload, Back, Forward and Copy link keep the state", async ({ page, context, open }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open();
  await editAndSettle(page, 12);
  await editAndSettle(page, 7);
  await page.goBack();
  await expectReading(page, 0, paperRayleigh(35, 12));
  await page.goBack();
  await expectReading(page, 0, paperRayleigh(35, 18));
  await page.goForward();
  await page.reload();
  await expectReading(page, 0, paperRayleigh(35, 12));
  await button(page, "Share").click();
  await button(page, "Copy link").click();
  await page.getByText("Link copied").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const other = await context.newPage();
  await other.goto(link);
  await expectReading(other, 0, paperRayleigh(35, 12));
});

test("version 1 opens whole from a link and a file, and is saved the same", async ({ page, open }) => {
  await open(LINK);
  expect(await stateOf(page)).toEqual(JSON.parse(SAVED));
  await expect(page.locator(".root")).toHaveClass(/dark/);
  await setScenario(page, PAPER_SCENARIO);
  await button(page, "Share").click();
  await openFile(page, SAVED);
  await expect(page.locator(".legend li")).toHaveCount(6);
  expect(JSON.parse((await downloaded(page, "Save file")).text)).toEqual(JSON.parse(SAVED));
});

test("a bad link or file names its cause and loses nothing", async ({ page, open }) => {
  await open();
  await editAndSettle(page, 12);
  await field(page, "Interferer 1 m").fill("2.4x");
  const before = await stateOf(page);
  const links = {
    "cut off": LINK.slice(0, -9),
    damaged: LINK.replace(/.{5}(?=.{50}$)/, "AAAAA"),
    newer: LINK.replace("version=1", "version=7"),
  };
  for (const [cause, link] of Object.entries(links)) {
    await page.evaluate((fragment) => (location.hash = fragment), link);
    await expect(page.locator(".banner.warning")).toContainText(cause);
  }
  await button(page, "Share").click();
  const files = {
    "cut off": SAVED.slice(0, 300),
    "not valid JSON": "m,power",
    "setup.desired[0].m": SAVED.replace('"m": 1', '"m": 0'),
  };
  for (const [cause, text] of Object.entries(files)) {
    await openFile(page, text);
    await expect(page.locator(".banner.warning")).toContainText(cause);
  }
  expect(await stateOf(page)).toEqual(before);
  await expect(field(page, "Interferer 1 m")).toHaveValue("2.4x");
});

test("the offline copy holds the state, makes no request, and can copy itself", async ({ page, context }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await context.setOffline(true);
  const visited = [pathToFileURL("dist/calculator.html").href];
  await page.goto(visited[0]);
  await page.locator(".root").waitFor();
  await pinHostileName(page);
  for (const q of [11, 4]) {
    await editAndSettle(page, q);
    await button(page, "Share").click();
    const { path } = await downloaded(page, "Save offline copy");
    await page.goto("about:blank");
    visited.push(pathToFileURL(path).href);
    await page.goto(visited.at(-1));
    await expectReading(page, 0, paperRayleigh(35, q));
    expect((await stateOf(page)).pins[0].name).toBe(HOSTILE);
  }
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual(visited);
});

test("exports hold the curves, and names stay text", async ({ page, open }) => {
  await open("theme=dark");
  await pinHostileName(page);
  await button(page, "Share").click();

  const [heading, ...lines] = (await downloaded(page, "CSV")).text.trimEnd().split("\n");
  expect(heading).toContain(`,"'=1+1 </script><img src=x onerror=""a()"">`);
  expect(lines).toHaveLength(251);
  // The SIR, the curve, its pin and the caption. Every heading is in quotes.
  expect(heading.match(/"([^"]|"")*"/g)).toHaveLength(4);
  expect(lines.filter((line) => line.split(",").length !== 4)).toEqual([]);
  for (const [sirDb, value] of lines.map((line) => line.split(",").map(Number))) {
    expect(relativeError(value, paperRayleigh(sirDb))).toBeLessThan(1e-12);
  }

  const svg = await page.evaluate(
    (text) => {
      const drawing = new DOMParser().parseFromString(text, "image/svg+xml");
      return {
        foreign: drawing.querySelectorAll("parsererror, img, image, script").length,
        text: drawing.documentElement.textContent,
      };
    },
    (await downloaded(page, "SVG")).text,
  );
  expect(svg.foreign).toBe(0);
  expect(svg.text).toContain(HOSTILE);

  const { bytes } = await downloaded(page, "PNG");
  expect([bytes.toString("latin1", 1, 4), bytes.readUInt32BE(16)]).toEqual(["PNG", 2560]);
  // The caption is in the lowest quarter, and too long for one line in any font.
  await page.getByRole("checkbox", { name: "With a caption" }).uncheck();
  const withoutCaption = await linesOfText(page, (await downloaded(page, "PNG")).bytes, 1440);
  expect(await linesOfText(page, bytes, 1440)).toBeGreaterThanOrEqual(withoutCaption + 2);

  await button(page, "pgfplots").click();
  const tex = await field(page, "pgfplots code").inputValue();
  expect(tex.match(/m\$\{\}_\{0\}\$ = 1\};/g)).toHaveLength(2);
  expect(tex).toContain("input");
  expect(tex).not.toContain("\\input");
});

test("both snippets bring the state and the author's choices to another page", async ({ page, server }) => {
  await page.goto(await publishedSite(page, server));
  await pinHostileName(page);
  await field(page, "Protection ratio q").fill("9");
  await button(page, "Embed").click();
  await page.getByRole("combobox", { name: "Theme" }).selectOption("dark");
  await button(page, "Only m₀ and q").click();
  await expect(field(page, "Iframe snippet")).toHaveValue(/controls=m0\+q/);
  const snippets = [
    await field(page, "Iframe snippet").inputValue(),
    await field(page, "Script snippet").inputValue(),
  ];
  await page.goto(server.host(`<meta charset="utf-8">${snippets.join("")}`, { elsewhere: true }));
  for (const scope of [page.frameLocator("iframe"), page]) {
    await expectReading(scope, 0, paperRayleigh(35, 9));
    await expect(scope.locator(".legend li span").nth(1)).toHaveText(`${HOSTILE}: m₀ = 1`);
    await expect(scope.locator(".root")).toHaveClass(/dark/);
    await expect(scope.getByRole("textbox")).toHaveCount(2);
  }
});

test("every export says what scenario it shows", async ({ page, open }) => {
  await open();
  await chooseExample(page, "Six equal interferers");
  await button(page, "Share").click();
  const texts = [(await downloaded(page, "CSV")).text, (await downloaded(page, "SVG")).text];
  await button(page, "pgfplots").click();
  for (const text of [...texts, await field(page, "pgfplots code").inputValue()]) {
    const words = wordsOf(text.replaceAll("\\\\\n", ""));
    expect(words).toMatch(
      /q = 18 dB above the interference\. Signal: Rayleigh\. Interferers: 6 .* Rayleigh, mean power 1\./,
    );
  }
});

test("each plot of the series can be exported", async ({ page, open }) => {
  await open("view=series");
  await expectReading(page, 0, paperValue(1, 35), "sums");
  await button(page, "Share").click();
  const files = [];
  for (const plot of ["sums", "terms", "step", "cost"]) {
    await menu(page, "Plot").selectOption(`series-${plot}`);
    files.push((await downloaded(page, "CSV")).text);
    expect(files.at(-1)).toContain("q = 18 dB");
  }
  expect(new Set(files.map((text) => text.split("\n")[1])).size).toBe(4);
  const lastSum = Number(files[0].trimEnd().split("\n").at(-1).split(",")[1]);
  expect(Math.abs(lastSum - paperValue(1, 35))).toBeLessThan(1e-5);
});

test("a print is a handout on one sheet: the figure with its scenario, and the answer", async ({
  page,
  open,
}) => {
  await open("theme=dark");
  await expectReading(page, 0, paperValue(1, 35));
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".handout canvas")).toBeVisible();
  await expect(page.locator(".answer")).toContainText(
    /Outage\s+at a mean SIR of 35 dB\s+over the average interferer/,
  );
  await expectReading(page, 0, paperValue(1, 35));
  await expect(page.locator(".root")).not.toHaveClass(/dark/);
  await expect(page.locator("input:visible, select:visible, button:visible")).toHaveCount(0);
  expect((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});
