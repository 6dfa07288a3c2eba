import type { CalculatorState, CellLayout, Interferer, Reference, Setup } from "../../wasm/engine.js";
import { withCurvesInView, withoutLayout } from "./setup.js";
import { attempt, type Report, Slice } from "./slice.js";
import type { Store } from "./store.js";

/** The state as slices, and the edits that reach across them. Each says whether it went through. */
export class Editor {
  readonly root: Slice<CalculatorState>;
  readonly #store: Store;
  readonly #report: Report;

  constructor(store: Store, report: Report) {
    this.root = new Slice(store, report);
    this.#store = store;
    this.#report = report;
  }

  readonly setReference = (reference: Reference): boolean =>
    this.#moveCurves({ reference }, "setup.reference");

  readonly setLayout = (layout: CellLayout | undefined): boolean =>
    this.#moveCurves({ layout }, layout ? "setup.interferers" : "setup.layout");

  readonly replaceRows = (interferers: Interferer[]): boolean =>
    this.#moveCurves({ interferers }, "setup.interferers");

  readonly appendRows = (rows: Interferer[]): boolean =>
    this.#moveCurves({ interferers: this.#store.state.setup.interferers.concat(rows) }, "axes.sir");

  readonly turnLayoutIntoRows = (): boolean =>
    this.root.at("setup").set(withoutLayout(this.#store.state.setup));

  /** What was typed at or under `replaced` is dropped. */
  #moveCurves(changes: Partial<Setup>, replaced: string): boolean {
    const { state } = this.#store;
    return attempt(this.#report, () =>
      this.#store.change(withCurvesInView({ ...state, setup: { ...state.setup, ...changes } }), replaced),
    );
  }
}
