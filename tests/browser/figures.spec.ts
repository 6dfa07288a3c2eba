import { init } from "../../www/src/api/engine.js";
import { svgOf } from "../../www/src/share/export.js";
import { EXAMPLES } from "../../www/src/state/examples.js";
import { figureOf, LAYOUTS, start, withPins, wordsNeeded } from "../support/figures.js";
import { button, chooseExample, downloaded, expect, field, menu, test, wordsOf } from "../support/page.js";

const captionBox = (page) => page.getByRole("checkbox", { name: "With a caption" });
const preview = (page) => page.getByRole("img", { name: "Preview of the figure" }).locator("canvas");

async function pngSize(page) {
  const { bytes } = await downloaded(page, "PNG");
  return [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
}

test("a report has a caption and a slide its conditions, until the reader chooses", async ({
  page,
  open,
}) => {
  const svgWords = async () => wordsOf((await downloaded(page, "SVG")).text);
  await open();
  await button(page, "Share").click();
  expect(await pngSize(page)).toEqual([2560, 1920]);
  expect(await svgWords()).toContain("Outage is a signal less than q = 18 dB");

  await menu(page, "Shape").selectOption("slide");
  await expect(captionBox(page)).not.toBeChecked();
  expect(await preview(page).evaluate(({ width, height }) => width / height)).toBe(16 / 9);
  expect(await pngSize(page)).toEqual([2560, 1440]);
  expect(await svgWords()).toContain("protection ratio q = 18 dB");
  expect(await svgWords()).not.toContain("Outage is a signal");
  await button(page, "pgfplots").click();
  await expect(field(page, "pgfplots code")).toHaveValue(/protection ratio.*rectangle \(384pt,216pt\)/s);
  expect((await downloaded(page, "CSV")).text).toContain("Outage is a signal");

  await captionBox(page).check();
  await button(page, "Share").click();
  await chooseExample(page, "Noise only");
  await button(page, "Share").click();
  await expect(menu(page, "Shape")).toHaveValue("slide");
  expect(await pngSize(page)).toEqual([2560, 1440]);
  expect(await svgWords()).toContain("Outage is a signal less than q = 9 dB");
});

test("the preview follows an edit", async ({ page, open }) => {
  await open();
  await button(page, "Share").click();
  const picture = () => preview(page).evaluate((canvas) => canvas.toDataURL());
  const before = await picture();
  await field(page, "Protection ratio q").fill("9");
  await expect.poll(async () => (await picture()) === before).toBe(false);
});

/** By the browser's own measure: each text that leaves the picture, or meets another or a curve. */
function untidyTexts(svg) {
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const whole = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll("text")].map((text) => {
    const { left, right, top, bottom, height } = text.getBoundingClientRect();
    // A line's box is taller than its letters.
    const inset = text.hasAttribute("transform") ? 0 : 0.12 * height;
    return { text, left, right, top: top + inset, bottom: bottom - inset };
  });
  const points = [...svg.querySelectorAll(".trace")].flatMap((path) =>
    Array.from({ length: svg.querySelector(".curve-label") ? path.getTotalLength() / 6 : 0 }, (_, i) => {
      const { x, y } = path.getPointAtLength(6 * i);
      return { left: whole.left + x, right: whole.left + x, top: whole.top + y, bottom: whole.top + y };
    }),
  );
  const isUntidy = (box) =>
    box.left < whole.left ||
    box.right > whole.right ||
    box.top < whole.top ||
    box.bottom > whole.bottom ||
    texts.some((other) => other !== box && meet(box, other)) ||
    (box.text.matches(".curve-label") && points.some((point) => meet(box, point)));
  return texts.filter(isUntidy).map(({ text }) => text.textContent);
}

test("in every shape each curve is named, and no text is clipped or covered", async ({ page }) => {
  await init();
  const long = (i) => `${i} Wi-Fi in the WEST WING, measured before the new access point`.slice(0, 60);
  const figures = [
    ...EXAMPLES.map(({ state }) => figureOf(state)),
    figureOf(start("Rayleigh with 7-cell reuse"), "coverage"),
    figureOf(withPins([long(1)], 2)),
    figureOf(withPins([1, 2, 3, 4, 5, 6].map(long), 6)),
  ];
  for (const layout of LAYOUTS) {
    await page.setContent(figures.map((figure) => svgOf(figure, layout)).join(""));
    for (const [i, figure] of figures.entries()) {
      const svg = page.locator("svg").nth(i);
      expect(await svg.evaluate(untidyTexts), `figure ${i} as a ${layout.shape}`).toEqual([]);
      const shown = wordsOf(await svg.textContent());
      for (const words of wordsNeeded(figure, layout)) expect(shown).toContain(words);
    }
    await expect(page.locator("svg").first().locator(".curve-label, .end-label")).toHaveCount(6);
  }
});
