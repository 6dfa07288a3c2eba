import * as wasm from "../../wasm/engine.js";
import type {
  CalculatorState,
  CellLayout,
  Interferer,
  PlotWindow,
  Reference,
  Scenario,
  Setup,
  Span,
} from "../../wasm/engine.js";
import { call } from "../api/call.js";
import { OutageError } from "../api/error.js";
import { type Plotted, withWindow } from "./axes.js";
import {
  hasRival,
  referenceDb,
  type ReferenceDbs,
  scenarioOf,
  withCurvesInView,
  withoutLayout,
} from "./setup.js";
import { attempt, type OnRefusal, Slice } from "./slice.js";
import type { Store } from "./store.js";

/** Finds `unfadedSir` without holding the page. Resolves to nothing if the reader cancels that. */
export type FindKnee = (scenario: Scenario) => Promise<number | undefined>;

/** Whether the signal can be in outage with no row in the table, and no layout. */
const hasFloor = (setup: Setup): boolean => hasRival({ ...setup, interferers: [], layout: undefined });

/** The state as slices, and the edits that span several of them. Each says whether it went through. */
export class Editor {
  readonly root: Slice<CalculatorState>;
  readonly #store: Store;
  readonly #report: OnRefusal;
  readonly #findKnee: FindKnee;

  constructor(store: Store, report: OnRefusal, findKnee: FindKnee) {
    this.root = new Slice(store, report);
    this.#store = store;
    this.#report = report;
    this.#findKnee = findKnee;
  }

  readonly setLayout = (layout: CellLayout | undefined): Promise<boolean> =>
    this.#moveCurves(
      (setup) => {
        // A layout may have stood in for a table that is empty.
        const rows = hasRival({ ...setup, layout }) ? setup.interferers : [{ m: 1, power: 1 }];
        return { layout, interferers: rows };
      },
      layout ? "setup.interferers" : "setup.layout",
    );

  readonly replaceRows = (interferers: Interferer[]): Promise<boolean> =>
    this.#moveCurves(() => ({ interferers }), "setup.interferers");

  readonly appendRows = (rows: Interferer[]): Promise<boolean> =>
    this.#moveCurves(({ interferers }) => ({ interferers: interferers.concat(rows) }), "axes.sir");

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
    const average = plotted.measure === "outage" ? undefined : { ...start.average, ceiling };
    return (across, up) => {
      const window = call(wasm.moved_window, { ...start, average }, plotted.sweep, across, up);
      axes.drag(withWindow(start, plotted, window));
    };
  };

  /** What was typed at or under `replaced` is dropped. */
  async #moveCurves(change: (setup: Setup) => Partial<Setup>, replaced: string): Promise<boolean> {
    const before = this.#store.state.setup;
    const setup = { ...before, ...change(before) };
    try {
      const kneeDb = await this.#findKnee(scenarioOf(setup));
      if (kneeDb === undefined) return false;
      const { state } = this.#store;
      if (state.setup !== before) return await this.#moveCurves(change, replaced);
      return attempt(this.#report, () =>
        this.#store.change(withCurvesInView({ ...state, setup }, kneeDb), replaced),
      );
    } catch (error) {
      if (!(error instanceof OutageError)) throw error;
      this.#report(error);
      return false;
    }
  }
}
