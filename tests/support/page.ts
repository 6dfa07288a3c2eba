import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { test as base, expect } from "@playwright/test";
import { WITHOUT_ADDRESS_BAR } from "./chromium.js";
import { relativeError } from "./reference.js";
import { startServer } from "./server.js";

export { expect };

export const test = base.extend({
  launchOptions: [
    ({ launchOptions }, use) =>
      use({ ...launchOptions, args: [...(launchOptions.args ?? []), WITHOUT_ADDRESS_BAR] }),
    { scope: "worker" },
  ],
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the fixture's needs from the pattern
    async ({}, use) => {
      const server = await startServer();
      await use(server);
      server.close();
    },
    { scope: "worker" },
  ],
  /** Any uncaught error fails the test. */
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
  /** Opens the built site. */
  open: async ({ page, server }, use) => {
    await use(async (fragment = "") => {
      await page.goto(`${server.site}#${fragment}`);
      await page.locator(".root").waitFor();
      // The controls come a frame after the curves.
      await page.locator("outage-calculator").evaluate((element) => element.ready);
    });
  },
});

export const field = (scope, label) => scope.getByRole("textbox", { name: label, exact: true });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const menu = (scope, name) => scope.getByRole("combobox", { name, exact: true });
export const unfold = (scope, title) => scope.locator("summary", { hasText: title }).click();
export const crosshair = (scope) => scope.getByRole("slider", { name: /^Crosshair/ });
export const openAxisMenu = (scope, axis) => scope.locator(`.${axis}-menu > button`).click();
/** In an open menu of questions. */
export const questionFor = (scope, measure) => scope.locator(`.questions button[value=${measure}]`);
export const chooseExample = (scope, label) => menu(scope, "Examples").selectOption({ label });
export const toNumber = (text) => Number(text.replace("−", "-").replace("× ", ""));

export const stateOf = (page) => page.locator("outage-calculator").evaluate((element) => element.state);
export const setScenario = (page, scenario) =>
  page.locator("outage-calculator").evaluate((element, value) => void (element.scenario = value), scenario);

/** Waits until the legend shows `expected` for a curve, to its four digits. */
export async function expectReading(scope, index, expected, plot = "outage") {
  const reading = scope.locator(`#${plot}:not(.stale) .legend b`).nth(index);
  await expect
    .poll(async () => relativeError(toNumber(await reading.textContent()), expected))
    .toBeLessThan(5.1e-4);
}

/** The body of the table with this caption, once it is up to date. */
export async function tableRows(scope, caption) {
  const rows = scope
    .locator(".scrolls:not(.stale)")
    .filter({ has: scope.getByRole("table", { name: caption, exact: true }) })
    .locator("tbody tr");
  await rows.first().waitFor();
  return rows.evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent.trim())));
}

/** The colour of the canvas at fractions of the plot area, from its top left. */
export function pixelAt(scope, across, down) {
  return scope
    .locator("canvas")
    .first()
    .evaluate(
      (canvas, [x, y]) => {
        const [area, ratio] = [canvas.nextElementSibling, canvas.width / canvas.offsetWidth];
        const side = (name) => parseFloat(area.style[name]);
        const at = [side("left") + x * side("width"), side("top") + y * side("height")].map((value) =>
          Math.floor(value * ratio),
        );
        return [
          ...canvas
            .getContext("2d")
            .getImageData(...at, 1, 1)
            .data.slice(0, 3),
        ];
      },
      [across, down],
    );
}

export const isBlue = ([red, , blue]) => blue - red > 90;

/** Clicks, and returns the name, path and bytes of what that downloads. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return { path, bytes: readFileSync(path), text: readFileSync(path, "utf8") };
}

/** The text of an SVG, with its lines joined. */
export const wordsOf = (svg) => svg.replace(/<[^>]*>/g, " ").replace(/\s+/g, " ");

/** Opens a saved file through Share, and waits until the page holds all of it. */
export async function openSaved(page, path) {
  const saved = JSON.parse(readFileSync(path, "utf8"));
  await button(page, "Share").click();
  await page.getByLabel("Open file").setInputFiles(path);
  await expect.poll(() => stateOf(page)).toEqual(saved);
  return saved;
}

/** The address follows edits after a pause, and may hold an earlier one until then. */
export async function addressCatchesUp(page) {
  const inAddress = () => {
    const state = new URLSearchParams(new URL(page.url()).hash.slice(1)).get("state");
    return state && JSON.parse(inflateSync(Buffer.from(state, "base64url")).toString());
  };
  await expect.poll(inAddress).toEqual(await stateOf(page));
}

export async function pointAt(page, locator, across, down) {
  const box = await locator.boundingBox();
  await page.mouse.move(box.x + across * box.width, box.y + down * box.height);
}

export async function plotAgainst(page, sweep) {
  await openAxisMenu(page, "x");
  await menu(page, "Plot against").selectOption(sweep);
  await page.keyboard.press("Escape");
}

// A reader's actions, to be counted.
export const click = (name) => (page) => button(page, name).click();
export const type = (label, text) => (page) => field(page, label).fill(text);
/** A choice from a menu is two clicks. */
export const choose = (label, value) => [
  (page) => menu(page, label).focus(),
  (page) => menu(page, label).selectOption(value),
];
export const show = (measure) => [
  (page) => page.locator(".question-menu > button, .y-menu > button").first().click(),
  (page) => questionFor(page, measure).click(),
];

/** Takes them in turn, and says how many they were. */
export async function act(page, actions) {
  for (const action of actions.flat()) await action(page);
  return actions.flat().length;
}

export const ask = (page, measure) => act(page, show(measure));

/** In a frame they start folded away. */
export async function showControls(scope) {
  await scope.locator(".plot").first().waitFor({ state: "attached" });
  if (await button(scope, "Edit scenario").isVisible()) await button(scope, "Edit scenario").click();
}

export const paste = (input, text) =>
  input.evaluate((element, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);
