// What pointers do on a plot. Places are fractions of its area, from the bottom left.

import type { Span } from "../../../wasm/engine.js";
import { fractionsIn } from "./keys.js";

/** Takes a window's new edges, as fractions of the window when it was grabbed. */
export type MoveWindow = (across: Span, up: Span) => void;

export interface GestureActions {
  hover: (across: number | undefined) => void;
  moveMarker: (across: number) => void;
  /** Absent where the window may not be moved. */
  grabWindow?: () => MoveWindow;
  /** A gesture is over. */
  release: () => void;
}

interface Point {
  x: number;
  y: number;
}

interface Gesture {
  /** Where each pointer was when the last one came down, and where it is, in pixels. */
  pointers: Map<number, { from: Point; to: Point }>;
  isOnMarker: boolean;
  hasMoved: boolean;
  moveWindow?: MoveWindow;
}

/** Less than this is a click, and less than this sideways leaves that axis alone. */
const SLACK_PIXELS = 6;
/** One notch of a wheel, 100 pixels, zooms by a fifth. */
const ZOOM_A_PIXEL = 0.002;
const WHEEL_PAUSE_MS = 400;

const gestures = new WeakMap<Element, Gesture>();
let wheelTimer: number | undefined;

/** The window that shows what was at `from` at `to`, and is `scale` times as long. */
export const zoomed = (from: number, to: number, scale: number): Span => ({
  from: from - to * scale,
  to: from + (1 - to) * scale,
});

function follow({ pointers }: Gesture, area: Element): [Span, Span] {
  const { left, bottom, width, height } = area.getBoundingClientRect();
  const [first, second = first] = pointers.values();
  if (!first || !second) return [zoomed(0, 0, 1), zoomed(0, 0, 1)];
  const apart = (end: "from" | "to"): number =>
    Math.hypot(first[end].x - second[end].x, first[end].y - second[end].y);
  const scale = (apart("from") + SLACK_PIXELS) / (apart("to") + SLACK_PIXELS);
  const along = (axis: keyof Point, start: number, length: number): Span => {
    const [from, to] = [first.from[axis] + second.from[axis], first.to[axis] + second.to[axis]];
    if (scale === 1 && Math.abs(to - from) < 2 * SLACK_PIXELS) return zoomed(0, 0, 1);
    return zoomed((from / 2 - start) / length, (to / 2 - start) / length, scale);
  };
  return [along("x", left, width), along("y", bottom, -height)];
}

/** For `pointermove` and `touchmove`. A slide deck would take a finger that drags or scrolls for a swipe. */
export const KEEP_DRAGS = {
  passive: true,
  handleEvent(event: PointerEvent | TouchEvent): void {
    const isMouse = "pointerType" in event && event.pointerType === "mouse";
    const places = "input, .figure, .legend, .controls, .plots, .scrolls, .sheet";
    if (!isMouse && (event.target as Element).closest(places)) event.stopPropagation();
  },
};

/** For every pointer event of the plot area. A click or a drag of `.hair` moves the marker. */
export function onPlotPointer(event: PointerEvent, actions: GestureActions): void {
  const [area, at] = [event.currentTarget as Element, { x: event.clientX, y: event.clientY }];
  const across = fractionsIn(area, event).x;
  const gesture = gestures.get(area);
  const pointer = gesture?.pointers.get(event.pointerId);
  if (event.type === "pointerdown" && event.button === 0) {
    area.setPointerCapture(event.pointerId);
    const others = [...(gesture?.pointers ?? [])].map(([id, { to }]) => [id, { from: to, to }] as const);
    const isOnMarker = others.length === 0 && (event.target as Element).closest(".hair") !== null;
    const pointers = new Map([...others, [event.pointerId, { from: at, to: at }]]);
    gestures.set(area, {
      pointers,
      isOnMarker,
      hasMoved: others.length > 0,
      moveWindow: actions.grabWindow?.(),
    });
  } else if (!gesture || !pointer) {
    actions.hover(event.type === "pointermove" && event.pointerType !== "touch" ? across : undefined);
  } else if (event.type === "pointermove") {
    pointer.to = at;
    const [sideways, upDown] = [Math.abs(at.x - pointer.from.x), Math.abs(at.y - pointer.from.y)];
    // A finger that sets off upwards or downwards is about to scroll the page.
    const isSwipe = event.pointerType === "touch" && upDown > sideways;
    gesture.hasMoved ||= !isSwipe && Math.hypot(sideways, upDown) > SLACK_PIXELS;
    if (!gesture.hasMoved) return;
    actions.hover(undefined);
    if (gesture.moveWindow && !gesture.isOnMarker) gesture.moveWindow(...follow(gesture, area));
    else actions.moveMarker(across);
  } else if (event.type === "pointerup" || event.type === "pointercancel") {
    gestures.delete(area);
    if (event.type === "pointerup" && !gesture.hasMoved) actions.moveMarker(across);
    actions.hover(undefined);
    actions.release();
  }
}

/** Ctrl+wheel zooms, as does a pinch on a touchpad. A plain wheel is left to scroll the page. */
export function onPlotWheel(event: WheelEvent, { grabWindow, release }: GestureActions): void {
  if (!grabWindow || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  const { x, y } = fractionsIn(event.currentTarget as Element, event);
  const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 33 * event.deltaY;
  // A touchpad sends many small steps.
  const scale = Math.exp(
    ZOOM_A_PIXEL * Math.max(-150, Math.min(150, Math.abs(pixels) < 30 ? 5 * pixels : pixels)),
  );
  grabWindow()(zoomed(x, x, scale), zoomed(1 - y, 1 - y, scale));
  clearTimeout(wheelTimer);
  wheelTimer = window.setTimeout(release, WHEEL_PAUSE_MS);
}
