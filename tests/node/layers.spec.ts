// The layers of the Rust crates, from their `use` lines, and that ESLint guards those of the page.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { ESLint } from "eslint";

/** `a::{b, c::{self, d}}` as `[a, b]`, `[a, c]` and `[a, c, d]`. */
function pathsOf(tree) {
  const open = [[]];
  const paths = [];
  let path = [];
  for (const token of [...tree.replace(/ as \w+/g, "").match(/\w+|[{},]/g), ","]) {
    if (/\w/.test(token)) path.push(token);
    else {
      if (token === "{") open.push([...open.at(-1), ...path]);
      else if (path.length > 0) paths.push([...open.at(-1), ...path].filter((name) => name !== "self"));
      if (token === "}") open.pop();
      path = [];
    }
  }
  return paths;
}

/** For each file of a crate, the files that define what it uses. Re-exports are looked through. */
function importsOf(crate) {
  const root = `crates/${crate}/src/`;
  const fileOf = (module) =>
    (module.length === 0 ? ["lib.rs"] : [`${module.join("/")}.rs`, `${module.join("/")}/mod.rs`]).find(
      (file) => existsSync(root + file),
    );
  const moduleOf = (file) =>
    file
      .replace(/(^lib|\/mod)?\.rs$/, "")
      .split("/")
      .filter(Boolean);
  const uses = (file, pattern) => {
    const code = readFileSync(root + file, "utf8").split("#[cfg(test)]")[0];
    return [...code.matchAll(pattern)].flatMap(([, tree]) => pathsOf(tree));
  };
  const definer = (from, [first, ...rest]) => {
    if (first === undefined) return fileOf(from);
    if (first === "crate") return definer([], rest);
    if (first === "super") return definer(from.slice(0, -1), rest);
    if (fileOf([...from, first])) return definer([...from, first], rest);
    const again = uses(fileOf(from), /^pub(?:\(\w+\))? use ([^;]*);/gm).find((path) => path.at(-1) === first);
    return again ? definer(from, again) : fileOf(from);
  };
  const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".rs"));
  return new Map(
    files.map((file) => {
      const used = uses(file, /^use ([^;]*);/gm).map((path) => definer(moduleOf(file), path));
      return [file, used.filter((other) => other !== file)];
    }),
  );
}

function cycleIn(imports) {
  const cleared = new Set();
  const search = (trail) => {
    const file = trail.at(-1);
    if (trail.indexOf(file) < trail.length - 1) return trail.slice(trail.indexOf(file));
    if (cleared.has(file)) return undefined;
    const found = imports.get(file).reduce((cycle, next) => cycle ?? search([...trail, next]), undefined);
    cleared.add(file);
    return found;
  };
  return [...imports.keys()].reduce((cycle, file) => cycle ?? search([file]), undefined);
}

for (const crate of readdirSync("crates")) {
  test(`crates/${crate} has no import cycle`, () => expect(cycleIn(importsOf(crate))).toBeUndefined());
}

test("a cycle would be found", () => {
  const imports = importsOf("core");
  imports.get("error.rs").push("budget.rs");
  expect(new Set(cycleIn(imports))).toEqual(new Set(["error.rs", "budget.rs"]));
});

test("each layer of the core uses only those above it, and only the plan names a solver", () => {
  const layers = ["error", "work", "numeric", "model", "transform", "budget", "solve", "metric", "standard"];
  const layerOf = (file) => layers.indexOf(/^\w+/.exec(file)[0]);
  const shared = /^solve\/(solver|tolerance|plan)\.rs/;
  const methodOf = (file) => (shared.test(file) ? undefined : /^solve\/(\w+)/.exec(file)?.[1]);
  const edges = [...importsOf("core")].flatMap(([file, used]) => used.map((other) => [file, other]));
  expect(edges).toContainEqual(["solve/plan.rs", "solve/contour/solver.rs"]);
  // A file in no layer could be used from anywhere.
  expect([...importsOf("core").keys()].filter((file) => layerOf(file) < 0)).toEqual(["lib.rs"]);
  expect(edges.filter(([file, other]) => layerOf(other) > layerOf(file))).toEqual([]);
  const reachesIntoMethod = ([file, other]) =>
    methodOf(other) !== undefined && methodOf(other) !== methodOf(file);
  expect(edges.filter(reachesIntoMethod).filter(([file]) => file !== "solve/plan.rs")).toEqual([]);
});

test("ESLint refuses an import from a later layer, and a cycle", async () => {
  const brokenRules = async (filePath, line) => {
    const [{ messages }] = await new ESLint().lintText(`${line}\n${readFileSync(filePath, "utf8")}`, {
      filePath,
    });
    return messages.map(({ ruleId }) => ruleId);
  };
  expect(
    await brokenRules("www/src/ui/panels/sheet.ts", 'import type { Page } from "../views/page.js";'),
  ).toContain("no-restricted-imports");
  expect(await brokenRules("www/src/state/path.ts", 'import type { Store } from "./store.js";')).toContain(
    "local/no-import-cycle",
  );
});
