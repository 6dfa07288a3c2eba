import type { ReactiveController, ReactiveElement } from "lit";
import { isFramed } from "../share/deliver.js";
import type { HandoutKind, Printing } from "../ui/views/page.js";
import { heightUntilClipped } from "./surroundings.js";

interface Hooks {
  /** Renders before it returns. */
  renderNow: () => void;
  isComputing: () => boolean;
}

/** Prints a handout on request, and turns the calculator into one whenever its page is printed. */
export class Printer implements ReactiveController, Printing {
  isUnderWay = false;
  handout: HandoutKind | undefined;
  #isWaitingForResults = false;
  #connection: AbortController | undefined;

  constructor(
    private readonly host: ReactiveElement & { page: boolean },
    private readonly hooks: Hooks,
  ) {
    host.addController(this);
  }

  print(kind: HandoutKind): void {
    [this.handout, this.#isWaitingForResults] = [kind, true];
    this.host.requestUpdate();
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    addEventListener("beforeprint", () => this.#setUnderWay(true), { signal });
    addEventListener("afterprint", () => this.#setUnderWay(false), { signal });
    matchMedia("print").addEventListener("change", ({ matches }) => this.#setUnderWay(matches), { signal });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  hostUpdated(): void {
    if (!this.#isWaitingForResults || this.hooks.isComputing()) return;
    this.#isWaitingForResults = false;
    // Not from inside a render, since printing asks for another.
    setTimeout(() => print());
  }

  #setUnderWay(isUnderWay: boolean): void {
    if (isUnderWay === this.isUnderWay) return;
    if (isUnderWay) this.#fitThePlace();
    this.isUnderWay = isUnderWay;
    this.handout = isUnderWay ? (this.handout ?? "answers") : undefined;
    this.host.requestUpdate();
    // A script that calls `print()` holds back the usual render until the pages are laid out.
    this.hooks.renderNow();
  }

  /** A frame or a slide does not run on to a second page: what does not fit is cut off. */
  #fitThePlace(): void {
    const pixels = heightUntilClipped(this.host);
    const height = this.host.page && isFramed() ? "100vh" : pixels === undefined ? "" : `${pixels}px`;
    const container = this.host.shadowRoot?.querySelector<HTMLElement>(".container");
    container?.classList.toggle("clipped", height !== "");
    container?.style.setProperty("--until-clipped", height);
  }
}
