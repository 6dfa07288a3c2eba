import { readFileSync } from "node:fs";
import { expect, test } from "../support/page.js";

const DOC = readFileSync("docs/problems.md", "utf8");
const PROBLEMS = [...DOC.matchAll(/^## (\d+)\. (.*)[^]*?^Answer: (.*)/gm)];

test("there are about a dozen worked problems", () => expect(PROBLEMS.length).toBeGreaterThanOrEqual(12));

for (const [, number, title, answer] of PROBLEMS) {
  test(`the link of “${title}” shows its answer`, async ({ page, open }) => {
    await open(new RegExp(`^\\[${number}\\]: http://localhost:4173/#(.*)`, "m").exec(DOC)[1]);
    const figures = [...answer.matchAll(/\*\*(.*?)\*\*/g)].map(([, figure]) => figure);
    expect([figures.length > 0, answer]).toEqual([true, expect.stringContaining(`[${number}]`)]);
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    for (const figure of figures) {
      const whole = new RegExp(`(?<![\\d.−])${figure.replace(".", "\\.")}(?!\\d)`);
      await expect(page.locator(".workbench").getByText(whole).first()).toBeVisible();
    }
  });
}
