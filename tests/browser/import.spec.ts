import { readFileSync } from "node:fs";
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
import { workbookOf } from "../support/workbook.js";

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
    ["m = 1.5", "1e-7", "−70.00"],
    ["m = 2", "1e-8", "−80.00"],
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
  await expect(page.getByRole("alert")).toContainText(/Row 3, column 2.*no unit/);
  await expect(page.locator("#import-text")).toHaveValue("m,power\n1,2\n1,-80");
  await expect(button(page, "Replace the table")).toHaveCount(0);
  await chooseFile(page, "book.xlsx", Buffer.from("PK\x03\x04\x14\0\0\0xl/workbook.xml"));
  await expect(page.getByRole("alert")).toContainText(/workbook/);
});

const menu = (page, column) => page.getByRole("combobox", { name: `Column ${column}` });
const rowsOf = async (page) => (await stateOf(page)).setup.interferers;

test("a question is highlighted and answered in the grid, and Undo takes the import back", async ({
  page,
  open,
}) => {
  await open();
  await button(page, "Import").click();
  await page
    .locator("#import-text")
    .fill("Cell,RSSI,NbrRSSI,Form\nServing,50,-,3\n<b>a</b>,51,70,1.5\nb,49,80,2\nc,50,75,1");
  await expect(page.getByRole("alert")).toContainText("could be m");
  await expect(page.locator("th.doubt span")).toHaveText(["Form"]);
  await expect(button(page, "Replace the table")).toHaveCount(0);
  await menu(page, 4).selectOption("m");
  await expect(page.getByRole("alert")).toContainText("values are positive");
  await menu(page, 3).selectOption("power -dBm");
  await expect(menu(page, 2)).toHaveValue("");
  await expect(page.locator(".cells tbody tr").first()).toContainText("no power");
  await expect(page.locator(".cells").getByRole("cell", { name: "<b>a</b>" })).toBeVisible();
  await page.getByRole("checkbox", { name: "Read row 5" }).uncheck();
  await expect(page.locator(".result")).toContainText("Total power −69.59 dBm");
  expect(await rowsOf(page)).toEqual(PAPER_SCENARIO.interferers);
  await button(page, "Replace the table").click();
  await expect
    .poll(() => rowsOf(page))
    .toEqual([
      { m: 1.5, power: 1e-7 },
      { m: 2, power: 1e-8 },
    ]);
  await button(page, "Undo").click();
  expect(await rowsOf(page)).toEqual(PAPER_SCENARIO.interferers);
});

test("rows in doubt are left out or kept, in lines and in vectors", async ({ page, open }) => {
  await open();
  await button(page, "Import").click();
  for (const text of [
    "who,power\nNoise,4\na,1\nDesired,9",
    "who = ['noise', 'a', 'desired']\npower = [4, 1, 9]",
  ]) {
    await page.locator("#import-text").fill(text);
    await expect(page.locator("tr.doubt")).toHaveCount(2);
    await button(page, "Leave both out").click();
    expect(await tableRows(page, "1 row read")).toEqual([["m = 1", "1", "0.00"]]);
    await page.locator(".cells").getByRole("checkbox").first().check();
    await button(page, "Keep it").click();
    await expect(page.locator(".result")).toContainText("Total power 6.99 dB");
  }
});

test("a workbook opens with a choice of sheet", async ({ page, open }) => {
  await open();
  await button(page, "Import").click();
  await chooseFile(page, "survey.xlsx", readFileSync("tests/fixtures/workbooks/libreoffice.xlsx"));
  await expect(page.locator(".result")).toContainText("Total power −69.59 dBm");
  await page.getByRole("combobox", { name: "Sheet" }).selectOption("2");
  await menu(page, "2 Pegel").selectOption("power linear");
  await menu(page, "1 Form").selectOption("m");
  await expect(page.locator(".result")).toContainText("m = 3");
  await button(page, "Replace the table").click();
  await expect.poll(() => rowsOf(page)).toEqual([{ m: 3, power: 0.5 }]);
});

test("a tick does not open the workbook again, even after a pause", async ({ page, open }) => {
  await page.clock.install();
  await open();
  await button(page, "Import").click();
  const levels = (...dbms) =>
    Buffer.from(workbookOf([["Site name", "RSSI"], ...dbms.map((dbm) => ["a", dbm])]));
  await chooseFile(page, "survey.xlsx", levels(-70, -80, -90));
  await expect(page.locator(".result")).toContainText("3 rows read");
  // Only the reader of a workbook's XML decodes a stream.
  const countPieces = () => {
    const { decode } = TextDecoder.prototype;
    globalThis.pieces = 0;
    TextDecoder.prototype.decode = function (bytes, options) {
      if (options?.stream) globalThis.pieces++;
      return decode.call(this, bytes, options);
    };
  };
  await page.clock.fastForward(60_000);
  await expect.poll(() => page.workers().length).toBe(1);
  const [worker] = page.workers();
  await worker.evaluate(countPieces);
  await page.getByRole("checkbox", { name: "Read row 2" }).uncheck();
  await expect(page.locator(".result")).toContainText("Total power −79.59 dBm");
  expect([page.workers().length, await worker.evaluate("pieces")]).toEqual([1, 0]);
  await chooseFile(page, "survey.xlsx", levels(-70, -80, -80));
  await expect(page.locator(".result")).toContainText("Total power −69.21 dBm");
  expect(await worker.evaluate("pieces")).toBeGreaterThan(0);
});

test("the page asks whether a bare 1, 2, 3 is m", async ({ page, open }) => {
  await open();
  await button(page, "Import").click();
  await page.locator("#import-text").fill("1,0.5\n2,0.3\n3,0.1");
  await expect(page.getByRole("alert")).toContainText("does not look like m");
  await menu(page, 1).selectOption("m");
  await expect(page.locator(".result")).toContainText("m = 3");
});

test("a file of 100,000 rows opens at its question, a page at a time", async ({ page, open }) => {
  await open();
  await button(page, "Import").click();
  const rows = manyRows(100_000).map((row, i) => (i === 70_000 ? { ...row, m: "?" } : row));
  await chooseFile(page, "log.csv", csv(rows));
  await expect(page.locator("tr.doubt")).toContainText("70002");
  await expect(page.locator(".cells tbody tr")).toHaveCount(25);
  await button(page, "Leave it out").click();
  await expect(page.locator(".result")).toContainText("99999 rows read");
  await button(page, "Last").click();
  await expect(page.getByRole("checkbox", { name: "Read row 100001" })).toBeChecked();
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
