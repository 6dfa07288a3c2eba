import type { ReactiveControllerHost } from "lit";

/** Slide decks and documentation themes act on any key that reaches the document, and `n` may leave the page. */
export function keepKeysInControls(event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const takesAllKeys = target.matches("input, select, textarea, [role=slider], [role=application], .scrolls");
  const isOnSlide = ((event.currentTarget as Element).getRootNode() as ShadowRoot).host.matches(
    "[projector], .reveal *",
  );
  // On a button, a presenter's clicker still turns the slides, and so do the arrows.
  const turnsSlides = event.key.startsWith("Arrow");
  const isTyped = (event.key.length === 1 && !event.ctrlKey && !event.metaKey) || event.key === "Enter";
  if (takesAllKeys || (turnsSlides ? !isOnSlide : isTyped)) event.stopPropagation();
}

/** Says whether the key is Escape, and if so keeps it from closing a dialog or a menu around the caller. */
export function takeEscape(event: KeyboardEvent): boolean {
  if (event.key !== "Escape") return false;
  event.stopPropagation();
  event.preventDefault();
  return true;
}

/** Safari gives a clicked button no focus, which would leave the next key to the host. The keypad's must take none. */
export const FOCUS_BUTTON = {
  capture: true,
  handleEvent: ({ target }: Event): void =>
    (target as Element).closest<HTMLElement>("button:not(.keypad *)")?.focus({ preventScroll: true }),
};

export function undoByKeys(history: { undo(): void; redo(): void }, event: KeyboardEvent): void {
  const ownsHistory = (event.target as HTMLElement).matches("textarea, .free-text");
  if (!(event.ctrlKey || event.metaKey) || ownsHistory) return;
  const key = event.key.toLowerCase();
  if (key === "y" || (key === "z" && event.shiftKey)) history.redo();
  else if (key === "z") history.undo();
  else return;
  event.preventDefault();
}

/** The movement that an arrow key asks for, with up and right positive. */
export function arrowOf(event: KeyboardEvent): { x: number; y: number } | undefined {
  const x = Number(event.key === "ArrowRight") - Number(event.key === "ArrowLeft");
  const y = Number(event.key === "ArrowUp") - Number(event.key === "ArrowDown");
  return x === 0 && y === 0 ? undefined : { x, y };
}

/** Where a pointer is in `box`, from 0 to 1 each way. Right under any CSS scale. */
export function fractionsIn(box: Element, event: MouseEvent): { x: number; y: number } {
  const { left, top, width, height } = box.getBoundingClientRect();
  const within = (fraction: number): number => Math.min(1, Math.max(0, fraction));
  return { x: within((event.clientX - left) / width), y: within((event.clientY - top) / height) };
}

/** A handler for `pointerdown` and `pointermove` that calls `move` throughout a drag. */
export function whileDragging(
  move: (event: PointerEvent, element: Element) => void,
): (event: PointerEvent) => void {
  return (event) => {
    const element = event.currentTarget as Element;
    if (event.type === "pointerdown") element.setPointerCapture(event.pointerId);
    if (element.hasPointerCapture(event.pointerId)) move(event, element);
  };
}

/** Moves the keyboard focus once the render that `event` leads to is done. */
export function focusAfter(event: Event, selector: string): void {
  const root = (event.currentTarget as Element).getRootNode() as ShadowRoot;
  void (root.host as Element & ReactiveControllerHost).updateComplete.then(() =>
    root.querySelector<HTMLElement>(selector)?.focus(),
  );
}
