import type { ReactiveController, ReactiveControllerHost } from "lit";
import type * as wasm from "../../wasm/engine.js";
import type { CalculatorState, Overlay, Topic } from "../../wasm/engine.js";
import { Job, request } from "./job.js";
import type { Request } from "./work.js";

/** The type of the answer to each topic. */
export interface Answers extends Record<Topic, unknown> {
  plot: wasm.OutagePlot;
  exactPlot: wasm.OutagePlot;
  program: wasm.Program;
  point: wasm.OperatingPoint;
  fit: wasm.PlotWindow;
  follow: wasm.PlotWindow;
  numbers: wasm.Table;
  clusters: wasm.Clusters;
  interpolation: wasm.Table;
  fentonWilkinson: wasm.Table;
  series: wasm.SeriesStudy;
  paperTables: wasm.PaperTables;
  simulation: wasm.SimulatedPoints;
  coverage: wasm.Coverage;
  ledger: wasm.Ledger;
  network: wasm.DrawnNetwork;
  scene: wasm.Scene;
  expected: wasm.Expected;
}

/** The parts of the state that an answer depends on. */
function partsFor(topic: Topic, { setup, axes, target, pins, units, lesson }: CalculatorState): unknown[] {
  if (topic === "paperTables") return [lesson.epsilon, lesson.paperProtectionDb];
  if (topic === "ledger") return [setup];
  if (topic === "scene" || topic === "expected") return [setup, units, lesson];
  if (topic === "network") return [setup, units, axes.average, axes.coverage, lesson.seed];
  if (topic === "coverage") {
    // The map goes on while the mobile moves.
    const layout = { ...setup.layout, x: 0, y: 0 };
    return [JSON.stringify({ ...setup, interferers: [], layout }), target, units];
  }
  const isLesson = topic === "series" || topic === "simulation";
  return [setup, axes, units, ...(isLesson ? [lesson] : [target, pins])];
}

/**
 * The work that the templates ask for. A job is ended as soon as a render asks for it with other
 * inputs, or does not ask for it. None runs while the calculator is out of sight.
 */
export class Jobs implements ReactiveController {
  readonly #jobs = new Map<string, { inputs: readonly unknown[]; job: Job<unknown> }>();
  readonly #wanted = new Set<string>();

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly isVisible: () => boolean,
  ) {
    host.addController(this);
  }

  get isAnyRunning(): boolean {
    return [...this.#jobs.values()].some(({ job }) => job.status === "running");
  }

  /** The job `name`, begun anew if any of `inputs` is not the very one of last time. */
  use<T>(name: string, inputs: readonly unknown[], work: Request): Job<T> {
    this.#wanted.add(name);
    let entry = this.#jobs.get(name);
    if (!entry || inputs.some((input, i) => !Object.is(input, entry?.inputs[i]))) {
      entry?.job.drop();
      entry = { inputs, job: new Job(work, () => this.host.requestUpdate(), entry?.job.value) };
      this.#jobs.set(name, entry);
    }
    if (this.isVisible()) entry.job.start();
    else entry.job.pause();
    return entry.job as Job<T>;
  }

  /** `name` tells apart jobs of one topic whose answers must not stand in for each other. */
  study<T extends Topic>(
    state: CalculatorState,
    topic: T,
    overlay: Overlay = "none",
    { name = "", marker }: { name?: string; marker?: number } = {},
  ): Job<Answers[T]> {
    return this.use(
      `${topic} ${overlay} ${name}`,
      [
        ...partsFor(topic, state),
        marker,
        marker !== undefined && (state.axes.other?.sweep ?? state.axes.sweep),
      ],
      request("study", state, { topic, overlay, marker }),
    );
  }

  hostUpdate(): void {
    this.#wanted.clear();
  }

  hostUpdated(): void {
    for (const [name, { job }] of this.#jobs) {
      if (this.#wanted.has(name)) continue;
      job.drop();
      this.#jobs.delete(name);
    }
  }

  hostDisconnected(): void {
    this.#wanted.clear();
    this.hostUpdated();
  }
}
