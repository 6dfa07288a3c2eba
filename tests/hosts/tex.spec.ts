import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { init } from "../../www/src/api/engine.js";
import { pgfplotsOf, withPoints } from "../../www/src/share/export.js";
import { EXAMPLES, PAPER } from "../../www/src/state/examples.js";
import { ask, figureOf, LAYOUTS, start, stillOf, withPins, wordsNeeded } from "../support/figures.js";

const HOSTILE = [String.raw`\input{x} \end{axis} }]`, "*[red] 5% $a_b^c$ & #1 ~", "^^5c \\\\ é <ß> | 漢 😀"];
/** In points, around each picture, so that whatever overflows it is still on the page. */
const MARGIN = 50;
const POINTS_PER_PDF_POINT = 72.27 / 72;

/** Each on a page of its own size. */
const documentOf = (pictures) => String.raw`\documentclass{article}
\usepackage{pgfplots}
\pgfplotsset{compat=1.16}
\pdfhorigin=${MARGIN}pt \pdfvorigin=${MARGIN}pt
\newbox\picturebox
\begin{document}
${pictures
  .map(
    (picture) => String.raw`\setbox\picturebox\hbox{${picture}\unskip}
\pdfpagewidth=\dimexpr\wd\picturebox+${2 * MARGIN}pt \pdfpageheight=\dimexpr\ht\picturebox+${2 * MARGIN}pt
\shipout\box\picturebox`,
  )
  .join("\n")}
\end{document}
`;

function run(program, parameters, cwd) {
  const { status, stdout, error } = spawnSync(program, parameters, { cwd, encoding: "utf8" });
  expect(status, error?.message ?? stdout.slice(-2000)).toBe(0);
  return stdout;
}

/** For each picture its size, its text, and the box of each of its words. */
function compile(pictures, folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "figures.tex"), documentOf(pictures));
  const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
  run(process.env.PDFLATEX ?? "pdflatex", [...flags, "figures.tex"], folder);
  expect(readFileSync(join(folder, "figures.log"), "latin1")).not.toMatch(
    /Warning|Missing character|Overfull/,
  );
  const read = (mode) => run(process.env.PDFTOTEXT ?? "pdftotext", [mode, "figures.pdf", "-"], folder);
  const lengths = (tag) => [...tag.matchAll(/"([-\d.]+)"/g)].map(([, at]) => at * POINTS_PER_PDF_POINT);
  const texts = read("-raw").split("\f");
  return read("-bbox")
    .split("<page")
    .slice(1)
    .map((page, i) => {
      const [width, height] = lengths(page.split(">")[0]).map((length) => length - 2 * MARGIN);
      const boxes = page.match(/<word[^>]*>/g).map((tag) => lengths(tag).map((at) => at - MARGIN));
      return { width, height, boxes, text: texts[i] };
    });
}

/** What TeX and pdftotext both leave as it is. */
const letters = (text) => text.normalize("NFKD").replace(/[^a-z\d]/gi, "");

test("pdflatex sets every export whole, in its shape", async () => {
  await init();
  const map = figureOf(start("Rayleigh with 7-cell reuse"), "coverage");
  const hostile = figureOf(withPins(HOSTILE, 1));
  const few = { ...start("Noise only"), lesson: { ...PAPER.lesson, trials: 1000 } };
  const others = [
    ...EXAMPLES.map(({ state }) => figureOf(state)),
    stillOf(start("Antennas")),
    stillOf({ ...start("Antennas"), lesson: { ...PAPER.lesson, curve: 3 } }),
    ...ask(PAPER, "series").charts.map(({ figure }) => figure),
    withPoints(figureOf(few, "plot", "simulation"), ask(few, "simulation").traces),
    figureOf({ ...start("Sectoring"), axes: { ...PAPER.axes, sweep: "count" } }),
  ];
  const cases = [
    ...[hostile, map].flatMap((figure) => LAYOUTS.map((layout) => ({ figure, layout }))),
    ...others.map((figure, i) => ({ figure, layout: LAYOUTS[i % LAYOUTS.length] })),
  ];
  const pictures = cases.map(({ figure, layout }) => pgfplotsOf(figure, layout));
  const pages = compile(pictures, test.info().outputDir);

  expect(pages).toHaveLength(cases.length);
  cases.forEach(({ figure, layout }, i) => {
    const { width, height, boxes, text } = pages[i];
    expect(width / height, text).toBeCloseTo(layout.shape === "slide" ? 16 / 9 : 4 / 3, 4);
    const isOutside = ([left, top, right, bottom]) => left < 0 || top < 0 || right > width || bottom > height;
    expect(boxes.filter(isOutside), text).toEqual([]);
    for (const words of wordsNeeded(figure, layout)) expect(letters(text)).toContain(letters(words));
    expect(text.includes("Signal:"), text).toBe(layout.hasCaption);
  });
  expect(pages[0].text.replace(/\s/g, "")).toContain(String.raw`\input{x}\end{axis}}]`);
  expect(pages[LAYOUTS.length].text).toMatch(/Outage\sprobability/);
});
