export { init } from "./api/engine.js";
export { OutageError, type OutageErrorCode } from "./api/error.js";
export * from "./api/functions.js";
export { parseInterferers } from "./api/table.js";
export type {
  Accuracy,
  CalculatorState,
  CellLayout,
  CellSurvey,
  ClosedForm,
  Combining,
  Diversity,
  Fading,
  Interferer,
  Link,
  LinkBudgetSpec as LinkBudget,
  Modulation,
  Outage,
  ParsedInterferers,
  Reception,
  Reference,
  Scenario,
  SeriesResult,
  Simulation,
  SimulationOptions,
  Sweep as AnySweep,
  Transmitter,
} from "../wasm/engine.js";
export type { BasicSweep as Sweep } from "./state/axes.js";
