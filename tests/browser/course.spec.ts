// A course's other questions, and inputs as its problems state them.

import {
  act,
  addressCatchesUp,
  button,
  choose,
  click,
  downloaded,
  expect,
  expectReading,
  field,
  plotAgainst,
  show,
  stateOf,
  test,
  type,
  wordsOf,
} from "../support/page.js";
import { reference } from "../support/reference.js";

test.beforeEach(({ open }) => open());

const design = (page) => page.locator(".design");
const inNoise = [click("Noise only"), type("SNR", "20")];

const under = (depthDb, question) => [
  click("Noise only"),
  show(question),
  type("Depth of a fade", String(depthDb)),
];

/** By the start of each problem's wording. */
const SOLUTIONS = {
  "Rayleigh at a mean SNR of 20 dB: the rate": [
    ...inNoise,
    show("outage-capacity"),
    type("Outage allowed", "10 %"),
  ],
  "Against six equal Rayleigh interferers": [
    click("Six equal interferers"),
    type("SIR", "30"),
    show("quantile"),
    type("Outage allowed", "99 %"),
    click("Use 1 %"),
  ],
  "Nakagami m = 2.5 at 20 dB": [
    ...inNoise,
    type("Curve 1 m₀", "2.5"),
    show("density"),
    type("At this q", "15"),
  ],
  "Alamouti with one receiving antenna": [
    ...inNoise,
    type("Protection ratio q", "5"),
    click("Add antennas"),
    type("Curve 1 antennas", "1"),
    click("Add transmit antennas"),
  ],
  "The symbol error rate of 8-PSK": [...inNoise, show("symbol-error-rate"), choose("Modulation", "8-psk")],
  "Rayleigh with a Doppler shift of 80 Hz": [...under(20, "fade-rate"), type("Doppler shift", "80")],
  "How long one lasts": [...under(20, "fade-duration"), type("Doppler shift", "80")],
  "Rice with K = 5 at 20 Hz": [
    ...under(10, "fade-rate"),
    choose("Curve 1 fading", "rice"),
    type("Curve 1 K", "5 linear"),
    type("Doppler shift", "20"),
  ],
  "The best of two Rayleigh antennas": [
    ...under(10, "fade-rate"),
    click("Add antennas"),
    choose("Curve 1 combining", "selection"),
    type("Doppler shift", "50"),
  ],
  "Rayleigh against the six at 30 dB": [
    click("Six equal interferers"),
    type("SIR", "30"),
    type("Protection ratio q", "18"),
    show("fade-rate"),
    type("Doppler shift", "50"),
  ],
};

for (const [wording, actions] of Object.entries(SOLUTIONS)) {
  test(`“${wording}” is solved in eight actions, and survives a link`, async ({ page }) => {
    const { value } = reference("course").find(({ problem }) => problem.startsWith(wording));
    expect(await act(page, actions)).toBeLessThanOrEqual(8);
    await expectReading(page, 0, value);
    await expect(page.locator(".hair i")).toHaveClass("");
    await expect(page.locator(".answer")).toBeInViewport({ ratio: 1 });
    await addressCatchesUp(page);
    await page.reload();
    await expectReading(page, 0, value);
    expect((await stateOf(page)).version).toBe(4);
  });
}

test("the throughput has its hump and its best q, also pinned and exported", async ({ page }) => {
  await act(page, [...inNoise, show("throughput")]);
  await expect(page.locator(".best b")).toHaveText(["3.6718 bit/s/Hz", "14.55 dB", "4.88 bit/s/Hz"]);
  await button(page, "Use that q").click();
  await expectReading(page, 0, 3.6718);
  await act(page, [click("Pin these curves"), type("Curve 1 m₀", "4"), click("Share")]);
  await expectReading(page, 1, 3.6718);
  const [, ...lines] = (await downloaded(page, "CSV")).text.trimEnd().split("\n");
  for (const [qDb, , pinned] of lines.map((line) => line.split(",").map(Number))) {
    const q = 10 ** (qDb / 10);
    expect(pinned / (Math.exp(-q / 100) * Math.log2(1 + q))).toBeCloseTo(1, 8);
  }
  expect(wordsOf((await downloaded(page, "SVG")).text)).toContain("Throughput (bit/s/Hz)");
});

