// What the package tells bundlers and compilers.

import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { build } from "vite";

function appWith(folder, name, code) {
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(resolve("."), join(folder, "node_modules/nakagami-outage"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, name), code);
  return join(folder, name);
}

async function bundled(folder, code) {
  const lib = { entry: appWith(folder, "main.js", code), formats: ["es"] };
  const [{ output }] = await build({ configFile: false, logLevel: "error", build: { write: false, lib } });
  return output[0].code;
}

test("a bundler drops the library where it is not used, and keeps the element", async () => {
  const folder = test.info().outputDir;
  const unused = await bundled(`${folder}/a`, 'import { outage } from "nakagami-outage"; console.log(1);');
  expect(unused.replace(/^\/\/.*/gm, "").trim()).toBe("console.log(1);");
  for (const entry of ["element", "react"]) {
    const code = await bundled(`${folder}/${entry}`, `import "nakagami-outage/${entry}";`);
    expect(code.includes('customElements.define("outage-calculator"'), entry).toBe(true);
  }
});

test("the element has types in JSX, and a scenario needs its q unless it has a minimum power", () => {
  const lesson = `import { useRef } from "react";
    import { ergodicCapacity, outage, type Scenario } from "nakagami-outage";
    import type { OutageCalculator } from "nakagami-outage/react";
    const scenario: Scenario = { desired: { fading: "rayleigh" }, interferers: [], noise: 1, protectionDb: 9 };
    export const Lesson = () => [
      <outage-calculator key="a" ref={useRef<OutageCalculator>(null)} scenario={scenario} controls="m0 q" projector
        style={{ width: 600 }} onchange={(event) => event.detail.scenario.protectionDb.toFixed()}
        onChange={(event) => event.nativeEvent.detail.state.version.toFixed()} />,
      // @ts-expect-error: no such theme
      <outage-calculator theme="pink" />,
      // @ts-expect-error: no such key
      <outage-calculator scenario={{ ...scenario, nosie: 1 }} />,
    ];
    outage({ desired: { m: 1 }, interferers: [], minimumPower: 1 }, 10);
    ergodicCapacity({ desired: { m: 1 }, interferers: [], noise: 1 }, 10);
    // @ts-expect-error: q is missing
    outage({ desired: { m: 1 }, interferers: [], noise: 1 }, 10);`;
  const options = "--noEmit --strict --target es2022 --module nodenext --jsx react-jsx".split(" ");
  const file = appWith(test.info().outputDir, "lesson.tsx", lesson);
  const { stdout, status } = spawnSync(process.execPath, [
    "node_modules/typescript/bin/tsc",
    ...options,
    file,
  ]);
  expect([String(stdout), status]).toEqual(["", 0]);
});
