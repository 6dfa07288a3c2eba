// The element in React and Vue, and on a server.

import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { examples } from "../support/docs.js";
import { button, expect, expectReading, field, stateOf, test } from "../support/page.js";

/** One Rayleigh interferer at the page's SIR of 35 dB. */
const outageAt = (protectionDb) => 1 / (1 + 10 ** ((35 - protectionDb) / 10));
const SCENARIO = "{ desired: { m: 1 }, interferers: [{ m: 1, power: 1 }], protectionDb: 15 }";

async function openApp({ page, server }, folder, files) {
  mkdirSync(folder, { recursive: true });
  const html = '<!doctype html><div id="app"></div><script type="module" src="main.jsx"></script>';
  for (const [name, text] of Object.entries({ "index.html": html, ...files }))
    writeFileSync(join(folder, name), text);
  await build({ root: folder, base: "./", configFile: false, logLevel: "error" });
  await page.goto(server.mount(join(folder, "dist")));
}

const inReact = (lesson) => ({
  "lesson.jsx": lesson,
  "main.jsx": `import { createRoot } from "react-dom/client"; import Lesson from "./lesson.jsx";
    createRoot(document.getElementById("app")).render(<Lesson />);`,
});

async function expectEditsToLast(page) {
  await expectReading(page, 0, outageAt(15));
  const q = field(page, "Protection ratio q");
  await q.fill("");
  await q.pressSequentially("12.5");
  await expect(page.locator("output")).toHaveText("q = 12.5 dB");
  await expectReading(page, 0, outageAt(12.5));
  await button(page, "Add curve").click();
  await expect(page.locator(".legend b")).toHaveCount(2);
  for (let i = 0; i < 2; i++) await button(page, "Undo").click();
  await expect(page.locator("output")).toHaveText("q = 15 dB");
}

const RECIPE = examples("docs/embedding.md", "jsx")[0].code;

test("React can feed each edit back as an object", async ({ page, server }, { outputDir }) => {
  const lesson = RECIPE.replace("JSON.stringify(scenario)", "scenario")
    .replace("onChange", "onchange")
    .replace(".nativeEvent", "");
  await openApp({ page, server }, outputDir, inReact(lesson));
  await expectEditsToLast(page);
});

test("the recipe for React works after hydration", async ({ page, server }, { outputDir }) => {
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(join(outputDir, "lesson.jsx"), RECIPE);
  writeFileSync(
    join(outputDir, "server.jsx"),
    `import { renderToString } from "react-dom/server"; import Lesson from "./lesson.jsx";
    console.log(renderToString(<Lesson />));`,
  );
  await build({
    root: outputDir,
    configFile: false,
    logLevel: "error",
    build: { ssr: "server.jsx", outDir: "node" },
  });
  const markup = execFileSync(process.execPath, [join(outputDir, "node/server.js")], {
    encoding: "utf8",
  }).trim();
  await openApp({ page, server }, outputDir, {
    "index.html": `<!doctype html><meta charset="utf-8"><div id="app">${markup}</div><script type="module" src="main.jsx"></script>`,
    "main.jsx": `import { hydrateRoot } from "react-dom/client"; import Lesson from "./lesson.jsx";
      hydrateRoot(document.getElementById("app"), <Lesson />);`,
  });
  await expectEditsToLast(page);

  // JSON has no infinity, so what comes back is not what was sent.
  await field(page, "Interferer 1 m").fill("inf");
  await expectReading(page, 0, -Math.expm1(-0.01));
  await field(page, "Protection ratio q").fill("5");
  await expect(page.locator("output")).toHaveText("q = 5 dB");
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(errors).toEqual([]);
});

test("React can write the scenario inline, change it and take it away", async ({ page, server }, {
  outputDir,
}) => {
  const lesson = `import { useState } from "react"; import "nakagami-outage/element";
    export default function Lesson() {
      const [[shown, show], [given, give]] = [useState(15), useState(15)];
      window.give = give;
      const props = given ? { scenario: { ...${SCENARIO}, protectionDb: given } } : {};
      return <><output>q = {shown} dB</output><p id="given">{given}</p>
        <outage-calculator {...props} onchange={(event) => show(event.detail.scenario.protectionDb)} /></>;
    }`;
  await openApp({ page, server }, outputDir, inReact(lesson));
  await expectEditsToLast(page);
  // What React's own repeats must not do, a write through a ref does, and it can be read back at once.
  for (const readsBack of [false, true]) {
    await field(page, "Protection ratio q").fill("9");
    await expectReading(page, 0, outageAt(9));
    const reset = `const element = document.querySelector("outage-calculator"); element.scenario = ${SCENARIO};`;
    expect(await page.evaluate(`{ ${reset} ${readsBack} && element.scenario.protectionDb }`)).toBe(
      readsBack && 15,
    );
    await expectReading(page, 0, outageAt(15));
    await field(page, "Protection ratio q").blur();
  }
  for (const given of [20, 0]) {
    await page.evaluate((value) => window.give(value), given);
    await expect(page.locator("#given")).toHaveText(String(given));
    await expectReading(page, 0, outageAt(20));
  }
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("Vue can bind a reactive object, replace it and change it in place", async ({ page, server }, {
  outputDir,
}) => {
  const main = `import { createApp, reactive, ref } from "vue/dist/vue.esm-browser.prod.js"; import "nakagami-outage/element";
    const [scenario, edited] = [ref(${SCENARIO}), (window.edited = reactive(${SCENARIO}))];
    const app = createApp({ setup: () => ({ scenario, edited }), template: \`
      <output>q = {{ scenario.protectionDb }} dB</output>
      <outage-calculator v-if="edited.protectionDb === 15" :scenario="scenario" @change="scenario = $event.detail.scenario" />
      <outage-calculator v-else :scenario="JSON.stringify(edited)" />\` });
    app.config.compilerOptions.isCustomElement = (tag) => tag === "outage-calculator";
    app.mount("#app");`;
  await openApp({ page, server }, outputDir, { "main.jsx": main });
  await expectEditsToLast(page);
  for (const protectionDb of [18, 21]) {
    await page.evaluate((value) => (window.edited.protectionDb = value), protectionDb);
    await expectReading(page, 0, outageAt(protectionDb));
  }
});

test("a value equal to the current one changes nothing, and an earlier one resets", async ({
  page,
  open,
}) => {
  await open();
  const set = (script) =>
    page
      .locator("outage-calculator")
      .evaluate((element, text) => void new Function("element", text)(element), script);
  await set("element.scenario = element.scenario");
  expect((await stateOf(page)).setup.desired).toHaveLength(6);
  await set(`element.scenario = ${SCENARIO}`);
  await field(page, "Protection ratio q").fill("9");
  await field(page, "Interferer 1 m").fill("much");
  await set("element.state = element.state; element.scenario = element.scenario");
  await expect(field(page, "Interferer 1 m")).toHaveValue("much");
  await set(`element.scenario = ${SCENARIO}`);
  await expectReading(page, 0, outageAt(15));
});

test("a server can import the element and render its tag", () => {
  const script = `import "nakagami-outage/element";
    import { createElement } from "react"; import { renderToString } from "react-dom/server";
    console.log(renderToString(createElement("outage-calculator", { theme: "dark", scenario: ${SCENARIO} })));`;
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" });
  expect(output).toBe('<outage-calculator theme="dark"></outage-calculator>\n');
});
