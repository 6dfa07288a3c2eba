// The outage plot with its answer, beside a column of controls.

import { html, nothing } from "lit";
import type { Axes, Chart, OutagePlot, Overlay, PlotWindow, Sweep, Trace } from "../../../wasm/engine.js";
import { messageOf } from "../../api/error.js";
import {
  type MeasureName,
  OUTAGE_AGAINST_SIR,
  type Plotted,
  plottedBy,
  withMeasure,
  withSweep,
} from "../../state/axes.js";
import type { Control } from "../../state/display.js";
import { labelsOf } from "../../state/labels.js";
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
import { flags, handout, workbench } from "./workbench.js";

interface Stage {
  overlay: Overlay;
  extraTraces?: Trace[];
  above?: Content;
  controls: Content[];
}

const plottedIn = ({ state }: Page, overlay: Overlay): Plotted =>
  overlay === "none" ? plottedBy(state.axes) : OUTAGE_AGAINST_SIR;

/** The control that brings each sweep, beside the axes. */
const SWEEP_CONTROLS: Partial<Record<Sweep, Control>> = {
  shadowing: "shadowing",
  "interferer-shadowing": "shadowing",
  antennas: "antennas",
};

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
      const window = await page.errands.run("Fitting", "study", page.state, { topic: "fit", overlay });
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
  const choice = {
    sirName: labelsOf(page.state).level.name,
    isOffered: (sweep: Sweep) =>
      page.offers(SWEEP_CONTROLS[sweep] ?? "axes") &&
      (sweep !== "protection" || plotted.measure === "outage"),
    choose: (sweep: Sweep) => change(withSweep(axes.value, sweep)),
  };
  const chooseMeasure = (measure: MeasureName): void => change(withMeasure(axes.value, measure));
  const hasChoices = overlay === "none";
  const props = {
    axes,
    chart,
    sweep: plotted.sweep,
    choice: hasChoices ? choice : undefined,
    open: page.locals.of(OPEN_MENU),
  };
  const y = yMenu(props, plotted.measure, hasChoices && page.offers("measure") ? chooseMeasure : undefined);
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

export function outageStage(page: Page, { overlay, extraTraces = [], above, controls }: Stage): Shown {
  const job = page.jobs.study(page.state, "plot", overlay);
  const { chart: plain, refusals = [], summary, needs, isInView = true } = job.value ?? {};
  const traces = plain && extraTraces.length > 0 && [...plain.figure.traces, ...extraTraces];
  const chart = traces ? { ...plain, figure: { ...plain.figure, traces } } : plain;
  const [answer, stale] = [answerProps(page, overlay, job.value), isStale(page, job)];

  const sir = answer.setup.at("sirDb");
  const movesSir = page.offers("sir") && answer.sweep === "sir" && !answer.setup.value.layout;
  const setSir = (value = sir.value): void => {
    answer.cursor.set(undefined);
    if (value !== sir.value) sir.drag(value);
  };
  const drawing = plot({
    id: "outage",
    chart,
    canvases: page.canvases,
    marker: movesSir ? { value: sir.value, set: setSir } : answer.cursor,
    hover: hoverOf(page, "outage"),
    release: () => sir.settle(),
    stale,
    ...(chart &&
      (page.offers("axes") || (page.offers("measure") && overlay === "none")) &&
      axisControls(page, overlay, chart)),
    overlay: chart && [
      answer.target?.canEdit ? targetHandle(answer.target.slice, chart.figure.y, answer.measure) : nothing,
      page.offers("axes") ? fitButton(page, overlay, isInView) : nothing,
    ],
    below: [handout(page, chart), answerPanel(answer)],
  });
  const status = html`<p class="visually-hidden" role="status">
    ${summary === undefined ? nothing : settled(summary)}
  </p>`;
  const { content, hasControls } = workbench(
    page,
    [drawing, flags(page, job), refusalNotes(refusals), status],
    controls,
  );
  return {
    content: html`${above}${content}${numbersPanel(page, overlay, needs && dataTable(needs, stale))}`,
    hasControls,
    overlay,
    extraTraces,
  };
}
