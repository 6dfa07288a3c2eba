import { execFileSync } from "node:child_process";
import { expect, test } from "@playwright/test";

const run = (...parameters) => execFileSync(process.execPath, parameters, { encoding: "utf8" });

test("a JavaScript program written against release 0.2.0 still runs", () => {
  expect(run("tests/release/0.2.0/programs/javascript.mjs")).toBe("ok\n");
});

test("a TypeScript program written against release 0.2.0 still compiles", () => {
  const options = ["--noEmit", "--strict", "--target", "es2022", "--module", "nodenext"];
  const program = "tests/release/0.2.0/programs/typescript.ts";
  expect(run("node_modules/typescript/bin/tsc", ...options, program)).toBe("");
});
