// The outage plot with its answer, beside a column of controls.

import { html, nothing } from "lit";
import type { Chart, OutagePlot, Overlay, PlotWindow, Sweep, Trace } from "../../../wasm/engine.js";
import { messageOf } from "../../api/error.js";
import { shownSweep, withSweep } from "../../state/axes.js";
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

const sweepOf = ({ state }: Page, overlay: Overlay): Sweep =>
  overlay === "none" ? shownSweep(state.axes) : "sir";

function numbersPanel(page: Page, overlay: Overlay, needs: Content): Content {
  return foldable("The numbers, to ten digits", foldOf(page, "numbers"), false, () => {
    const job = page.jobs.study(page.state, "numbers", overlay);
    return [jobStatus(job, "Computing"), job.value && dataTable(job.value, isStale(page, job)), needs];
  });
}

function fitButton(page: Page, overlay: Overlay, isInView: boolean): Content {
  const fit = async (): Promise<void> => {
    try {
      const window = await page.errands.run("Fitting", "study", page.state, { topic: "fit", overlay });
      if (window) page.editor.showWindow(sweepOf(page, overlay), window.result as PlotWindow);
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
  const [axes, sweep] = [page.editor.root.at("axes"), sweepOf(page, overlay)];
  const choose = (chosen: Sweep): void => {
    cursorOf(page, "outage").set(undefined);
    axes.set(withSweep(axes.value, chosen));
  };
  const choice =
    overlay === "none"
      ? { sirName: labelsOf(page.state).level.name, hasSigmas: page.offers("shadowing"), choose }
      : undefined;
  const props = { axes, chart, sweep, choice, open: page.locals.of(OPEN_MENU) };
  return { titles: { x: xMenu(props), y: yMenu(props) }, grabWindow: () => page.editor.grabWindow(sweep) };
}

function answerProps(page: Page, overlay: Overlay, plotted: OutagePlot | undefined): AnswerProps {
  const [{ root }, sweep] = [page.editor, sweepOf(page, overlay)];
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
    cursor: cursorOf(page, "outage"),
    canEdit: { sir: canEdit(sir), reference: canEdit(page.offers("reference")) },
    target:
      overlay === "none" ? { slice: root.at("target"), canEdit: canEdit(page.offers("target")) } : undefined,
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
    ...(chart && page.offers("axes") && axisControls(page, overlay, chart)),
    overlay: chart && [
      answer.target?.canEdit ? targetHandle(answer.target.slice, chart.figure.y) : nothing,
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
