// "Copy as code": each program is run, and what it plots is compared with the page's own CSV.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { EXAMPLES } from "../../www/src/state/examples.js";
import { findProgram } from "../support/chromium.js";
import { button, downloaded, expect, test } from "../support/page.js";
import { manyRows } from "../support/reference.js";

const run = (cwd, program, ...parameters) =>
  execFileSync(program, parameters, { cwd, encoding: "utf8", stdio: "pipe", maxBuffer: Infinity });

/** Each runs the programs in one process, and gives the name, xs and ys of every line that each has plotted. */
const RUNNERS = {
  Python: [
    "py",
    (folder, files) =>
      run(
        folder,
        "python3",
        "-c",
        `
import json, runpy, sys, matplotlib.pyplot as plt
plt.switch_backend("agg")
plt.show = lambda: plt.savefig("drawn.png", dpi=20)
for file in sys.argv[1:]:
    runpy.run_path(file)
    names = [text.get_text().replace(r"\\$", "$").strip() for text in plt.gca().get_legend().get_texts()]
    print(json.dumps([[name, *line.get_xydata().T.tolist()] for name, line in zip(names, plt.gca().lines, strict=True)]))
    plt.close()`,
        ...files,
      ),
  ],
  MATLAB: [
    "m",
    (folder, files) =>
      run(
        folder,
        findProgram("OCTAVE", "octave-cli"),
        "--quiet",
        "--norc",
        "--path",
        resolve("matlab"),
        "--eval",
        `
set(0, 'defaultfigurevisible', 'off');
numbers = @(values) ['[' strjoin(arrayfun(@(value) sprintf('%.17g', value), values, 'UniformOutput', false), ',') ']'];
as_json = @(line) sprintf('[%s,%s,%s]', jsonencode(get(line, 'DisplayName')), numbers(get(line, 'XData')), numbers(get(line, 'YData')));
for file = {${files.map((file) => `'${file}'`)}}
  source(file{1});
  disp(['[' strjoin(arrayfun(as_json, flipud(get(gca, 'Children')).', 'UniformOutput', false), ',') ']']);
  close all;
end`,
      ),
  ],
  JavaScript: [
    "mjs",
    (folder, files) => {
      const print = "console.log(JSON.stringify(curves.map(({ name, xs, ys }) => [name, xs, [...ys]])));";
      for (const file of files) writeFileSync(join(folder, file), print, { flag: "a" });
      // The folder is inside the package, whose name then resolves to itself.
      const imports = files.map((file) => `await import("./${file}");`).join("");
      const printed = run(folder, process.execPath, "--input-type=module", "--eval", imports);
      expect(readFileSync(join(folder, "outage.svg"), "utf8")).toMatch(/<svg[^]*<path/);
      return printed;
    },
  ],
};

function curvesOfCsv(text) {
  const [heading, ...lines] = text.trimEnd().split("\n");
  const names = [...heading.matchAll(/"((?:[^"]|"")*)"/g)].map(([, name]) =>
    name.replaceAll('""', '"').replace(/^'/, ""),
  );
  const rows = lines.map((line) => line.split(",").map(parseFloat));
  // The first heading is the axis, and the last the caption.
  return names.slice(1, -1).map((name, i) => ({
    name,
    points: rows.map((row) => [row[0], row[i + 1]]).filter(([, y]) => !Number.isNaN(y)),
  }));
}

