import { html, nothing, type TemplateResult } from "lit";
import { curvesOf } from "../compute/curves.js";
import { seriesStudy, type SeriesStudy, studiedCurve } from "../compute/series-study.js";
import { type Content, type Field, fieldRow, selectRow } from "../element/fields.js";
import { dataTable, isStale, jobStatus } from "../element/parts.js";
import { plot, type Plot } from "../element/plot.js";
import type { Session } from "../element/session.js";
import { scenarioPanels } from "../panels/scenario.js";
import { fixedSirRow } from "../panels/settings.js";
import { showQuantity, sweptQuantity } from "../state/labels.js";
import { orBlank, PLAIN, showDigits, showNumber } from "../state/numbers.js";
import { staleNote } from "./outage-stage.js";

export const EPSILON_FIELD: Field = {
  path: "lesson.epsilon",
  label: "Error allowed ε",
  track: { from: 1e-12, to: 1e-2 },
};

function plots(session: Session, { figures, h, n }: SeriesStudy, stale: boolean): Content {
  const byN = { describe: (x: number) => `n = ${x}`, home: n };
  const level = sweptQuantity(session.state, "sir");
  const each: Omit<Plot, "stale">[] = [
    { id: "sums", title: "The sum settles", figure: figures.sums, ...byN },
    { id: "terms", title: "Too few terms: truncation error", figure: figures.terms, ...byN },
    {
      id: "step",
      title: "Too long a step: domain error",
      figure: figures.step,
      describe: (x) => `h = ${showDigits(x, 3)}`,
      home: h,
    },
    {
      id: "cost",
      title: "The cost as the SIR grows",
      figure: figures.cost,
      describe: (x) => showQuantity(level, x),
      home: studiedCurve(session.state).sirDb,
      showValue: showNumber,
    },
  ];
  return each.map(
    (one) =>
      html`<div>
        <h2>${one.title}</h2>
        ${plot(session, { ...one, stale })}
      </div>`,
  );
}

function overrides(session: Session, study: SeriesStudy | undefined): Content {
  const { lesson } = session.state;
  const { h = NaN, n = NaN } = study?.rule ?? {};
  const notation = orBlank(PLAIN);
  const useRule = (): void => {
    session.store.set("lesson", { ...lesson, h: undefined, n: undefined });
  };
  return [
    fieldRow(session, {
      path: "lesson.h",
      label: "Step h",
      notation,
      fallback: h,
      placeholder: study && showDigits(h, 3),
      track: study && { from: h / 5, to: h * 10 },
    }),
    fieldRow(session, {
      path: "lesson.n",
      label: "Last index N",
      notation,
      fallback: n,
      placeholder: study && showNumber(n),
      track: study && { from: 0, to: Math.min(1e5, 2 * n + 10), step: 1 },
    }),
    lesson.h === undefined && lesson.n === undefined
      ? html`<p class="hint row">h and N follow the paper’s rule until you set them.</p>`
      : html`<div class="row"><button @click=${useRule}>Back to the paper’s rule</button></div>`,
  ];
}

function outcome(study: SeriesStudy, stale: boolean): TemplateResult {
  const rows = [
    ["Step h", showDigits(study.h, 4)],
    ["Last index N", String(study.n)],
    ["Sum (4)", showDigits(study.sum, 10)],
    ["Exact", showDigits(study.exact, 10)],
    ["True error", showDigits(Math.abs(study.sum - study.exact), 3)],
    ["Domain bound (5)", showDigits(study.domainBound, 3)],
    ["Truncation bound (6)", showDigits(study.truncationBound, 3)],
  ];
  return dataTable("The series here", ["Quantity", "Value"], rows, stale);
}

export function seriesView(session: Session): TemplateResult {
  const { state } = session;
  const job = session.jobs.use("series", [state.setup, state.axes, state.lesson, state.units], () =>
    seriesStudy(state),
  );
  const [study, stale] = [job.value, isStale(session, job)];
  const curves = curvesOf(state, "sir", false).map((curve, i) => [i, curve.name] as const);
  return html`<div class="workbench several">
    <div class="stage">
      <div class="flags">${staleNote(session)}${jobStatus(session, job, "Computing")}</div>
      <div class="plots">${study ? plots(session, study, stale) : nothing}</div>
    </div>
    <div class="controls" part="controls">
      <section>
        <h2>How the series works</h2>
        <p>
          It samples the characteristic function at odd multiples of h. A long step mistakes far values of the
          interference for near ones, which no number of terms repairs. A short step needs more terms to reach
          as far.
        </p>
        ${curves.length > 1 ? selectRow("Curve", curves, Math.min(state.lesson.curve, curves.length - 1), (index) => session.store.set("lesson.curve", index)) : nothing}
        ${fixedSirRow(session)} ${fieldRow(session, EPSILON_FIELD)} ${overrides(session, study)}
        ${study ? outcome(study, stale) : nothing}
      </section>
      ${scenarioPanels(session, "sir")}
    </div>
  </div>`;
}
