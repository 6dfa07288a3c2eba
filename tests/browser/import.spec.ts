import { watchInstances } from "../support/chromium.js";
import {
  button,
  expect,
  expectReading,
  field,
  paste,
  setScenario,
  stateOf,
  tableRows,
  test,
} from "../support/page.js";
import { manyRows, PAPER_SCENARIO, rayleighOutage } from "../support/reference.js";

const chooseFile = (page, name, buffer) =>
  page.getByLabel("Choose a file").setInputFiles({ name, mimeType: "text/csv", buffer });
const csv = (rows) => Buffer.from(`m,power\n${rows.map(({ m, power }) => `${m},${power}`).join("\n")}`);
const overMean = (rows) =>
  rayleighOutage(rows, (rows.reduce((sum, row) => sum + row.power, 0) / rows.length) * 10 ** 1.7);

test("a file as Excel saves it is previewed, then used", async ({ page, open }) => {
  await open();
  await button(page, "Import").click();
  await chooseFile(
    page,
    "sites.txt",
    Buffer.from("\uFEFFSite\tPower (dBm)\tm\r\nNorth\t−70\t1,5\r\nSouth\t−80\t2\r\n", "utf16le"),
  );
  expect(await tableRows(page, "2 rows read")).toEqual([
    ["m = 1.5", "1e-7", "−70.00", "1", "1"],
    ["m = 2", "1e-8", "−80.00", "1", "1"],
  ]);
  await expect(page.locator(".notes")).toContainText("Site");
  expect((await stateOf(page)).setup.interferers).toHaveLength(6);
  await button(page, "Replace the table").click();
  await expectReading(
    page,
    0,
    overMean([
      { m: 1.5, power: 1e-7 },
      { m: 2, power: 1e-8 },
    ]),
  );
});

test("tables arrive by paste and by drop", async ({ page, open }) => {
  await open();
  await paste(field(page, "Interferer 1 m"), "m = [1 2]; p = [3 4];");
  await button(page, "Add to it").click();
  await expectReading(
    page,
    0,
    overMean([...PAPER_SCENARIO.interferers, { m: 1, power: 3 }, { m: 2, power: 4 }]),
  );

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["power;m\n2;3"], "one.csv"));
    return transfer;
  });
  await page.locator("canvas").dispatchEvent("drop", { dataTransfer });
  await button(page, "Replace the table").click();
  await expect.poll(async () => (await stateOf(page)).setup.interferers).toEqual([{ m: 3, power: 2 }]);
});

test("what is ambiguous is refused with its place, and the text stays", async ({ page, open }) => {
  await open();
  await button(page, "Import").click();
  await page.locator("#import-text").fill("m,power\n1,2\n1,-80");
  await expect(page.getByRole("alert")).toContainText(/row 3, column 2.*dB/);
  await expect(page.locator("#import-text")).toHaveValue("m,power\n1,2\n1,-80");
  await expect(button(page, "Replace the table")).toHaveCount(0);
  await chooseFile(page, "book.xlsx", Buffer.from("PK\x03\x04\x14\0\0\0xl/workbook.xml"));
  await expect(page.getByRole("alert")).toContainText(/workbook/);
});

test("10,000 rows are computed, scrolled, edited and reloaded", async ({ page, open }) => {
  await open();
  await page.getByRole("combobox", { name: "SIR is over" }).selectOption("total");
  const rows = manyRows(10_000);
  await button(page, "Import").click();
  await chooseFile(page, "many.csv", csv(rows));
  await button(page, "Replace the table").click();
  expect(await page.locator(".rows tr").count()).toBeLessThan(30);
  await page.locator(".long").evaluate((box) => box.scrollTo(0, box.scrollHeight));
  await expect(field(page, "Interferer 10000 m")).toHaveValue(String(rows[9999].m));
  await field(page, "Interferer 10000 power").fill("900");
  rows[9999].power = 900;
  const expected = rayleighOutage(rows, rows.reduce((sum, row) => sum + row.power, 0) * 10 ** 1.7);
  await expectReading(page, 0, expected);
  await expect(async () => {
    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.locator(".root").waitFor();
    expect((await stateOf(other)).setup.interferers[9999]?.power).toBe(900);
  }).toPass();
});

test("long work shows progress and can be cancelled", async ({ page, open }) => {
  await open();
  const interferers = manyRows(20_000).map((row) => ({ ...row, activity: 0.5 }));
  await setScenario(page, { desired: { fading: "none" }, interferers, protectionDb: 18 });
  await expect(page.getByRole("progressbar", { name: "Computing" })).toBeVisible();
  await button(page, "Cancel").dispatchEvent("click");
  await expect(button(page, "Start again")).toBeVisible();
  await expect(page.locator(".plot")).toHaveClass(/stale/);
});

test("10,000 edits do not grow the wasm memory", async ({ page, open }) => {
  await page.addInitScript(watchInstances);
  await open("controls=q");
  await setScenario(page, PAPER_SCENARIO);
  const [before, after, last] = await field(page, "Protection ratio q").evaluate(async (input) => {
    const { host } = input.getRootNode();
    const edit = async (count) => {
      for (let i = 0; i < count; i++) {
        // One in ten is refused, since errors cross the boundary too.
        input.value = i % 10 === 3 ? "999" : String((i % 300) / 10);
        input.dispatchEvent(new Event("input"));
        await host.updateComplete;
        if (i % 50 === 0) await new Promise(requestAnimationFrame);
      }
      return globalThis.instances[0].exports.memory.buffer.byteLength;
    };
    return [await edit(300), await edit(10_000), host.scenario.protectionDb];
  });
  expect([after, last]).toEqual([before, 9.9]);
});
