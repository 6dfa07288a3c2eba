import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findProgram } from "../support/chromium.js";
import { examples } from "../support/docs.js";
import { deck, hosted } from "../support/hosts.js";
import {
  button,
  crosshair,
  expect,
  expectReading,
  field,
  isBlue,
  openAxisMenu,
  pixelAt,
  pointAt,
  test,
} from "../support/page.js";
import { paperRayleigh, paperValue, rayleighOutage, relativeError } from "../support/reference.js";

const ELEMENT = "<outage-calculator></outage-calculator>";
const [BY_HAND, SELF_SIZING, SCRIPT, SLIDE] = examples("docs/embedding.md", "html").map(({ code }) => code);

test("the documented snippets work from a server and from file://", async ({ page, server }, {
  outputDir,
}) => {
  mkdirSync(outputDir, { recursive: true });
  for (const name of ["embed.js", "calculator.html"]) copyFileSync(`dist/${name}`, `${outputDir}/${name}`);
  writeFileSync(`${outputDir}/notes.html`, `<!doctype html>${BY_HAND}${SCRIPT}`);
  for (const address of [
    server.host(hosted(BY_HAND + SCRIPT, server)),
    pathToFileURL(`${outputDir}/notes.html`).href,
  ]) {
    await page.goto(address);
    await expectReading(page.frameLocator("iframe"), 0, paperValue(1, 35), "sums");
    await field(page, "Curve 1 m₀").fill("1");
    await expectReading(page, 0, rayleighOutage([{ m: 1, power: 1, count: 6 }], 6 * 10 ** 2.6));
    // Neither host declares an encoding.
    await expect(page.locator(".legend li span")).toHaveText("m₀ = 1");
  }
});

for (const width of [390, 760, 1100])
  test(`an iframe ${width} px wide posts one height, whatever its own was`, async ({ page, server }) => {
    const frame = page.frameLocator("iframe");
    const spare = () =>
      frame.locator("outage-calculator").evaluate((element) => innerHeight - element.offsetHeight);
    const record =
      "<script>heights = []; addEventListener('message', ({ data }) => heights.push(data.height))</script>";
    const posted = [];
    for (const height of [150, 1400]) {
      const html = SELF_SIZING.replace('width="100%"', `width="${width}" height="${height}"`);
      await page.goto(server.host(record + hosted(html, server), { elsewhere: true }));
      await expectReading(frame, 0, paperValue(1, 35));
      await expect.poll(spare).toBe(1);
      // Long enough for a second message, were there one.
      await page.waitForTimeout(600);
      posted.push(...(await page.evaluate("heights")));
    }
    expect(posted).toEqual([posted[0], posted[0]]);
    expect((await frame.locator("canvas").boundingBox()).height).toBeGreaterThan(width < 600 ? 180 : 350);

    if (width === 760) await button(frame, "Edit scenario").click();
    await field(frame, "Protection ratio q").focus();
    const [q, plot] = await Promise.all(
      [field(frame, "Protection ratio q"), frame.locator("canvas")].map((part) => part.boundingBox()),
    );
    expect(q.y - plot.y).toBeLessThan(width < 600 ? 850 : 650);

    for (const name of ["Learn", "Formulas"]) await button(frame, name).click();
    const citation = frame.getByText("C. Tellambura");
    await citation.waitFor();
    await expect(page.locator("iframe")).not.toHaveAttribute("height", String(posted[0]));
    await expect.poll(spare).toBe(1);
    // The frame now holds the whole of that view, with nothing left to scroll to.
    const hidden = await citation.evaluate((element) => {
      const around = [];
      for (let box = element; box; box = box.parentElement ?? box.getRootNode().host) around.push(box);
      return around.filter((box) => box.scrollHeight > box.clientHeight + 1 && box.clientHeight > 0).length;
    });
    expect(hidden).toBe(0);
  });