/** The two grids differ, but share their ends and, but for a few axes, many points between. */
function expectSameCurves(plotted, curves, isCoverage, label) {
  // A coverage is 1 − outage, so its error is relative to the outage.
  const allowed = (y) => 3e-9 * Math.abs(isCoverage ? 1 - y : y) + (isCoverage ? 1e-15 : 1e-180);
  expect(
    plotted.map(([name]) => name),
    label,
  ).toEqual(curves.map(({ name }) => name));
  plotted.forEach(([name, xs, ys], i) => {
    const { points } = curves[i];
    const indexOf = (x) => xs.findIndex((own) => Math.abs(own - x) <= 1e-13 * Math.max(Math.abs(x), 1e-3));
    expect(
      [points[0], points.at(-1)].map(([x]) => indexOf(x)),
      `${label}: ${name}`,
    ).toEqual([0, xs.length - 1]);
    const wrong = points.filter(([x, y]) => indexOf(x) >= 0 && !(Math.abs(ys[indexOf(x)] - y) <= allowed(y)));
    expect(
      wrong.map(([x, y]) => [x, y, ys[indexOf(x)]]),
      `${label}: ${name}`,
    ).toEqual([]);
  });
}

async function copyCode(page, language) {
  await page.getByRole("group", { name: "Copy as code" }).getByRole("button", { name: language }).click();
  return page.getByRole("textbox", { name: `${language} code` }).inputValue();
}

async function expectProgramsToRedraw(page, states) {
  const [folder, expected] = [test.info().outputDir, []];
  await button(page, "Share").click();
  for (const [i, state] of Object.values(states).entries()) {
    await page.locator("outage-calculator").evaluate((element, given) => void (element.state = given), state);
    await expect(page.getByText("was not used")).toHaveCount(0);
    expected.push(curvesOfCsv((await downloaded(page, "CSV")).text));
    for (const [language, [suffix]] of Object.entries(RUNNERS))
      writeFileSync(join(folder, `program${i}.${suffix}`), await copyCode(page, language));
  }
  for (const [language, [suffix, runner]] of Object.entries(RUNNERS)) {
    const lines = runner(
      folder,
      expected.map((_, i) => `program${i}.${suffix}`),
    )
      .trimEnd()
      .split("\n");
    expect(lines).toHaveLength(expected.length);
    Object.entries(states).forEach(([name, { axes }], i) =>
      expectSameCurves(JSON.parse(lines[i]), expected[i], "coverage" in axes, `${name} in ${language}`),
    );
  }
}

const start = (name) => EXAMPLES.find((example) => example.name === name).state;
const changed = (name, setup, axes) => {
  const state = start(name);
  return { ...state, version: 4, setup: { ...state.setup, ...setup }, axes: { ...state.axes, ...axes } };
};
const against = (sweep, from, to) => ({ other: { sweep, span: { from, to } } });
const average = (quantity, rest) => ({ average: { quantity, floor: 1e-6, ...rest } });

test("the code of every start redraws it in each language", async ({ page, open }) => {
  await open();
  await expectProgramsToRedraw(page, Object.fromEntries(EXAMPLES.map(({ name, state }) => [name, state])));
});

test("so does that of every quantity", async ({ page, open }) => {
  const motion = { dopplerHz: 80, interfererDopplerHz: 5 };
  await open();
  await expectProgramsToRedraw(page, {
    area: changed(
      "link-budget",
      {},
      { ...average("area", { exponent: 4 }), ...against("transmit-power", 0, 40) },
    ),
    rate: changed("six-interferers", { motion }, average("fade-rate")),
    "duration, with gaps": changed(
      "noise",
      { desired: [{ m: 1 }, { m: 40 }] },
      { ...average("fade-duration"), sir: { from: -40, to: 80 } },
    ),
    bits: changed(
      "noise",
      {},
      { ...average("error-rate", { modulation: "16-qam" }), ...against("eb-n0", 0, 30) },
    ),
    symbols: changed("rice", {}, { ...average("symbol-error-rate", { modulation: "8-psk" }), sweep: "m" }),
    capacity: changed("antennas", {}, { ...average("capacity"), ...against("antennas", 1, 6) }),
    "outage capacity": changed(
      "cells",
      {},
      { ...average("outage-capacity", { probability: 0.1 }), sweep: "count" },
    ),
    throughput: changed("dbm", {}, { ...average("throughput"), sweep: "protection" }),
    quantile: changed("noise", {}, average("quantile", { probability: 0.01 })),
    "density against q": changed("noise", {}, { ...average("density"), sweep: "protection" }),
    "density against the SIR": changed("noise", {}, average("density")),
  });
});

