import { html, LitElement, type PropertyDeclarations, type TemplateResult } from "lit";
import type { CalculatorState, Scenario } from "../../wasm/engine.js";
import { runningModule } from "../api/call.js";
import { init } from "../api/engine.js";
import { messageOf } from "../api/error.js";
import { copyOf } from "../state/copy.js";
import { DEFAULT_DISPLAY, type Display, type Theme, type View } from "../state/display.js";
import { parseJson, stamped, toState } from "../state/file.js";
import { scenarioOf, withScenario } from "../state/setup.js";
import { shell } from "../ui/views/shell.js";
import { Address } from "./address.js";
import { Session } from "./session.js";
import { STYLES } from "./styles.js";

export interface ChangeDetail {
  /** The scenario of the first curve. */
  scenario: Scenario;
  state: CalculatorState;
}

interface Setting {
  name: "state" | "scenario";
  value: object | string;
}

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
  /** Set if the calculator is the whole page, and so may keep its state in the address. */
  declare page: boolean;

  readonly #session: Session = new Session(this, {
    onEdit: () => this.#edited(),
    onDisplayChange: () => this.#address.scheduleWrite(),
  });
  readonly #address: Address = new Address(this, this.#session);
  /** What was set before the wasm module could check it. */
  #waiting: Setting[] = [];
  #startup: Promise<void> | undefined;
  #phase: "loading" | "ready" | { failure: string } = "loading";

  constructor() {
    super();
    Object.assign(this, DEFAULT_DISPLAY, { page: false });
  }

  /** Resolves when the calculator has started, or has said why it cannot. If it is in sight, quick results are drawn by then. */
  get ready(): Promise<void> {
    this.#startup ??= this.#start();
    return this.#startup;
  }

  /** Everything on show: the same object as a saved file holds. */
  get state(): CalculatorState {
    return this.#read("state", () => (runningModule() ? stamped(this.#session.state) : this.#session.state));
  }

  set state(state: CalculatorState | string | null) {
    this.#write("state", state);
  }

  /** The scenario of the first curve. Setting it shows that one curve. */
  get scenario(): Scenario {
    return this.#read("scenario", () => scenarioOf(this.#session.state.setup));
  }

  set scenario(scenario: Scenario | string | null) {
    this.#write("scenario", scenario);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.ready;
  }

  protected override render(): TemplateResult {
    return html`<div class="sizer"></div>
      <div class="container">${this.#content()}</div>`;
  }

  #content(): TemplateResult {
    if (this.#phase === "ready" && this.isConnected) return shell(this.#session);
    if (typeof this.#phase === "string") return html`<p class="waiting">Loading the calculator…</p>`;
    return html`<p class="waiting" role="alert">${this.#phase.failure}</p>`;
  }

  async #start(): Promise<void> {
    try {
      await init();
      this.#applyWaiting();
      await this.#address.read();
      await this.#session.sight.known;
      this.#session.room.measureNow();
      this.#phase = "ready";
    } catch (error) {
      const failure = /security policy|CSP|unsafe-eval/i.test(messageOf(error))
        ? "This page’s Content Security Policy blocks WebAssembly. Add 'wasm-unsafe-eval' to its script-src, or embed the calculator in an iframe."
        : `The calculator needs a browser from 2023 or later, with WebAssembly switched on (${messageOf(error)}).`;
      this.#phase = { failure };
    }
    this.requestUpdate();
    if (this.isConnected) await this.updateComplete;
  }

  #read<T>(name: Setting["name"], current: () => T): T {
    this.#applyWaiting();
    const last = this.#waiting.at(-1);
    if (last?.name !== name) return copyOf(current());
    return (typeof last.value === "string" ? parseJson(last.value, "text") : copyOf(last.value)) as T;
  }

  #write(name: Setting["name"], value: object | string | null): void {
    if (value === null) return;
    this.#waiting.push({ name, value: runningModule() ? value : copyOf(value) });
    this.#applyWaiting();
  }

  #applyWaiting(): void {
    if (!runningModule()) return;
    for (const { name, value } of this.#waiting.splice(0)) {
      try {
        const given = typeof value === "string" ? parseJson(value, "text") : value;
        this.#session.load(
          name === "state" ? toState(given, "state") : withScenario(this.#session.state, given as Scenario),
        );
      } catch (error) {
        this.#session.warn(
          `The ${name} given by this page was not used, so the curves below are not for it: ${messageOf(error)}.`,
        );
      }
    }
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
        return copyOf(state);
      },
    };
    this.dispatchEvent(new CustomEvent("change", { detail, bubbles: true, composed: true }));
  }
}
