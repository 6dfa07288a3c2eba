// Runs the Watch view's trace from frame to frame. The rest of the page is not rendered for that, and nothing
// runs while the trace is paused or off the screen.

import type { ReactiveController, ReactiveControllerHost } from "lit";
import {
  type Counts,
  type Expected,
  type Picture,
  type Scene,
  type Showing,
  WatchedLink,
} from "../../wasm/engine.js";
import { call, guarded } from "../api/call.js";

/** How long the trace takes to cross its plot. */
export const WINDOW_SECONDS = 8;
/** After a longer wait the trace goes on from where it was. */
const LONGEST_FRAME_MS = 100;
/** Numbers that change more often cannot be read. */
const COUNTS_MS = 300;
const FAST_FORWARD_MS = 5000;

export interface TraceOnShow {
  scene: Scene;
  expected: Expected | undefined;
  showing: Showing;
  draw: (picture: Picture) => void;
}

export class Player implements ReactiveController {
  #isPlaying = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  #fastForwardMs = 0;
  #link: WatchedLink | undefined;
  #shown: TraceOnShow | undefined;
  #isOnShow = false;
  #isOnScreen = false;
  #observer: IntersectionObserver | undefined;
  #frame: number | undefined;
  #lastFrameAt: number | undefined;
  #countedAt = 0;
  #oldShare = 0;
  /** Told when the counts have changed. */
  readonly listeners = new Set<() => void>();

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  get isPlaying(): boolean {
    return this.#isPlaying;
  }

  get isFastForwarding(): boolean {
    return this.#fastForwardMs > 0;
  }

  /** How much of the trace on show came before the last edit. */
  get oldShare(): number {
    return this.#oldShare;
  }

  togglePlaying(): void {
    [this.#isPlaying, this.#fastForwardMs] = [!this.#isPlaying, 0];
    this.host.requestUpdate();
  }

  /** It stops by itself after a few seconds. */
  toggleFastForward(): void {
    this.#fastForwardMs = this.isFastForwarding ? 0 : FAST_FORWARD_MS;
    this.host.requestUpdate();
  }

  /** For the view to call as it renders. It draws the picture, and returns it. */
  see(shown: TraceOnShow): Picture {
    const [{ scene, expected }, last] = [shown, this.#shown];
    const link = (this.#link ??= call((numbers, words) => new WatchedLink(numbers, words), scene));
    if (last && scene !== last.scene) call(link.change.bind(link), scene, this.#isPlaying);
    if (expected !== last?.expected) call(link.expect.bind(link), expected);
    [this.#shown, this.#isOnShow] = [shown, true];
    return this.#draw(link, shown);
  }

  /** The element that has to be on the screen for the trace to run. */
  readonly observe = (element?: Element): void => {
    this.#observer?.disconnect();
    this.#observer ??= new IntersectionObserver((entries) => {
      this.#isOnScreen = entries.at(-1)?.isIntersecting ?? false;
      this.#schedule();
    });
    if (element) this.#observer.observe(element);
  };

  counts(): Counts | undefined {
    return guarded(() => this.#link?.counts());
  }

  /** The picture with its caption, for export. */
  still(): Picture | undefined {
    return this.#link && call(this.#link.still.bind(this.#link), this.#shown?.showing);
  }

  hostUpdate(): void {
    this.#isOnShow = false;
  }

  hostUpdated(): void {
    if (this.#isOnShow) this.#schedule();
    else this.forget();
  }

  hostDisconnected(): void {
    this.forget();
  }

  /** For another document, whose trace should not run on from this one's. */
  forget(): void {
    this.#link?.free();
    [this.#link, this.#shown, this.#fastForwardMs] = [undefined, undefined, 0];
    this.#schedule();
  }

  #draw(link: WatchedLink, { showing, draw }: TraceOnShow): Picture {
    const picture = call(link.picture.bind(link), showing);
    this.#oldShare = picture.oldShare;
    draw(picture);
    return picture;
  }

  #schedule(): void {
    if (this.#link && this.#isOnScreen && (this.#isPlaying || this.isFastForwarding)) {
      this.#frame ??= requestAnimationFrame((time) => this.#onFrame(time));
      return;
    }
    if (this.#frame !== undefined) cancelAnimationFrame(this.#frame);
    [this.#frame, this.#lastFrameAt] = [undefined, undefined];
  }

  #onFrame(time: number): void {
    const [link, shown] = [this.#link, this.#shown];
    const passedMs = Math.min(LONGEST_FRAME_MS, time - (this.#lastFrameAt ?? time));
    [this.#frame, this.#lastFrameAt] = [undefined, time];
    if (!link || !shown) return;
    if (this.#isPlaying) guarded(() => link.play(passedMs / 1000 / WINDOW_SECONDS));
    if (this.isFastForwarding) {
      guarded(() => link.fast_forward());
      this.#fastForwardMs -= passedMs;
      if (this.#fastForwardMs <= 0) this.host.requestUpdate();
    }
    this.#draw(link, shown);
    if (time - this.#countedAt > COUNTS_MS) {
      this.#countedAt = time;
      for (const listener of this.listeners) listener();
    }
    this.#schedule();
  }
}
