// The `state` and `scenario` that the host page sets.

import type { CalculatorState } from "../../wasm/engine.js";
import { runningModule } from "../api/call.js";
import { messageOf } from "../api/error.js";
import type { ScenarioInput } from "../api/functions.js";
import { plainCopy, SCENARIO, STATE } from "../api/shapes.js";
import { copyOf, isSame } from "../state/copy.js";
import { PAPER } from "../state/examples.js";
import { parseJson, stamped, toState } from "../state/file.js";
import { scenarioOf, withScenario } from "../state/setup.js";
import type { Session } from "./session.js";

interface Setting {
  name: "state" | "scenario";
  value: object | string;
  /** Set to the object as it was given, if it may be React that repeats itself. */
  repeated?: unknown;
}

/** What the host gives may be an instance of a class, and may change after it was given. */
const asPlainData = <T>(name: Setting["name"], value: T): T =>
  plainCopy(value, name === "state" ? STATE : SCENARIO);

const parsed = ({ value }: Setting): unknown =>
  typeof value === "string" ? parseJson(value, "text") : value;

/** React keeps an element's props on it, and replaces them once it has set those that changed. */
function reactProp(host: HTMLElement, name: string): unknown {
  const props = Object.entries(host).find(([key]) => key.startsWith("__reactProps"))?.[1] as
    Record<string, unknown> | undefined;
  return props?.[name];
}

export class Settings {
  /** What was set before the wasm module could check it, or before it was clear who set it. */
  #waiting: Setting[] = [];
  #wasRefused = false;
  #wasRead = false;
  /** Whether the page has set a state or a scenario, even if that is the one on show anyway. */
  wasWritten = false;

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

  /**
   * A framework takes a property away by setting nothing, which leaves the curves as they are.
   *
   * React sets an object that is written inline again at every render, whereas other code does that to reset
   * the calculator. Which it was shows a moment later, in whether the object has become React's prop.
   */
  write(name: Setting["name"], given: Setting["value"] | null | undefined): void {
    if (given === null || given === undefined) return;
    this.wasWritten = true;
    this.#dropReactsRepeats();
    const [value, prop] = [asPlainData(name, given), reactProp(this.host, name)];
    const mayBeRepeat = this.host.isConnected && prop !== given && isSame(asPlainData(name, prop), value);
    this.#waiting.push({ name, value, repeated: mayBeRepeat ? given : undefined });
    if (this.#waiting.some(({ repeated }) => repeated)) queueMicrotask(() => this.applyWaiting());
    else this.applyWaiting();
  }

  applyWaiting(): void {
    this.#dropReactsRepeats();
    if (runningModule()) for (const setting of this.#waiting.splice(0)) this.#apply(setting);
  }

  #dropReactsRepeats(): void {
    this.#waiting = this.#waiting.filter(
      ({ name, repeated }) => !repeated || repeated !== reactProp(this.host, name),
    );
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
    // JSON spoils an infinite m, which must not matter to a host that only feeds an edit back.
    const isFedBack = (current: object): boolean =>
      state !== PAPER && setting.value === JSON.stringify(current);
    if (
      typeof setting.value === "string" &&
      isFedBack(setting.name === "state" ? stamped(state) : scenarioOf(state.setup))
    )
      return undefined;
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
