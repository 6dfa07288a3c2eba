import {
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from "lit";
import type { CalculatorState } from "../../wasm/engine.js";
import { DEFAULT_DISPLAY, type Display } from "../state/display.js";
import { CONTROLS_SHOWN } from "../ui/views/page.js";
import { OPEN_SHEET } from "../ui/views/sheets.js";
import { shell } from "../ui/views/shell.js";
import { type Host, Session } from "./session.js";
import { STYLES } from "./styles.js";
import { Translation } from "./translation.js";

/** The calculator around it would undo, or import a file, on hearing these. */
const KEPT_EVENTS = ["keydown", "keyup", "keypress", "input", "dragover", "drop"];

/**
 * What students will get, inside the Embed sheet: a calculator with no ties to the page. It fires no
 * `change`, and takes a state that is checked already, so that a long table is not copied.
 */
export class OutagePreview extends LitElement implements Host {
  static override styles = STYLES;
  static override properties: PropertyDeclarations = {
    state: { attribute: false },
    display: { attribute: false },
  };

  declare state: CalculatorState;
  declare display: Display;
  view = DEFAULT_DISPLAY.view;
  theme = DEFAULT_DISPLAY.theme;
  controls = DEFAULT_DISPLAY.controls;
  projector = DEFAULT_DISPLAY.projector;
  sentence = DEFAULT_DISPLAY.sentence;
  readonly page = false;

  readonly #session: Session = new Session(this, {
    onEdit: () => undefined,
    onDisplayChange: () => this.requestUpdate(),
    renderNow: () => this.performUpdate(),
  });

  constructor() {
    super();
    this.#session.isPreview = true;
    this.addController(new Translation(this));
    for (const type of KEPT_EVENTS)
      this.addEventListener(type, (event) => {
        // An Escape that nothing in here has used closes the sheet.
        if ((event as KeyboardEvent).key !== "Escape") event.stopPropagation();
      });
  }

  /** Each choice starts it afresh, since what was tried in it is no part of the snippets. */
  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("state") && !changed.has("display")) return;
    Object.assign(this, this.display);
    this.#session.load(this.state);
    this.#session.locals.of(OPEN_SHEET).set(undefined);
    this.#session.locals.of(CONTROLS_SHOWN).set(undefined);
    if (!this.hasUpdated) this.#session.space.measureNow();
  }

  protected override render(): TemplateResult {
    return html`<div class="container">${this.isConnected ? shell(this.#session) : nothing}</div>`;
  }
}
