import { html } from "lit";
import type { Content } from "../widgets/content.js";
import { dataTable } from "../widgets/data-table.js";
import { jobStatus } from "../widgets/job-status.js";
import { outageStage } from "./outage-stage.js";
import { isStale, type Page, type Shown } from "./page.js";
import { scenarioPanels } from "./scenario-panels.js";

function comparison(page: Page): Content {
  const job = page.jobs.study(page.state, "interpolation");
  if (job.value?.rows.length === 0 && job.status === "done")
    return html`<p class="banner notice">Give a curve an m₀ between two whole numbers, such as 1.5.</p>`;
  return [jobStatus(job, "Computing"), job.value && dataTable(job.value, isStale(page, job))];
}

export function realMView(page: Page): Shown {
  const lesson = html`<section class="lesson">
    <h2>Why real m matters</h2>
    <p>
      The closed form needs a whole m₀, so the older practice drew a straight line between the outages at the
      whole numbers on either side (thin lines). But outage falls almost exponentially with m₀. At high SIR
      the lower neighbour swamps the average, which takes on its slope, and the error grows without limit.
    </p>
    ${comparison(page)}
  </section>`;
  return outageStage(page, { overlay: "interpolation", controls: [lesson, ...scenarioPanels(page)] });
}
