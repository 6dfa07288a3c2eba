// Chromium's translator needs a service, so these do to the page what translators are known to do.

import { button, expect, expectReading, field, test } from "../support/page.js";
import { paperRayleigh } from "../support/reference.js";

/** Runs in the page. It puts «» round each text, and spoils numbers and symbols as a real one may. */
function translate(element, { manner, heedsAttribute }) {
  const walker = document.createTreeWalker(element.shadowRoot, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  const isLeftAlone = (text) =>
    !text.data.trim() ||
    text.data.includes("«") ||
    (heedsAttribute && text.parentElement.closest("[translate=no]"));
  for (const text of texts.filter((each) => !isLeftAlone(each))) {
    const [parent, translation] = [text.parentNode, `«${text.data}»`];
    const font = Object.assign(document.createElement("font"), { textContent: translation });
    if (manner === "wraps each text") text.replaceWith(font);
    else if (manner === "inserts a text, then removes ours") {
      parent.insertBefore(new Text(translation), text);
      text.remove();
    } else {
      const next = text.nextSibling;
      text.replaceWith(font);
      if (next instanceof HTMLElement && next.matches("b, span")) font.append(next);
    }
  }
}

for (const manner of ["wraps each text", "inserts a text, then removes ours", "moves elements too"]) {
  test(`under a translator that ${manner}, every number follows each edit`, async ({
    page,
    context,
    open,
  }) => {
    await open();
    const plain = await context.newPage();
    await plain.goto(page.url());
    const wordsOf = async (each) => {
      await each.locator(".plot:not(.stale)").waitFor();
      const parts = await each.locator(".answer, .controls").allTextContents();
      return parts.join("").replace(/[«»\s]/g, "");
    };
    for (const edit of [
      (each) => field(each, "Protection ratio q").fill("9"),
      (each) => field(each, "Target").fill("1 %"),
      (each) => field(each, "Target").fill("2 %"),
      (each) => each.locator(".starts button", { hasText: "Link budget" }).click(),
      (each) => each.getByLabel("Power sent", { exact: true }).fill("17"),
      (each) => each.getByRole("button", { name: /Undo/ }).click(),
    ]) {
      await page.locator(".controls input").first().waitFor();
      await page.locator("outage-calculator").evaluate(translate, { manner, heedsAttribute: false });
      await Promise.all([edit(page), edit(plain)]);
      await expect(async () => expect(await wordsOf(page)).toBe(await wordsOf(plain))).toPass({
        timeout: 15_000,
      });
    }
  });
}

test("a translator leaves numbers and symbols alone, and its words stay through an edit", async ({
  page,
  open,
}) => {
  await open();
  await button(page, "Add signal shadowing").waitFor();
  await page
    .locator("outage-calculator")
    .evaluate(translate, { manner: "wraps each text", heedsAttribute: true });
  await expectReading(page, 0, paperRayleigh(35));
  await expect(page.locator(".legend .name span").first()).toHaveText("m₀ = 1");
  await expect(page.locator(".unit").first()).toHaveText("dB");
  const q = field(page, "Protection ratio q");
  await q.fill("");
  await q.pressSequentially("12.5");
  await expectReading(page, 0, paperRayleigh(35, 12.5));
  await expect(page.locator(".question")).toContainText("«How often");
});
