// The outage plot with its messages and numbers, beside a column of controls.

import { html, nothing, type TemplateResult } from "lit";
import type { Figure } from "../../wasm/engine.js";
import { DRAWING, FULL, sampleCurves } from "../compute/curves.js";
import { nearestIndex, sweepValues } from "../compute/grid.js";
import type { Job } from "../compute/jobs.js";
import { outagePlot, type OutagePlot, type Overlay } from "../compute/outage-plot.js";
import { settled } from "../element/announce.js";
import type { Content } from "../element/fields.js";
import { dataTable, foldable, isStale, jobStatus } from "../element/parts.js";
import { plot } from "../element/plot.js";
import type { Session } from "../element/session.js";
import { showQuantity } from "../state/labels.js";
import { showDigits, showNumber } from "../state/numbers.js";

export function useOutagePlot(session: Session, overlay: Overlay): Job<OutagePlot> {
  const { state } = session;
  const inputs = [state.setup, state.axes, state.target, state.pins, state.units];
  return session.jobs.use(`plot-${overlay}`, inputs, () => outagePlot(state, overlay, DRAWING));
}

function summary(outage: OutagePlot): string {
  const index = nearestIndex(outage.xs, outage.home);
  const readings = outage.curves
    .filter((curve) => !curve.refusal)
    .map((curve) => ({ name: curve.name, value: curve.ys[index] ?? NaN }))
    .sort((a, b) => b.value - a.value)
    .map(({ name, value }) => `${showDigits(value, 3)} for ${name}`);
  const where = showQuantity(outage.quantity, outage.xs[index] ?? NaN);
  const [highest, ...others] = readings;
  if (highest === undefined) return "No curve could be computed.";
  return `At ${where} the outage ${others.length > 0 ? `ranges from ${highest} to ${others.at(-1) ?? ""}` : `is ${highest}`}.`;
}

export function staleNote(session: Session): Content {
  const [mistake] = session.store.mistakes;
  if (!mistake) return nothing;
  return html`<p class="flag">
    Out of date: “${mistake[1].text.slice(0, 12)}” is not a usable value. Mend it, or undo.
  </p>`;
}

function numbersPanel(session: Session, job: Job<OutagePlot>): Content {
  const outage = job.value;
  if (!outage) return nothing;
  return foldable(session, "The numbers, to ten digits", false, () => {
    const numbers = session.jobs.use("numbers", [outage], function* () {
      const xs = sweepValues(outage.sweep, { from: outage.figure.x.min, to: outage.figure.x.max }, 10);
      return { xs, curves: yield* sampleCurves(outage.curves, outage.sweep, xs, 10 * FULL) };
    });
    const { xs = [], curves = [] } = numbers.value ?? {};
    const cell = (value = NaN): string => (Number.isNaN(value) ? "–" : showDigits(value, 10));
    const rows = xs.map((x, i) => [showNumber(x), ...curves.map((curve) => cell(curve.ys[i]))]);
    const { name, unit } = outage.quantity;
    const headings = [unit ? `${name} (${unit})` : name, ...curves.map((curve) => curve.name)];
    return [
      jobStatus(session, numbers, "Computing"),
      dataTable("Outage probability", headings, rows, isStale(session, job) || isStale(session, numbers)),
      refusals(curves),
    ];
  });
}

function refusals(curves: OutagePlot["curves"]): Content {
  return curves.map(({ name, refusal }) =>
    refusal ? html`<p class="error" role="alert">${name}: ${refusal}.</p>` : nothing,
  );
}

interface Stage {
  job: Job<OutagePlot>;
  /** If not the job's own. */
  figure?: Figure;
  overlay?: Content;
  above?: Content;
  controls: Content;
}

export function outageStage(
  session: Session,
  { job, figure, overlay, above, controls }: Stage,
): TemplateResult {
  const outage = job.value;
  const drawing =
    outage &&
    plot(session, {
      id: "outage",
      title: `Outage probability against ${outage.figure.x.label}`,
      figure: figure ?? outage.figure,
      describe: (x) => `Outage at ${showQuantity(outage.quantity, x)}`,
      home: outage.home,
      stale: isStale(session, job),
      overlay,
    });
  const hasControls = [controls].flat(4).some((content) => content !== nothing && content !== undefined);
  return html`${above}
    <div class="workbench ${hasControls ? "" : "bare"}">
      <div class="stage">
        ${drawing}
        <div class="flags">${staleNote(session)}${jobStatus(session, job, "Computing")}</div>
        ${refusals(outage?.curves ?? [])}
        <p class="unseen" role="status">${outage ? settled(summary(outage)) : nothing}</p>
      </div>
      ${hasControls ? html`<div class="controls" part="controls">${controls}</div>` : nothing}
    </div>
    ${numbersPanel(session, job)}`;
}
