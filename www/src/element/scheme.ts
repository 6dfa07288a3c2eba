import type { ReactiveController, ReactiveElement } from "lit";
import { isOnDark } from "./surroundings.js";

/** What `theme="auto"` comes to: that of the page around, or else the reader's system. */
export class Scheme implements ReactiveController {
  readonly #system = matchMedia("(prefers-color-scheme: dark)");
  isDark = false;
  #connection: AbortController | undefined;

  constructor(private readonly host: ReactiveElement & { page: boolean }) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    // A frame can see its parent only from the same origin.
    const inPage = this.host.page ? frameElement : this.host;
    const look = (): void => {
      const wasDark = this.isDark;
      this.isDark = (inPage?.isConnected ? isOnDark(inPage) : undefined) ?? this.#system.matches;
      if (wasDark !== this.isDark) this.host.requestUpdate();
    };
    this.#system.addEventListener("change", look, { signal });
    look();
    if (!inPage) return;
    // A dark switch sets an attribute on one of these, and the colours may then fade or load.
    const { documentElement, body } = inPage.ownerDocument;
    const observer = new MutationObserver(look);
    for (const root of [documentElement, body]) observer.observe(root, { attributes: true });
    for (const type of ["transitionend", "load"])
      inPage.ownerDocument.addEventListener(type, look, { signal, capture: true });
    signal.addEventListener("abort", () => observer.disconnect());
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }
}
