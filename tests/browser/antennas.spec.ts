// Diversity, capacity and error rate on the page.

import {
  act,
  choose,
  click,
  show,
  type,
  addressCatchesUp,
  button,
  chooseExample,
  crosshair,
  downloaded,
  expect,
  expectReading,
  field,
  menu,
  openAxisMenu,
  openSaved,
  plotAgainst,
  stateOf,
  tableRows,
  test,
  toNumber,
  unfold,
  wordsOf,
} from "../support/page.js";
import { reference, relativeError } from "../support/reference.js";

const inNoise = (snr) => [click("Noise only"), type("SNR", snr)];
const twoAntennas = [...inNoise("10"), type("Protection ratio q", "7"), click("Add antennas")];

/** By the start of each problem's wording. */
const SOLUTIONS = {
  "The same with no shadowing and the best of four": [
    ...inNoise("20"),
    type("Protection ratio q", "10"),
    click("Add antennas"),
    type("Curve 1 antennas", "4"),
    choose("Curve 1 combining", "selection"),
  ],
  "Two Rayleigh antennas": [...twoAntennas, choose("Curve 1 combining", "selection")],
  "The same by maximal-ratio": twoAntennas,
  "The same by equal-gain": [...twoAntennas, choose("Curve 1 combining", "equal-gain")],
  "Rayleigh in noise at 15 dB": [
    ...inNoise("15"),
    choose("The receiver needs", "rate"),
    type("Rate needed", "2"),
  ],
  "Mean capacity": [...inNoise("10"), ...show("capacity")],
  "BPSK on a Rayleigh": [...inNoise("10"), ...show("error-rate")],
  "The same with two antennas": [...inNoise("10"), click("Add antennas"), ...show("error-rate")],
  "BPSK with no fading": [...inNoise("10"), choose("Curve 1 fading", "none"), ...show("error-rate")],
};

for (const [start, actions] of Object.entries(SOLUTIONS)) {
  const { problem, value } = reference("classroom").find((entry) => entry.problem.startsWith(start));
  test(`in at most eight actions: ${problem}`, async ({ page, open }) => {
    expect(actions.flat().length).toBeLessThanOrEqual(8);
    await open();
    await act(page, actions);
    await expectReading(page, 0, value);
  });
}

/** The SNR in dB at which the best of so many Rayleigh antennas is under q = 9 dB for a `share` of the time. */
const selectionNeeds = (antennas, share) => 9 - 10 * Math.log10(-Math.log1p(-(share ** (1 / antennas))));

test("the Antennas start compares one antenna with the three combiners, and gives each gain", async ({
  page,
  open,
}) => {
  await open();
  await chooseExample(page, "Antennas");
  const names = [
    "1 antenna",
    ...["selection", "equal-gain", "maximal-ratio"].map((name) => `4 antennas, ${name}`),
  ];
  await expect(page.locator(".legend .name")).toHaveText(names);
  const [one, four] = [selectionNeeds(1, 0.01), selectionNeeds(4, 0.01)];
  await expect(page.locator(".legend .need").nth(1)).toHaveText(
    `needs ${four.toFixed(1)} dB, gains ${(one - four).toFixed(1)} dB`,
  );
  await expect(page.getByText("Antennas fade independently.")).toBeVisible();

  await plotAgainst(page, "antennas");
  await unfold(page, "The numbers");
  await expect(page.locator(".legend .name")).toHaveText(["selection", "equal-gain", "maximal-ratio"]);
  const rows = (await tableRows(page, "Outage probability")).map((row) => row.map(toNumber));
  expect(rows).toHaveLength(8);
  for (const [antennas, outage] of rows)
    expect(relativeError(outage, (-Math.expm1(-(10 ** -0.6))) ** antennas)).toBeLessThan(1e-9);
});

test("antennas take gains, keep a bad list, and outlast a change of fading", async ({ page, open }) => {
  await open();
  await act(page, [
    ...twoAntennas,
    choose("Curve 1 combining", "selection"),
    choose("Curve 1 antennas are given as", "gains"),
  ]);
  const gains = field(page, "Curve 1 antenna gains");
  const branch = (gainDb) => -Math.expm1(-(10 ** ((7 - 10 - gainDb) / 10)));
  for (const text of ["0, −3, 1.5 dB", "0 -3 1.5", "0; -3; 1,5"]) {
    await gains.fill("0");
    await expectReading(page, 0, branch(0));
    await gains.fill(text);
    await expectReading(page, 0, branch(0) * branch(-3) * branch(1.5));
  }
  await gains.fill("0, 70");
  await expect(page.getByRole("alert")).toHaveText("Curve 1 antenna gains: must be from -60 to 60, not 70");
  await expect(gains).toHaveValue("0, 70");
  await gains.fill("0, 7");
  await menu(page, "Curve 1 fading").selectOption("rice");
  const { desired, diversity } = await page
    .locator("outage-calculator")
    .evaluate((element) => element.scenario);
  expect([desired, diversity]).toEqual([
    { fading: "rice", k: 10 },
    { combining: "selection", gainsDb: [0, 7] },
  ]);
  await button(page, "Remove the antennas of curve 1").click();
  await page.waitForURL(/version=1/);
});

