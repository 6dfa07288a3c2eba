// The outage plot with its answer, beside a column of controls.

import { html, nothing } from "lit";
import type { Axes, Chart, OutagePlot, Overlay, PlotWindow, Across, Trace } from "../../../wasm/engine.js";
import { messageOf } from "../../api/error.js";
import {
  isOutage,
  type MeasureName,
  needsBudget,
  OUTAGE_AGAINST_SIR,
  type Plotted,
  plottedBy,
  withMeasure,
  withSweep,
} from "../../state/axes.js";
import type { Control } from "../../state/display.js";
import { labelsOf } from "../../state/labels.js";
import type { Slice } from "../../state/slice.js";
import { answerPanel, type AnswerProps } from "../panels/answer.js";
import { xMenu, yMenu } from "../panels/axis-menus.js";
import { targetHandle } from "../panels/target.js";
import { settled } from "../widgets/announce.js";
import type { Content } from "../widgets/content.js";
import { dataTable, refusalNotes } from "../widgets/data-table.js";
import { foldable } from "../widgets/foldable.js";
import { icon } from "../widgets/icons.js";
import { jobStatus } from "../widgets/job-status.js";
import { type Plot, plot } from "../widgets/plot.js";
import { assumptionsLine } from "./assumptions.js";
import { clusterSentence, stagedMap } from "./cells.js";
import { handoutFigure, handoutWorking } from "./handout.js";
import {
  cursorOf,
  foldOf,
  helpOf,
  hoverOf,
  isStale,
  OPEN_MENU,
  type Page,
  type Shown,
  WARNING,
} from "./page.js";
import { flags, standBeside, workbench } from "./workbench.js";

interface Stage {
  overlay: Overlay;
  extraTraces?: Trace[];
  above?: Content;
  controls: Content[];
}

const plottedIn = ({ state }: Page, overlay: Overlay): Plotted =>
  overlay === "none" ? plottedBy(state) : OUTAGE_AGAINST_SIR;

/** The control that brings each sweep, beside the axes. */
const SWEEP_CONTROLS: Partial<Record<Across, Control>> = {
  shadowing: "shadowing",
  "interferer-shadowing": "shadowing",
  antennas: "antennas",
  distance: "budget",
  "transmit-power": "budget",
};

const offersMeasures = (page: Page): boolean => page.offers("measure") || page.offers("coverage");

function numbersPanel(page: Page, overlay: Overlay, needs: Content): Content {
  const digits = plottedIn(page, overlay).measure === "outage" ? "ten" : "nine";
  return foldable(`The numbers, to ${digits} digits`, foldOf(page, "numbers"), false, () => {
    const job = page.jobs.study(page.state, "numbers", overlay);
    return [jobStatus(job, "Computing"), job.value && dataTable(job.value, isStale(page, job)), needs];
  });
}

function fitButton(page: Page, overlay: Overlay, isInView: boolean): Content {
  const fit = async (): Promise<void> => {
    try {
      const window = await page.oneOffJobs.run("Fitting", "study", page.state, { topic: "fit", overlay });
      if (window) page.editor.showWindow(plottedIn(page, overlay), window.result as PlotWindow);
    } catch (error) {
      page.locals.of(WARNING).set(`Not fitted: ${messageOf(error)}.`);
    }
  };
  return html`<button
    class="fitter ${isInView ? "icon" : "lost"}"
    title="Fit the curves"
    aria-label="Fit the curves"
    @click=${fit}
  >
    ${icon("fit")}${isInView ? nothing : "Out of view. Fit the curves"}
  </button>`;
}

/** The menus and gestures that move the axes. */
function axisControls(page: Page, overlay: Overlay, chart: Chart): Pick<Plot, "titles" | "grabWindow"> {
  const [axes, plotted] = [page.editor.root.at("axes"), plottedIn(page, overlay)];
  const change = (changed: Axes): void => {
    cursorOf(page, "outage").set(undefined);
    axes.set(changed);
  };
  const hasBudget = page.state.setup.budget !== undefined;
  const choice = {
    sirName: labelsOf(page.state).level.name,
    isOffered: (sweep: Across) =>
      page.offers(SWEEP_CONTROLS[sweep] ?? "axes") &&
      (sweep !== "protection" || isOutage(plotted.measure)) &&
      (hasBudget || !needsBudget(sweep)),
    choose: (sweep: Across) => change(withSweep(axes.value, sweep)),
  };
  const measures = {
    // A layout has its map, in which the interference changes from place to place.
    isOffered: (measure: MeasureName) =>
      measure === "area"
        ? page.offers("coverage") && !page.state.setup.layout
        : measure === "outage" || page.offers("measure"),
    choose: (measure: MeasureName) => change(withMeasure(axes.value, measure)),
    hasBudget,
  };
  const hasChoices = overlay === "none";
  const props = {
    axes,
    chart,
    sweep: plotted.sweep,
    choice: hasChoices ? choice : undefined,
    open: page.locals.of(OPEN_MENU),
  };
  const y = yMenu(props, plotted.measure, hasChoices && offersMeasures(page) ? measures : undefined);
  return page.offers("axes")
    ? {
        titles: { x: xMenu(props), y },
        grabWindow: () => page.editor.grabWindow(plotted, chart.figure.y.max),
      }
    : { titles: { x: undefined, y } };
}

