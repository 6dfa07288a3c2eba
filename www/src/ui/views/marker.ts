// The marker of the main plot, and the jobs that depend on where it is.

import type { CalculatorState, OperatingPoint, OutagePlot, Overlay } from "../../../wasm/engine.js";
import type { Job } from "../../compute/job.js";
import { OUTAGE_AGAINST_SIR, type Plotted, plottedBy } from "../../state/axes.js";
import { labelsOf } from "../../state/labels.js";
import { type Local, localKey } from "../../state/locals.js";
import { markerField } from "../../state/marker.js";
import { cursorOf, type Page } from "./page.js";

/** The state before the marker began to change it, whose curves still hold, and the state after. */
const MOVED = localKey<{ before: CalculatorState; after: CalculatorState; x: number } | undefined>(undefined);

export const plottedIn = ({ state }: Page, overlay: Overlay): Plotted =>
  overlay === "none" ? plottedBy(state) : OUTAGE_AGAINST_SIR;

/** Where the reader has put the marker, if that changed no field. */
export function offScenario(page: Page, overlay: Overlay = "none"): Local<number | undefined> {
  const { sweep } = plottedIn(page, overlay);
  // A layout or a network sets the SIR, so with another one the marker goes back to that.
  const { setup } = page.state;
  const layout = sweep === "sir" ? JSON.stringify(setup.layout ?? setup.network) : "";
  return cursorOf(page, `outage against ${sweep} ${layout}`);
}

function lastMove(page: Page): (typeof MOVED)["initial"] {
  const moved = page.locals.of(MOVED).value;
  // On paper the caption tells the state in full.
  return moved?.after === page.state && !page.isPrinting ? moved : undefined;
}

export interface Answered {
  plot: Job<OutagePlot>;
  /** The job that `point` comes from. */
  source: Job<unknown>;
  point: OperatingPoint | undefined;
}

/** The curves, and what they say at the marker. A move of the marker asks for that alone. */
export function answered(page: Page, overlay: Overlay): Answered {
  const [moved, marker] = [lastMove(page), offScenario(page, overlay).value];
  const plot = page.jobs.study(moved?.before ?? page.state, "plot", overlay);
  if (!moved && marker === undefined) return { plot, source: plot, point: plot.value?.point };
  const source = page.jobs.study(page.state, "point", overlay, { marker });
  return { plot, source, point: source.value ?? plot.value?.point };
}

/** Where the calculator's marker is, if its link is not the one that the controls hold. */
export function markerOffScenario(page: Page): number | undefined {
  if (page.display.view !== "calculator") return undefined;
  const { source, point } = answered(page, "none");
  if (source.status !== "done") return offScenario(page).value;
  return point?.isOffScenario ? point.x : undefined;
}

/** Setting it edits the scenario, where that holds the value once and the reader may change it. */
export function markerOf(page: Page, overlay: Overlay): Local<number | undefined> {
  const cursor = offScenario(page, overlay);
  const set = (x: number | undefined): void => {
    const field = markerField(
      page.editor.root.at("setup"),
      plottedIn(page, overlay).sweep,
      labelsOf(page.state),
    );
    if (x === undefined || !field?.controls.some((control) => page.offers(control))) {
      cursor.set(x);
      return;
    }
    const [before, old] = [lastMove(page)?.before ?? page.state, page.state];
    const reached = field.moveTo(x);
    cursor.set(undefined);
    if (page.state !== old) page.locals.of(MOVED).set({ before, after: page.state, x: reached });
  };
  return { value: cursor.value ?? lastMove(page)?.x, set };
}
