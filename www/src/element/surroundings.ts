// What the host page has around the element.

/** The element and those that hold it, through shadow roots. */
function* outwardFrom(start: Element | null): Generator<Element> {
  let element = start;
  while (element) {
    yield element;
    element =
      element.assignedSlot ??
      element.parentElement ??
      (element.parentNode as ShadowRoot | null)?.host ??
      null;
  }
}

/** Whether the page behind `element` is dark; nothing if it paints no background and names no scheme. */
export function isOnDark(element: Element): boolean | undefined {
  for (const outer of outwardFrom(element)) {
    const color = getComputedStyle(outer).backgroundColor;
    const [first = 0, second = 0, third = 0, opacity = 1] = color.match(/[\d.]+/g)?.map(Number) ?? [];
    if (opacity < 0.5 || color === "") continue;
    // The other forms start with a lightness or a red, of which lab's and lch's go up to 100.
    return color.startsWith("rgb")
      ? first + 2 * second + third < 512
      : first < (color.startsWith("l") ? 50 : 0.5);
  }
  return { dark: true, light: false }[getComputedStyle(element).colorScheme];
}

/** Nothing can stick inside a box that clips its content and does not itself scroll. */
export function preventsSticking(element: Element): boolean {
  for (const outer of outwardFrom(element.parentElement)) {
    if (outer === document.body) break;
    const { overflowY } = getComputedStyle(outer);
    if (/auto|scroll|hidden/.test(overflowY))
      return overflowY === "hidden" || outer.scrollHeight <= outer.clientHeight + 1;
  }
  return false;
}

/** How far down the window the host's own pinned bars reach, above the middle of `element`. */
export function barsAbove(element: Element): number {
  const { left, right } = element.getBoundingClientRect();
  let bottom = 0;
  for (;;) {
    const [top] = document.elementsFromPoint((left + right) / 2, bottom + 2);
    const bar = [...outwardFrom(top ?? null)].find(
      (outer) => !outer.contains(element) && /fixed|sticky/.test(getComputedStyle(outer).position),
    );
    const reach = bar?.getBoundingClientRect().bottom ?? 0;
    if (reach <= bottom + 2 || reach > innerHeight / 3) return bottom;
    bottom = reach;
  }
}

/** How tall `element` can grow, in its own pixels, before a box around it cuts it off, if any would. */
export function heightUntilClipped(element: HTMLElement): number | undefined {
  const { top, width } = element.getBoundingClientRect();
  for (const outer of outwardFrom(element.parentElement)) {
    if (outer === document.body || width === 0) break;
    if (/hidden|clip/.test(getComputedStyle(outer).overflowY))
      return Math.floor(((outer.getBoundingClientRect().bottom - top) * element.offsetWidth) / width);
  }
  return undefined;
}
