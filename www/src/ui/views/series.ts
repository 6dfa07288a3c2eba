import { html, nothing } from "lit";
import type { Lesson, SeriesStudy } from "../../../wasm/engine.js";
import { labelsOf } from "../../state/labels.js";
import { orBlank, PLAIN, showDigits, showNumber } from "../../state/numbers.js";
import type { Slice } from "../../state/slice.js";
import { selectRow } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { dataTable } from "../widgets/data-table.js";
import { fieldRow } from "../widgets/fields.js";
import { jobStatus } from "../widgets/job-status.js";
import { plot } from "../widgets/plot.js";
import { staleNote } from "./outage-stage.js";
import { cursorOf, isStale, type Page, type Shown } from "./page.js";
import { fixedSir, scenarioPanels } from "./scenario-panels.js";

/** In the order of the study's charts. */
const PLOTS = ["sums", "terms", "step", "cost"];

export const epsilonRow = (lesson: Slice<Lesson>): Content =>
  fieldRow({ slice: lesson.at("epsilon"), label: "Error allowed ε", track: { from: 1e-12, to: 1e-2 } });

function plots(page: Page, { charts }: SeriesStudy, stale: boolean): Content {
  return PLOTS.map((id, i) => {
    const showValue = id === "cost" ? showNumber : undefined;
    const drawing = plot({
      id,
      chart: charts[i],
      canvases: page.canvases,
      cursor: cursorOf(page, id),
      stale,
      showValue,
    });
    return html`<div>
      <h2>${charts[i]?.title}</h2>
      ${drawing}
    </div>`;
  });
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

export function seriesView(page: Page): Shown {
  const { state } = page;
  const [job, lesson] = [page.jobs.study(state, "series"), page.editor.root.at("lesson")];
  const [study, stale] = [job.value, isStale(page, job)];
  const curves = [...labelsOf(state).curves.entries()];
  const chosen = Math.min(state.lesson.curve, curves.length - 1);
  const content = html`<div class="workbench several">
    <div class="stage">
      <div class="flags">${staleNote(page)}${jobStatus(job, "Computing")}</div>
      <div class="plots">${study ? plots(page, study, stale) : nothing}</div>
    </div>
    <div class="controls" part="controls">
      <section>
        <h2>How the series works</h2>
        <p>
          It samples the characteristic function at odd multiples of h. A long step mistakes far values of the
          interference for near ones, which no number of terms repairs. A short step needs more terms to reach
          as far.
        </p>
        ${curves.length > 1 ? selectRow("Curve", curves, chosen, (index) => lesson.at("curve").set(index)) : nothing}
        ${fixedSir(page)} ${epsilonRow(lesson)} ${overrides(lesson, study)}
        ${study ? dataTable(study.outcome, stale) : nothing}
      </section>
      ${scenarioPanels(page, "simulation")}
    </div>
  </div>`;
  return { content };
}
