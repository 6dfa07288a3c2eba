// The `state` and `scenario` that the host page sets.

import type { CalculatorState } from "../../wasm/engine.js";
import { runningModule } from "../api/call.js";
import { messageOf } from "../api/error.js";
import type { ScenarioInput } from "../api/functions.js";
import { plainCopy, SCENARIO, STATE } from "../api/shapes.js";
import { copyOf, isSame } from "../state/copy.js";
import { PAPER } from "../state/examples.js";
import { parseJson, toState } from "../state/file.js";
import { scenarioOf, withScenario } from "../state/setup.js";
import type { Session } from "./session.js";

interface Setting {
  name: "state" | "scenario";
  value: object | string;
}

/** What the host gives may be an instance of a class, and may change after it was given. */
const asPlainData = <T>(name: Setting["name"], value: T): T =>
  plainCopy(value, name === "state" ? STATE : SCENARIO);

const parsed = ({ value }: Setting): unknown =>
  typeof value === "string" ? parseJson(value, "text") : value;

/**
 * React sets an object that is written inline again at every render, whereas other code does that to
 * reset the calculator. React keeps its last props on the element, which tells the two apart.
 */
function isRepeatedByReact(host: HTMLElement, name: Setting["name"], value: unknown): boolean {
  const props = Object.entries(host).find(([key]) => key.startsWith("__reactProps"))?.[1] as
    Record<string, unknown> | undefined;
  const last = props?.[name];
  if (!host.isConnected || last === undefined || last === value) return false;
  return isSame(asPlainData(name, last), asPlainData(name, value));
}

export class Settings {
  /** What was set before the wasm module could check it. */
  #waiting: Setting[] = [];
  #wasRefused = false;
  #wasRead = false;

  constructor(
    private readonly host: HTMLElement,
    private readonly session: Session,
  ) {}

  read<T>(name: Setting["name"], current: () => T): T {
    this.applyWaiting();
    this.#wasRead = true;
    const last = this.#waiting.at(-1);
    return copyOf(last?.name === name ? (parsed(last) as T) : current());
  }

  /** A framework takes a property away by setting nothing, which leaves the curves as they are. */
  write(name: Setting["name"], value: Setting["value"] | null | undefined): void {
    if (value === null || value === undefined || isRepeatedByReact(this.host, name, value)) return;
    this.#waiting.push({ name, value: asPlainData(name, value) });
    this.applyWaiting();
  }

  applyWaiting(): void {
    if (runningModule()) for (const setting of this.#waiting.splice(0)) this.#apply(setting);
  }

  #apply(setting: Setting): void {
    try {
      const next = this.#stateAfter(setting);
      if (next) this.session.load(next);
      else if (this.#wasRefused) this.session.warn(undefined);
      this.#wasRefused = false;
    } catch (error) {
      this.#wasRefused = true;
      this.session.warn(
        `The ${setting.name} given by this page was not used, so the curves below are not for it: ${messageOf(error)}.`,
      );
    }
  }

  /** Nothing if it is what is on show, as when a host feeds an edit back. Undo and the other curves then stay. */
  #stateAfter(setting: Setting): CalculatorState | undefined {
    const [given, { state }] = [parsed(setting), this.session];
    if (setting.name === "state") {
      const next = toState(given, "state");
      return isSame({ ...next, version: 0 }, { ...state, version: 0 }) ? undefined : next;
    }
    const next = withScenario(state, given as ScenarioInput);
    const isOnShow = isSame(scenarioOf(next.setup), scenarioOf(state.setup));
    // A page that asks for the first of the default curves means that one alone, unless it has read it here.
    return isOnShow && (state !== PAPER || (this.#wasRead && isSame(given, scenarioOf(state.setup))))
      ? undefined
      : next;
  }
}