test("the speed and the Doppler shift follow each other, and a budget's frequency is the carrier", async ({
  page,
}) => {
  await act(page, [...under(10, "fade-rate"), type("Doppler shift", "80"), type("Carrier", "900 MHz")]);
  await expect(field(page, "Speed")).toHaveValue("95.93");
  await expect(field(page, "Depth of a fade")).toHaveValue("10");
  await expect(field(page, "ρ")).toHaveValue("0.316");
  await field(page, "Speed").fill("30 m/s");
  const perHertz = Math.sqrt(0.2 * Math.PI) * Math.exp(-0.1);
  await expectReading(page, 0, (perHertz * 30 * 900e6) / 299792458);
  await act(page, [click("Pin these curves"), type("Speed", "60 m/s"), click("Share")]);
  await expectReading(page, 1, (perHertz * 30 * 900e6) / 299792458);
  expect(wordsOf((await downloaded(page, "SVG")).text)).toContain("216 km/h on 0.9 GHz");
  await button(page, "Link budget").click();
  await expect(page.getByRole("alert")).toContainText("nothing fades");
  await field(page, "Frequency").fill("1200");
  await expect(field(page, "Doppler shift")).toHaveValue("5.559");
  await expect(field(page, "Carrier")).toHaveCount(0);
});

test("a density that does not exist is refused with its cause", async ({ page }) => {
  await act(page, [...inNoise, choose("Curve 1 fading", "none"), show("density")]);
  await expect(page.getByRole("alert")).toContainText("its distribution jumps: nothing fades");
});

test("Eb/N₀ is in the sentence, and can be the axis", async ({ page }) => {
  await act(page, [
    ...inNoise,
    choose("Curve 1 fading", "rice"),
    type("Curve 1 K", "6"),
    click("Add antennas"),
    show("error-rate"),
    choose("Modulation", "16-qam"),
  ]);
  await expect(page.locator(".where")).toContainText("= Eb/N₀ of 13.98 dB");
  await field(page, "Target").fill("1e-4");
  await expect(design(page)).toContainText("it needs an SNR of 19.36 dB or an Eb/N₀ of 13.34 dB");
  await expect(page.locator(".where")).not.toContainText("13.98");
  await plotAgainst(page, "eb-n0");
  await expect(design(page)).toContainText("it needs an Eb/N₀ of 13.34 dB");
  await button(page, "Go there").click();
  await expect(field(page, "Eb/N₀")).toHaveValue("13.34");

  // What the reader gave stays, and QPSK then has BPSK's rate.
  await act(page, [
    click("Remove the antennas of curve 1"),
    choose("Curve 1 fading", "rayleigh"),
    type("Eb/N₀", "10"),
    choose("Modulation", "qpsk"),
  ]);
  await expect(field(page, "Eb/N₀")).toHaveValue("10");
  await expectReading(page, 0, (1 - Math.sqrt(10 / 11)) / 2);
  await act(page, [choose("SNR is over", "total")]);
  await expect(field(page, "SNR")).toHaveValue("10");
  await expectReading(page, 0, (1 - Math.sqrt(5 / 6)) / 2);
});

