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
  Fading,
  Interferer,
  Outage,
  ParsedInterferers,
  Reference,
  Scenario,
  SeriesResult,
  Simulation,
  SimulationOptions,
  Sweep,
} from "../wasm/engine.js";
