import type { ReactiveController, ReactiveControllerHost } from "lit";

/** Knows whether a pointer that came down on the host is still down. */
export class Press implements ReactiveController {
  isDown = false;
  #connection: AbortController | undefined;

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    const options = { capture: true, passive: true, signal: this.#connection.signal };
    const lift = (): void => {
      if (this.isDown) this.host.requestUpdate();
      this.isDown = false;
    };
    this.host.addEventListener("pointerdown", () => (this.isDown = true), options);
    // A native menu swallows the release, so a key counts as one too.
    for (const type of ["pointerup", "pointercancel", "keydown"]) addEventListener(type, lift, options);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.isDown = false;
  }
}
