import { PAPER_SCENARIO } from "../support/reference.js";
import { comparisons, curveBesideSimulation, CURVES } from "./simulation.js";

const SIR_DBS = Array.from({ length: 200 }, (_, i) => i / 4);

export function measureAntennas() {
  const runs = Object.keys(CURVES).flatMap((measure) =>
    ["selection", "equal-gain", "maximal-ratio"].map((combining) => {
      const scenario = { ...PAPER_SCENARIO, desired: { m: 1.5 }, diversity: { combining, antennas: 4 } };
      const { peer, ours } = curveBesideSimulation(
        measure,
        scenario,
        SIR_DBS,
        [1e-5],
        measure === "outage" ? 3 : 1,
      );
      return { name: `${measure}, ${combining}`, peer, ...ours[0] };
    }),
  );
  return { curves: comparisons(runs) };
}
