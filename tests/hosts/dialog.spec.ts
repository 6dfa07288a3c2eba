import { button, expect, field, openAxisMenu, test } from "../support/page.js";

test("in a host's dialog, Escape closes it only when it has nothing else to do", async ({ page, server }) => {
  await page.goto(
    server.host(`${server.script}<button onclick="document.querySelector('dialog').showModal()">Open</button>
      <dialog style="width: 1200px"><outage-calculator></outage-calculator></dialog>`),
  );
  await button(page, "Open").click();
  const [dialog, q] = [page.locator("dialog"), field(page, "Protection ratio q")];
  await q.fill("much");
  await page.keyboard.press("Escape");
  await expect(q).toHaveValue("18");
  await expect(dialog).toBeVisible();

  for (const [open, opened] of [
    [() => button(page, "Learn").click(), ".popup"],
    [() => button(page, "More options").click(), ".popup"],
    [() => openAxisMenu(page, "x"), ".popup"],
    [() => button(page, "Share").click(), ".sheet"],
    [() => button(page, "Import").click(), ".sheet"],
  ]) {
    await open();
    await expect(page.locator(opened)).toBeVisible();
    await page.keyboard.press("Escape");
    await expect(page.locator(opened)).toBeHidden();
    await expect(dialog).toBeVisible();
  }

  await q.press("Escape");
  await expect(dialog).toBeHidden();
});
