// A test rather than a step of the build, which must not fail for a user whose compiler differs.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";

for (const name of ["embed.js", "calculator.html"])
  test(`${name} is at most 320 KB gzipped`, () =>
    expect(gzipSync(readFileSync(`dist/${name}`)).length).toBeLessThanOrEqual(320_000));

test("the unpacker is small enough for any browser to compile at once", () =>
  expect(readFileSync("www/wasm/unpacker.wasm").length).toBeLessThanOrEqual(4096));

test("the module names no source file of the machine that built it", () =>
  expect(readFileSync("www/wasm/optimised.wasm", "latin1")).not.toMatch(/\w\.rs\0/));
