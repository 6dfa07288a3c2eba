import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "@playwright/test";
import { DOCS, examples } from "../support/docs.js";

for (const path of DOCS) {
  examples(path, "js").forEach(({ code, output }, i) => {
    test(`example ${i + 1} of ${path} prints what it says`, () => {
      expect(output).not.toBe("");
      const env = { ...process.env, FORCE_COLOR: "0" };
      expect(
        execFileSync(process.execPath, ["--input-type=module"], { input: code, encoding: "utf8", env }),
      ).toBe(output);
    });
  });
}

test("the docs have examples to run", () => {
  expect(DOCS.flatMap((path) => examples(path, "js")).length).toBeGreaterThanOrEqual(5);
});

test("links between the docs lead somewhere", () => {
  const anchors = (path) =>
    [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = DOCS.flatMap((path) =>
    [...readFileSync(path, "utf8").matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(
      ([, file, anchor]) => [path, file, anchor],
    ),
  );
  expect(links.length).toBeGreaterThan(20);
  for (const [path, file, anchor] of links) {
    // With no file it leads to a heading of the same page.
    const target = file ? join(dirname(path), file) : path;
    expect(existsSync(target), `${path} → ${file}`).toBe(true);
    if (anchor) expect(anchors(target), `${path} → ${file}`).toContain(anchor);
  }
});
