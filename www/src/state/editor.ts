import * as wasm from "../../wasm/engine.js";
import type {
  CalculatorState,
  CellLayout,
  Interferer,
  Modulation,
  PlotWindow,
  Reference,
  Scenario,
  Setup,
  Span,
} from "../../wasm/engine.js";
import { call } from "../api/call.js";
import { OutageError } from "../api/error.js";
import { type Plotted, plottedBy, withSweep, withWindow } from "./axes.js";
import { trustRows } from "./check.js";
import { labelsOf } from "./labels.js";
import { type LayoutKind, withLayoutKind } from "./network.js";
import { hasRival, referenceDb, type ReferenceDbs, scenarioOf, withLayout, withoutLayout } from "./setup.js";
import { attempt, type OnRefusal, Slice } from "./slice.js";
import type { Store } from "./store.js";

/** Throws unless the scenario is valid. Resolves to false if the reader cancels that. */
export type CheckScenario = (scenario: Scenario) => Promise<boolean>;

/** Whether the signal can be in outage with no row in the table, and no layout. */
const hasFloor = (setup: Setup): boolean => hasRival({ ...setup, interferers: [], layout: undefined });

const withSirShifted = (state: CalculatorState, db: number): CalculatorState =>
  db === 0
    ? state
    : { ...state, setup: { ...state.setup, sirDb: Number((state.setup.sirDb + db).toFixed(12)) } };

/** The state as slices, and the edits that span several of them. Each says whether it went through. */
export class Editor {
  readonly root: Slice<CalculatorState>;
  readonly #store: Store;
  readonly #report: OnRefusal;
  readonly #check: CheckScenario;

  constructor(store: Store, report: OnRefusal, check: CheckScenario) {
    this.root = new Slice(store, report);
    this.#store = store;
    this.#report = report;
    this.#check = check;
  }

  readonly setLayout = (layout: CellLayout | undefined): Promise<boolean> =>
    this.#replaceInterference(
      (setup) => withLayout(setup, layout),
      layout ? "setup.interferers" : "setup.layout",
    );

  readonly setLayoutKind = (kind: LayoutKind): boolean =>
    attempt(this.#report, () => this.#store.change(withLayoutKind(this.#store.state, kind), "setup"));

  readonly replaceRows = (interferers: Interferer[]): Promise<boolean> =>
    this.#replaceInterference((setup) => ({ ...setup, interferers }), "setup.interferers");

  readonly appendRows = (rows: Interferer[]): Promise<boolean> =>
    this.#replaceInterference(
      (setup) => ({ ...setup, interferers: setup.interferers.concat(rows) }),
      "axes.sir",
    );

  /** A link has one modulation, whether the receiver or an error rate names it. */
  readonly setModulation = (modulation: Modulation): boolean => {
    const { state } = this.#store;
    const [{ setup, axes }, { need }, { average }] = [state, state.setup, state.axes];
    const next = {
      ...state,
      setup: need?.modulation ? { ...setup, need: { ...need, modulation } } : setup,
      axes: average?.modulation ? { ...axes, average: { ...average, modulation } } : axes,
    };
    const change = (): void => {
      // Where Eb/N₀ is on the axis, it is what the reader gave.
      const isPerBit = plottedBy(state).sweep === "eb-n0" && !setup.budget;
      const shift = isPerBit ? (labelsOf(next).ebN0OffsetDb ?? 0) - (labelsOf(state).ebN0OffsetDb ?? 0) : 0;
      this.#store.change(withSirShifted(next, shift), "axes.average.modulation");
    };
    return attempt(this.#report, change);
  };

  /** Puts Eb/N₀ on the axis in place of the SNR, or back. As between any two ratios, the number stays. */
  readonly setPerBit = (isPerBit: boolean): boolean => {
    const { state } = this.#store;
    const offsetDb = state.setup.reference === "unit" ? 0 : (labelsOf(state).ebN0OffsetDb ?? 0);
    const next = { ...state, axes: withSweep(state.axes, isPerBit ? "eb-n0" : "sir") };
    return attempt(this.#report, () =>
      this.#store.change(withSirShifted(next, isPerBit ? offsetDb : -offsetDb), "setup.sirDb"),
    );
  };

  /** Something must be left to drown the signal, so the last row turns into noise. */
  readonly removeRow = (index: number): boolean => {
    const { state } = this.#store;
    const rows = state.setup.interferers;
    if (rows.length > 1 || hasFloor(state.setup))
      return this.root.at("setup").at("interferers").splice(index, 1);
    const setup = { ...state.setup, interferers: [], noise: rows[0]?.power ?? 1 };
    return attempt(this.#report, () => this.#store.change({ ...state, setup }, "setup.interferers"));
  };

  /**
   * Between two ratios the number stays, since the reader means it. Between a ratio and a power the
   * link stays, and the number and the axis follow.
   */
  readonly setReference = (reference: Reference, referenceDbs?: ReferenceDbs): boolean => {
    const { state } = this.#store;
    const { setup, axes } = state;
    const plain = (): boolean => this.root.at("setup").at("reference").set(reference);
    if (!referenceDbs || (reference === "unit") === (setup.reference === "unit")) return plain();
    const shift = referenceDb(setup.reference, referenceDbs) - referenceDb(reference, referenceDbs);
    const axisShift = 5 * Math.round(shift / 5);
    const converted = {
      ...state,
      setup: { ...setup, reference, sirDb: Number((setup.sirDb + shift).toFixed(4)) },
      axes: { ...axes, sir: { from: axes.sir.from + axisShift, to: axes.sir.to + axisShift } },
    };
    // It is refused if that leads beyond the limits.
    return attempt(this.#report, () => this.#store.change(converted, "setup.sirDb")) || plain();
  };

  readonly turnLayoutIntoRows = (): boolean =>
    this.root.at("setup").set(withoutLayout(this.#store.state.setup));

  readonly showWindow = (plotted: Plotted, window: PlotWindow): boolean => {
    const axes = this.root.at("axes");
    return axes.set(withWindow(axes.value, plotted, window));
  };

  /**
   * Starts a pan or a zoom of a plot whose top is at `ceiling`. The function takes the new edges, as
   * fractions of the window as it is now.
   */
  readonly grabWindow = (plotted: Plotted, ceiling: number): ((across: Span, up: Span) => void) => {
    const axes = this.root.at("axes");
    const start = axes.value;
    const coverage = plotted.isCoverage ? start.coverage : undefined;
    const average = plotted.measure === "outage" ? undefined : { ...start.average, ceiling };
    return (across, up) => {
      const window = call(wasm.moved_window, { ...start, average, coverage }, plotted.sweep, across, up);
      axes.drag(withWindow(start, plotted, window));
    };
  };

  /** A long table is checked without holding the page. What was typed at or under `replaced` is dropped. */
  async #replaceInterference(change: (setup: Setup) => Setup, replaced: string): Promise<boolean> {
    const before = this.#store.state.setup;
    try {
      const setup = change(before);
      if (!(await this.#check(scenarioOf(setup)))) return false;
      const { state } = this.#store;
      if (state.setup !== before) return await this.#replaceInterference(change, replaced);
      if (!setup.layout) trustRows(setup.interferers);
      return attempt(this.#report, () => this.#store.change({ ...state, setup }, replaced));
    } catch (error) {
      if (!(error instanceof OutageError)) throw error;
      this.#report(error);
      return false;
    }
  }
}