test("antennas take their own mean SNRs, which the answer repeats", async ({ page }) => {
  await act(page, [
    click("Noise only"),
    click("Add antennas"),
    choose("Curve 1 combining", "selection"),
    choose("Curve 1 antennas are given as", "levels"),
    type("Curve 1 antenna levels", "10, 15 and 20 dB"),
  ]);
  const alone = [10, 15, 20].map((snrDb) => -Math.expm1(-(10 ** ((9 - snrDb) / 10))));
  await expectReading(page, 0, alone[0] * alone[1] * alone[2]);
  await expect(page.locator(".legend")).toContainText("antennas at 10, 15 and 20 dB");
  await field(page, "SNR").fill("12");
  await expect(field(page, "Curve 1 antenna levels")).toHaveValue("12, 17, 22");
});

test("noise comes from a temperature or a density", async ({ page }) => {
  await act(page, [
    click("Link budget"),
    click("Add noise from bandwidth"),
    type("Noise temperature", "300 K"),
  ]);
  await expect(page.getByText("a noise of −113.83 dBm")).toBeVisible();
  await act(page, [choose("Noise is given by", "density"), type("Bandwidth", "10")]);
  await expect(page.getByText("a noise of −104.00 dBm")).toBeVisible();
  await field(page, "Noise density").fill("1e-19 W/Hz");
  await expect(page.getByText("a noise of −90.00 dBm")).toBeVisible();
});

test("a start's minimum power that overrides q is pointed out in the answer", async ({ page }) => {
  await act(page, [
    click("Link budget"),
    click("Add noise from bandwidth"),
    choose("Curve 1 fading", "rayleigh"),
    type("Shadowing of the signal", "0"),
  ]);
  await expect(page.locator(".answer")).toContainText("minimum power sets this, not q");
  await button(page, "Remove it").click();
  // −80.05 dBm over k·290 K·1 MHz.
  await expect(page.locator(".ledger")).toContainText("Mean SNR, dB33.92");
  await expectReading(page, 0, -Math.expm1(-(10 ** ((9 - 33.923) / 10))));
});

test("Okumura–Hata gives the loss, and says where an input is outside its range", async ({ page }) => {
  await act(page, [click("Link budget"), choose("Path-loss law", "okumura-hata")]);
  const doubts = page.locator(".ledger .doubt");
  await expect(doubts).toHaveText([/frequencies of 150 to 1500 MHz/, /distances of 1 to 20 km/]);
  await act(page, [type("Frequency", "900"), type("Distance", "5 km")]);
  await expect(doubts).toHaveCount(0);
  await expect(page.locator(".ledger")).toContainText("−151.02");
  await expect(page.locator(".where")).toContainText("−131.02 dBm");
  await expect(design(page)).toContainText("Okumura–Hata is meant for distances of 1 to 20 km");
  await button(page, "Share").click();
  const words = wordsOf((await downloaded(page, "SVG")).text);
  expect(words).toContain("Okumura–Hata (medium city) at 900 MHz, antennas at 30 and 1.5 m");
});

test("a level is typed as ρ, and K before its unit", async ({ page }) => {
  await act(page, [
    ...under(3, "fade-rate"),
    type("ρ", "0.5"),
    type("Doppler shift", "20"),
    choose("Curve 1 fading", "rice"),
    type("Curve 1 K", "4"),
    choose("Curve 1 K unit", "linear"),
  ]);
  await expect(field(page, "Curve 1 K")).toHaveValue("4");
  await expect(field(page, "Depth of a fade")).toHaveValue("6.02");
  // Rice's formula, with I₀(2ρ√(K(K + 1))) as its series.
  let [term, bessel] = [1, 1];
  for (let n = 1; n < 30; n++) bessel += term *= 5 / n ** 2;
  await expectReading(page, 0, Math.sqrt(10 * Math.PI) * 20 * 0.5 * Math.exp(-4 - 5 / 4) * bessel);
  await act(page, [type("Doppler shift", "30"), choose("Curve 1 K unit", "dB")]);
  await expect(field(page, "Curve 1 K")).toHaveValue("6.0206");
  await field(page, "ρ").fill("0");
  await expect(page.getByRole("alert")).toContainText("ρ: must be above 0");
});
