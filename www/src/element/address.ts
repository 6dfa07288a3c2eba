import type { ReactiveController } from "lit";
import { messageOf } from "../api/error.js";
import { OneOffJobs } from "../compute/one-off-jobs.js";
import { isFramed } from "../share/deliver.js";
import { trustState } from "../state/check.js";
import { DEFAULT_DISPLAY, displayOptions, type View } from "../state/display.js";
import type { Host, Session } from "./session.js";

const SETTLE_MS = 300;

interface Start {
  state: Session["state"];
  options: Record<string, string>;
}

/** For a calculator that is the whole page: keeps the address in step. */
export class Address implements ReactiveController {
  #connection: AbortController | undefined;
  #timer: number | undefined;
  /** Apart from the reader's own, since it needs no progress and must not end a save. */
  readonly #writing = new OneOffJobs(() => undefined);

  constructor(
    private readonly host: Host,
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
  #start: Start | undefined;

  /** The fragment that the author wrote. It goes into each entry of the history, which outlasts a reload. */
  #embedded = "";

  async read(): Promise<void> {
    if (!this.host.page) return;
    clearTimeout(this.#timer);
    this.#writing.cancel();
    const start = (this.#start ??= { state: this.session.state, options: displayOptions(this.host) });
    const fields = new URLSearchParams(location.hash.slice(1));
    try {
      const link = await this.session.oneOffJobs.run("Opening the link", "readLink", location.hash);
      if (!link) return;
      const state = link.result && trustState(link.result);
      for (const name of Object.keys(DEFAULT_DISPLAY)) {
        const value = fields.get(name) ?? (state ? undefined : start.options[name]);
        if (value === undefined) this.host.removeAttribute(name);
        else this.host.setAttribute(name, value);
      }
      this.session.load(state ?? start.state);
      await this.#recallEmbedded(start);
    } catch (error) {
      this.session.warn(`Could not open the link: ${messageOf(error)}.`);
    }
  }

  async #recallEmbedded(start: Start): Promise<void> {
    const kept = (history.state as { embedded?: unknown } | null)?.embedded;
    this.#embedded = typeof kept === "string" ? kept : location.hash;
    if (this.#embedded === location.hash || !this.session.offers("reset")) return;
    const link = await this.session.oneOffJobs.run("Opening the link", "readLink", this.#embedded);
    if (!link) return;
    const view =
      new URLSearchParams(this.#embedded.slice(1)).get("view") ??
      (link.result ? undefined : start.options.view);
    this.session.recallEmbedded(
      link.result ? trustState(link.result) : start.state,
      (view ?? DEFAULT_DISPLAY.view) as View,
    );
  }

  /** Writes the address once the edits pause, so that one drag is one step for Back. */
  scheduleWrite(): void {
    if (!this.host.page) return;
    clearTimeout(this.#timer);
    this.#writing.cancel();
    this.#timer = window.setTimeout(() => void this.#write(), SETTLE_MS);
  }

  async #write(): Promise<void> {
    const link = await this.#writing
      .run("", "writeLink", this.session.state, displayOptions(this.host))
      .catch((error: unknown) => {
        this.session.warn(`Reloading will lose this: ${messageOf(error)}.`);
        // An address that still held an older state would bring that back on reload.
        return { result: "" };
      });
    if (!link || location.hash.slice(1) === link.result) return;
    const entry = this.session.offers("reset") ? { embedded: this.#embedded } : null;
    try {
      // In a frame, new entries would take over the Back button of the page around it.
      history[isFramed() ? "replaceState" : "pushState"](entry, "", `#${link.result}`);
    } catch {
      // A sandbox may forbid it; "Copy link" does not depend on the address.
    }
  }
}
