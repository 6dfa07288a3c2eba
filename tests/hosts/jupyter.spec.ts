import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { examples } from "../support/docs.js";
import { expect, expectReading, test } from "../support/page.js";
import { withServer } from "../support/processes.js";
import { paperValue } from "../support/reference.js";

const cell = { cell_type: "code", id: "a", metadata: {}, outputs: [], execution_count: null };

test("the cell for Jupyter shows the calculator in JupyterLab", async ({ context }, { outputDir }) => {
  cpSync("dist/calculator.html", join(outputDir, "calculator.html"));
  const cells = [{ ...cell, source: examples("docs/embedding.md", "python")[1].code }];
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
      await page.locator(".jp-Cell .cm-content").press("Control+Enter");
      await expectReading(page.frameLocator(".jp-OutputArea iframe"), 0, paperValue(1, 35));
    },
  );
});
