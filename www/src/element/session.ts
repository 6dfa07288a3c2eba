import type { LitElement } from "lit";
import type { CalculatorState } from "../../wasm/engine.js";
import { OneOffJobs } from "../compute/one-off-jobs.js";
import { Jobs } from "../compute/jobs.js";
import { Sharing } from "../share/sharing.js";
import { type Control, controlNames, type Display } from "../state/display.js";
import { Editor } from "../state/editor.js";
import { PAPER } from "../state/examples.js";
import { Locals } from "../state/locals.js";
import { inWords } from "../state/path.js";
import { Store } from "../state/store.js";
import { type Page, type Size, WARNING } from "../ui/views/page.js";
import { Canvases } from "../ui/widgets/canvases.js";
import { AvailableSpace } from "./available-space.js";
import { Printer } from "./printing.js";
import { Scheme } from "./scheme.js";
import { Visibility } from "./visibility.js";

export type Host = LitElement & Display & { page: boolean };

interface Listeners {
  onEdit: () => void;
  onDisplayChange: () => void;
  renderNow: () => void;
}

/** The parts of one calculator, joined up. */
export class Session implements Page {
  readonly history: Store;
  readonly editor: Editor;
  readonly locals: Locals;
  readonly visibility: Visibility;
  readonly printing: Printer;
  readonly space: AvailableSpace;
  readonly jobs: Jobs;
  readonly oneOffJobs: OneOffJobs;
  readonly sharing: Sharing;
  readonly canvases: Canvases;
  isFirstFrame = false;
  readonly #scheme: Scheme;

  constructor(
    private readonly host: Host,
    private readonly listeners: Listeners,
  ) {
    const update = (): void => host.requestUpdate();
    this.history = new Store(PAPER, (edited) => {
      update();
      if (edited) listeners.onEdit();
    });
    this.editor = new Editor(
      this.history,
      (refusal) =>
        this.warn(refusal && `Not changed. ${inWords(refusal.field ?? "value")}: ${refusal.reason}.`),
      async (scenario) => (await this.oneOffJobs.run("Checking the table", "unfadedSir", scenario))?.result,
    );
    this.locals = new Locals(update);
    this.space = new AvailableSpace(host);
    this.#scheme = new Scheme(host);
    this.visibility = new Visibility(host);
    this.jobs = new Jobs(host, () => this.visibility.isVisible || this.printing.handout !== undefined);
    this.printing = new Printer(host, {
      renderNow: listeners.renderNow,
      isComputing: () => this.jobs.isAnyRunning,
    });
    this.oneOffJobs = new OneOffJobs(update);
    this.sharing = new Sharing(this.oneOffJobs);
    this.canvases = new Canvases(host, () => ({ dark: this.dark, projector: host.projector }));
  }

  get state(): CalculatorState {
    return this.history.state;
  }

  get display(): Display {
    const { view, theme, controls, projector } = this.host;
    return { view, theme, controls, projector };
  }

  get isWholePage(): boolean {
    return this.host.page;
  }

  get size(): Size {
    return this.space.size;
  }

  get isPrinting(): boolean {
    return this.printing.isUnderWay;
  }

  get dark(): boolean {
    const theme = this.isPrinting ? "light" : this.host.theme;
    return theme === "dark" || (theme !== "light" && this.#scheme.isDark);
  }

  offers(control: Control): boolean {
    return controlNames(this.host.controls).includes(control);
  }

  setDisplay(changes: Partial<Display>): void {
    Object.assign(this.host, changes);
    this.listeners.onDisplayChange();
  }

  warn(warning: string | undefined): void {
    this.locals.of(WARNING).set(warning);
  }

  open(state: CalculatorState): void {
    this.history.change(state);
    this.locals.forgetDocument();
  }

  /** Replaces the state on behalf of the page around it, and with it the history. */
  load(state: CalculatorState): void {
    this.history.load(state);
    this.locals.forgetDocument();
  }
}
