// The question is the menu: it chooses what is plotted, in words.

import { html, nothing } from "lit";
import { inSentence } from "../../state/labels.js";
import { type MeasureName, wordsOf } from "../../state/measures.js";
import type { Content } from "../widgets/content.js";
import { icon } from "../widgets/icons.js";
import { arrowOf } from "../widgets/keys.js";
import { type Menu, menu } from "../widgets/menu.js";

export interface Questions {
  current: MeasureName;
  /** Empty where the reader has no choice. */
  offered: MeasureName[];
  /** Whether outages are shown as their complements. */
  isCoverage: boolean;
  choose: (name: MeasureName) => void;
  /** Goes from coverage back to the outage. */
  showOutage: () => void;
  open: Menu["open"];
}

function inWords(name: MeasureName, isCoverage: boolean): Content {
  const { question, title } = wordsOf(name, isCoverage);
  return html`<span>${question}</span> <small>${inSentence(title)}</small>`;
}

function moveInList(event: KeyboardEvent): void {
  const [from, step] = [event.target as Element, arrowOf(event)?.y ?? 0];
  const to = step < 0 ? from.nextElementSibling : from.previousElementSibling;
  if (step === 0) return;
  event.preventDefault();
  event.stopPropagation();
  if (to instanceof HTMLElement) to.focus();
}

/** For the inside of a menu, which a choice closes. */
export function questionList({ current, offered, isCoverage, choose, showOutage, open }: Questions): Content {
  const closing = (action: () => unknown) => (event: Event) => {
    (event.currentTarget as Element).closest(".menu")?.querySelector("button")?.focus();
    open.set(undefined);
    action();
  };
  const item = (name: MeasureName): Content => {
    const onClick = closing(() => name !== current && choose(name));
    return html`<button value=${name} aria-pressed=${name === current} @click=${onClick}>
      ${inWords(name, isCoverage)}
    </button>`;
  };
  const outage = html`<button aria-pressed="false" @click=${closing(showOutage)}>
    ${inWords("outage", false)}
  </button>`;
  return offered.length === 0
    ? nothing
    : html`<div class="questions" role="group" aria-label="Questions" @keydown=${moveInList}>
        ${isCoverage ? outage : nothing} ${offered.map(item)}
      </div>`;
}

export function questionHeading(questions: Questions): Content {
  const { current, offered, open } = questions;
  const face = inWords(current, questions.isCoverage);
  return offered.length === 0
    ? html`<span>${face}</span>`
    : menu({ open, name: "question", face: [face, icon("down")], content: () => questionList(questions) });
}
