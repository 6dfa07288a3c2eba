import { html, nothing } from "lit";
import type { CalculatorState, Setup } from "../../../wasm/engine.js";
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

/** Points outlast a move of the marker or the axes, and go with any other edit. */
function hasSamePoints(a: CalculatorState, b: CalculatorState): boolean {
  const keys = Object.keys({ ...a.setup, ...b.setup }) as (keyof Setup)[];
  const isSameLink = keys.every((key) => key === "sirDb" || a.setup[key] === b.setup[key]);
  return isSameLink && a.lesson === b.lesson && a.units === b.units;
}

export function simulationView(page: Page): Shown {
  const { state } = page;
  const [run, settings] = [page.locals.of(LAST_RUN), page.editor.root.at("lesson")];
  const overlay = "simulation";
  const simulated = run.value.state;
  const job =
    simulated && hasSamePoints(simulated, state)
      ? page.jobs.study(simulated, "simulation", overlay, { name: String(run.value.number) })
      : undefined;
  const points = job?.value;
  const lesson = html`<section class="lesson">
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
  const stage = outageStage(page, {
    overlay,
    extraTraces: points?.traces,
    controls: [lesson, ...scenarioPanels(page)],
  });
  const table =
    points &&
    foldable("The simulated points", foldOf(page, "points"), false, () =>
      dataTable(points.table, page.history.stale),
    );
  return { ...stage, content: html`${stage.content}${table}` };
}
