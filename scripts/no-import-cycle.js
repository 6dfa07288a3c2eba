// An ESLint rule against import cycles. Unlike the published ones it counts `import type` too, since
// a cycle of types ties files together just as firmly.

import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import typescript from "typescript";

/** @type {(importer: string, specifier: string) => string | undefined} */
function sourceFile(importer, specifier) {
  const path = resolve(dirname(importer), specifier.replace(/\.js$/, ".ts"));
  return specifier.startsWith(".") && existsSync(path) ? path : undefined;
}

/** @type {(file: string, goal: string, seen: Set<string>) => string[] | undefined} */
function trailTo(file, goal, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const { fileName } of typescript.preProcessFile(readFileSync(file, "utf8")).importedFiles) {
    const next = sourceFile(file, fileName);
    const trail = next && trailTo(next, goal, seen);
    if (trail) return [file, ...trail];
  }
  return undefined;
}

/** @type {import("eslint").Rule.RuleModule} */
export default {
  create(context) {
    const seen = new Set();
    const check = (node) => {
      const file = node.source && sourceFile(context.filename, node.source.value);
      const trail = file && trailTo(file, context.filename, seen);
      const names = trail?.map((step) => relative(context.cwd, step));
      if (names) context.report({ node, message: `Import cycle: ${names.join(" → ")}` });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};
