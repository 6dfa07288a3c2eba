// The calculator as an anywidget. `python/nakagami_outage/_calculator.py` is its other half.

import type { CalculatorState, Scenario } from "../wasm/engine.js";
import "./element.js";
import { asJson } from "./state/file.js";
import type { Display } from "./state/display.js";

type Option = "view" | "theme" | "controls";

interface Traits extends Pick<Display, Option> {
  _shown: { state?: CalculatorState; scenario?: Scenario };
}

interface Model {
  get<Name extends keyof Traits>(name: Name): Traits[Name];
  set<Name extends keyof Traits>(name: Name, value: Traits[Name]): void;
  save_changes(): void;
  on(event: string, listener: () => void): void;
  off(event: string, listener: () => void): void;
}

const OPTIONS: Option[] = ["view", "theme", "controls"];

function render({ model, el }: { model: Model; el: HTMLElement }): () => void {
  const calculator = document.createElement("outage-calculator");
  let reported: Traits["_shown"] | undefined;

  const report = (): void => {
    // By way of its saved form, since the notebook's JSON would spoil an infinite m.
    reported = { state: JSON.parse(asJson(calculator.state)) as CalculatorState };
    model.set("_shown", reported);
    model.save_changes();
  };
  const show = (): void => {
    const shown = model.get("_shown");
    if (shown === reported) return;
    calculator.state = shown.state;
    calculator.scenario = shown.scenario;
    // Only the calculator knows which axes go with a scenario.
    if (!shown.state) void calculator.ready.then(report);
  };
  const listeners = new Map([["change:_shown", show]]);
  for (const name of OPTIONS)
    listeners.set(`change:${name}`, () => Object.assign(calculator, { [name]: model.get(name) }));

  for (const [event, listener] of listeners) {
    listener();
    model.on(event, listener);
  }
  calculator.addEventListener("change", report);
  // JupyterLab would take the keys that are typed into a field for its own commands.
  el.dataset.lmSuppressShortcuts = "true";
  el.append(calculator);
  return () => listeners.forEach((listener, event) => model.off(event, listener));
}

export default { render };
