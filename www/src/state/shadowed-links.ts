// Shadowing that some links have and the others lack.

import type { Link, Setup } from "../../wasm/engine.js";
import { anyHasSigma, hasRandomCells, interferingLinks } from "./setup.js";

export interface OneSided {
  /** The links that have none. */
  bare: "signal" | "interferers";
  /** That of the first link that has one. */
  sigmaDb: number;
}

const transmitterLinks = ({ budget }: Setup): Link[] => (budget?.interferers ?? []).map(({ link }) => link);

const lacksSigma = (links: Link[]): boolean => links.length > 0 && !anyHasSigma(links);

const firstSigma = (links: Link[]): number | undefined =>
  anyHasSigma(links) ? links.find(({ shadowingDb = 0 }) => shadowingDb > 0)?.shadowingDb : undefined;

/** Nothing if all links are shadowed or none is. A σ of 0 was typed on purpose, so it counts as given. */
export function oneSidedShadowing(setup: Setup): OneSided | undefined {
  // The shadowing of random cells is the signal’s too.
  if (hasRandomCells(setup)) return undefined;
  const [signals, rivals] = [setup.desired, [interferingLinks(setup), transmitterLinks(setup)]];
  const bare = lacksSigma(signals) ? "signal" : rivals.some(lacksSigma) ? "interferers" : undefined;
  if (!bare) return undefined;
  const sigmaDb = (bare === "signal" ? rivals : [signals]).map(firstSigma).find(Boolean);
  return sigmaDb === undefined ? undefined : { bare, sigmaDb };
}

/** Gives that σ to each link in force that has none. */
export function withAllShadowed(setup: Setup, sigmaDb: number): Setup {
  const shadowed = <T extends Link>(link: T): T => ({ ...link, shadowingDb: link.shadowingDb ?? sigmaDb });
  const { desired, interferers, layout, network, budget } = setup;
  const transmitters = budget?.interferers?.map((row) => ({ ...row, link: shadowed(row.link) }));
  return {
    ...setup,
    desired: desired.map(shadowed),
    ...(layout
      ? { layout: { ...layout, interfering: shadowed(layout.interfering) } }
      : network
        ? { network: { ...network, interfering: shadowed(network.interfering) } }
        : { interferers: interferers.map(shadowed) }),
    ...(budget && transmitters && { budget: { ...budget, interferers: transmitters } }),
  };
}
