import { html, nothing, type TemplateResult } from "lit";
import type { Content } from "../element/fields.js";
import { iconButton } from "../element/icons.js";
import { selectable } from "../element/parts.js";
import type { Session } from "../element/session.js";

/** The panel that Share or Embed opens under the toolbar. */
export function sheet(session: Session, title: string, content: Content, showsText = true): TemplateResult {
  const { handout, sheet: name } = session.ui;
  const close = (): void => {
    session.show({ sheet: undefined, exporting: undefined });
    session.focusLater(`#open-${name ?? ""}`);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== "Escape") return;
    event.stopPropagation();
    close();
  };
  return html`<section class="card sheet" aria-label=${title} @keydown=${onKey}>
    <div class="heading">
      <h2>${title}</h2>
      ${iconButton("cross", "Close", close)}
    </div>
    ${session.store.stale ? html`<p class="error">A field holds a bad value. This uses its last good one.</p>` : nothing}
    ${content}
    <p role="status" class="hint">${handout?.note}</p>
    ${handout?.text !== undefined && showsText ? selectable(handout.title, handout.text) : nothing}
    ${handout?.image === undefined ? nothing : html`<img src=${handout.image} alt="The outage curves" />`}
  </section>`;
}
