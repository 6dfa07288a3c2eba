import { html, LitElement, type PropertyDeclarations, type TemplateResult } from "lit";
import type { CalculatorState, Scenario } from "../../wasm/engine.js";
import { runningModule } from "../api/call.js";
import { init } from "../api/engine.js";
import { messageOf } from "../api/error.js";
import type { ScenarioInput } from "../api/functions.js";
import { afterNextPaint } from "../compute/next-task.js";
import { copyOf } from "../state/copy.js";
import { DEFAULT_DISPLAY, type Display, type Theme, type View } from "../state/display.js";
import { stamped } from "../state/file.js";
import { scenarioOf } from "../state/setup.js";
import { shell } from "../ui/views/shell.js";
import { KEEP_DRAGS } from "../ui/widgets/gestures.js";
import { Address } from "./address.js";
import { FrameHeight } from "./frame-height.js";
import { Session } from "./session.js";
import { Settings } from "./settings.js";
import { STYLES } from "./styles.js";
import { Translation } from "./translation.js";

export interface ChangeDetail {
  /** The scenario of the first curve. */
  scenario: Scenario;
  state: CalculatorState;
}

const OLDEST_BROWSERS = "The calculator needs Chrome 111, Firefox 113 or Safari 16.4, or a later one";

/** Between them, these came last in each browser. */
const isRecent = (): boolean =>
  "DecompressionStream" in window && CSS.supports("color", "color-mix(in srgb, red, red)");

const orDefault = (fallback: string) => ({
  fromAttribute: (value: string | null): string => value ?? fallback,
});

/**
 * `<outage-calculator>`. Fires `change`, a `CustomEvent<ChangeDetail>`, when the reader edits it.
 */
export class OutageCalculator extends LitElement implements Display {
  static override styles = STYLES;
  static override properties: PropertyDeclarations = {
    view: { reflect: true, useDefault: true, converter: orDefault(DEFAULT_DISPLAY.view) },
    theme: { reflect: true, useDefault: true, converter: orDefault(DEFAULT_DISPLAY.theme) },
    controls: {},
    projector: { type: Boolean, reflect: true },
    sentence: {},
    page: { type: Boolean },
    // The attributes' JSON text goes to the setters below, which can say what is wrong with it.
    state: { noAccessor: true },
    scenario: { noAccessor: true },
  };

  declare view: View;
  declare theme: Theme;
  declare controls: string | null;
  /** Large type and thick lines. */
  declare projector: boolean;
  /** The name of a start. Its sentence is shown, if that is true of the scenario. */
  declare sentence: string | null;
  /** Set if the calculator is the whole page, and so may keep its state in the address. */
  declare page: boolean;

  readonly #session: Session = new Session(this, {
    onEdit: () => this.#edited(),
    onDisplayChange: () => this.#address.scheduleWrite(),
    renderNow: () => this.performUpdate(),
  });
  readonly #address: Address = new Address(this, this.#session);
  readonly #settings: Settings = new Settings(this, this.#session);
  readonly #frameHeight: FrameHeight = new FrameHeight(this, this.#session.space);
  #startup: Promise<void> | undefined;
  #phase: "loading" | "ready" | { failure: string } = "loading";

  constructor() {
    super();
    Object.assign(this, DEFAULT_DISPLAY, { page: false });
    this.addController(new Translation(this));
  }

  /** Resolves when the calculator has started, or has said why it cannot. If it is in sight, quick results are drawn by then. */
  get ready(): Promise<void> {
    this.#startup ??= this.#start();
    return this.#startup;
  }

  /** Everything on show: the same object as a saved file holds. */
  get state(): CalculatorState {
    return this.#settings.read("state", () =>
      runningModule() ? stamped(this.#session.state) : this.#session.state,
    );
  }

  set state(state: CalculatorState | string | null | undefined) {
    this.#settings.write("state", state);
  }

  /** The scenario of the first curve. Setting another shows that one curve. */
  get scenario(): Scenario {
    return this.#settings.read("scenario", () => scenarioOf(this.#session.state.setup));
  }

  set scenario(scenario: ScenarioInput | string | null | undefined) {
    this.#settings.write("scenario", scenario);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.ready;
  }

  protected override render(): TemplateResult {
    return html`<div class="sizer"></div>
      <div class="container" @pointermove=${KEEP_DRAGS} @touchmove=${KEEP_DRAGS}>${this.#content()}</div>`;
  }

  #content(): TemplateResult {
    if (this.#phase === "ready" && this.isConnected) return shell(this.#session);
    if (typeof this.#phase === "string") return html`<p class="waiting">Loading the calculator…</p>`;
    return html`<p class="waiting" role="alert">${this.#phase.failure}</p>`;
  }

  async #start(): Promise<void> {
    try {
      if (!isRecent()) throw new Error("this one is older");
      await init();
      this.#settings.applyWaiting();
      await this.#address.read();
      if (!this.#settings.wasWritten) this.#session.openOnStartOfView();
      await this.#session.visibility.known();
      this.#session.space.measureNow();
      this.#phase = "ready";
      if (this.#session.visibility.isVisible) await this.#showCurvesFirst();
    } catch (error) {
      const failure = /security policy|CSP|unsafe-eval/i.test(messageOf(error))
        ? "This page’s Content Security Policy blocks WebAssembly. Add 'wasm-unsafe-eval' to its script-src, or embed the calculator in an iframe."
        : `${OLDEST_BROWSERS}, with WebAssembly switched on (${messageOf(error)}).`;
      this.#phase = { failure };
    }
    this.requestUpdate();
    if (this.isConnected) await this.updateComplete;
    this.#frameHeight.begin();
  }

  async #showCurvesFirst(): Promise<void> {
    this.#session.isFirstFrame = true;
    this.requestUpdate();
    await afterNextPaint();
    this.#session.isFirstFrame = false;
  }

  #edited(): void {
    this.#address.scheduleWrite();
    // Copied only if a listener looks, since a table can have 100,000 rows.
    const { state } = this.#session;
    const detail: ChangeDetail = {
      get scenario() {
        return copyOf(scenarioOf(state.setup));
      },
      get state() {
        return copyOf(stamped(state));
      },
    };
    this.dispatchEvent(new CustomEvent("change", { detail, bubbles: true, composed: true }));
  }
}
