// A test rather than a step of the build, which must not fail for a user whose compiler differs.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";

for (const name of ["embed.js", "calculator.html"])
  test(`${name} is at most 320 KB gzipped`, () =>
    expect(gzipSync(readFileSync(`dist/${name}`)).length).toBeLessThanOrEqual(320_000));
