// What transmitters at random places add to the stage: one drawn network.

import { hasRandomPlaces } from "../../state/setup.js";
import { networkMap } from "../panels/network-map.js";
import type { Content } from "../widgets/content.js";
import { markerOffScenario } from "./marker.js";
import { isStale, type Page } from "./page.js";

const SEEDS = 1_000_000;

/** Absent on paper, and where the reader may not change the network. */
export function drawAnotherOf(page: Page): (() => boolean) | undefined {
  const seed = page.editor.root.at("lesson").at("seed");
  return page.isPrinting || !page.offers("network") ? undefined : () => seed.set((seed.value % SEEDS) + 1);
}

/** Absent unless there is one, and it is on offer. */
export function drawnNetwork(page: Page): Content | undefined {
  if (!hasRandomPlaces(page.state.setup) || !page.offers("network") || page.display.view !== "calculator")
    return undefined;
  const job = page.jobs.study(page.state, "network", "none", { marker: markerOffScenario(page) });
  return job.status === "failed" ? undefined : networkMap(job.value, isStale(page, job), drawAnotherOf(page));
}
