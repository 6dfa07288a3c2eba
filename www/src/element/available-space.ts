import type { ReactiveController, ReactiveElement } from "lit";
import type { Size } from "../ui/views/page.js";
import { barsAbove, preventsSticking } from "./surroundings.js";

/** In pixels. A phone has one column; a frame has two only at the plot's expense. */
const LEAST_FOR_FRAME = 600;
const LEAST_FOR_WIDE = 880;

/** How much room the element has, and how the plot can be kept in view there. */
export class AvailableSpace implements ReactiveController {
  size: Size = "wide";
  #isFollowed = false;
  #connection: AbortController | undefined;
  readonly #observer = new ResizeObserver(() => {
    // In a frame of its own, since the new layout changes the height that was just observed.
    requestAnimationFrame(() => this.#measure());
  });

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.#observer.observe(this.host);
    addEventListener("scroll", () => this.#clearTheBars(), { signal, passive: true });
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    this.#connection?.abort();
  }

  /** Before the first full render, so that it is not laid out twice. */
  measureNow(): void {
    const width = this.host.offsetWidth;
    if (width === 0) return;
    this.size = width < LEAST_FOR_FRAME ? "phone" : width < LEAST_FOR_WIDE ? "frame" : "wide";
    // At a frame's size the answer lies under both columns, where a pinned plot would cover it.
    this.#container?.classList.toggle(
      "boxed",
      this.#isFollowed || this.size === "frame" || preventsSticking(this.host),
    );
  }

  /** Whether the window is a frame that takes the element's height, which must then not depend on it. */
  setFollowed(isFollowed: boolean): void {
    this.#isFollowed = isFollowed;
    // A scroll bar that came and went would change the width, and so the height.
    document.documentElement.style.scrollbarWidth = isFollowed ? "none" : "";
    this.#container?.classList.toggle("followed", isFollowed);
    this.#measure();
  }

  /** Its classes are set here rather than by a render, so that they can be measured at once. */
  get #container(): HTMLElement | null | undefined {
    return this.host.shadowRoot?.querySelector<HTMLElement>(".container");
  }

  #measure(): void {
    const before = this.size;
    this.measureNow();
    if (this.size !== before) this.host.requestUpdate();
  }

  #clearTheBars(): void {
    const { top, bottom } = this.host.getBoundingClientRect();
    if (top < innerHeight / 3 && bottom > 0)
      this.#container?.style.setProperty("--bars", `${barsAbove(this.host)}px`);
  }
}
