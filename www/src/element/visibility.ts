import type { ReactiveController, ReactiveElement } from "lit";

/** Half a screen ahead, so that the curves are there by the time that they scroll in. */
const MARGIN = "50%";
/** A background tab makes no observations at all. */
const FIRST_LOOK_MS = 250;

/** Whether the element is on the screen or about to be. */
export class Visibility implements ReactiveController {
  isVisible = false;
  #connection: AbortController | undefined;
  #firstLook: Promise<void> = Promise.resolve();

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  /** Resolves once `isVisible` has been found out, or could not be. */
  known(): Promise<void> {
    return Promise.race([
      this.#firstLook,
      new Promise<void>((resolve) => setTimeout(resolve, FIRST_LOOK_MS)),
    ]);
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.#firstLook = new Promise((resolve) => {
      const observer = new IntersectionObserver(
        (entries) => {
          this.isVisible = entries.at(-1)?.isIntersecting ?? false;
          this.host.requestUpdate();
          resolve();
        },
        { rootMargin: MARGIN },
      );
      observer.observe(this.host);
      signal.addEventListener("abort", () => observer.disconnect());
    });
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }
}
