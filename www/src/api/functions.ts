import * as wasm from "../../wasm/engine.js";
import type {
  Accuracy,
  BestThroughput,
  CellLayout,
  CellSurvey,
  ClosedForm,
  Fades,
  FullScenarioSpec,
  HataSpec,
  LinkBudgetKeys,
  LinkBudgetSpec,
  Modulation,
  MotionSpec,
  NamedQuantity,
  Outage,
  Reception,
  Scenario,
  SeriesResult,
  Simulation,
  SimulationOptions,
  Sweep,
} from "../../wasm/engine.js";
import { call } from "./call.js";
import {
  ACCURACY,
  CELL_LAYOUT,
  LINK_BUDGET,
  MOTION,
  QUANTITY,
  SCENARIO,
  SIMULATION_OPTIONS,
} from "./shapes.js";
import { Shaped } from "./tape.js";

/** `protectionDb` may be left out where only a minimum power applies: with no interferers and no noise. */
export type ScenarioInput = Scenario | (FullScenarioSpec & { minimumPower: number });

/** With `hata`, a budget needs no `referenceDistance` and no `exponent`. */
export type LinkBudgetInput = LinkBudgetSpec | (LinkBudgetKeys & { hata: HataSpec; frequency: number });

const asScenario = (value: unknown): Shaped => new Shaped(SCENARIO, value);
const asQuantity = (value: unknown): Shaped => new Shaped(QUANTITY, value);
const asMotion = (value: unknown): Shaped => new Shaped(MOTION, value);
const asAccuracy = (value: unknown): Shaped => new Shaped(ACCURACY, value);
const asOptions = (value: unknown): Shaped => new Shaped(SIMULATION_OPTIONS, value);
const asLayout = (value: unknown): Shaped => new Shaped(CELL_LAYOUT, value);
const asBudget = (value: unknown): Shaped => new Shaped(LINK_BUDGET, value);

/** The outage probability, within a relative tolerance. `error` is absolute. */
export function outage(scenario: ScenarioInput, sirDb: number, accuracy?: Accuracy): Outage {
  return call(wasm.outage, asScenario(scenario), sirDb, asAccuracy(accuracy));
}

/** The outage at each SIR, far faster than point by point. */
export function outageCurve(
  scenario: ScenarioInput,
  sirDbs: ArrayLike<number>,
  accuracy?: Accuracy,
): Float64Array {
  return call(wasm.outage_curve, asScenario(scenario), sirDbs, asAccuracy(accuracy));
}

/**
 * The outage at the desired power of `sirDb` for each of `values`, which stand in for q in dB
 * (`"protection"`), the desired link's m, the number of interferers (`"count"`), the σ in dB of the
 * desired link (`"shadowing"`) or of every interferer (`"interferer-shadowing"`), the number of
 * `"antennas"`, or the SIR itself.
 */
export function outageSweep(
  scenario: ScenarioInput,
  sirDb: number,
  against: Sweep,
  values: ArrayLike<number>,
  accuracy?: Accuracy,
): Float64Array {
  return call(wasm.outage_sweep, asScenario(scenario), sirDb, against, values, asAccuracy(accuracy));
}

/** The lowest SIR in dB whose outage is at most `targetOutage`, to 1e-6 dB. */
export function requiredSir(scenario: ScenarioInput, targetOutage: number): number {
  return call(wasm.required_sir, asScenario(scenario), targetOutage);
}

/** The SIR in dB that would just do if nothing faded. A required SIR less this is the fade margin. */
export function unfadedSir(scenario: ScenarioInput): number {
  return call(wasm.unfaded_sir, asScenario(scenario));
}

/** E[log₂(1 + SINR)] in bit/s/Hz. Interference counts as Gaussian noise; q and the minimum power are ignored. */
export function ergodicCapacity(scenario: FullScenarioSpec, sirDb: number, accuracy?: Accuracy): number {
  return call(wasm.ergodic_capacity, asScenario(scenario), sirDb, asAccuracy(accuracy));
}

/** The same at each SIR, for little more than the cost of one. */
export function ergodicCapacityCurve(
  scenario: FullScenarioSpec,
  sirDbs: ArrayLike<number>,
  accuracy?: Accuracy,
): Float64Array {
  return call(wasm.capacity_curve, asScenario(scenario), sirDbs, asAccuracy(accuracy));
}

/** The mean bit error rate, on the same terms as the capacity. The SINR is that of a symbol. */
export function bitErrorRate(
  scenario: FullScenarioSpec,
  sirDb: number,
  modulation: Modulation,
  accuracy?: Accuracy,
): number {
  return call(wasm.bit_error_rate, modulation, asScenario(scenario), sirDb, asAccuracy(accuracy));
}

/** The same at each SIR, for little more than the cost of one. */
export function bitErrorRateCurve(
  scenario: FullScenarioSpec,
  sirDbs: ArrayLike<number>,
  modulation: Modulation,
  accuracy?: Accuracy,
): Float64Array {
  return call(wasm.error_rate_curve, modulation, asScenario(scenario), sirDbs, asAccuracy(accuracy));
}

