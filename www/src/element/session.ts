import type { CalculatorState } from "../../wasm/engine.js";
import { messageOf, OutageError } from "../api/error.js";
import type { TableSource } from "../api/table.js";
import { Jobs } from "../compute/jobs.js";
import type { SimulatedPoint } from "../compute/monte-carlo.js";
import type { Handout } from "../share/deliver.js";
import type { Format } from "../share/export.js";
import { type Example, PAPER } from "../state/examples.js";
import { Store } from "../state/store.js";
import type { OutageCalculator } from "./calculator.js";
import { Canvases } from "./canvases.js";
import { type Control, controlNames, DEFAULT_DISPLAY, type Display } from "./options.js";

/** What is open, pointed at or half done. None of it is saved. */
export interface Transient {
  warning?: string;
  /** The example last chosen, while its sentence is on show. */
  example?: Example;
  sheet?: "share" | "embed";
  handout?: Handout;
  embed: Display;
  exporting?: { format: Format };
  sections: Record<string, boolean>;
  /** Where each plot's crosshair is. */
  cursors: Record<string, number>;
  allModels?: boolean;
  tableScroll: number;
  /** The table cell that has a slider, and its value when it got it. */
  cell?: { path: string; centre: number };
  pinName: string;
  importing?: { source: TableSource; text: string; fileName?: string };
  /** The points simulated so far, and the state that they are for. */
  simulation?: { state: CalculatorState; points: SimulatedPoint[] };
}

/** All that one calculator's templates read and act on. */
export class Session {
  readonly store: Store;
  readonly jobs: Jobs;
  readonly canvases: Canvases;
  ui: Transient = { embed: DEFAULT_DISPLAY, sections: {}, cursors: {}, tableScroll: 0, pinName: "" };

  constructor(
    readonly host: OutageCalculator,
    onEdit: () => void,
  ) {
    this.jobs = new Jobs(
      host,
      () => this.state.setup.interferers.length > 2000 || this.ui.importing?.fileName !== undefined,
    );
    this.canvases = new Canvases(host, () => ({ dark: this.dark, projector: host.projector }));
    this.store = new Store(PAPER, (edited) => {
      host.requestUpdate();
      if (edited) onEdit();
    });
  }

  get state(): CalculatorState {
    return this.store.state;
  }

  get dark(): boolean {
    const { theme } = this.host;
    return theme === "dark" || (theme !== "light" && this.canvases.systemIsDark);
  }

  offers(control: Control): boolean {
    return controlNames(this.host.controls).includes(control);
  }

  show(changes: Partial<Transient>): void {
    this.ui = { ...this.ui, ...changes };
    this.host.requestUpdate();
  }

  warn(warning: string): void {
    this.show({ warning });
  }

  /** Runs an edit; if the core refuses it, nothing changes and the reason is shown. */
  attempt(edit: () => void): void {
    try {
      edit();
      if (this.ui.warning !== undefined) this.show({ warning: undefined });
    } catch (error) {
      if (!(error instanceof OutageError)) throw error;
      this.warn(`Not changed. ${messageOf(error).replace(/^setup\./, "")}.`);
    }
  }

  /** Replaces everything, as an edit that can be undone. */
  open(state: CalculatorState, example?: Example): void {
    this.store.change(state);
    this.#startAfresh(example);
  }

  /** Replaces everything, on behalf of the page. */
  load(state: CalculatorState): void {
    this.store.load(state);
    this.#startAfresh();
  }

  /** Moves the keyboard focus once the next render is done. */
  focusLater(selector: string): void {
    void this.host.updateComplete.then(() =>
      this.host.renderRoot.querySelector<HTMLElement>(selector)?.focus(),
    );
  }

  #startAfresh(example?: Example): void {
    this.show({
      example,
      warning: undefined,
      sections: {},
      cursors: {},
      cell: undefined,
      allModels: undefined,
    });
  }
}
