import { html, nothing } from "lit";
import type { Chart, Lesson, OperatingPoint, Reference, SeriesStudy } from "../../../wasm/engine.js";
import { messageOf } from "../../api/error.js";
import { OUTAGE_AGAINST_SIR } from "../../state/axes.js";
import { labelsOf, showQuantity } from "../../state/labels.js";
import { orBlank, PLAIN } from "../../state/notations.js";
import { showDigits, showNumber } from "../../state/numbers.js";
import type { Slice } from "../../state/slice.js";
import { referenceChoice, sirField } from "../panels/sentence.js";
import { xMenu } from "../panels/axis-menus.js";
import { selectRow } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { dataTable } from "../widgets/data-table.js";
import { fieldRow } from "../widgets/fields.js";
import { legend } from "../widgets/legend.js";
import { linesOf, plot, pointNear } from "../widgets/plot.js";
import { assumptionsLine } from "./assumptions.js";
import { stagedMap } from "./cells.js";
import { cursorOf, hoverOf, isStale, OPEN_MENU, type Page, type Shown, WARNING } from "./page.js";
import { scenarioPanels } from "./scenario-panels.js";
import { handoutFigure } from "./handout.js";
import { flags, workbench } from "./workbench.js";

/** In the order of the study's charts. */
const PLOTS = ["sums", "terms", "step", "cost"];

export const epsilonRow = (lesson: Slice<Lesson>): Content =>
  fieldRow({ slice: lesson.at("epsilon"), label: "Error allowed ε", track: { from: 1e-12, to: 1e-2 } });

function seriesPlot(page: Page, id: string, chart: Chart, stale: boolean): Content {
  const [marker, isCost] = [cursorOf(page, id), id === "cost"];
  const showValue = isCost ? showNumber : (y: number) => showDigits(y, 4);
  const { x, ys } = pointNear(chart, marker.value ?? chart.home);
  const entries = linesOf(chart).map((trace, i) => ({ trace, value: showValue(ys[i] ?? NaN) }));
  const axis = {
    axes: page.editor.root.at("axes"),
    chart,
    sweep: "sir" as const,
    open: page.locals.of(OPEN_MENU),
  };
  const drawing = plot({
    id,
    chart,
    canvases: page.canvases,
    marker,
    hover: hoverOf(page, id),
    stale,
    showValue,
    titles: isCost && page.offers("axes") ? { x: xMenu(axis), y: undefined } : undefined,
    below: [
      handoutFigure(page, chart),
      legend(entries, html`<p class="lead">At ${showQuantity(chart.quantity, x)}</p>`),
    ],
  });
  return html`<div>
    <h2>${chart.title}</h2>
    ${drawing}
  </div>`;
}

function overrides(lesson: Slice<Lesson>, study: SeriesStudy | undefined): Content {
  const { ruleH: h = NaN, ruleN: n = NaN } = study ?? {};
  const notation = orBlank(PLAIN);
  const useRule = (): boolean => lesson.set({ ...lesson.value, h: undefined, n: undefined });
  return [
    fieldRow({
      slice: lesson.at("h"),
      label: "Step h",
      notation,
      fallback: h,
      placeholder: study && showDigits(h, 3),
      track: study && { from: h / 5, to: h * 10 },
    }),
    fieldRow({
      slice: lesson.at("n"),
      label: "Last index N",
      notation,
      fallback: n,
      placeholder: study && showNumber(n),
      track: study && { from: 0, to: Math.min(1e5, 2 * n + 10), step: 1 },
    }),
    lesson.value.h === undefined && lesson.value.n === undefined
      ? html`<p class="hint row">h and N follow the paper’s rule until you set them.</p>`
      : html`<div class="row"><button @click=${useRule}>Back to the paper’s rule</button></div>`,
  ];
}

/** The powers that keep the link come with the operating point, which this view has no other use for. */
async function setReference(page: Page, reference: Reference): Promise<void> {
  try {
    const plotted = await page.oneOffJobs.run("Converting", "study", page.state, {
      topic: "point",
      overlay: "none",
    });
    if (plotted) page.editor.setReference(reference, (plotted.result as OperatingPoint).referenceDbs);
  } catch (error) {
    page.locals.of(WARNING).set(`Not changed: ${messageOf(error)}.`);
  }
}

function sirRows(page: Page): Content {
  const { setup, axes } = page.state;
  const props = {
    setup: page.editor.root.at("setup"),
    labels: labelsOf(page.state),
    canEdit: { sir: true, reference: page.offers("reference") },
    setReference: (reference: Reference) => void setReference(page, reference),
  };
  const sir = setup.network
    ? nothing
    : setup.layout || setup.budget
      ? html`<p class="hint">
          ${setup.budget ? "The link budget sets the signal." : "The mobile’s place in the cell layout sets the SIR."}
        </p>`
      : fieldRow({ ...sirField(props), track: { ...axes.sir, step: 0.5 } });
  return [sir, html`<div class="row">${referenceChoice(props)}</div>`];
}

export function seriesView(page: Page): Shown {
  const { state } = page;
  const [job, settings] = [page.jobs.study(state, "series"), page.editor.root.at("lesson")];
  const [study, stale] = [job.value, isStale(page, job)];
  const curves = [...labelsOf(state).curves.entries()];
  const chosen = Math.min(state.lesson.curve, curves.length - 1);
  const lesson = html`<section class="lesson">
    <h2>How the series works</h2>
    <p>
      It samples the characteristic function at odd multiples of h. A long step mistakes far values of the
      interference for near ones, which no number of terms repairs. A short step needs more terms to reach as
      far.
    </p>
    ${curves.length > 1 ? selectRow("Curve", curves, chosen, (index) => settings.at("curve").set(index)) : nothing}
    ${sirRows(page)} ${epsilonRow(settings)} ${overrides(settings, study)}
    ${study ? dataTable(study.outcome, stale) : nothing}
  </section>`;
  const charts = (study?.charts ?? []).map((chart, i) => [PLOTS[i] ?? "", chart] as const);
  const plots = html`<div class="plots">
    ${charts.map(([id, chart]) => seriesPlot(page, id, chart, stale))}
  </div>`;
  return {
    ...workbench(
      page,
      [flags(page, job), plots, assumptionsLine(page)],
      [lesson, stagedMap(page, OUTAGE_AGAINST_SIR), ...scenarioPanels(page)],
      "several",
    ),
    charts:
      job.status === "done"
        ? Object.fromEntries(charts.map(([id, chart]) => [`series-${id}`, chart]))
        : undefined,
  };
}
