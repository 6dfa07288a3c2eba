import { html, nothing } from "lit";
import type { Job } from "../../compute/job.js";
import type { Content } from "./content.js";

/** Progress with a way to cancel, or why the job stopped. Nothing once it is done. */
export function jobStatus(job: Job<unknown>, doing: string): Content {
  switch (job.status) {
    case "running":
      return html`<div class="row job">
        <span>${doing}…</span><progress aria-label=${doing} value=${job.progress ?? nothing}></progress>
        <button @click=${() => job.cancel()}>Cancel</button>
      </div>`;
    case "cancelled":
      return html`<div class="row job">
        <span>Cancelled.</span><button @click=${() => job.reset()}>Start again</button>
      </div>`;
    case "failed":
      return html`<p class="error" role="alert">${job.error?.reason}</p>`;
    case "waiting":
    case "done":
      return nothing;
  }
}
