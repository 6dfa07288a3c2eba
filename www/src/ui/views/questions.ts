import type { Axes, CalculatorState } from "../../../wasm/engine.js";
import { plottedBy, withMeasure } from "../../state/axes.js";
import { localKey } from "../../state/locals.js";
import { allMeasures, type MeasureName } from "../../state/measures.js";
import { hasRandomCells, hasRandomPlaces } from "../../state/setup.js";
import type { Questions } from "../panels/questions.js";
import { offScenario } from "./marker.js";
import { OPEN_MENU, type Page } from "./page.js";

/** Puts something else on an axis, with the marker at the scenario's own values. */
export function changeAxes(page: Page, axes: Axes): void {
  offScenario(page).set(undefined);
  page.editor.root.at("axes").set(axes);
}

/** The question that the reader last chose from the menu. */
const ASKED = localKey<MeasureName | undefined>(undefined);

function ask(page: Page, name: MeasureName): void {
  changeAxes(page, withMeasure(page.state, name));
  page.locals.of(ASKED).set(name);
}

/** Opens a start. A question that the reader has chosen stays, unless the start comes with one. */
export function openStart(page: Page, start: CalculatorState): void {
  const [asked, current] = [page.locals.of(ASKED).value, plottedBy(page.state).measure];
  page.open(start);
  const isKept = asked === current && asked !== "outage" && plottedBy(start).measure === "outage";
  if (isKept && questionsOf(page).offered.includes(asked)) ask(page, asked);
}

/** What the reader can ask in the calculator. */
export function questionsOf(page: Page): Questions {
  const [{ setup }, current] = [page.state, plottedBy(page.state).measure];
  const offered = allMeasures().filter(({ entry: { name, control, parameter } }) => {
    // In cells the interference changes from place to place. Fades are those of one network, which Watch shows.
    const isApt =
      name === "area"
        ? !setup.layout && !hasRandomCells(setup)
        : parameter !== "motion" || !hasRandomPlaces(setup);
    return name === current || (isApt && (!control || page.offers(control)));
  });
  const canChoose = allMeasures().some(({ entry: { control } }) => control && page.offers(control));
  return {
    current,
    offered: canChoose && !page.isPrinting ? offered.map(({ entry }) => entry.name) : [],
    isCoverage: page.state.axes.coverage !== undefined,
    choose: (name) => ask(page, name),
    showOutage: () => changeAxes(page, { ...withMeasure(page.state, "outage"), coverage: undefined }),
    open: page.locals.of(OPEN_MENU),
  };
}