/** The density of the SINR in dB at `sinrDb`, per dB. q and the minimum power are ignored. */
export function sinrDensity(
  scenario: FullScenarioSpec,
  sirDb: number,
  sinrDb: number,
  accuracy?: Accuracy,
): number {
  return call(wasm.sinr_density, asScenario(scenario), sirDb, sinrDb, asAccuracy(accuracy));
}

/** (1 − outage)·log₂(1 + q) in bit/s/Hz. Its error is relative however near 1 the outage is. */
export function throughput(scenario: Scenario, sirDb: number, accuracy?: Accuracy): number {
  return call(wasm.throughput, asScenario(scenario), sirDb, asAccuracy(accuracy));
}

/** The q that gives the most throughput, in place of the scenario's own, and that throughput. */
export function bestThroughput(scenario: FullScenarioSpec, sirDb: number): BestThroughput {
  return call(wasm.best_throughput, asScenario(scenario), sirDb);
}

/** The SINR in dB that is undercut with this `probability`, to 1e-6 dB. q and the minimum power are ignored. */
export function sinrQuantile(scenario: FullScenarioSpec, sirDb: number, probability: number): number {
  return call(wasm.sinr_quantile, probability, asScenario(scenario), sirDb, undefined);
}

/** The highest rate in bit/s/Hz that fails no more often than `targetOutage`: log₂(1 + that quantile). */
export function outageCapacity(scenario: FullScenarioSpec, sirDb: number, targetOutage: number): number {
  return call(wasm.outage_capacity, targetOutage, asScenario(scenario), sirDb, undefined);
}

/** The mean symbol error rate, on the same terms as that of the bits. */
export function symbolErrorRate(
  scenario: FullScenarioSpec,
  sirDb: number,
  modulation: Modulation,
  accuracy?: Accuracy,
): number {
  return call(wasm.symbol_error_rate, modulation, asScenario(scenario), sirDb, asAccuracy(accuracy));
}

/**
 * How many times a second the link falls into outage, and for how many seconds on average. With interferers it
 * takes no shadowing, no minimum power, and no combining but maximal-ratio.
 */
export function fades(
  scenario: ScenarioInput,
  sirDb: number,
  motion: MotionSpec,
  accuracy?: Accuracy,
): Fades {
  return call(wasm.fades, asScenario(scenario), sirDb, asMotion(motion), asAccuracy(accuracy));
}

/**
 * The mean outage over a disc whose edge has `edgeSirDb`, where the signal falls as the distance to the
 * `exponent` and the interference is the same everywhere. The rest is the share that is covered.
 */
export function areaOutage(
  scenario: ScenarioInput,
  edgeSirDb: number,
  exponent: number,
  accuracy?: Accuracy,
): number {
  return call(wasm.area_outage, exponent, asScenario(scenario), edgeSirDb, asAccuracy(accuracy));
}

/**
 * As `outageSweep`, for any quantity. The density is taken at q, so a sweep of `"protection"` draws it.
 * `protectionDb` may be left out where it is swept or ignored.
 */
export function quantitySweep(
  quantity: NamedQuantity,
  scenario: FullScenarioSpec,
  sirDb: number,
  against: Sweep,
  values: ArrayLike<number>,
  accuracy?: Accuracy,
): Float64Array {
  const [named, link] = [asQuantity(quantity), asScenario(scenario)];
  return call(wasm.quantity_sweep, named, against, link, sirDb, values, asAccuracy(accuracy));
}

/** The lowest SIR in dB at which a quantity is as good as `target`, to 1e-6 dB. The density and fades have none. */
export function requiredSirFor(quantity: NamedQuantity, scenario: FullScenarioSpec, target: number): number {
  return call(wasm.required_sir_for, asQuantity(quantity), asScenario(scenario), target);
}

/** What arrives of the signal and of any interferers, and the thermal noise. */
export function linkBudget(budget: LinkBudgetInput): Reception {
  return call(wasm.link_budget, asBudget(budget));
}

/** The distance in metres at which `receivedDbm` arrives, unless that is nearer than the law takes. */
export function linkRange(budget: LinkBudgetInput, receivedDbm: number): number | undefined {
  return call(wasm.link_range, asBudget(budget), receivedDbm);
}

/** The paper's series, within the absolute error `epsilon`. `n` is the last index. */
export function series(scenario: ScenarioInput, sirDb: number, epsilon: number): SeriesResult {
  return call(wasm.series, asScenario(scenario), sirDb, epsilon);
}

/** The closed form for a whole m of the desired link. */
export function closedForm(scenario: ScenarioInput, sirDb: number): ClosedForm {
  return call(wasm.closed_form, asScenario(scenario), sirDb);
}

/** A seeded Monte Carlo estimate with its 95 % interval. */
export function simulate(scenario: ScenarioInput, sirDb: number, options: SimulationOptions): Simulation {
  return call(wasm.simulate, asScenario(scenario), sirDb, asOptions(options));
}

/** What a mobile receives in a hexagonal system, and the same as interferer rows. */
export function surveyCells(layout: CellLayout): CellSurvey {
  return call(wasm.survey_cells, asLayout(layout));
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
  return call(wasm.smallest_cluster, asLayout(layout), asScenario(scenario), targetOutage);
}
