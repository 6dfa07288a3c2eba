// A cell layout on the stage. The sizes are checked against a search of the whole edge in `crates/core`.

import { button, chooseExample, expect, field, menu, showControls, stateOf, test } from "../support/page.js";

const clusters = (page) => page.locator(".clusters:not(.stale)");

test("the cluster for the whole edge comes first, and one click takes the mobile to the worst place", async ({
  page,
  open,
}) => {
  await open();
  await button(page, "Cells").click();
  await menu(page, "Sectors").selectOption("3");
  await field(page, "Path-loss exponent").fill("3.5");
  await button(page, "Add signal shadowing").click();
  await button(page, "Shadow all links by 8 dB").click();
  await field(page, "Target").fill("10 %");
  await expect(clusters(page)).toContainText(
    "whole edge needs a cluster of 21 (m₀ = 1, σ = 8 dB). This one of 7 is too small.",
  );
  await expect(clusters(page)).toContainText("The mobile alone needs 16.");
  const reading = async () => Number(await page.locator("#outage:not(.stale) .legend b").textContent());
  const before = await reading();
  await button(page, "Move it to the worst place").click();
  await expect(clusters(page)).toContainText(
    "21 (m₀ = 1, σ = 8 dB). Use 21 The mobile is at its worst place.",
  );
  expect(await reading()).toBeGreaterThan(before);
  const { x, y } = (await stateOf(page)).setup.layout;
  expect(Math.hypot(x, y)).toBeCloseTo(1, 5);
  await expect(page.getByRole("application")).toBeFocused();
});

test("the colour scale stays while the layout changes", async ({ page, open }) => {
  const scale = () => page.locator(".heat-key:not(.coarse) .scale").innerText();
  await open();
  await button(page, "Cells").click();
  const before = await scale();
  await menu(page, "Cluster size").selectOption("19");
  await menu(page, "Sectors").selectOption("6");
  expect(await scale()).toBe(before);
});

for (const [place, width, height, fragment, hasControls] of [
  ["a laptop", 1366, 768, ""],
  ["a slide", 1280, 720, "projector"],
  ["a low slide", 1100, 560, "projector&controls=cells+coverage+examples+target"],
  ["a frame", 700, 500, ""],
  ["a frame with its controls", 700, 500, "", true],
]) {
  test(`in ${place} the plot, the map and the whole answer are in view`, async ({ page, open }) => {
    await page.setViewportSize({ width, height });
    await open(fragment);
    await chooseExample(page, "Rayleigh with 7-cell reuse");
    if (hasControls) await showControls(page);
    await expect(clusters(page)).toContainText("19");
    for (const part of [".figure", ".cell", ".scale", ".answer"])
      await expect(page.locator(part), part).toBeInViewport({ ratio: 0.99 });
    await expect(page.locator(".controls .cell")).toHaveCount(0);
  });
}

test("the cluster that the edge needs is one click away, and the marker stays with the mobile", async ({
  page,
  open,
}) => {
  await open();
  await chooseExample(page, "Rayleigh with 7-cell reuse");
  await expect(clusters(page)).toContainText("19");
  await expect(page.locator(".design .go")).toHaveCount(0);
  await page.locator(".crosshair").click({ position: { x: 300, y: 40 } });
  await expect(page.locator(".answer")).toContainText("Back to the mobile");
  await menu(page, "Cluster size").selectOption("3");
  await expect(page.locator(".answer")).toContainText("at the mobile, SIR 9.24 dB");
  await page.getByRole("button", { name: "Use 19" }).click();
  await expect(menu(page, "Cluster size")).toHaveValue("19");
});