test("and that of every other axis, kind of link and name", async ({ page, open }) => {
  const { network } = start("random-network").setup;
  const budget = { ...start("link-budget").setup.budget, exponent: 4, distance: 10, bandwidth: 1e7 };
  const plain = { name: "No network", setup: start("six-interferers").setup };
  const names = ["_a \"b\" \\n $x^$ 'c'", "d'); %s \u{1F4E1} </script>"];
  await open();
  await expectProgramsToRedraw(page, {
    shadowing: changed("noise", {}, against("shadowing", 0, 2)),
    "interferers' shadowing": changed("six-interferers", {}, against("interferer-shadowing", 0.3, 20)),
    "inside the reference distance": changed("link-budget", {}, against("distance", 0.1, 1000)),
    density: { ...changed("random-network", {}, against("density", 1, 1e4)), pins: [plain] },
    "guard zone": changed(
      "random-network",
      { network: { ...network, farthest: 30 } },
      against("guard-radius", 0, 50),
    ),
    "common power": changed("random-network", { budget }, against("common-power", -40, 20)),
    "common power in cells": changed(
      "random-network",
      { budget, network: { ...network, kind: "cells" } },
      against("common-power", -40, 20),
    ),
    "every fading": changed("noise", {
      desired: [
        {
          fading: "hoyt",
          ratio: 0.5,
          diversity: { combining: "maximal-ratio", gainsDb: [0, -3], transmitAntennas: 2 },
        },
        { fading: "kappa-mu", kappa: 2, mu: 3 },
        {
          fading: "kappa-mu-shadowed",
          kappa: 2,
          mu: 3,
          m: 4,
          diversity: { combining: "selection", gainsDb: [5] },
        },
      ],
      interferers: [{ fading: "none", power: 0.5, count: 2, activity: 0.5 }],
    }),
    names: { ...start("noise"), pins: names.map((name) => ({ ...plain, name })) },
  });
});

test("where the default tolerance is refused, the code names the plot's", async ({ page, open }) => {
  const desired = [{ m: 1e6, diversity: { combining: "selection", antennas: 2 } }];
  const state = changed("noise", { desired, protectionDb: 0 }, { sir: { from: -0.2, to: 0.2 } });
  await open();
  await page.locator("outage-calculator").evaluate((own, given) => void (own.state = given), state);
  await button(page, "Share").click();
  for (const [language, [suffix, runner]] of Object.entries(RUNNERS)) {
    writeFileSync(test.info().outputPath(`steep.${suffix}`), await copyCode(page, language));
    const [[, xs, ys]] = JSON.parse(runner(test.info().outputDir, [`steep.${suffix}`]));
    // So steady a branch is under its mean with the probability 1/2 + 1/(3·√(2πm)).
    expect(xs[100]).toBeCloseTo(0, 12);
    expect(ys[100] / (0.5 + 1 / (3 * Math.sqrt(2e6 * Math.PI))) ** 2).toBeCloseTo(1, 5);
  }
});

test("a long table is refused with advice, and an embed that lists its controls has no such buttons", async ({
  page,
  open,
}) => {
  await open();
  const element = page.locator("outage-calculator");
  await element.evaluate(
    (own, state) => void (own.state = state),
    changed("noise", { interferers: manyRows(1001) }),
  );
  await button(page, "Share").click();
  await button(page, "Python").click();
  await expect(page.getByText(/too many interferers for a short program; save a file/)).toBeVisible();
  await element.evaluate((own) => void (own.controls = "share"));
  await expect(button(page, "Python")).toHaveCount(0);
  await expect(button(page, "Save file")).toBeVisible();
});
