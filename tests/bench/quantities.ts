import { quantitySweep } from "../../dist/index.js";
import { PAPER_SCENARIO } from "../support/reference.js";
import { besideSimulation, comparisons } from "./simulation.js";

const SCENARIO = { ...PAPER_SCENARIO, desired: { m: 1.5 } };
const SIR_DB = 30;
const from = (first) => Array.from({ length: 200 }, (_, i) => first + i / 4);

const SWEEPS = {
  density: [{ name: "sinrDensity" }, "protection", from(-5)],
  throughput: [{ name: "throughput" }, "protection", from(-5)],
  "1 % quantile": [{ name: "sinrQuantile", probability: 0.01 }, "sir", from(0)],
  "1 % outage capacity": [{ name: "outageCapacity", targetOutage: 0.01 }, "sir", from(0)],
  "8-PSK symbol error rate": [{ name: "symbolErrorRate", modulation: "8-psk" }, "sir", from(0)],
  "256-QAM symbol error rate": [{ name: "symbolErrorRate", modulation: "256-qam" }, "sir", from(0)],
  "outages a second": [{ name: "fadeRate", motion: { dopplerHz: 1 } }, "sir", from(20)],
};

export function measureQuantities() {
  return comparisons(
    Object.entries(SWEEPS).map(([measure, [quantity, against, values]]) => {
      const curve = (tolerance) => {
        const found = quantitySweep(quantity, SCENARIO, SIR_DB, against, values, { tolerance });
        // A relative error means nothing in dB.
        return "probability" in quantity ? found.map((db) => 10 ** (db / 10)) : found;
      };
      const shallowest = values.indexOf(against !== "sir" ? 20 : "motion" in quantity ? 28 : 0);
      const request = { measure, scenario: SCENARIO, sirDb: SIR_DB, values, shallowest };
      const { peer, ours } = besideSimulation(request, curve, [1e-5], 3);
      return { name: `${measure}, against ${against === "sir" ? "the SIR" : "q"}`, peer, ...ours[0] };
    }),
  );
}
