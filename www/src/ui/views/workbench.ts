import { html, nothing, type TemplateResult } from "lit";
import type { Job } from "../../compute/job.js";
import type { Content } from "../widgets/content.js";
import { jobStatus } from "../widgets/job-status.js";
import { type Page, type Shown, showsControls } from "./page.js";

/** Why the results lag behind the fields, laid over the plot. */
export function flags({ history }: Page, job: Job<unknown>): TemplateResult {
  const text = history.mistakes[0]?.[1].text.slice(0, 12);
  return html`<div class="flags">
    ${text === undefined ? nothing : html`<p class="flag">Out of date: “${text}” is not a usable value. Mend it, or undo.</p>`}
    ${jobStatus(job, "Computing")}
  </div>`;
}

const hasAny = (controls: Content[]): boolean =>
  controls.some((content) => content !== nothing && content !== undefined);

/** Whether these controls stand in a column beside the whole stage. */
export const standBeside = (page: Page, controls: Content[]): boolean =>
  page.size === "wide" && hasAny(controls) && showsControls(page);

/** A stage that stays in view, beside a column of controls. */
export function workbench(page: Page, stage: Content, controls: Content[], look = ""): Shown {
  const hasControls = hasAny(controls);
  const isShown = hasControls && showsControls(page);
  const content = html`<div
    class="workbench ${look} ${isShown ? "" : "bare"} ${page.printing.handout === "exercise" ? "exercise" : ""}"
  >
    <div class="stage">${stage}</div>
    ${isShown ? html`<div class="controls" part="controls">${page.isFirstFrame ? nothing : controls}</div>` : nothing}
  </div>`;
  return { content, hasControls };
}
