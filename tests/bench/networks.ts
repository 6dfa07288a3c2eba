import { outageCurve } from "../../dist/index.js";
import { duration, table, timed } from "./report.js";
import { comparisons, curveBesideSimulation } from "./simulation.js";

const SIR_DBS = Array.from({ length: 200 }, (_, i) => -10 + i / 4);
const EACH = { m: 1, power: 1, exponent: 3.5 };

/** In each, one transmitter is to be expected within a distance of about 1. */
const KINDS = {
  "the plane": (each) => ({ fields: [{ ...each, density: 0.3 }] }),
  "a guard zone": (each) => ({ fields: [{ ...each, density: 0.3, inner: 1 }] }),
  "a count of 300": (each) => ({ fields: [{ ...each, count: 300, inner: 0.5, outer: 18 }] }),
  "random cells": (each) => ({ randomCells: { ...each, density: 0.3 } }),
};

function scenarioOf(kind, shadowingDb) {
  const placed = KINDS[kind]({ ...EACH, shadowingDb });
  const desired = { m: 2.5, shadowingDb: placed.randomCells ? 0 : shadowingDb };
  return { desired, interferers: [], protectionDb: 0, noise: 0.1, ...placed };
}

function againstDensity() {
  const row = (density) => {
    const scenario = {
      ...scenarioOf("a guard zone", 8),
      fields: [{ ...EACH, shadowingDb: 8, density, inner: 1 }],
    };
    // The curve is moved along with the interference.
    const sirDbs = SIR_DBS.map((db) => db + Math.max(0, 10 * Math.log10(density / 0.3)));
    return [String(density), duration(timed(() => outageCurve(scenario, sirDbs, { tolerance: 1e-5 }), 50))];
  };
  return table(["density", "ours at 1e-5"], [3e-6, 3e-3, 3, 3e3, 3e6].map(row));
}

export function measureNetworks() {
  const runs = Object.keys(KINDS).flatMap((kind) =>
    [0, 8].map((sigma) => {
      const { peer, ours } = curveBesideSimulation("outage", scenarioOf(kind, sigma), SIR_DBS, [1e-5], 3);
      return { name: sigma ? `${kind}, σ = ${sigma} dB` : kind, peer, ...ours[0] };
    }),
  );
  return { curves: comparisons(runs), densities: againstDensity() };
}
