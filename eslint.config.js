import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";
import noImportCycle from "./scripts/no-import-cycle.js";

/** The folders of www/src. Each may import only from those before it. */
const LAYERS = ["api", "state", "compute", "share", "ui/widgets", "ui/panels", "ui/views", "element"];

const layerRules = LAYERS.slice(0, -1).map((layer, i) => {
  const later = LAYERS.slice(i + 1).map((folder) => folder.replace("ui/", ""));
  const pattern = { regex: `^\\.\\./(.*/)?(${later.join("|")})/`, message: `${layer} is an earlier layer.` };
  return {
    files: [`www/src/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] },
  };
});

export default defineConfig(
  { ignores: ["dist", "target", "www/wasm", "test-results", "python"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ["www/src/**/*.ts", "scripts/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/switch-exhaustiveness-check": "error",
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  {
    files: ["www/src/**/*.ts"],
    plugins: { local: { rules: { "no-import-cycle": noImportCycle } } },
    rules: { "local/no-import-cycle": "error" },
  },
  layerRules,
);
