import { readdirSync, readFileSync } from "node:fs";

export const DOCS = [
  "README.md",
  "CHANGELOG.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** The fenced examples of a doc, each with the output that its `→` comments promise. */
export function examples(path, language) {
  return [...readFileSync(path, "utf8").matchAll(new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, "gm"))].map(
    ([, code]) => ({
      code,
      output: [...code.matchAll(/(?:\/\/|#) → (.*)/g)].map(([, line]) => `${line}\n`).join(""),
    }),
  );
}
