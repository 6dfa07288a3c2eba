// Bundles www/src and the wasm module into dist/.

import { execFileSync } from "node:child_process";
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { aroundElement } from "../www/src/share/document.js";
import { bundled } from "./bundled.js";
import { asComment, noticesText, wasmNotices } from "./notices.js";

function write(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Writes a module that exports `text`, so that there is no second file to serve. */
function embed(name: string, text: string): void {
  write(`www/wasm/${name}.js`, `export default ${JSON.stringify(text)};\n`);
  write(`www/wasm/${name}.d.ts`, "declare const text: string;\nexport default text;\n");
}

function writeTypes(): void {
  const options =
    "-p www --noEmit false --declaration --emitDeclarationOnly --noCheck --outDir dist/types/src";
  execFileSync("tsc", options.split(" "), { stdio: "inherit" });
  const libraries = '/// <reference lib="dom" />\n/// <reference lib="esnext.disposable" />\n';
  write("dist/types/wasm/engine.d.ts", libraries + readFileSync("www/wasm/engine.d.ts", "utf8"));
  for (const entry of ["index", "element", "react"])
    write(`dist/${entry}.d.ts`, `export * from "./types/src/${entry}.js";\n`);
}

async function writeLibrary(notices: string): Promise<void> {
  await build({
    configFile: false,
    logLevel: "warn",
    build: {
      outDir: "dist",
      target: "es2022",
      lib: { entry: { index: "www/src/index.ts", element: "www/src/element.ts" }, formats: ["es"] },
      rolldownOptions: { external: /^lit\b/, output: { chunkFileNames: "shared.js" } },
    },
  });
  appendFileSync("dist/shared.js", `${asComment(notices)}\n`);
  write("dist/NOTICES.txt", notices);
  writeTypes();
}

function writeSite(code: string, notices: string): void {
  const body = `${code}\n${asComment(notices)}`
    // Plain ASCII survives a host page in any encoding, and these two would end an inline script.
    .replace(/[^\0-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`)
    .replace(/<(?=\/script|!--)/gi, "\\x3c");
  // The named wrapper lets the script copy itself, with the notices, into an offline page.
  const script = `(function outageProgram(){${body}\n})();\n`;
  // The text shows until the script has run, which in a very old browser it cannot.
  const element =
    "<outage-calculator page>Loading the calculator. It needs Chrome 111, Firefox 113 or Safari 16.4, or a later one.</outage-calculator>";
  // The site uses the classic script too: a sandboxed frame cannot load a module without CORS headers.
  write("dist/site/index.html", aroundElement('<script src="embed.js"></script>').join(element));
  for (const folder of ["dist", "dist/site"]) {
    write(`${folder}/embed.js`, script);
    write(`${folder}/calculator.html`, aroundElement(`<script>${script}</script>`).join(element));
  }
  console.log(`dist/embed.js: ${(gzipSync(script).length / 1000).toFixed(1)} KB gzipped`);
}

rmSync("dist", { recursive: true, force: true });
// Deflated before base64, which a server's gzip undoes almost wholly; the other way round it cannot.
embed("deflated", readFileSync("www/wasm/engine_bg.wasm.zz").toString("base64"));
const worker = await bundled("www/src/compute/worker-entry.ts");
embed("worker", worker.code);
const page = await bundled("www/src/embed.ts");
const notices = noticesText([...page.packages, ...worker.packages, ...wasmNotices()]);
await writeLibrary(notices);
writeSite(page.code, notices);
