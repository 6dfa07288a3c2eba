import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findProgram(variable, ...names) {
  const onPath = names.flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  return process.env[variable] ?? onPath.find(existsSync);
}

export const LAUNCH_OPTIONS = {
  executablePath: findProgram("CHROMIUM", "chromium", "chromium-browser", "google-chrome"),
};

/** Run before the product, in Node or a page: collects every wasm instance in `globalThis.instances`. */
export function watchInstances() {
  const instantiate = WebAssembly.instantiate;
  globalThis.instances = [];
  WebAssembly.instantiate = async (...parameters) => {
    const result = await instantiate(...parameters);
    globalThis.instances.push(result.instance ?? result);
    return result;
  };
}
