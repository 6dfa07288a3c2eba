import { html, type TemplateResult } from "lit";

/** Laying out more than this in a text box holds the page. */
export const MOST_SHOWN_CHARACTERS = 20_000;

/** Text that can be selected where the clipboard or downloads are blocked. Copying takes all of it. */
export function selectable(label: string, text: string): TemplateResult {
  const isCut = text.length > MOST_SHOWN_CHARACTERS;
  const shown = isCut
    ? `${text.slice(0, MOST_SHOWN_CHARACTERS)}… (copying this box takes the rest too)`
    : text;
  const onCopy = (event: ClipboardEvent): void => {
    if (!isCut || !event.clipboardData) return;
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  };
  const selectAll = (event: Event): void => (event.target as HTMLTextAreaElement).select();
  return html`<textarea
    readonly
    rows="4"
    aria-label=${label}
    .value=${shown}
    @focus=${selectAll}
    @copy=${onCopy}
  ></textarea>`;
}
