import { build, type Rolldown } from "vite";
import type { Notice } from "./notices.js";

/** One script, by default a classic one, and the npm packages that went into it. */
export async function bundled(entry: string, format: "iife" | "es" = "iife"): Promise<{ code: string; packages: Notice[] }> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: "warn",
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

