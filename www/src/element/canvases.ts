import type { ReactiveController, ReactiveControllerHost } from "lit";
import { draw_figure, type Figure, type Look } from "../../wasm/engine.js";
import { call } from "../api/engine.js";

type Host = ReactiveControllerHost & HTMLElement & { renderRoot: ParentNode };

/** A canvas whose template has given it a figure. */
interface FigureCanvas extends HTMLCanvasElement {
  figure?: Figure;
}

interface Surface {
  width: number;
  height: number;
  pixelRatio: number;
  drawn?: { figure: Figure; look: string };
}

const MAX_CANVAS_SIDE = 8192;

/** Keeps every canvas of one calculator drawn and sharp, through resizing, scaling and hiding. */
export class Canvases implements ReactiveController {
  #surfaces = new Map<FigureCanvas, Surface>();
  #resizes = new ResizeObserver(() => {
    this.#measure();
  });
  #connection: AbortController | undefined;
  #darkQuery = matchMedia("(prefers-color-scheme: dark)");

  constructor(
    private readonly host: Host,
    private readonly appearance: () => { dark: boolean; projector: boolean },
  ) {
    host.addController(this);
  }

  get systemIsDark(): boolean {
    return this.#darkQuery.matches;
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const update = (): void => {
      this.host.requestUpdate();
    };
    // No observer reports a CSS scale. A slide deck sets it in its own resize handler, or as a
    // slide comes in, so look after those, and whenever the reader reaches for the calculator.
    const measureSoon = (): void => {
      requestAnimationFrame(() => {
        this.#measure();
      });
    };
    this.#darkQuery.addEventListener("change", update, { signal });
    for (const type of ["resize", "transitionend"]) addEventListener(type, measureSoon, { signal });
    for (const type of ["pointerenter", "focusin"]) this.host.addEventListener(type, measureSoon, { signal });
    update();
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#resizes.disconnect();
    this.#surfaces.clear();
  }

  hostUpdated(): void {
    if (!this.host.isConnected) return;
    for (const canvas of this.#surfaces.keys()) {
      if (canvas.isConnected) continue;
      this.#resizes.unobserve(canvas);
      this.#surfaces.delete(canvas);
    }
    for (const canvas of this.host.renderRoot.querySelectorAll("canvas")) {
      if (this.#surfaces.has(canvas)) continue;
      this.#surfaces.set(canvas, { width: 0, height: 0, pixelRatio: 1 });
      this.#resizes.observe(canvas);
    }
    this.#draw();
  }

  #measure(): void {
    for (const [canvas, surface] of this.#surfaces) {
      [surface.width, surface.height] = [canvas.offsetWidth, canvas.offsetHeight];
      const scale = Math.round((100 * canvas.getBoundingClientRect().width) / surface.width) / 100;
      const most = MAX_CANVAS_SIDE / Math.max(surface.width, surface.height);
      surface.pixelRatio = Math.min(most, devicePixelRatio * (scale > 0.2 ? scale : 1));
    }
    this.#draw();
  }

  #draw(): void {
    const { dark, projector } = this.appearance();
    for (const [canvas, surface] of this.#surfaces) {
      const { figure } = canvas;
      const { width, height, pixelRatio, drawn } = surface;
      if (!figure || width === 0 || height === 0) continue;
      const fontSize = projector ? Math.min(24, Math.max(15, width / 36)) : width < 420 ? 12 : 13.5;
      const look: Look = { width, height, pixelRatio, fontSize, dark, legend: false };
      const lookKey = JSON.stringify(look);
      if (drawn?.figure === figure && drawn.look === lookKey) continue;
      surface.drawn = { figure, look: lookKey };
      const frame = call((cells, words) => draw_figure(canvas, cells, words), figure, look);
      // The crosshair and the target's handle live in a box laid exactly over the plot area.
      const area = canvas.nextElementSibling as HTMLElement;
      for (const side of ["left", "top", "width", "height"] as const) area.style[side] = `${frame[side]}px`;
    }
  }
}