test("a link budget's snippet from localhost works beside embed.js, with no dead end and nothing covered", async ({
  page,
  server,
}, { outputDir }) => {
  await page.goto(server.site.replace("127.0.0.1", "localhost"));
  for (const name of ["Link budget", "Embed", "Those in use"]) await button(page, name).click();
  await expect(field(page, "Iframe snippet")).toHaveValue(/src="calculator.html#controls=/);
  const snippet = await field(page, "Script snippet").inputValue();
  expect(snippet).toContain('controls="sir ');
  mkdirSync(outputDir, { recursive: true });
  copyFileSync("dist/embed.js", `${outputDir}/embed.js`);
  const around =
    '<!doctype html><body style="max-width: 860px; margin: auto"><p style="height: 300px">Notes</p>';
  writeFileSync(
    `${outputDir}/notes.html`,
    `${around}${snippet.replace('"sir ', '"')}<p style="height: 900px"></p>`,
  );
  await page.goto(pathToFileURL(`${outputDir}/notes.html`).href);
  await expect(field(page, "Distance")).toHaveValue("100");
  await expect(
    page.getByRole("button", { name: /^Remove (the link|minimum)|^Add (noise|interferer)/ }),
  ).toHaveCount(0);
  await expect(page.getByText("changes nothing")).toHaveCount(0);
  await crosshair(page).press("ArrowRight");
  await expect(field(page, "Distance")).not.toHaveValue("100");
  for (const top of [0, 550]) {
    await page.evaluate((y) => scrollTo(0, y), top);
    const [plot, answer] = await Promise.all(
      [".figure", ".answer"].map((part) => page.locator(part).boundingBox()),
    );
    expect(plot.y + plot.height).toBeLessThanOrEqual(answer.y + 1);
  }
});

test("an older browser gets a plain message", async ({ page, server }) => {
  await page.addInitScript("delete window.DecompressionStream");
  await page.goto(server.site);
  await expect(page.getByRole("alert")).toContainText("needs Chrome 111, Firefox 113 or Safari 16.4");
  // One too old to run the script at all.
  await page.route("**/embed.js", (route) => route.fulfill({ body: "" }));
  await page.reload();
  await expect(page.getByText("needs Chrome 111")).toBeVisible();
});

test("in a short sandboxed frame from another origin, it works and offers text to select", async ({
  page,
  server,
}) => {
  await page.goto(
    server.host(`<iframe sandbox="allow-scripts" src="${server.site}" width="900" height="420"></iframe>`, {
      elsewhere: true,
    }),
  );
  const frame = page.frameLocator("iframe");
  await field(frame, "Protection ratio q").fill("9");
  await openAxisMenu(frame, "y");
  await field(frame, "Lowest outage").fill("1e-6");
  await expectReading(frame, 0, paperRayleigh(35, 9));
  await expect(frame.locator("canvas")).toBeInViewport({ ratio: 1 });
  await button(frame, "Share").click();
  await button(frame, "Copy link").click();
  await expect(frame.getByText("Select the text and copy it")).toBeVisible();
  await expect(field(frame, "Link")).toHaveValue(/#version=1&size=/);
  await button(frame, "CSV").click();
  await expect(field(frame, "outage.csv")).toHaveValue(
    new RegExp(`\n35,${String(paperRayleigh(35, 9)).slice(0, 11)}`),
  );
  await button(frame, "PNG").click();
  await expect(frame.getByRole("img", { name: "The outage curves" })).toBeVisible();
});

test("in a scaled reveal.js deck, on a slide that starts hidden", async ({ page, server }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.goto(
    server.host(
      deck(`${"<section>Earlier</section>".repeat(5)}${hosted(SLIDE, server)}<section>Later</section>`),
    ),
  );
  await page.evaluate(() => Promise.all([window.started, document.querySelector("outage-calculator").ready]));
  expect(await page.locator("canvas").evaluate((canvas) => canvas.offsetWidth)).toBe(0);
  for (let i = 0; i < 5; i++) await page.keyboard.press("ArrowRight");
  const scale = await page.evaluate(() => window.Reveal.getScale());
  expect(scale).toBeGreaterThan(1.3);
  const sharpness = () =>
    page.locator("canvas").evaluate((canvas) => canvas.width / canvas.getBoundingClientRect().width);
  await expect.poll(async () => relativeError(await sharpness(), 1)).toBeLessThan(0.01);
  expect(isBlue(await pixelAt(page, 0.66, -Math.log10(paperRayleigh(43)) / 8))).toBe(true);

  await crosshair(page).hover();
  await pointAt(page, crosshair(page), 0.4, 0.5);
  await page.mouse.down();
  await page.mouse.up();
  await expectReading(page, 0, paperValue(1, 30));
  const q = field(page, "Protection ratio q");
  await q.fill("125");
  for (const key of ["ArrowLeft", "."]) await q.press(key);
  await page.getByRole("slider", { name: "Curve 2 m₀ slider" }).press("ArrowRight");
  await crosshair(page).press("ArrowRight");
  await expectReading(page, 0, paperRayleigh(30.2, 12.5));
  const deckState = () => page.evaluate(() => [window.Reveal.getIndices().h, window.Reveal.isPaused()]);
  expect(await deckState()).toEqual([5, false]);
  await button(page, "Add curve").press("ArrowRight");
  expect(await deckState()).toEqual([6, false]);
});

test("a strict CSP needs only wasm-unsafe-eval, and the element says so", async ({ page, server }) => {
  const violations = [];
  page.on("console", (message) => violations.push(message.text()));
  const under = (scripts) =>
    server.host(server.script + ELEMENT, {
      headers: { "content-security-policy": `default-src 'none'; script-src ${scripts}` },
    });
  await page.goto(under("'self' 'wasm-unsafe-eval'"));
  const examples = page.getByRole("combobox", { name: "Examples" });
  await examples.selectOption({ label: "Six equal interferers" });
  await expectReading(page, 0, 1 - (1 + 10 ** -0.7 / 6) ** -6);
  expect(violations).toEqual([]);
  // The map asks for a worker once, and then does without.
  await examples.selectOption({ label: "Rayleigh with 7-cell reuse" });
  await expectReading(page, 0, 0.1212);
  await expect(page.locator(".heat-key:not(.coarse) .scale")).toBeVisible();
  expect(violations).toEqual([expect.stringContaining("Creating a worker")]);
  await page.goto(under("'self'"));
  await expect(page.getByRole("alert")).toContainText("Add 'wasm-unsafe-eval' to its script-src");
});

test("under a sub-path on cheap hosting, the site asks for no wasm file", async ({ page, server }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(server.site);
  await expectReading(page, 0, paperValue(1, 35));
  expect(requests).toEqual([server.site, `${server.site}embed.js`]);
});

test("Firefox computes, draws and keeps the state in the address", async ({ server }) => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    defaultViewport: { width: 1280, height: 800 },
    executablePath: findProgram("FIREFOX", "firefox-esr", "firefox"),
  });
  try {
    const page = await browser.newPage();
    const shows = (value) =>
      page.waitForFunction(
        (text) =>
          document.querySelector("outage-calculator").shadowRoot?.querySelector(".legend b")?.textContent ===
          text,
        { polling: 50 },
        value.toPrecision(4),
      );
    await page.goto(server.site);
    await shows(paperValue(1, 35));
    await page.$eval("outage-calculator", ({ shadowRoot }) => {
      const input = shadowRoot.querySelector("[aria-label='Protection ratio q']");
      input.focus();
      input.select();
    });
    // In one piece, so that no address can hold a part of it.
    await page.evaluate(() => document.execCommand("insertText", false, "12,5"));
    await shows(paperRayleigh(35, 12.5));
    await page.waitForFunction(() => location.hash.includes("state="), { polling: 50 });
    await page.reload();
    await shows(paperRayleigh(35, 12.5));
    const bluePixels = await page.$eval("outage-calculator", async ({ shadowRoot }) => {
      for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
      const canvas = shadowRoot.querySelector("canvas");
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter((red, i) => i % 4 === 0 && data[i + 2] - red > 150).length;
    });
    expect(bluePixels).toBeGreaterThan(200);
  } finally {
    await browser.close();
  }
});
