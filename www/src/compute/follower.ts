// Keeps the answer in the plot's window, until the reader moves that window themselves.

import type { ReactiveController, ReactiveControllerHost } from "lit";
import type { CalculatorState, Overlay, PlotWindow } from "../../wasm/engine.js";
import { OutageError } from "../api/error.js";
import { type Plotted, windowOf, withWindow } from "../state/axes.js";
import { isSame } from "../state/copy.js";
import type { Store } from "../state/store.js";
import { OneOffJobs } from "./one-off-jobs.js";

/** So that the plot does not jump at each digit of a number. */
const TYPING_PAUSE_MS = 400;

/**
 * Who chose the window. One that came with the document moves only if an edit takes the answer out of it.
 * A fitted one also moves to suit the curves better. The reader's own stays.
 */
type Origin = "document" | "fit" | "reader";

export interface PlotOnShow {
  state: CalculatorState;
  overlay: Overlay;
  plotted: Plotted;
  marker: number | undefined;
  /** Absent until the plot is computed. */
  verdict?: { isAnswerInView: boolean; isCramped: boolean };
}

export class Follower implements ReactiveController {
  /** By state, so that Undo brings back who chose the window along with it. */
  readonly #origins = new WeakMap<CalculatorState, Origin>();
  readonly #finished = new WeakSet<CalculatorState>();
  readonly #fitting = new OneOffJobs(() => undefined);
  #last: PlotOnShow | undefined;
  #isOnShow = false;
  #waiting: { state: CalculatorState; timer?: number } | undefined;

  constructor(
    host: ReactiveControllerHost,
    private readonly store: Store,
    private readonly isDragging: () => boolean,
  ) {
    host.addController(this);
  }

  /** Leaves the window of this state as it is. */
  accept(state: CalculatorState, origin: Origin): void {
    this.#origins.set(state, origin);
    this.#finished.add(state);
  }

  /** For the view to call as it renders. */
  see(plot: PlotOnShow): void {
    if (!this.#origins.has(plot.state)) this.#origins.set(plot.state, this.#originOf(plot));
    [this.#last, this.#isOnShow] = [plot, true];
  }

  #originOf({ state, overlay, plotted }: PlotOnShow): Origin {
    const last = this.#last;
    if (!last) return "document";
    if (last.overlay === overlay && !isSame(last.plotted, plotted)) return "fit";
    const [before, now] = [last.state, state].map(({ axes }) => windowOf(axes, plotted));
    if (state.setup === last.state.setup && !isSame(before, now)) return "reader";
    return this.#origins.get(last.state) ?? "document";
  }

  hostUpdate(): void {
    this.#isOnShow = false;
  }

  hostUpdated(): void {
    const plot = this.#isOnShow && !this.isDragging() ? this.#last : undefined;
    if (plot && plot.state === this.#waiting?.state) return;
    this.hostDisconnected();
    if (!plot?.verdict || this.#finished.has(plot.state)) return;
    const [state, verdict, origin] = [plot.state, plot.verdict, this.#origins.get(plot.state)];
    if (origin === "reader" || (verdict.isAnswerInView && !(origin === "fit" && verdict.isCramped))) {
      this.#finished.add(state);
      return;
    }
    this.#waiting = { state };
    if (this.store.gesture)
      this.#waiting.timer = window.setTimeout(() => void this.#follow(plot), TYPING_PAUSE_MS);
    else void this.#follow(plot);
  }

  hostDisconnected(): void {
    clearTimeout(this.#waiting?.timer);
    this.#waiting = undefined;
    this.#fitting.cancel();
  }

  async #follow({ state, overlay, plotted, marker }: PlotOnShow): Promise<void> {
    try {
      const fitted = await this.#fitting.run("", "study", state, { topic: "follow", overlay, marker });
      if (!fitted || this.store.state !== state) return;
      this.#finished.add(state);
      if (isSame(fitted.result, windowOf(state.axes, plotted))) return;
      const next = { ...state, axes: withWindow(state.axes, plotted, fitted.result as PlotWindow) };
      this.accept(next, "fit");
      this.store.amend(next);
    } catch (error) {
      // The plot itself says why it is empty.
      if (!(error instanceof OutageError)) throw error;
      this.#finished.add(state);
    }
  }
}
