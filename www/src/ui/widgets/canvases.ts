import type { ReactiveController, ReactiveControllerHost } from "lit";
import { draw_figure, type Figure, type Frame, type Look } from "../../../wasm/engine.js";
import { call } from "../../api/call.js";

type Host = ReactiveControllerHost & HTMLElement & { renderRoot: ParentNode };

interface Surface {
  figure: Figure;
  /** Labels would hop about on a figure that moves. */
  isMoving?: boolean;
  canvas?: HTMLCanvasElement;
  /** Absent until measured, and while hidden. */
  size?: Pick<Look, "width" | "height" | "pixelRatio">;
  /** `covered` is there once the curves have their labels. */
  drawn?: { figure: Figure; look: string; covered?: string };
  /** The axes alone, which a drag of anything but the plot leaves as they are. */
  backdrop?: { canvas: HTMLCanvasElement; key: string };
}

const MAX_CANVAS_SIDE = 8192;

/** What lies over a plot area, and so over any label there. */
const COVERS = ".hair, button";

/** In the canvas's own CSS pixels, whatever its scale. */
function coveredParts(canvas: HTMLCanvasElement): Frame[] {
  const whole = canvas.getBoundingClientRect();
  const unscaled = (length: number): number => Math.round((length * canvas.offsetWidth) / whole.width);
  return Array.from(canvas.nextElementSibling?.querySelectorAll(COVERS) ?? [], (cover) => {
    const { left, top, width, height } = cover.getBoundingClientRect();
    const [x, y] = [left - whole.left, top - whole.top];
    return { left: unscaled(x), top: unscaled(y), width: unscaled(width), height: unscaled(height) };
  });
}

function fontSizeFor(width: number, projector: boolean): number {
  if (projector) return Math.min(24, Math.max(15, width / 36));
  return width < 420 ? 12 : width < 1100 ? 13.5 : 16;
}

/** Keeps every canvas of one calculator drawn and sharp, through resizing, scaling and hiding. */
export class Canvases implements ReactiveController {
  #surfaces = new Map<string, Surface>();
  #resizes = new ResizeObserver(() => {
    this.#measure();
  });
  #connection: AbortController | undefined;
  #isDragging = false;
  #labelling = 0;

  constructor(
    private readonly host: Host,
    private readonly appearance: () => { dark: boolean; projector: boolean; isFirstFrame: boolean },
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    // No observer reports a CSS scale. A slide deck sets it in its own resize handler, or as a
    // slide comes in, so look after those, and whenever the reader reaches for the calculator.
    const measureSoon = (): void => {
      requestAnimationFrame(() => {
        this.#measure();
      });
    };
    for (const type of ["resize", "transitionend"]) addEventListener(type, measureSoon, { signal });
    for (const type of ["pointerenter", "focusin"]) this.host.addEventListener(type, measureSoon, { signal });
    const followDrag = (event: PointerEvent): void => {
      const was = this.#isDragging;
      this.#isDragging = event.type === "pointermove" && event.buttons > 0;
      if (was && !this.#isDragging) this.#labelSoon();
    };
    for (const type of ["pointermove", "pointerup", "pointercancel"] as const)
      addEventListener(type, followDrag, { signal, capture: true });
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#resizes.disconnect();
    this.#surfaces.clear();
  }

  hostUpdated(): void {
    if (!this.host.isConnected) return;
    for (const [id, surface] of this.#surfaces) {
      if (surface.canvas?.isConnected) continue;
      if (surface.canvas) this.#resizes.unobserve(surface.canvas);
      const canvas = this.host.renderRoot.querySelector<HTMLCanvasElement>(`#${id} canvas`);
      if (canvas) {
        this.#surfaces.set(id, { figure: surface.figure, isMoving: surface.isMoving, canvas });
        this.#resizes.observe(canvas);
      } else this.#surfaces.delete(id);
    }
    this.#labelSoon();
  }

  /**
   * Puts `figure` on the canvas inside the element `id`. Templates call this before the DOM changes,
   * because text drawn on a canvas after that forces an extra layout.
   */
  show(id: string, figure: Figure, isMoving = false): void {
    const surface = Object.assign(this.#surfaces.get(id) ?? {}, { figure, isMoving });
    this.#surfaces.set(id, surface);
    this.#draw(surface);
  }

  #measure(): void {
    for (const surface of this.#surfaces.values()) {
      if (!surface.canvas) continue;
      const { offsetWidth: width, offsetHeight: height } = surface.canvas;
      const scale = Math.round((100 * surface.canvas.getBoundingClientRect().width) / width) / 100;
      const pixelRatio = Math.min(
        MAX_CANVAS_SIDE / Math.max(width, height),
        devicePixelRatio * (scale > 0.2 ? scale : 1),
      );
      surface.size = width > 0 && height > 0 ? { width, height, pixelRatio } : undefined;
      this.#draw(surface);
    }
    this.#label();
  }

  /** Before the next paint, when the marker and the buttons are in place. */
  #labelSoon(): void {
    cancelAnimationFrame(this.#labelling);
    if (!this.#isDragging) this.#labelling = requestAnimationFrame(() => this.#label());
  }

  /** Labels would jump about in a drag, and their search would delay its frames and the first one. */
  #label(): void {
    if (this.#isDragging || this.appearance().isFirstFrame) return;
    for (const surface of this.#surfaces.values()) {
      const { canvas, figure, isMoving } = surface;
      if (!isMoving && canvas?.offsetWidth && figure.traces.length > 1)
        this.#draw(surface, coveredParts(canvas));
    }
  }

  /** With `covered`, the curves get labels that keep clear of those parts. */
  #draw(surface: Surface, covered?: Frame[]): void {
    const { figure, canvas, size, drawn } = surface;
    if (!canvas || !size) return;
    const { dark, projector } = this.appearance();
    const fontSize = fontSizeFor(size.width, projector);
    const look: Look = { ...size, fontSize, dark, legend: false };
    const lookKey = JSON.stringify(look);
    const coveredKey = covered && JSON.stringify(covered);
    if (drawn?.figure === figure && drawn.look === lookKey && (!covered || drawn.covered === coveredKey))
      return;
    surface.drawn = { figure, look: lookKey, covered: coveredKey };
    // On the page the titles are menus, and the controls say what the caption would.
    const bare = { ...figure, x: { ...figure.x, label: "" }, y: { ...figure.y, label: "" }, caption: [] };
    const key = JSON.stringify([bare.x, bare.y, look]);
    const backdrop = surface.backdrop?.canvas ?? document.createElement("canvas");
    const areAxesNew = surface.backdrop?.key !== key;
    const empty = { ...bare, traces: [], rules: [], marks: [], areas: [] };
    if (areAxesNew) call((numbers, words) => draw_figure(backdrop, numbers, words), empty, look, undefined);
    surface.backdrop = { canvas: backdrop, key };
    const frame = call(
      (numbers, words) => draw_figure(canvas, numbers, words, backdrop),
      bare,
      look,
      covered,
    );
    if (!areAxesNew) return;
    // The crosshair and the target's handle live in a box laid exactly over the plot area.
    const area = canvas.nextElementSibling as HTMLElement;
    for (const side of ["left", "top", "width", "height"] as const) area.style[side] = `${frame[side]}px`;
  }
}
