import { execFileSync } from "node:child_process";
import { expect, test } from "@playwright/test";

const run = (...parameters) => execFileSync(process.execPath, parameters, { encoding: "utf8" });

test("a JavaScript program written against the release still runs", () => {
  expect(run("tests/release/programs/javascript.mjs")).toBe("ok\n");
});

test("a TypeScript program written against the release still compiles", () => {
  const options = ["--noEmit", "--strict", "--target", "es2022", "--module", "nodenext"];
  expect(run("node_modules/typescript/bin/tsc", ...options, "tests/release/programs/typescript.ts")).toBe("");
});
