import { html, nothing, type TemplateResult } from "lit";
import { monteCarlo, type SimulatedPoint, simulationTraces } from "../compute/monte-carlo.js";
import { type Content, fieldRow } from "../element/fields.js";
import { dataTable, foldable, jobStatus } from "../element/parts.js";
import type { Session } from "../element/session.js";
import { scenarioPanels } from "../panels/scenario.js";
import { showDigits, showNumber } from "../state/numbers.js";
import { outageStage, useOutagePlot } from "./outage-stage.js";

const covers = ({ low, high, exact }: SimulatedPoint): boolean => low <= exact && exact <= high;

function pointsTable(session: Session, points: SimulatedPoint[]): Content {
  const row = (point: SimulatedPoint): string[] => [
    point.curve.name,
    showNumber(point.sirDb),
    point.probability === 0 ? "none seen" : showDigits(point.probability, 4),
    point.probability === 0
      ? `under ${showDigits(point.high, 3)}`
      : `${showDigits(point.low, 4)} to ${showDigits(point.high, 4)}`,
    showDigits(point.exact, 4),
    covers(point) ? "yes" : "no",
  ];
  const headings = ["Curve", "dB", "Simulated", "95 % interval", "Exact", "Inside"];
  return foldable(session, "The simulated points", false, () =>
    dataTable("Simulated outage", headings, points.map(row), session.store.stale),
  );
}

export function simulationView(session: Session): TemplateResult {
  const { state, ui } = session;
  const job = useOutagePlot(session, "simulation");
  // Points belong to the state that they were drawn for, and go with the first edit.
  const run = ui.simulation?.state === state ? ui.simulation : undefined;
  const running = run && session.jobs.use("simulation", [run], () => monteCarlo(state, run.points));
  const points = run?.points ?? [];
  const verdict = `${points.filter(covers).length} of ${points.length} intervals contain the computed value. At least 19 in 20 should, on average.`;
  const lesson = html`<section>
    <h2>Check it by simulation</h2>
    <p>
      Each trial draws every link’s power from its physical model and asks whether the desired one is high
      enough. Bars are 95 % intervals. An arrow is an upper limit: no outage was seen there.
    </p>
    ${fieldRow(session, { path: "lesson.trials", label: "Trials a point" })}
    ${fieldRow(session, { path: "lesson.seed", label: "Seed" })}
    <div class="buttons">
      <button
        class="primary"
        @click=${() => {
          session.show({ simulation: { state, points: [] } });
        }}
      >
        Simulate
      </button>
    </div>
    ${running && jobStatus(session, running, "Simulating")}
    <p role="status" id="verdict">
      ${points.length > 0 && running?.status !== "running" ? verdict : nothing}
    </p>
  </section>`;
  const figure = job.value && {
    ...job.value.figure,
    traces: [...job.value.figure.traces, ...simulationTraces(points)],
  };
  return html`${outageStage(session, { job, figure, controls: [lesson, scenarioPanels(session, "sir")] })}
  ${points.length > 0 ? pointsTable(session, points) : nothing}`;
}
