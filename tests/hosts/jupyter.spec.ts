import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { examples } from "../support/docs.js";
import { expect, expectReading, field, showControls, test } from "../support/page.js";
import { withServer } from "../support/processes.js";
import { paperValue } from "../support/reference.js";

const cell = { cell_type: "code", metadata: {}, outputs: [], execution_count: null };

/** Opens a notebook of these `sources`. `use` gets its page, and a function that runs a cell and gives its output. */
async function inJupyterLab(context, outputDir, sources, use) {
  mkdirSync(outputDir, { recursive: true });
  const cells = sources.map((source, i) => ({ ...cell, id: `cell-${i}`, source }));
  const metadata = { kernelspec: { name: "python3", display_name: "Python 3" } };
  writeFileSync(
    join(outputDir, "notes.ipynb"),
    JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata, cells }),
  );
  const folders = ["JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "IPYTHONDIR"].map((name) => [
    name,
    join(outputDir, name),
  ]);
  const token = crypto.randomUUID();
  const command = (port) => [
    ...["python3", "-m", "jupyterlab", "--no-browser", "--ip=127.0.0.1", `--port=${port}`],
    ...[`--IdentityProvider.token=${token}`, "--LabApp.news_url=None", "--LabApp.extension_manager=readonly"],
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ...(process.getuid() === 0 ? ["--allow-root"] : []),
  ];
  await withServer(
    command,
    { cwd: outputDir, env: { ...process.env, ...Object.fromEntries(folders) } },
    async (origin) => {
      // A page of its own, since JupyterLab's errors are not ours.
      const page = await context.newPage();
      await page.goto(`${origin}/lab/tree/notes.ipynb?token=${token}`);
      await expect(page.getByText("| Idle")).toBeVisible({ timeout: 60_000 });
      await use(page, async (index) => {
        const own = page.locator(".jp-Cell").nth(index);
        await own.locator(".cm-content").press("Control+Enter");
        return own.locator(".jp-OutputArea");
      });
    },
  );
}

test("the cell for Jupyter shows the calculator in JupyterLab", async ({ context }, { outputDir }) => {
  cpSync("dist/calculator.html", join(outputDir, "calculator.html"));
  await inJupyterLab(
    context,
    outputDir,
    [examples("docs/embedding.md", "python")[1].code],
    async (_, run) => {
      await expectReading((await run(0)).frameLocator("iframe"), 0, paperValue(1, 35));
    },
  );
});

test("Python's Calculator runs there offline, and edits go both ways", async ({ context }, { outputDir }) => {
  const sources = [
    examples("docs/python.md", "python").find(({ code }) => code.includes("Calculator(link)")).code,
    "print(calculator.scenario == link.replace(protection_db=12), calculator.document.sir_db)",
    "calculator.scenario = link.replace(protection_db=25)",
    `from nakagami_outage import load\nCalculator(load(${JSON.stringify(resolve("tests/fixtures/version-1.json"))}))`,
  ];
  const elsewhere = [];
  await context.route(
    ({ hostname }) => !["127.0.0.1", ""].includes(hostname),
    (route) => (elsewhere.push(route.request().url()), route.abort()),
  );
  await inJupyterLab(context, outputDir, sources, async (page, run) => {
    const calculator = await run(0);
    await expectReading(calculator, 0, 1 / 101);
    await showControls(calculator);
    await expect(field(calculator, "Minimum power")).toHaveCount(0);
    // Outside a field, JupyterLab would make a heading of the cell at these keys.
    await field(calculator, "Protection ratio q").click();
    await page.keyboard.type("12");
    await expectReading(calculator, 0, 1 / (1 + 10 ** 2.3));
    await expect(async () => expect(await run(1)).toContainText("True 35.0", { timeout: 2000 })).toPass();
    await run(2);
    await expectReading(calculator, 0, 1 / 11);

    const second = (await run(3)).locator("outage-calculator");
    const saved = JSON.parse(readFileSync("tests/fixtures/version-1.json", "utf8"));
    await expect.poll(() => second.evaluate((element) => element.state)).toEqual(saved);
  });
  expect(elsewhere).toEqual([]);
});
