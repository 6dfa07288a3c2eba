export { init } from "./api/engine.js";
export { OutageError, type OutageErrorCode } from "./api/error.js";
export * from "./api/functions.js";
export { type PlotAxis, type PlotCurve, plotSvg } from "./api/plot.js";
export {
  type ColumnRole,
  type ParsedInterferers,
  type ParsedTable,
  parseInterferers,
  type TableOptions,
} from "./api/table.js";
export type {
  Accuracy,
  BestThroughput,
  CalculatorState,
  CellLayout,
  CellSurvey,
  ClosedForm,
  Combining,
  Diversity,
  Extrapolation,
  Fades,
  Fading,
  Field,
  HataSpec as Hata,
  Interferer,
  Link,
  LinkBudgetSpec as LinkBudget,
  Modulation,
  MotionSpec as Motion,
  NamedQuantity as Quantity,
  Outage,
  Placed,
  RandomCells,
  Reception,
  Reference,
  Scenario,
  SeriesResult,
  Simulation,
  SimulationOptions,
  SkippedLine,
  Sweep as AnySweep,
  Transmitter,
} from "../wasm/engine.js";
export type { BasicSweep as Sweep } from "./state/axes.js";
