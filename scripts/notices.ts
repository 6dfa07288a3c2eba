// The licence notices of all that the build bundles, read from the packages themselves.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** In the form that Vite's `build.license` reports npm packages. */
export interface Notice {
  name: string;
  version?: string;
  identifier?: string;
  text?: string;
}

interface Crate {
  name: string;
  version: string;
  license: string;
  manifest_path: string;
  /** Null for our own. */
  source: string | null;
}

const cargo = (...words: string[]): string =>
  execFileSync("cargo", [...words, "--locked", "--quiet"], { encoding: "utf8", maxBuffer: Infinity });

function licenceText({ manifest_path }: Crate): string {
  const folder = dirname(manifest_path);
  const files = readdirSync(folder).filter((name) => /^(licen[cs]e|copying|copyright|notice)/i.test(name));
  // Where there is a choice of MIT or Apache, we take MIT.
  const hasMit = files.some((name) => /mit/i.test(name));
  const taken = files.filter((name) => !(hasMit && /apache/i.test(name)));
  return taken.map((name) => readFileSync(join(folder, name), "utf8").trim()).join("\n\n");
}

/** The crates that are linked into one of ours: for a `target`, or else for any. */
export function crateNotices(ours: string, target?: string): Notice[] {
  const selection = [`--package=${ours}`, `--target=${target ?? "all"}`, "--edges=normal,no-proc-macro"];
  const tree = cargo("tree", ...selection, "--prefix=none", "--no-dedupe").split("\n");
  const platform = target ? [`--filter-platform=${target}`] : [];
  const { packages } = JSON.parse(cargo("metadata", "--format-version=1", ...platform)) as {
    packages: Crate[];
  };
  return packages
    .filter(({ name, version, source }) => source !== null && tree.includes(`${name} v${version}`))
    .map((crate) => ({ ...crate, identifier: crate.license, text: licenceText(crate) }));
}

export const wasmNotices = (): Notice[] => crateNotices("nakagami-outage-wasm", "wasm32-unknown-unknown");

/** Cargo does not list the standard library, and not every Rust comes with its licence. */
const standardLibrary = (mit: string): Notice => ({
  name: "The Rust standard library, with dlmalloc",
  identifier: "MIT OR Apache-2.0",
  text: `Copyright (c) The Rust Project Developers\nCopyright (c) 2014 Alex Crichton\n\n${mit.slice(mit.indexOf("Permission"))}`,
});

/** Our own licence, then the others. Packages with the same text share one copy of it. */
export function noticesText(others: Notice[]): string {
  const mit = readFileSync("LICENSE", "utf8").trim();
  const own: Notice = { name: "nakagami-outage", identifier: "MIT", text: mit };
  const titlesByText = new Map<string, Set<string>>();
  for (const { name, version, identifier, text } of [own, ...others, standardLibrary(mit)]) {
    if (!text || !identifier) throw new Error(`${name} is bundled, but comes with no licence`);
    const title = `${[name, version].join(" ").trim()} (${identifier})`;
    titlesByText.set(text, (titlesByText.get(text) ?? new Set<string>()).add(title));
  }
  const sections = [...titlesByText].map(([text, titles]) => `${[...titles].join("\n")}\n\n${text}\n`);
  return sections
    .join(`\n${"=".repeat(72)}\n\n`)
    .replaceAll("\r", "")
    .replaceAll("©", "(c)");
}

/** Minifiers keep a comment that starts in this way. */
export const asComment = (notices: string): string => `/*! @license\n\n${notices.replaceAll("*/", "* /")}*/`;
