import { html, nothing } from "lit";
import { PAPER } from "../../state/examples.js";
import { DECIBELS } from "../../state/notations.js";
import { dataTable } from "../widgets/data-table.js";
import { fieldRow } from "../widgets/fields.js";
import { jobStatus } from "../widgets/job-status.js";
import { isStale, type Page, type Shown } from "./page.js";
import { epsilonRow } from "./series.js";

export function tablesView(page: Page): Shown {
  const lesson = page.editor.root.at("lesson");
  // The tables are for the paper's own interferers.
  const job = page.jobs.study({ ...PAPER, lesson: lesson.value }, "paperTables");
  const [result, stale] = [job.value, isStale(page, job)];
  const { epsilon, paperProtectionDb } = PAPER.lesson;
  const restore = (): boolean => lesson.set({ ...lesson.value, epsilon, paperProtectionDb });
  const content = html`<div class="workbench reading">
    <div class="controls" part="controls">
      <section class="lesson">
        <h2>The paper’s tables, recomputed</h2>
        <p>
          Your browser has just computed these for the paper’s six interferers. The printed values stand
          beside them.
        </p>
        ${epsilonRow(lesson)}
        ${fieldRow({ slice: lesson.at("paperProtectionDb"), label: "Protection ratio q", unit: "dB", notation: DECIBELS, track: { from: 0, to: 30, step: 0.5 } })}
        ${
          result?.comparable === false
            ? html`<p class="hint">The paper prints only ε = 1e-5 and q = 18 dB.</p>
                <button @click=${restore}>Use those</button>`
            : nothing
        }
        ${jobStatus(job, "Computing")}
      </section>
      <section class="lesson">
        <h2>Where a reader could be misled</h2>
        <ol class="notes">
          <li>
            <b>The SIR is over the average interferer,</b> not over their sum as in textbooks. With six
            interferers the two are 7.78 dB apart: over the sum, the first entry would be 0.8366 in place of
            0.9997.
          </li>
          <li>
            <b>The printed N is rounded down.</b> The smallest N that really meets bound (6) is one more, and
            that is the one used here.
          </li>
          <li>
            <b>One last digit is off.</b> For m₀ = 5 at 35 dB the paper gives 8.1815e-4 as exact. The value is
            8.181677e-4.
          </li>
        </ol>
      </section>
    </div>
    <div>
      <div class="entries">${result?.entries.map((table) => dataTable(table, stale))}</div>
      <div class="methods">${result && dataTable(result.methods, stale)}</div>
      <p class="hint">Each derivative of the MGF counts as one evaluation.</p>
    </div>
  </div>`;
  return { content };
}
