import type { ReactiveController } from "lit";
import { messageOf } from "../api/error.js";
import type { OutageCalculator } from "../element/calculator.js";
import { displayOptions } from "../element/options.js";
import type { Session } from "../element/session.js";
import { fromFragment, toFragment } from "./link.js";

const SETTLE_MS = 300;

export const isFramed = (): boolean => window.parent !== window;

/** For a calculator that is the whole page: keeps the address in step and tells a parent its height. */
export class PageLink implements ReactiveController {
  #connection: AbortController | undefined;
  #timer: number | undefined;
  /** Counts reads and writes, so that a slow one cannot overtake a later one. */
  #turn = 0;

  constructor(
    private readonly host: OutageCalculator,
    private readonly session: Session,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (!this.host.page) return;
    document.body.style.margin = "0";
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    addEventListener("hashchange", () => void this.read(), { signal });
    if (!isFramed()) return;
    const observer = new ResizeObserver(() => {
      parent.postMessage({ subject: "lti.frameResize", height: this.host.offsetHeight + 1 }, "*");
    });
    observer.observe(this.host);
    signal.addEventListener("abort", () => {
      observer.disconnect();
    });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    clearTimeout(this.#timer);
  }

  hostUpdated(): void {
    if (!this.host.page) return;
    document.documentElement.style.colorScheme = this.session.dark ? "dark" : "light";
    document.documentElement.style.background = this.session.dark ? "#14181f" : "#fff";
  }

  /** What the page showed before its address held anything; Back returns to it. */
  #start: { state: Session["state"]; options: Record<string, string> } | undefined;

  async read(): Promise<void> {
    if (!this.host.page) return;
    clearTimeout(this.#timer);
    const turn = ++this.#turn;
    const start = (this.#start ??= { state: this.session.state, options: displayOptions(this.host) });
    const fields = new URLSearchParams(location.hash.slice(1));
    try {
      const state = await fromFragment(location.hash);
      if (turn !== this.#turn) return;
      for (const name of ["view", "theme", "controls", "projector"]) {
        const value = fields.get(name) ?? (state ? undefined : start.options[name]);
        if (value === undefined) this.host.removeAttribute(name);
        else this.host.setAttribute(name, value);
      }
      this.session.load(state ?? start.state);
    } catch (error) {
      this.session.warn(`Could not open the link: ${messageOf(error)}.`);
    }
  }

  /** Writes the address once the edits pause, so that one drag is one step for Back. */
  scheduleWrite(): void {
    if (!this.host.page) return;
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => void this.#write(), SETTLE_MS);
  }

  async #write(): Promise<void> {
    const turn = ++this.#turn;
    // An address that still held an older state would bring that back on reload.
    const fragment = await toFragment(this.session.state, displayOptions(this.host)).catch(
      (error: unknown) => {
        this.session.warn(`Reloading will lose this: ${messageOf(error)}.`);
        return "";
      },
    );
    if (turn !== this.#turn || location.hash.slice(1) === fragment) return;
    try {
      // In a frame, new entries would take over the Back button of the page around it.
      history[isFramed() ? "replaceState" : "pushState"](null, "", `#${fragment}`);
    } catch {
      // A sandbox may forbid it; "Copy link" does not depend on the address.
    }
  }
}
