// The outage plot with its answer, beside a column of controls.

import { html, nothing } from "lit";
import type { Overlay, Trace } from "../../../wasm/engine.js";
import { labelsOf } from "../../state/labels.js";
import { infoOf } from "../../state/measures.js";
import { counted } from "../../state/numbers.js";
import { answerPanel, type AnswerProps } from "../panels/answer.js";
import { targetHandle } from "../panels/target.js";
import { settled } from "../widgets/announce.js";
import type { Content } from "../widgets/content.js";
import { dataTable, refusalNotes } from "../widgets/data-table.js";
import { foldable } from "../widgets/foldable.js";
import { jobStatus } from "../widgets/job-status.js";
import { plot } from "../widgets/plot.js";
import { assumptionsLine } from "./assumptions.js";
import { axisControls, fitControl, sweepChoice } from "./axis-controls.js";
import { clusterSentence, stagedMap } from "./cells.js";
import { handoutFigure, handoutWorking } from "./handout.js";
import { type Answered, answered, markerOf, offScenario, plottedIn } from "./marker.js";
import { foldOf, helpOf, hoverOf, isStale, type Page, type Shown } from "./page.js";
import { flags, standBeside, workbench } from "./workbench.js";

interface Stage {
  overlay: Overlay;
  extraTraces?: Trace[];
  above?: Content;
  controls: Content[];
}

function numbersPanel(page: Page, overlay: Overlay, needs: Content): Content {
  const { measure, isCoverage } = plottedIn(page, overlay);
  const { entry, unit } = infoOf(measure);
  const precision = `${counted(entry.digits)} ${isCoverage || unit === "dB" ? "decimals" : "digits"}`;
  return foldable(`The numbers, to ${precision}`, foldOf(page, "numbers"), false, () => {
    const job = page.jobs.study(page.state, "numbers", overlay);
    return [jobStatus(job, "Computing"), job.value && dataTable(job.value, isStale(page, job)), needs];
  });
}

function answerProps(page: Page, overlay: Overlay, { plot: job, point }: Answered): AnswerProps {
  const [{ root }, plotted] = [page.editor, plottedIn(page, overlay)];
  const [{ sweep, measure }, average] = [plotted, root.at("axes").at("average")];
  const target = measure === "outage" ? root.at("target") : average.at("target");
  // Where the SIR is not on the axis it goes with the axes, and the lesson on m₀ has it as its own.
  const sir = page.offers("sir") || (page.offers("axes") && sweep !== "sir") || overlay === "interpolation";
  const canEdit = (can: boolean): boolean => can && !page.isPrinting;
  const { control } = infoOf(measure).entry;
  const hasPerBit =
    sweep === "eb-n0" ||
    (sweep === "sir" &&
      overlay === "none" &&
      page.offers("axes") &&
      labelsOf(page.state).sweeps.includes("eb-n0"));
  const setBestQ = (protectionDb: number): boolean =>
    root.at("setup").set({ ...page.state.setup, protectionDb, need: undefined });
  const goTo = (x: number): void => {
    markerOf(page, overlay).set(x);
    root.settle();
  };
  return {
    setup: root.at("setup"),
    average,
    labels: labelsOf(page.state),
    setReference: (reference) => page.editor.setReference(reference, point?.referenceDbs),
    perBit: hasPerBit ? { value: sweep === "eb-n0", set: page.editor.setPerBit } : undefined,
    setBestQ: canEdit(page.offers("q")) ? setBestQ : undefined,
    setModulation: page.editor.setModulation,
    ...{ plot: job.value, point, plotted },
    cursor: offScenario(page, overlay),
    canEdit: {
      sir: canEdit(sir),
      reference: canEdit(page.offers("reference")),
      parameter: canEdit(control !== undefined && page.offers(control)),
      motion: canEdit(page.offers("motion")),
      q: canEdit(page.offers("q")),
      minimum: canEdit(page.offers("minimum")),
    },
    target: overlay === "none" ? { slice: target, canEdit: canEdit(page.offers("target")) } : undefined,
    unknowns: canEdit(page.offers("axes")) ? sweepChoice(page) : undefined,
    // In a layout it is the cluster that sets the SIR.
    goTo: page.isPrinting || (page.state.setup.layout && sweep === "sir") ? undefined : goTo,
    isPhone: page.size === "phone" && !page.isPrinting,
    help: page.isPrinting ? undefined : helpOf(page, "answer"),
  };
}

function follow(page: Page, overlay: Overlay, { plot: job, source, point }: Answered): void {
  // No window helps where nothing could be computed.
  const hasValues = point?.readings.some(({ value }) => !Number.isNaN(value)) === true;
  const framing =
    hasValues && job.status === "done" && source.status === "done" ? job.value?.framing : undefined;
  const verdict = framing && {
    isAnswerInView: point?.isInView === true && framing.showsTarget && framing.emptiness === undefined,
    isCramped: framing.isCramped,
  };
  const [plotted, marker] = [plottedIn(page, overlay), offScenario(page, overlay).value];
  page.follower.see({ state: page.state, overlay, plotted, marker, verdict });
}

export function outageStage(page: Page, { overlay, extraTraces = [], above, controls }: Stage): Shown {
  const jobs = answered(page, overlay);
  const { plot: job, source, point } = jobs;
  const { chart: plain, refusals = [], needsTable, framing } = job.value ?? {};
  const traces = plain && extraTraces.length > 0 && [...plain.figure.traces, ...extraTraces];
  const chart = traces ? { ...plain, figure: { ...plain.figure, traces } } : plain;
  const [answer, stale] = [answerProps(page, overlay, jobs), isStale(page, job)];
  follow(page, overlay, jobs);

  const emptiness = job.status === "done" ? framing?.emptiness : undefined;
  const hasValues = emptiness === undefined || !refusals.includes(emptiness);
  const notes = [...new Set([...refusals, ...(point?.refusals ?? []), ...(point?.remarks ?? [])])].filter(
    (note) => note !== emptiness,
  );
  // A slide has no height to spare under the answer.
  const line = assumptionsLine(page);
  const [underAnswer, underControls] =
    page.display.projector && standBeside(page, controls) ? [nothing, line] : [line, nothing];
  const map = stagedMap(page, plottedIn(page, overlay));
  const drawing = plot({
    id: "outage",
    chart,
    canvases: page.canvases,
    marker: markerOf(page, overlay),
    hover: hoverOf(page, "outage"),
    release: () => page.editor.root.settle(),
    stale,
    isReadingStale: isStale(page, source),
    ...(chart && axisControls(page, overlay, chart)),
    overlay: chart && [
      answer.target?.canEdit ? targetHandle(answer.target.slice, chart.figure.y, answer.plotted) : nothing,
      fitControl(page, overlay, emptiness, hasValues),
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
    .textContent=${point ? settled(point.summary) : ""}
  ></p>`;
  const { content, hasControls } = workbench(
    page,
    [drawing, flags(page, job.status === "done" ? source : job), refusalNotes(notes), status],
    [...controls, underControls],
    map ? "mapped" : "",
  );
  return {
    content: html`${above}${content}${numbersPanel(page, overlay, needsTable && dataTable(needsTable, stale))}`,
    hasControls,
    overlay,
    extraTraces,
  };
}
