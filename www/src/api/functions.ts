import * as wasm from "../../wasm/engine.js";
import type {
  Accuracy,
  CellLayout,
  CellSurvey,
  ClosedForm,
  LinkBudgetSpec,
  Modulation,
  Outage,
  Reception,
  Scenario,
  SeriesResult,
  Simulation,
  SimulationOptions,
  Sweep,
} from "../../wasm/engine.js";
import { call } from "./call.js";

/** The outage probability, within a relative tolerance. `error` is absolute. */
export function outage(scenario: Scenario, sirDb: number, accuracy?: Accuracy): Outage {
  return call(wasm.outage, scenario, sirDb, accuracy);
}

/** The outage at each SIR, far faster than point by point. */
export function outageCurve(
  scenario: Scenario,
  sirDbs: ArrayLike<number>,
  accuracy?: Accuracy,
): Float64Array {
  return call(wasm.outage_curve, scenario, sirDbs, accuracy);
}

/**
 * The outage at the desired power of `sirDb` for each of `values`, which stand in for q in dB
 * (`"protection"`), the desired link's m, the number of interferers (`"count"`), the σ in dB of the
 * desired link (`"shadowing"`) or of every interferer (`"interferer-shadowing"`), the number of
 * `"antennas"`, or the SIR itself.
 */
export function outageSweep(
  scenario: Scenario,
  sirDb: number,
  against: Sweep,
  values: ArrayLike<number>,
  accuracy?: Accuracy,
): Float64Array {
  return call(wasm.outage_sweep, scenario, sirDb, against, values, accuracy);
}

/** The lowest SIR in dB whose outage is at most `targetOutage`, to 1e-6 dB. */
export function requiredSir(scenario: Scenario, targetOutage: number): number {
  return call(wasm.required_sir, scenario, targetOutage);
}

/** The SIR in dB that would just do if nothing faded. A required SIR less this is the fade margin. */
export function unfadedSir(scenario: Scenario): number {
  return call(wasm.unfaded_sir, scenario);
}

/** E[log₂(1 + SINR)] in bit/s/Hz. Interference counts as Gaussian noise; q and the minimum power are ignored. */
export function ergodicCapacity(scenario: Scenario, sirDb: number, accuracy?: Accuracy): number {
  return call(wasm.ergodic_capacity, scenario, sirDb, accuracy);
}

/** The same at each SIR, for little more than the cost of one. */
export function ergodicCapacityCurve(
  scenario: Scenario,
  sirDbs: ArrayLike<number>,
  accuracy?: Accuracy,
): Float64Array {
  return call(wasm.capacity_curve, scenario, sirDbs, accuracy);
}

/** The mean bit error rate, on the same terms as the capacity. The SINR is that of a symbol. */
export function bitErrorRate(
  scenario: Scenario,
  sirDb: number,
  modulation: Modulation,
  accuracy?: Accuracy,
): number {
  return call(wasm.bit_error_rate, modulation, scenario, sirDb, accuracy);
}

/** The same at each SIR, for little more than the cost of one. */
export function bitErrorRateCurve(
  scenario: Scenario,
  sirDbs: ArrayLike<number>,
  modulation: Modulation,
  accuracy?: Accuracy,
): Float64Array {
  return call(wasm.error_rate_curve, modulation, scenario, sirDbs, accuracy);
}

/**
 * The mean outage over a disc whose edge has `edgeSirDb`, where the signal falls as the distance to the
 * `exponent` and the interference is the same everywhere. The rest is the share that is covered.
 */
export function areaOutage(
  scenario: Scenario,
  edgeSirDb: number,
  exponent: number,
  accuracy?: Accuracy,
): number {
  return call(wasm.area_outage, exponent, scenario, edgeSirDb, accuracy);
}

/** What arrives of the signal and of any interferers, and the thermal noise. */
export function linkBudget(budget: LinkBudgetSpec): Reception {
  return call(wasm.link_budget, budget);
}

/** The distance in metres at which `receivedDbm` arrives, unless that is inside the reference distance. */
export function linkRange(budget: LinkBudgetSpec, receivedDbm: number): number | undefined {
  return call(wasm.link_range, budget, receivedDbm);
}

/** The paper's series, within the absolute error `epsilon`. `n` is the last index. */
export function series(scenario: Scenario, sirDb: number, epsilon: number): SeriesResult {
  return call(wasm.series, scenario, sirDb, epsilon);
}

/** The closed form for a whole m of the desired link. */
export function closedForm(scenario: Scenario, sirDb: number): ClosedForm {
  return call(wasm.closed_form, scenario, sirDb);
}

/** A seeded Monte Carlo estimate with its 95 % interval. */
export function simulate(scenario: Scenario, sirDb: number, options: SimulationOptions): Simulation {
  return call(wasm.simulate, scenario, sirDb, options);
}

/** What a mobile receives in a hexagonal system, and the same as interferer rows. */
export function surveyCells(layout: CellLayout): CellSurvey {
  return call(wasm.survey_cells, layout);
}

/**
 * The smallest cluster size that meets `targetOutage` at the mobile, if any up to 49 does.
 * `scenario` gives the desired link, the noise and the receiver.
 */
export function smallestCluster(
  layout: CellLayout,
  scenario: Scenario,
  targetOutage: number,
): number | undefined {
  return call(wasm.smallest_cluster, layout, scenario, targetOutage);
}
