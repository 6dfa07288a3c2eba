// The recipes for MkDocs and Sphinx, in sites that those programs build.

import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { examples } from "../support/docs.js";
import { button, expect, expectReading, field, stateOf, test } from "../support/page.js";
import { paperRayleigh, paperValue } from "../support/reference.js";

const recipe = (language) => examples("docs/embedding.md", language)[0].code;
const PROSE = "Some words.\n\n".repeat(40);

function build(folder, files, scriptFolder, ...command) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  for (const name of ["embed.js", "calculator.html"])
    cpSync(`dist/${name}`, join(folder, scriptFolder, name));
  execFileSync("python3", ["-m", ...command], { cwd: folder, stdio: "pipe" });
  return join(folder, "site");
}

const MATERIAL = `site_name: Radio
nav: [index.md, notes.md, later.md]
theme:
  name: material
  font: false
  palette:
    - { scheme: default, toggle: { icon: material/weather-night, name: Go dark } }
    - { scheme: slate, toggle: { icon: material/weather-sunny, name: Go light } }
`;

const sphinx = (theme) => (folder) =>
  build(
    folder,
    {
      "conf.py": `html_theme = "${theme}"\nhtml_theme_options = {"navigation_with_keys": True}\n${recipe("python")}`,
      "index.rst": "Radio\n=====\n\n.. toctree::\n\n   notes\n   later\n",
      "notes.rst": `Notes\n=====\n\n${recipe("rst")}\n${PROSE}`,
      "later.rst": "Later\n=====\n",
    },
    "_static",
    ...["sphinx", "-b", "dirhtml", ".", "site"],
  );

const THEMES = {
  "MkDocs Material": {
    site: (folder) =>
      build(
        folder,
        {
          "mkdocs.yml": MATERIAL + recipe("yaml"),
          "docs/index.md": "# Radio",
          "docs/notes.md": `# Notes\n\n${recipe("md")}\n${PROSE}`,
          "docs/later.md": "# Later",
        },
        "docs",
        ...["mkdocs", "build", "--quiet"],
      ),
    goDark: (page) => page.getByTitle("Go dark").click(),
    hasFrame: true,
  },
  Furo: { site: sphinx("furo"), goDark: (page) => page.locator(".theme-toggle:visible").click() },
  PyData: {
    site: sphinx("pydata_sphinx_theme"),
    goDark: (page) => page.evaluate(() => (document.documentElement.dataset.theme = "dark")),
  },
};

/** Whether nothing of the host's lies over the top or the bottom of the plot. */
const isUncovered = (canvas) =>
  canvas.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const { host } = element.getRootNode();
    return [top + 2, bottom - 2].every((y) => document.elementFromPoint((left + right) / 2, y) === host);
  });

for (const [name, { site, goDark, hasFrame }] of Object.entries(THEMES))
  test(`in ${name}, it keeps its keys, its plot in view and the page's theme`, async ({ page, server }, {
    outputDir,
  }) => {
    const address = `${server.mount(site(outputDir))}notes/`;
    await page.goto(address);
    await field(page, "Protection ratio q").fill("9");
    await expectReading(page, 0, paperRayleigh(35, 9));
    const overflowing = (rows) => rows.filter((row) => row.scrollWidth > row.clientWidth + 1).length;
    const withUnits = page.locator("outage-calculator .row:has(.unit)");
    await expect(withUnits).not.toHaveCount(0);
    expect(await withUnits.evaluateAll(overflowing)).toBe(0);
    for (const key of ["n", ".", "ArrowRight"]) await button(page, "Add curve").press(key);

    for (let rows = 6; rows < 14; rows++) await button(page, "Add interferer").click();
    expect([page.url(), (await stateOf(page)).setup.interferers.length]).toEqual([address, 14]);
    await field(page, "Interferer 14 m").evaluate((input) =>
      input.scrollIntoView({ block: "nearest", behavior: "instant" }),
    );
    await expect(field(page, "Interferer 14 m")).toBeInViewport();
    await expect.poll(() => isUncovered(page.locator("outage-calculator canvas"))).toBe(true);

    // On a phone the plot is pinned above the controls, and under the theme's own header.
    await page.setViewportSize({ width: 420, height: 900 });
    await expect(page.locator(".root")).toHaveClass(/phone/);
    await field(page, "Interferer 9 m").evaluate((input) =>
      input.scrollIntoView({ block: "end", behavior: "instant" }),
    );
    await expect.poll(() => isUncovered(page.locator("outage-calculator canvas"))).toBe(true);

    await page.setViewportSize({ width: 1366, height: 768 });
    await page.evaluate(() => scrollTo({ top: 0, behavior: "instant" }));
    await expect(page.locator(".root")).not.toHaveClass(/dark/);
    await goDark(page);
    await expect(page.locator(".root")).toHaveClass(/dark/);
    if (!hasFrame) return;
    await page.locator("iframe").scrollIntoViewIfNeeded();
    await expectReading(page.frameLocator("iframe"), 0, paperValue(1, 35));
    await expect(page.frameLocator("iframe").locator(".root")).toHaveClass(/dark/);
  });