function answerProps(page: Page, overlay: Overlay, plotted: OutagePlot | undefined): AnswerProps {
  const [{ root }, { sweep, measure }] = [page.editor, plottedIn(page, overlay)];
  const target = measure === "outage" ? root.at("target") : root.at("axes").at("average").at("target");
  // Where the SIR is not on the axis it goes with the axes, and the lesson on m₀ has it as its own.
  const sir = page.offers("sir") || (page.offers("axes") && sweep !== "sir") || overlay === "interpolation";
  const canEdit = (can: boolean): boolean => can && !page.isPrinting;
  return {
    setup: root.at("setup"),
    labels: labelsOf(page.state),
    setReference: (reference) => page.editor.setReference(reference, plotted?.referenceDbs),
    hasPowersInDbm: page.state.units.power === "dBm" && !page.state.setup.layout,
    plot: plotted,
    sweep,
    measure,
    cursor: cursorOf(page, "outage"),
    canEdit: { sir: canEdit(sir), reference: canEdit(page.offers("reference")) },
    target: overlay === "none" ? { slice: target, canEdit: canEdit(page.offers("target")) } : undefined,
    help: page.isPrinting ? undefined : helpOf(page, "answer"),
  };
}

/** The value of the state that the marker moves, if it moves one, and the least that it can be. */
function markedValue({ setup, sweep }: AnswerProps): [Slice<number | undefined>, number] | undefined {
  const { budget, layout } = setup.value;
  if (!budget) return sweep === "sir" && !layout ? [setup.at("sirDb"), -Infinity] : undefined;
  if (sweep === "distance") return [setup.at("budget").at("distance"), budget.referenceDistance];
  return sweep === "transmit-power" ? [setup.at("budget").at("transmitDbm"), -Infinity] : undefined;
}

export function outageStage(page: Page, { overlay, extraTraces = [], above, controls }: Stage): Shown {
  const job = page.jobs.study(page.state, "plot", overlay);
  const { chart: plain, refusals = [], summary, needs, isInView = true } = job.value ?? {};
  const traces = plain && extraTraces.length > 0 && [...plain.figure.traces, ...extraTraces];
  const chart = traces ? { ...plain, figure: { ...plain.figure, traces } } : plain;
  const [answer, stale] = [answerProps(page, overlay, job.value), isStale(page, job)];

  // The ledger and the marker must not tell of two distances.
  const isMarkerSet = page.offers("sir") || (page.offers("budget") && page.state.setup.budget);
  const [marked, least = 0] = (isMarkerSet ? markedValue(answer) : undefined) ?? [];
  const setMarked = (value?: number): void => {
    answer.cursor.set(undefined);
    if (value !== undefined && value !== marked?.value) marked?.drag(Math.max(least, value));
  };
  // A slide has no height to spare under the answer.
  const line = assumptionsLine(page);
  const [underAnswer, underControls] =
    page.display.projector && standBeside(page, controls) ? [nothing, line] : [line, nothing];
  const map = stagedMap(page, plottedIn(page, overlay));
  const drawing = plot({
    id: "outage",
    chart,
    canvases: page.canvases,
    marker: marked ? { value: marked.value, set: setMarked } : answer.cursor,
    hover: hoverOf(page, "outage"),
    release: () => marked?.settle(),
    stale,
    ...(chart &&
      (page.offers("axes") || (offersMeasures(page) && overlay === "none")) &&
      axisControls(page, overlay, chart)),
    overlay: chart && [
      answer.target?.canEdit ? targetHandle(answer.target.slice, chart.figure.y, answer.measure) : nothing,
      page.offers("axes") ? fitButton(page, overlay, isInView) : nothing,
    ],
    below: [
      handoutFigure(page, chart, job.value?.givens),
      answerPanel(answer, answer.target && clusterSentence(page, plottedIn(page, overlay))),
      map,
      underAnswer,
      handoutWorking(page, plottedIn(page, overlay)),
    ],
  });
  // As a property, so that it does not depend on a text node that a translator may have replaced.
  const status = html`<p
    class="visually-hidden"
    role="status"
    .textContent=${summary === undefined ? "" : settled(summary)}
  ></p>`;
  const { content, hasControls } = workbench(
    page,
    [drawing, flags(page, job), refusalNotes(refusals), status],
    [...controls, underControls],
    map ? "mapped" : "",
  );
  return {
    content: html`${above}${content}${numbersPanel(page, overlay, needs && dataTable(needs, stale))}`,
    hasControls,
    overlay,
    extraTraces,
  };
}
