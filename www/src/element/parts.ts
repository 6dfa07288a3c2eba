// Small pieces that several views use.

import { html, nothing, type TemplateResult } from "lit";
import { swatch as swatchOf } from "../../wasm/engine.js";
import type { Job } from "../compute/jobs.js";
import type { Content } from "./fields.js";
import type { Session } from "./session.js";

export function swatch(session: Session, style: number, faint = false): TemplateResult {
  const { colour, dash } = swatchOf(style, session.dark);
  return html`<svg class="swatch" viewBox="0 0 30 8" aria-hidden="true">
    <path
      d="M0 4h30"
      stroke=${colour}
      stroke-width=${faint ? 1.1 : 2.2}
      stroke-dasharray=${dash.map((length) => 2 * length).join(" ") || nothing}
    />
  </svg>`;
}

/** A section that unfolds on request. Its content is computed only while it is open. */
export function foldable(
  session: Session,
  title: string,
  inUse: boolean,
  content: () => Content,
): TemplateResult {
  const open = session.ui.sections[title] ?? inUse;
  const onToggle = (event: Event): void => {
    session.show({
      sections: { ...session.ui.sections, [title]: (event.target as HTMLDetailsElement).open },
    });
  };
  return html`<details .open=${open} @toggle=${onToggle}>
    <summary>${title}</summary>
    ${open ? content() : nothing}
  </details>`;
}

/** Progress with a way to cancel, or why the job stopped. Nothing once it is done. */
export function jobStatus(session: Session, job: Job<unknown>, doing: string): Content {
  switch (job.status) {
    case "running":
      return html`<div class="row job">
        <span>${doing}…</span><progress aria-label=${doing} .value=${job.progress}></progress>
        <button
          @click=${() => {
            session.jobs.cancel(job);
          }}
        >
          Cancel
        </button>
      </div>`;
    case "cancelled":
      return html`<div class="row job">
        <span>Cancelled.</span
        ><button
          @click=${() => {
            session.jobs.restart(job);
          }}
        >
          Start again
        </button>
      </div>`;
    case "failed":
      return html`<p class="error" role="alert">${job.error}</p>`;
    case "done":
      return nothing;
  }
}

/** Whether what a job shows is not for what the fields hold. */
export const isStale = (session: Session, job: Job<unknown>): boolean =>
  session.store.stale || job.status !== "done";

/** A table of numbers whose first column names the rows. It scrolls sideways where it must. */
export function dataTable(
  caption: string,
  headings: Content[],
  rows: Content[][],
  stale = false,
): TemplateResult {
  return html`<div class="scrolls ${stale ? "stale" : ""}" role="group" aria-label=${caption} tabindex="0">
    <table class="data">
      <caption>
        ${caption}
      </caption>
      <thead>
        <tr>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          ([name, ...cells]) =>
            html`<tr>
              <th scope="row">${name}</th>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

export function filePicker(label: string, accept: string, receive: (file: File) => void): TemplateResult {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.[0]) receive(input.files[0]);
    // So that choosing the same file again counts as a change.
    input.value = "";
  };
  return html`<label class="button"
    >${label}<input class="unseen" type="file" accept=${accept || nothing} @change=${onChange}
  /></label>`;
}

/** Text that can be selected where the clipboard or downloads are blocked. */
export function selectable(label: string, text: string): TemplateResult {
  const selectAll = (event: Event): void => {
    (event.target as HTMLTextAreaElement).select();
  };
  return html`<textarea readonly rows="4" aria-label=${label} .value=${text} @focus=${selectAll}></textarea>`;
}
