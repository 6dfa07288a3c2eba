// What the build wrote. These are tests rather than steps of the build, which must not fail for a user
// whose compiler differs.

import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";

// Only a tripwire, for a dependency that brings far more than was meant. The benchmark times the start.
for (const name of ["embed.js", "calculator.html"])
  test(`${name} is at most 700 KB gzipped`, () =>
    expect(gzipSync(readFileSync(`dist/${name}`)).length).toBeLessThanOrEqual(700_000));

test("the module names its source files, but no folder of whoever built it", () => {
  const module = readFileSync("www/wasm/engine_bg.wasm", "latin1");
  expect(module.includes("crates/study/src/")).toBe(true);
  for (const folder of [homedir(), process.cwd()]) expect(module.includes(`${folder}/`), folder).toBe(false);
});

for (const name of ["embed.js", "calculator.html", "site/embed.js", "shared.js", "NOTICES.txt"]) {
  test(`${name} carries the licences of what is bundled`, () => {
    const text = readFileSync(`dist/${name}`, "utf8");
    const missing = [
      ...["lit-html", "@lit/reactive-element", "fflate", "saxen"].map((npm) => `\n${npm} `),
      ...["twofloat", "libm", "wide", "rand_distr", "serde", "wasm-bindgen"].map((crate) => `\n${crate} `),
      "The Rust standard library",
      ...["LICENSE", "node_modules/lit/LICENSE"].map((path) => readFileSync(path, "utf8").trim()),
      "Andrew Tribick. All rights reserved.",
    ].filter((part) => !text.includes(part));
    expect(missing).toEqual([]);
  });
}