test("q follows from an error rate, is shown, and stays when it is given as q again", async ({
  page,
  open,
}) => {
  await open();
  await act(page, [
    ...inNoise("20"),
    choose("The receiver needs", "error-rate"),
    choose("Modulation needed", "dpsk"),
  ]);
  // DPSK errs e^−γ/2 of the time.
  const q = Math.log(500);
  await expect(
    page.getByText(`With no fading that takes an SNR of ${(10 * Math.log10(q)).toFixed(2)} dB`),
  ).toBeVisible();
  await expectReading(page, 0, -Math.expm1(-q / 100));
  const { protectionDb } = await page.locator("outage-calculator").evaluate((element) => element.scenario);
  expect(protectionDb).toBeCloseTo(10 * Math.log10(q), 10);
  await field(page, "Bit error rate needed").fill("0.7");
  await expect(page.getByRole("alert")).toContainText("As a share of the bits, 0.7 is 70 %");
  await field(page, "Bit error rate needed").press("Escape");
  await menu(page, "The receiver needs").selectOption("q");
  await expect(field(page, "Protection ratio q")).toHaveValue((10 * Math.log10(q)).toFixed(4));
});

test("an error rate has its own target, pins, export and link, and the receiver steps aside", async ({
  page,
  open,
}) => {
  await open();
  await act(page, [
    ...inNoise("10"),
    type("Target", "1 %"),
    click("Pin these curves"),
    click("Add antennas"),
  ]);
  await act(page, [...show("error-rate"), choose("Modulation", "dpsk")]);
  await expect(page.getByRole("heading", { name: "Receiver" })).toHaveCount(0);
  // DPSK over N maximal-ratio branches errs 1/(2·(1 + SNR)^N) of the time.
  await field(page, "Target").fill("5e-5");
  await page.waitForURL(/version=3/);
  await expect(page.locator(".legend .need")).toHaveText(["needs 20.0 dB, gains 20.0 dB", "needs 40.0 dB"]);
  await button(page, "Share").click();
  const { text } = await downloaded(page, "CSV");
  expect(text).toContain("Antennas fade independently");
  expect(text).not.toContain("Outage");
  const row = text
    .split(/\r?\n/)
    .find((line) => line.startsWith("10,"))
    .split(",")
    .map(Number);
  expect(Math.max(relativeError(row[1], 1 / 242), relativeError(row[2], 1 / 22))).toBeLessThan(1e-9);

  await addressCatchesUp(page);
  const link = page.url();
  await page.goto("about:blank");
  await page.goto(link);
  await expectReading(page, 0, 1 / 242);
  await act(page, show("outage"));
  await expect(field(page, "Target")).toHaveValue("1 %");
});

test("a capacity has a linear axis that zooms and fits, and a target in bit/s/Hz", async ({ page, open }) => {
  await open();
  await plotAgainst(page, "protection");
  await act(page, show("capacity"));
  await expect(page.getByText("Interference counts as Gaussian noise")).toBeVisible();
  await expect(page.locator(".x-menu > button")).toContainText("SIR: signal over");

  await act(page, [
    ...inNoise("10"),
    choose("Curve 1 fading", "none"),
    ...show("capacity"),
    type("Target", "4"),
  ]);
  await expect(page.locator(".design")).toContainText(
    `it needs an SNR of ${(10 * Math.log10(15)).toFixed(2)} dB`,
  );
  await page.getByRole("slider", { name: "Target line" }).press("ArrowUp");
  await expect(field(page, "Target")).toHaveValue("4.5");
  const { ceiling } = (await stateOf(page)).axes.average;
  await crosshair(page).press("+");
  const { average, floor } = (await stateOf(page)).axes;
  expect([average.ceiling - average.floor, floor]).toEqual([expect.closeTo(0.8 * ceiling, 1), 1e-5]);
  await button(page, "Fit the curves").click();
  // The fitted axis ends at 30 dB, where log₂(1 + SNR) is 9.97.
  await expect
    .poll(async () => (await stateOf(page)).axes.average)
    .toEqual({ floor: 0, ceiling: 12, target: 4.5 });
});

test("an infinite capacity is refused with the remedy", async ({ page, open }) => {
  await open();
  await act(page, [
    click("Six equal interferers"),
    click("Add activity"),
    type("Interferer 1 activity", "50 %"),
    ...show("capacity"),
  ]);
  await expect(page.getByText("the mean capacity is infinite")).toBeVisible();
});

test("a file with antennas opens, and its export names them", async ({ page, open }) => {
  await open();
  await openSaved(page, "tests/fixtures/version-3-antennas.json");
  const text = wordsOf((await downloaded(page, "SVG")).text);
  for (const words of [
    "Bit error rate, 16-QAM",
    "Number of antennas",
    "antennas of 0, −3.5 dB, equal-gain",
    "Gaussian noise",
  ])
    expect(text).toContain(words);
});

test("an embed that lists its controls gains none of these, and can ask for each", async ({ page, open }) => {
  await open("controls=m0+q+axes+examples");
  await openAxisMenu(page, "y");
  await expect(page.getByRole("button", { name: /antennas/i })).toHaveCount(0);
  await expect(page.getByRole("combobox")).toHaveCount(1);
  await open("controls=q+need+antennas+measure");
  await act(page, [
    choose("The receiver needs", "rate"),
    click("Add antennas"),
    type("Curve 6 antennas", "3"),
    ...show("capacity"),
  ]);
  await expect(page.locator(".legend .name").last()).toHaveText("m₀ = 5.5, 3 antennas, maximal-ratio");
});
