// Installs the project as its users do, in folders outside the checkout.

import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { preview } from "vite";
import { examples } from "../support/docs.js";
import { expect, expectReading, field, test } from "../support/page.js";

const scratch = join(tmpdir(), "nakagami-outage-install-");
const tool = (name) => resolve("node_modules/.bin", name);
// npm passes its own settings down to scripts, and they would point back to the checkout.
const outside = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  ),
);
// A build folder that outlives the test, so that only the first run compiles the dependencies.
const CARGO_TARGET_DIR = resolve("target/install-test");
// The wheel that `npm test` has built shows that the optimised code works. Optimising it again would take minutes.
const quickWheel = { CARGO_PROFILE_NATIVE_OPT_LEVEL: "0", CARGO_PROFILE_NATIVE_LTO: "off" };
const env = { ...outside, ...quickWheel, CARGO_TARGET_DIR, FORCE_COLOR: "0" };
const run = (cwd, command, ...parameters) =>
  execFileSync(command, parameters, { cwd, env, encoding: "utf8", stdio: "pipe" });

let root, repository;

test.beforeAll(() => {
  root = mkdtempSync(scratch);
  // A repository of the working tree, so that uncommitted changes are tested too.
  repository = join(root, "repository");
  const files = run(".", "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")
    .split("\0")
    .filter(existsSync);
  for (const file of files) cpSync(file, join(repository, file), { verbatimSymlinks: true });
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.invalid",
    "commit",
    "--no-gpg-sign",
    "-m",
    "Snapshot",
  );
});

test.afterAll(() => rmSync(root, { recursive: true, force: true }));

const SOURCES = {
  "a tarball": () => {
    const folder = join(root, "packed");
    cpSync(repository, folder, { recursive: true, verbatimSymlinks: true });
    // The git URL below builds from nothing. Here the packages and the module are at hand, as after `npm start`.
    symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
    cpSync("www/wasm", join(folder, "www/wasm"), { recursive: true });
    utimesSync(join(folder, "package-lock.json"), 0, 0);
    return join(folder, run(folder, "npm", "pack", "--silent").trim());
  },
  "a git URL": () => `git+file://${repository}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`from ${name}, a Node script computes and a typed Vite app shows the element`, async ({ page }) => {
    const app = mkdtempSync(join(root, "app-"));
    const write = (file, text) => writeFileSync(join(app, file), text);
    write("package.json", '{ "type": "module", "private": true }');
    run(app, "npm", "install", "--no-audit", "--no-fund", source());

    const [script] = examples("docs/api.md", "js");
    write("script.js", script.code);
    expect(run(app, process.execPath, "script.js")).toBe(script.output);

    write("main.ts", examples("docs/api.md", "ts")[0].code);
    write(
      "wrong.ts",
      `import { outage } from "nakagami-outage";
       // @ts-expect-error: Rice fading has k, not m
       outage({ desired: { fading: "rice", m: 1 }, interferers: [], protectionDb: 0 }, 0);`,
    );
    run(
      app,
      tool("tsc"),
      "--noEmit",
      "--strict",
      "--target",
      "es2022",
      "--module",
      "nodenext",
      "main.ts",
      "wrong.ts",
    );

    expect(readFileSync(join(app, "node_modules/nakagami-outage/dist/NOTICES.txt"), "utf8")).toContain(
      "twofloat",
    );

    // The element is imported for its effect alone, which `sideEffects` must keep.
    write("index.html", '<!doctype html><script type="module" src="main.ts"></script>');
    run(app, tool("vite"), "build");
    const server = await preview({ root: app, configFile: false, preview: { port: 0, host: "127.0.0.1" } });
    try {
      await page.goto(server.resolvedUrls.local[0]);
      await expectReading(page, 0, 1 / 101);
      await field(page, "Protection ratio q").fill("5");
      await expect(page).toHaveTitle("q = 5 dB");
    } finally {
      await server.close();
    }
  });
}

const PYTHON_SOURCES = {
  // `npm test` has built it.
  "a built wheel": () => resolve("target/wheels", readdirSync("target/wheels")[0]),
  "a git URL": () => `git+file://${repository}`,
};

for (const [name, source] of Object.entries(PYTHON_SOURCES)) {
  test(`from ${name}, pip installs a package that computes and has its calculator`, () => {
    const app = mkdtempSync(join(root, "python-"));
    run(app, "python3", "-m", "venv", "--without-pip", "venv");
    const python = join(app, "venv/bin/python");
    run(app, "python3", "-m", "pip", "--python", python, "install", "--no-compile", source());

    const [script] = examples("docs/python.md", "python");
    expect(run(app, python, "-c", script.code)).toBe(script.output);
    const look = `
from importlib import metadata, resources
from nakagami_outage import Calculator
assert "outage-calculator" in Calculator()._esm
print(metadata.distribution("nakagami-outage").read_text("WHEEL"))
print(resources.files("nakagami_outage").joinpath("NOTICES.txt").read_text())`;
    const facts = run(app, python, "-c", look);
    for (const part of ["Tag: cp311-abi3-", "\npyo3 ", "\nrayon ", "\nlit-html "])
      expect(facts).toContain(part);
  });
}

test("a checkout with Git's default for Windows has the same bytes", () => {
  run(root, "git", "clone", "--config", "core.autocrlf=true", repository, "windows");
  expect(
    run(
      root,
      "diff",
      "--recursive",
      "--brief",
      "--exclude=.git",
      "--exclude=target",
      "repository",
      "windows",
    ),
  ).toBe("");
});

test("the core packages, and a fresh crate uses it as a git dependency", () => {
  run(repository, "cargo", "package", "--quiet", "--locked", "-p", "nakagami-outage");
  const crate = join(root, "consumer");
  mkdirSync(crate);
  run(crate, "cargo", "init", "--vcs", "none");
  run(crate, "cargo", "add", "nakagami-outage", "--git", `file://${repository}`);
  const [program] = examples("docs/api.md", "rust");
  writeFileSync(join(crate, "src/main.rs"), program.code);
  expect(run(crate, "cargo", "run", "--quiet")).toBe(program.output);
});
