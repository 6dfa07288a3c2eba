// Bundles www/src and the optimised wasm module into dist/.

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { compress } from "lzma1";
import { build, type Plugin, type Rolldown } from "vite";
import { unpacked } from "../www/src/api/unpack.js";
import { aroundElement } from "../www/src/share/document.js";

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Compressed before base64, which a server's gzip undoes almost wholly; the other way it cannot. */
function packWasm(): void {
  const [source, target] = ["www/wasm/optimised.wasm", "www/wasm/packed.js"];
  if (existsSync(target) && statSync(target).mtimeMs > statSync(source).mtimeMs) return;
  const [unpacker, packed] = [
    readFileSync("www/wasm/unpacker.wasm"),
    Buffer.from(compress(readFileSync("www/wasm/streams.bin"), 9)),
  ];
  if (!readFileSync(source).equals(unpacked(unpacker, packed)))
    throw new Error("the packed module does not unpack to itself");
  write(
    target,
    `export const unpacker = "${unpacker.toString("base64")}", packed = "${packed.toString("base64")}";\n`,
  );
  write("www/wasm/packed.d.ts", "export declare const unpacker: string, packed: string;\n");
}

/** Drops the indentation inside templates, and the comments and most spaces inside style sheets. */
const squeezeTemplates: Plugin = {
  name: "squeeze-templates",
  enforce: "pre",
  transform: (code, id) => {
    if (!id.includes("/www/src/")) return null;
    const flush = code.replace(/^[ \t]+/gm, "").replace(/^\/\* .* \*\/\n/gm, "");
    return flush.replace(/\bcss`[^`]*`/g, (sheet) =>
      sheet.replace(/ ?([{};,:])\n|([:,]) /g, "$1$2").replaceAll(";}", "}"),
    );
  },
};

async function buildLibrary(): Promise<void> {
  await build({
    configFile: false,
    logLevel: "warn",
    plugins: [squeezeTemplates],
    build: {
      outDir: "dist",
      target: "es2022",
      lib: { entry: { index: "www/src/index.ts", element: "www/src/element.ts" }, formats: ["es"] },
      rolldownOptions: { external: /^lit\b/, output: { chunkFileNames: "shared.js" } },
    },
  });
  execFileSync(
    "tsc",
    [
      "-p",
      "www",
      "--noEmit",
      "false",
      "--declaration",
      "--emitDeclarationOnly",
      "--noCheck",
      "--outDir",
      "dist/types/src",
    ],
    { stdio: "inherit" },
  );
  const libraries = '/// <reference lib="dom" />\n/// <reference lib="esnext.disposable" />\n';
  write("dist/types/wasm/engine.d.ts", libraries + readFileSync("www/wasm/engine.d.ts", "utf8"));
  for (const entry of ["index", "element"])
    write(`dist/${entry}.d.ts`, `export * from "./types/src/${entry}.js";\n`);
}

/** The chunks that `entry` makes, by their names. */
async function bundled(
  entry: Record<string, string>,
  format: "iife" | "cjs",
  plugins: Plugin[] = [],
): Promise<Record<string, string>> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: "warn",
    plugins: [squeezeTemplates, ...plugins],
    build: {
      write: false,
      target: "es2022",
      lib: { entry, formats: [format], name: "unused" },
      rolldownOptions: { output: { minify: true } },
    },
  })) as [Rolldown.RolldownOutput];
  const chunks = output.filter((file) => file.type === "chunk");
  return Object.fromEntries(chunks.map(({ name, code }) => [name, code]));
}

const WORKER = "www/src/compute/worker-entry.ts";

/** The library starts its workers from this text, so there is no second file to serve. */
async function packWorker(): Promise<void> {
  const { worker } = await bundled({ worker: WORKER }, "iife");
  write("www/wasm/worker.js", `export default ${JSON.stringify(worker)};\n`);
  write("www/wasm/worker.d.ts", "declare const source: string;\nexport default source;\n");
}

/** The script has no such copy: it makes that text from the functions that hold its own code. */
const workerFromOwnCode: Plugin = {
  name: "worker-from-own-code",
  enforce: "pre",
  load: (id) => (id.endsWith("/wasm/worker.js") ? "export default outageWorker;" : null),
};

async function buildScript(): Promise<string> {
  const { page, worker, ...rest } = await bundled({ page: "www/src/embed.ts", worker: WORKER }, "cjs", [
    workerFromOwnCode,
  ]);
  const [common, ...others] = Object.values(rest);
  if (!page || !worker || !common || others.length > 0)
    throw new Error("the page and the worker must share one chunk");
  const code = [
    '"use strict";',
    // The brackets have a browser compile it at once, instead of reading it twice.
    `const common=(function(exports){${common}\nreturn()=>exports});`,
    `const worker=function(require){${worker}\n};`,
    'const outageWorker=`"use strict";(${worker})((${common})({}))`;',
    `(function(require){${page}\n})(common({}))`,
  ]
    .join("")
    // Plain ASCII survives a host page in any encoding, and these two would end an inline script.
    .replace(/[^\0-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(/<(?=\/script|!--)/gi, "\\x3c");
  // The named wrapper lets the script copy itself into an offline page.
  return `(function outageProgram(){${code}\n})();\n`;
}

function report(path: string): void {
  const size = gzipSync(readFileSync(path)).length;
  console.log(`${path}: ${(size / 1000).toFixed(1)} KB gzipped`);
}

rmSync("dist", { recursive: true, force: true });
packWasm();
await packWorker();
await buildLibrary();
const script = await buildScript();
// The text shows until the script has run, which in a very old browser it cannot.
const element =
  "<outage-calculator page>Loading the calculator. It needs Chrome 111, Firefox 113 or Safari 16.4, or a later one.</outage-calculator>";
// The site uses the classic script too: a sandboxed frame cannot load a module without CORS headers.
write("dist/site/index.html", aroundElement('<script src="embed.js"></script>').join(element));
for (const folder of ["dist", "dist/site"]) {
  write(`${folder}/embed.js`, script);
  write(`${folder}/calculator.html`, aroundElement(`<script>${script}</script>`).join(element));
}
report("dist/embed.js");
report("dist/calculator.html");
