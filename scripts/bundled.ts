import { build, type Plugin, type Rolldown } from "vite";
import type { Notice } from "./notices.js";

/** The minifier takes HTML and CSS for any other text, and keeps their indentation and the comments of CSS. */
const compactTemplates: Plugin = {
  name: "compact-templates",
  transform: (code, path) =>
    path.includes("/www/src/ui/")
      ? code.replace(/\bcss`[^`]*`/g, (sheet) => sheet.replace(/\/\*[^]*?\*\//g, "")).replace(/\n\s+/g, "\n")
      : undefined,
};

/** One script, by default a classic one, and the npm packages that went into it. */
export async function bundled(
  entry: string,
  format: "iife" | "es" = "iife",
): Promise<{ code: string; packages: Notice[] }> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: "warn",
    plugins: [compactTemplates],
    build: {
      write: false,
      target: "es2022",
      license: { fileName: "licences.json" },
      lib: { entry, formats: [format], name: "unused" },
      rolldownOptions: { output: { minify: true, strict: true, comments: false } },
    },
  })) as [Rolldown.RolldownOutput];
  const licences = output.find((file) => file.type === "asset");
  return { code: output[0].code, packages: JSON.parse(String(licences?.source)) as Notice[] };
}
