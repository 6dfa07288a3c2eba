import type { ReactiveController, ReactiveElement } from "lit";
import type { Size } from "../ui/views/page.js";

/** In pixels. A phone has one column; a frame has two only at the plot's expense. */
const LEAST_FOR_FRAME = 600;
const LEAST_FOR_WIDE = 880;

/** How much room the element has. */
export class Room implements ReactiveController {
  size: Size = "wide";
  readonly #observer = new ResizeObserver(() => {
    // In a frame of its own, since the new layout changes the height that was just observed.
    if (this.#sizeNow() !== this.size) requestAnimationFrame(() => this.#measure());
  });

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  /** Before the first full render, so that it is not laid out twice. */
  measureNow(): void {
    this.size = this.#sizeNow();
  }

  #measure(): void {
    this.measureNow();
    this.host.requestUpdate();
  }

  #sizeNow(): Size {
    const width = this.host.offsetWidth;
    if (width === 0) return this.size;
    return width < LEAST_FOR_FRAME ? "phone" : width < LEAST_FOR_WIDE ? "frame" : "wide";
  }
}
