import { html, nothing, type TemplateResult } from "lit";
import type { Receipt } from "../../share/deliver.js";
import type { Content } from "../widgets/content.js";
import { iconButton } from "../widgets/icons.js";
import { takeEscape } from "../widgets/keys.js";
import { selectable } from "../widgets/selectable.js";

export interface SheetProps {
  /** What was last handed over. */
  receipt: Receipt | undefined;
  /** Whether a field holds a bad value. */
  stale: boolean;
  close: (event: Event) => void;
}

/** What became of the last thing handed over. */
export const receiptNote = (receipt: Receipt | undefined, showsText = true): TemplateResult =>
  html`<p role="status" class="hint">${receipt?.note}</p>
    ${receipt?.text !== undefined && showsText ? selectable(receipt.title, receipt.text) : nothing}
    ${receipt?.image === undefined ? nothing : html`<img src=${receipt.image} alt="The outage curves" />`}`;

/** The panel that Share or Embed opens under the toolbar. */
export function sheet(
  { receipt, stale, close }: SheetProps,
  title: string,
  content: Content,
): TemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    if (takeEscape(event)) close(event);
  };
  return html`<section class="card sheet" aria-label=${title} @keydown=${onKey}>
    <div class="heading">
      <h2>${title}</h2>
      ${iconButton("cross", "Close", close)}
    </div>
    ${stale ? html`<p class="error">A field holds a bad value. This uses its last good one.</p>` : nothing}
    ${content} ${receiptNote(receipt)}
  </section>`;
}
