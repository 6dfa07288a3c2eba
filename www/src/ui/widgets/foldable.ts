import { html, nothing, type TemplateResult } from "lit";
import type { Local } from "../../state/locals.js";
import type { Content } from "./content.js";

/** Whether the reader has opened or closed a section, if they have. */
export type Fold = Local<boolean | undefined>;

/** A section that unfolds on request. Its content is computed only while it is open. */
export function foldable(title: string, fold: Fold, inUse: boolean, content: () => Content): TemplateResult {
  const open = fold.value ?? inUse;
  return html`<details
    .open=${open}
    @toggle=${(event: Event) => fold.set((event.target as HTMLDetailsElement).open)}
  >
    <summary>${title}</summary>
    ${open ? content() : nothing}
  </details>`;
}
