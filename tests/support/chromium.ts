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

/**
 * Chromium builds its address bar's popups for every new page, which costs as much as a short test. It heeds
 * only the last list of features, so this one repeats those of Playwright's that apply.
 */
export const WITHOUT_ADDRESS_BAR = `--disable-features=${[
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup"],
  ...["AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "PaintHolding"],
  ...["HttpsUpgrades", "HttpsFirstBalancedModeAutoEnable", "ThirdPartyStoragePartitioning"],
  ...["AvoidCorsURLLoaderRestartOnRedirect", "LensOverlay", "MediaRouter", "OptimizationHints"],
  ...["NetworkTimeServiceQuerying", "AimEnabled", "PreconnectToSearch"],
].join()}`;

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
