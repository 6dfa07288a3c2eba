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

test("links between the docs lead somewhere", () => {
  const anchors = (path) =>
    [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  for (const path of DOCS) {
    for (const [, file, anchor] of readFileSync(path, "utf8").matchAll(/\]\(([^)#]+)#?([^)]*)\)/g)) {
      const target = join(dirname(path), file);
      expect(existsSync(target), `${path} → ${file}`).toBe(true);
      if (anchor) expect(anchors(target)).toContain(anchor);
    }
  }
});
