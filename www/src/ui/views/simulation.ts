import { html, nothing } from "lit";
import type { CalculatorState } from "../../../wasm/engine.js";
import { localKey } from "../../state/locals.js";
import { dataTable } from "../widgets/data-table.js";
import { fieldRow } from "../widgets/fields.js";
import { foldable } from "../widgets/foldable.js";
import { jobStatus } from "../widgets/job-status.js";
import { outageStage } from "./outage-stage.js";
import { foldOf, type Page, type Shown } from "./page.js";
import { scenarioPanels } from "./scenario-panels.js";

/** The state that was last simulated, and how many runs there have been. */
const LAST_RUN = localKey<{ state?: CalculatorState; number: number }>({ number: 0 }, { lasting: true });

export function simulationView(page: Page): Shown {
  const { state } = page;
  const [run, settings] = [page.locals.of(LAST_RUN), page.editor.root.at("lesson")];
  const overlay = "simulation";
  // Points belong to the state that they were drawn for, and go with the first edit.
  const job =
    run.value.state === state
      ? page.jobs.study(state, "simulation", overlay, String(run.value.number))
      : undefined;
  const points = job?.value;
  const lesson = html`<section>
    <h2>Check it by simulation</h2>
    <p>
      Each trial draws every link’s power from its physical model and asks whether the desired one is high
      enough. Bars are 95 % intervals. An arrow is an upper limit: no outage was seen there.
    </p>
    ${fieldRow({ slice: settings.at("trials"), label: "Trials a point" })}
    ${fieldRow({ slice: settings.at("seed"), label: "Seed" })}
    <div class="buttons">
      <button class="primary" @click=${() => run.set({ state, number: run.value.number + 1 })}>
        Simulate
      </button>
    </div>
    ${job && jobStatus(job, "Simulating")}
    <p role="status" id="verdict">
      ${job?.status === "done" || job?.status === "cancelled" ? points?.verdict : nothing}
    </p>
  </section>`;
  const extraTraces = points?.traces;
  const content = html`${outageStage(page, { overlay, extraTraces, controls: [lesson, scenarioPanels(page, overlay)] })}
  ${points && foldable("The simulated points", foldOf(page, "points"), false, () => dataTable(points.table, page.history.stale))}`;
  return { content, overlay, extraTraces };
}
