import type { CalculatorState, Fading, Setup, Sweep, Unit } from "../../wasm/engine.js";
import { inUnit, showNumber } from "./numbers.js";

const REFERENCE_WORDS = { total: "the total interference", mean: "the average interferer" };

export function curveName(link: Fading, riceUnit: Unit): string {
  switch (link.fading) {
    case "none":
      return "No fading";
    case "rice":
      return `Rice K = ${inUnit(riceUnit).show(link.k)}${riceUnit === "linear" ? "" : " dB"}`;
    case "hoyt":
      return `Hoyt ratio ${showNumber(link.ratio)}`;
    case "kappa-mu-shadowed":
      return `κ = ${showNumber(link.kappa)}, μ = ${showNumber(link.mu)}, m = ${showNumber(link.m)}`;
    default:
      return `m₀ = ${showNumber(link.m)}`;
  }
}

/** One quantity's name, unit and axis label. */
export interface Quantity {
  name: string;
  unit: string;
  label: string;
}

/** What `sirDb` means in a setup. */
export function levelOf(setup: Setup, powerUnit: Unit): Quantity & { meaning: string } {
  if (setup.reference === "unit") {
    const unit = powerUnit === "dBm" ? "dBm" : "dB";
    return {
      name: "Desired power",
      unit,
      label: `Mean desired power (${unit})`,
      meaning: "against the desired power",
    };
  }
  const noiseOnly = setup.interferers.length === 0 && !setup.layout;
  const [name, over] = noiseOnly ? ["SNR", "the noise"] : ["SIR", REFERENCE_WORDS[setup.reference]];
  return {
    name,
    unit: "dB",
    label: `${name}: desired power over ${over} (dB)`,
    meaning: `${name} over ${over}`,
  };
}

export function sweptQuantity(state: CalculatorState, sweep: Sweep): Quantity {
  switch (sweep) {
    case "sir":
      return levelOf(state.setup, state.units.power);
    case "protection":
      return { name: "q", unit: "dB", label: "Protection ratio q (dB)" };
    case "m":
      return { name: "m₀", unit: "", label: "Nakagami m₀ of the desired link" };
    case "count":
      return { name: "Interferers", unit: "", label: "Number of interferers" };
  }
}

/** Such as `SIR = 35 dB`. */
export function showQuantity({ name, unit }: Quantity, value: number): string {
  return `${name} = ${showNumber(Number(value.toPrecision(7)))} ${unit}`.trim();
}
