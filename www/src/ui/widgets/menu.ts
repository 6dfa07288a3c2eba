import { html, nothing, type TemplateResult } from "lit";
import type { Local } from "../../state/locals.js";
import type { Content } from "./content.js";
import { takeEscape } from "./keys.js";

export interface Menu {
  /** Which menu is open, if any. */
  open: Local<string | undefined>;
  name: string;
  /** What is on the button. */
  face: Content;
  /** Its accessible name, where the face does not say it. */
  label?: string;
  isCurrent?: boolean;
  content: () => Content;
}

/** A button with a panel that floats beside it, until Escape or the focus or pointer goes elsewhere. */
export function menu({ open, name, face, label, isCurrent, content }: Menu): TemplateResult {
  const isOpen = open.value === name;
  const onKey = (event: KeyboardEvent): void => {
    if (!isOpen || !takeEscape(event)) return;
    open.set(undefined);
    (event.currentTarget as Element).querySelector("button")?.focus();
  };
  const onFocusOut = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    if (isOpen && relatedTarget && !(currentTarget as Element).contains(relatedTarget as Node))
      open.set(undefined);
  };
  return html`<div class="menu ${name}-menu" @keydown=${onKey} @focusout=${onFocusOut}>
    <button
      aria-expanded=${isOpen}
      aria-label=${label ?? nothing}
      aria-current=${isCurrent ? "page" : nothing}
      @click=${() => open.set(isOpen ? undefined : name)}
    >
      ${face}
    </button>
    ${isOpen ? html`<div class="popup">${content()}</div>` : nothing}
  </div>`;
}

/** For `pointerdown` on whatever holds the menus. */
export function closeMenuOutside(open: Menu["open"], event: Event): void {
  if (!(event.target as Element).closest(".menu, .keypad")) open.set(undefined);
}
