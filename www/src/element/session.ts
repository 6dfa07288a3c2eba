import type { LitElement } from "lit";
import type { CalculatorState } from "../../wasm/engine.js";
import { Follower } from "../compute/follower.js";
import { OneOffJobs } from "../compute/one-off-jobs.js";
import { Jobs } from "../compute/jobs.js";
import { Player } from "../compute/player.js";
import { isFramed } from "../share/deliver.js";
import { Sharing } from "../share/sharing.js";
import { isSame } from "../state/copy.js";
import { type Control, controlNames, type Display, type View } from "../state/display.js";
import { Editor } from "../state/editor.js";
import { PAPER } from "../state/examples.js";
import { startOf } from "../state/lesson-starts.js";
import { Locals } from "../state/locals.js";
import { inWords } from "../state/path.js";
import { Store } from "../state/store.js";
import { EXAMPLE, type Page, type Size, WARNING } from "../ui/views/page.js";
import { Canvases } from "../ui/widgets/canvases.js";
import { AvailableSpace } from "./available-space.js";
import { Press } from "./press.js";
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
  readonly follower: Follower;
  readonly player: Player;
  readonly sharing: Sharing;
  readonly canvases: Canvases;
  isFirstFrame = false;
  isPreview = false;
  embedded = PAPER;
  /** The author's view, once the reader has gone to another. */
  #embeddedView: View | undefined;
  readonly #scheme: Scheme;
  readonly #press: Press;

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
      async (scenario) =>
        (await this.oneOffJobs.run("Checking the table", "unfadedSir", scenario)) !== undefined,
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
    this.#press = new Press(host);
    this.follower = new Follower(host, this.history, () => this.isDragging);
    this.follower.accept(PAPER, "document");
    this.player = new Player(host);
    this.sharing = new Sharing(this.oneOffJobs);
    this.canvases = new Canvases(host, () => ({
      dark: this.dark,
      projector: host.projector,
      isFirstFrame: this.isFirstFrame,
    }));
  }

  get state(): CalculatorState {
    return this.history.state;
  }

  get display(): Display {
    const { view, theme, controls, projector, sentence } = this.host;
    return { view, theme, controls, projector, sentence };
  }

  get isWholePage(): boolean {
    return this.host.page;
  }

  get size(): Size {
    return this.space.size;
  }

  get isDragging(): boolean {
    return this.#press.isDown && this.history.gesture?.isDrag === true;
  }

  get isPrinting(): boolean {
    return this.printing.isUnderWay;
  }

  get dark(): boolean {
    const theme = this.isPrinting ? "light" : this.host.theme;
    return theme === "dark" || (theme !== "light" && this.#scheme.isDark);
  }

  offers(control: Control): boolean {
    // On the site itself nothing was embedded, and the starts do the job.
    if (control === "reset" && this.host.controls === null) return !this.isWholePage || isFramed();
    return controlNames(this.host.controls).includes(control);
  }

  setDisplay(changes: Partial<Display>): void {
    if (changes.view) this.#embeddedView ??= this.host.view;
    Object.assign(this.host, changes);
    this.listeners.onDisplayChange();
  }

  warn(warning: string | undefined): void {
    this.locals.of(WARNING).set(warning);
  }

  open(state: CalculatorState): void {
    this.history.change(state);
    this.follower.accept(state, "document");
    this.#forgetDocument();
    this.locals.of(EXAMPLE).set(null);
  }

  reset(): void {
    if (this.#embeddedView) this.setDisplay({ view: this.#embeddedView });
    this.#embeddedView = undefined;
    if (this.state !== this.embedded || this.history.stale) this.history.change(this.embedded);
    this.#forgetDocument();
  }

  /** Replaces the state on behalf of the page around it, and with it the history. `PAPER` itself means that none is set. */
  load(given: CalculatorState): void {
    const state = given === PAPER ? startOf(this.host.view) : given;
    this.history.load(state);
    this.follower.accept(state, "document");
    this.#forgetDocument();
    [this.embedded, this.#embeddedView] = [state, undefined];
  }

  #forgetDocument(): void {
    this.locals.forgetDocument();
    this.player.forget();
  }

  /** Where no state was set, a lesson may have a start of its own. */
  openOnStartOfView(): void {
    if (this.state === PAPER && startOf(this.host.view) !== PAPER) this.load(PAPER);
  }

  /** After a reload: what was loaded is the reader's own work, and this is what the author embedded. */
  recallEmbedded(given: CalculatorState, view: View): void {
    const state = given === PAPER ? startOf(view) : given;
    [this.embedded, this.#embeddedView] = [state, view];
    this.follower.accept(state, "document");
    // The reader may have gone on to another start altogether.
    if (!isSame(state, this.state)) this.locals.of(EXAMPLE).set(null);
  }
}
