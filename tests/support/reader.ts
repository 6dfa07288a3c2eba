// How a reader finds things on today's page. The tests in `../release` never change, so they go through here.

import {
  button,
  downloaded,
  expect,
  field,
  menu,
  openAxisMenu,
  questionFor,
  tableRows,
  toNumber,
  unfold,
} from "./page.js";

/** One element that is there exactly when the control of this name is offered. */
export const control = (scope, name) =>
  ({
    m0: field(scope, "Curve 1 m₀"),
    q: field(scope, "Protection ratio q"),
    interferers: field(scope, "Interferer 1 power"),
    reference: menu(scope, "SIR is over"),
    axes: button(scope, "Fit the curves"),
    noise: button(scope, "Add noise"),
    target: field(scope, "Target"),
    cells: button(scope, "Cell layout"),
    compare: button(scope, "Pin these curves"),
    examples: menu(scope, "Examples"),
    views: scope.getByRole("navigation"),
    history: button(scope, "Undo"),
    display: button(scope, "More options"),
    share: button(scope, "Share"),
    intro: button(scope, "What is this?"),
    sir: field(scope, "SIR"),
    shadowing: button(scope, "Add signal shadowing"),
    minimum: button(scope, "Add minimum power"),
    antennas: button(scope, "Add antennas"),
    need: menu(scope, "The receiver needs"),
    budget: field(scope, "Power sent"),
  })[name];

/** The controls that are entries of the menu of quantities, with an entry of each. */
const QUANTITIES = { measure: "capacity", coverage: "area" };

/** Whether the control of this name is offered just now, even if only inside a menu. */
export async function isOffered(page, name) {
  if (!(name in QUANTITIES)) return (await control(page, name).count()) > 0;
  if ((await page.locator(".y-menu > button").count()) === 0) return false;
  await openAxisMenu(page, "y");
  const entries = await questionFor(page, QUANTITIES[name]).count();
  await page.keyboard.press("Escape");
  return entries > 0;
}

/** One element that is there exactly when a cell layout has its heat map. */
export const coverageMap = (scope) => scope.locator(".heat-key");

/** What holds the plot in view while the page scrolls. */
export const pinnedPlot = (scope) => scope.locator(".stage");

const heading = (scope, name) => scope.getByRole("heading", { name, exact: true });

/** One element that is there exactly when this view is shown with every control. */
export const viewMark = (scope, view) =>
  ({
    calculator: control(scope, "compare"),
    tables: heading(scope, "The paper’s tables, recomputed"),
    series: heading(scope, "How the series works"),
    "real-m": heading(scope, "Why real m matters"),
    "fenton-wilkinson": heading(scope, "Why not one lognormal"),
    simulation: heading(scope, "Check it by simulation"),
    formulas: heading(scope, "The paper’s series"),
  })[view];

/** The number read out for each curve, once it is up to date. */
export const readings = async (scope) =>
  (await scope.locator("#outage:not(.stale) .legend b").allTextContents()).map(toNumber);

async function openSharing(page) {
  if ((await button(page, "Share").getAttribute("aria-expanded")) !== "true")
    await button(page, "Share").click();
}

export async function openFile(page, path) {
  await openSharing(page);
  await page.getByLabel("Open file").setInputFiles(path);
}

/** The rows of the CSV export: the value on the axis, then each curve's. */
export async function exportedNumbers(page) {
  await openSharing(page);
  const [, ...lines] = (await downloaded(page, "CSV")).text.trimEnd().split("\n");
  return lines.map((line) => line.split(",").map(Number));
}

export async function seriesResults(page) {
  const shown = Object.fromEntries(await tableRows(page, "The series here"));
  const [h, n, sum, exact] = ["Step h", "Last index N", "Sum (4)", "Exact"].map((name) =>
    toNumber(shown[name]),
  );
  return { h, n, sum, exact };
}

/** Runs the simulation, and returns the share of outages at each point. */
export async function simulatedOutages(page) {
  await button(page, "Simulate").click();
  await expect(page.locator("#verdict")).toContainText("intervals");
  await unfold(page, "The simulated points");
  return (await tableRows(page, "Simulated outage")).map(([, , share]) =>
    share === "none seen" ? 0 : toNumber(share),
  );
}
