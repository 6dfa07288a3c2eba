import type { ReactiveController, ReactiveElement } from "lit";
import { isFramed } from "../share/deliver.js";
import type { AvailableSpace } from "./available-space.js";

const SETTLE_MS = 150;
/** A parent that resizes the frame this soon after a message is taken to follow them. */
const ANSWER_MS = 1000;

/** For a calculator that is the whole of a frame: tells the parent its height. */
export class FrameHeight implements ReactiveController {
  readonly #observer = new ResizeObserver(() => this.#postSoon());
  #timer: number | undefined;
  #hasBegun = false;
  #posted: { height: number; at: number; before: number } | undefined;

  constructor(
    private readonly host: ReactiveElement & { page: boolean },
    private readonly space: AvailableSpace,
  ) {
    host.addController(this);
  }

  /** Once there is more to show than "Loading". */
  begin(): void {
    this.#hasBegun = true;
    if (this.host.isConnected) this.hostConnected();
  }

  hostConnected(): void {
    if (!this.#hasBegun || !this.host.page || !isFramed()) return;
    this.#observer.observe(this.host);
    addEventListener("resize", this.#onResize);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    removeEventListener("resize", this.#onResize);
    clearTimeout(this.#timer);
  }

  readonly #onResize = (): void => {
    const posted = this.#posted;
    if (!posted || innerHeight === posted.before) return;
    if (innerHeight === posted.height || performance.now() - posted.at < ANSWER_MS)
      this.space.setFollowed(true);
  };

  #postSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#post(), SETTLE_MS);
  }

  #post(): void {
    if (this.host.offsetWidth === 0 || matchMedia("print").matches) return;
    // The first is the height that it will have if the parent follows, so that no second is needed.
    const isFirst = !this.#posted;
    if (isFirst) this.space.setFollowed(true);
    const height = this.host.offsetHeight + 1;
    if (isFirst) this.space.setFollowed(height === innerHeight);
    if (height === this.#posted?.height) return;
    this.#posted = { height, at: performance.now(), before: innerHeight };
    parent.postMessage({ subject: "lti.frameResize", height }, "*");
  }
}
