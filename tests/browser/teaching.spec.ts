import {
  button,
  crosshair,
  expect,
  expectReading,
  field,
  menu,
  tableRows,
  test,
  toNumber,
  unfold,
} from "../support/page.js";
import { PAPER, paperRayleigh, paperValue, relativeError } from "../support/reference.js";

test("the paper's tables are recomputed beside the printed values", async ({ page, open }) => {
  await open("view=tables");
  const rows = (
    await Promise.all(["I", "II", "III"].map((numeral) => tableRows(page, `Table ${numeral}`)))
  ).flat();
  expect(rows).toHaveLength(30);
  PAPER.forEach(({ scenario, sirDb, h, n, probability, printed }, i) => {
    const shown = rows[i].map(toNumber);
    const [series] = shown.splice(6, 1);
    const rounded = (value, digits) => Number(value.toPrecision(digits));
    expect(shown).toEqual([
      scenario.desired.m,
      sirDb,
      rounded(h, 4),
      printed.h,
      n,
      printed.n,
      rounded(probability, 7),
      printed.probability,
    ]);
    expect(Math.abs(series - probability)).toBeLessThan(1e-5);
  });

  const methods = await tableRows(page, "The methods compared, after Table IV, at m₀ = 2.5 and 35 dB");
  const [closed, interpolated, series, contour] = methods.map((row) => row.slice(-2).map(Number));
  expect([closed[0], series[0]]).toEqual([2, 219]);
  expect(relativeError(closed[1], paperValue(2, 35))).toBeLessThan(1e-6);
  expect(interpolated[1]).toBeGreaterThan(1.2 * paperValue(2.5, 35));
  expect(relativeError(contour[1], paperValue(2.5, 35))).toBeLessThan(1e-6);

  await field(page, "Protection ratio q").fill("13");
  await field(page, "Error allowed ε").fill("1e-8");
  const [first] = await tableRows(page, "Table I");
  expect([first[6], first[7], first[8]]).toEqual([
    paperValue(1, 20).toPrecision(7),
    paperValue(1, 20).toPrecision(7),
    "–",
  ]);
});

test("each kind of error appears when h or N is overridden", async ({ page, open }) => {
  await open("view=series");
  const here = async () =>
    Object.fromEntries(
      (await tableRows(page, "The series here")).map(([name, value]) => [name, toNumber(value)]),
    );
  expect(await here()).toMatchObject({
    "Step h": 9.667e-4,
    "Last index N": 709,
    Exact: 0.1121318138,
    "Domain bound (5)": 5e-6,
  });
  await expectReading(page, 0, paperValue(1, 35), "sums");
  await expectReading(page, 0, 710, "cost");
  await expectReading(page, 1, 5e-6, "step");

  for (const [label, text, cause, other] of [
    ["Last index N", "20", "Truncation bound (6)", "Domain bound (5)"],
    ["Step h", "0.008", "Domain bound (5)", "Truncation bound (6)"],
  ]) {
    await field(page, label).fill(text);
    const values = await here();
    expect(values["True error"]).toBeGreaterThan(100 * Math.max(1e-5, values[other]));
    expect(values["True error"]).toBeLessThan(values[cause]);
    await expectReading(page, 0, Math.abs(values["Sum (4)"] - paperValue(1, 35)), "terms");
    await button(page, "Back to the paper’s rule").click();
  }
  await menu(page, "Curve").selectOption({ label: "m₀ = 5" });
  expect((await here())["Last index N"]).toBe(86);
  await button(page, "Remove curve 6").click();
  await button(page, "Remove curve 5").click();
  await expect(menu(page, "Curve").locator("option:checked")).toHaveText("m₀ = 2.5");
  expect((await here())["Last index N"]).toBe(218);
  await field(page, "SIR").fill("100");
  await expect(page.getByRole("alert")).toContainText("too many terms to plot");
});

test("interpolating in m₀ is shown to be off", async ({ page, open }) => {
  await open("view=real-m");
  const [exact, interpolated] = [paperValue(1.5, 35), (paperValue(1, 35) + paperValue(2, 35)) / 2];
  await expectReading(page, 0, exact);
  await expectReading(page, 1, interpolated);
  const [first] = await tableRows(page, "How far off it is");
  expect(first).toEqual([
    "m₀ = 1.5",
    exact.toPrecision(4),
    interpolated.toPrecision(4),
    `× ${(interpolated / exact).toPrecision(4)}`,
  ]);
});

test("a simulation lays intervals over the curves, and upper limits where it saw nothing", async ({
  page,
  open,
}) => {
  await open("view=simulation");
  await field(page, "Trials a point").fill("20000");
  const drawing = () => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  await expectReading(page, 0, paperValue(1, 35));
  const bare = await drawing();
  await button(page, "Simulate").click();
  await expect(page.locator("#verdict")).toHaveText(/\b(49|5\d) of 54 intervals/);
  expect(await drawing()).not.toBe(bare);
  await unfold(page, "The simulated points");
  const rows = await tableRows(page, "Simulated outage");
  for (const [, sirDb, simulated] of rows.slice(0, 9)) {
    const truth = paperRayleigh(Number(sirDb));
    expect(Math.abs(simulated - truth)).toBeLessThan(4 * Math.sqrt((truth * (1 - truth)) / 20000));
  }
  expect(rows.at(-1).slice(0, 4)).toEqual(["m₀ = 5.5", "55", "none seen", "under 1.84e-4"]);
  await field(page, "SIR").fill("20");
  await expect(page.locator("#verdict")).toContainText("intervals");
  await field(page, "Protection ratio q").fill("10");
  await expect(page.locator("#verdict")).toHaveText("");
});

test("a long simulation shows progress, leaves the page usable, and can be cancelled", async ({
  page,
  open,
}) => {
  await open("view=simulation");
  await field(page, "Trials a point").fill("1e9");
  await button(page, "Simulate").click();
  await expect.poll(() => page.getByRole("progressbar").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await crosshair(page).press("PageDown");
  await expectReading(page, 0, paperValue(1, 30));
  await button(page, "Cancel").click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

test("the formulas are MathML, with the citation", async ({ page, open }) => {
  await open("view=formulas");
  const series = page.getByRole("group", { name: "The series" }).locator("math");
  expect((await series.textContent()).replace(/\s/g, "")).toBe("P≈12+∑n=0NImφ(j(2n+1)h)π(n+1/2)");
  expect(
    await series
      .locator("mfrac")
      .first()
      .evaluate((fraction) => fraction instanceof MathMLElement),
  ).toBe(true);
  await expect(page.getByText("C. Tellambura")).toContainText("1999");
});
