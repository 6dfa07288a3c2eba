import { css } from "lit";

export const ANSWER = css`
  /* It flows as text, so that no line ends early. */
  :where(.sentence > p:first-child) {
    padding-block: 0.15em;
  }
  .sentence > p:first-child > :is(span, select, .link):not(:last-child) {
    margin-right: 0.15em;
  }
  .sentence > p:first-child :is(.number, select) {
    margin-block: 1px;
  }
  .sentence > p:first-child > .icon {
    margin-block: -0.5em;
    vertical-align: middle;
  }
  /* A result or an aside stays in one piece, where the line is long enough. */
  .sentence .computed {
    display: inline-block;
  }
  .sentence .go[aria-disabled="true"] {
    color: var(--soft);
  }
  .sentence select.unknown {
    width: 6.6em;
    color: var(--accent);
  }
  .lone-need {
    flex-basis: 100%;
  }
  .goes {
    display: inline-flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.4em;
    vertical-align: middle;
  }
  .goes .go {
    min-height: 24px;
  }
  @media (pointer: coarse) {
    .goes .go {
      min-width: 44px;
      min-height: 44px;
    }
  }
  /* As wide as the choice, where the browser can, and not as the longest one. */
  .sentence select {
    field-sizing: content;
  }
  .together {
    white-space: nowrap;
  }
  .sentence .number {
    text-align: center;
    font-weight: 650;
  }
  .sentence ::placeholder {
    font-weight: 400;
  }
  .wide .sentence {
    font-size: 1.05em;
  }
  .frame .sentence {
    font-size: 0.95em;
  }
  .answer {
    --field: var(--paper);
    margin: 0.2em 0 0.5em;
    padding: 0.35em 0.9em;
    border-radius: 0.6em;
    background: var(--card);
  }
  .phone .answer {
    --field: var(--card);
  }
  .answer .legend {
    margin: 0.15em 0;
  }
  .answer .legend ul {
    --column: 21.5em;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, var(--column)), 1fr));
  }
  .answer .legend ul:has(.need) {
    --column: 24em;
  }
  .answer .name {
    min-width: 8.3em;
  }
  .answer .legend b {
    min-width: 5.3em;
  }
  .answer .legend ul.single {
    display: block;
  }
  /* Each number stays on the line of its name. */
  .root .answer .legend ul.long-names {
    grid-template-columns: auto minmax(0, max-content) max-content 1fr;
    gap: 0 0.6em;
  }
  :is(.wide, .frame .workbench:not(.bare))
    .answer
    .legend
    ul.long-names:has(li:nth-child(4)):not(:has(.need)) {
    grid-template-columns: repeat(2, auto minmax(0, max-content) max-content 1fr);
  }
  .answer .long-names li {
    display: grid;
    grid-column: span 4;
    grid-template-columns: subgrid;
    gap: inherit;
  }
  .answer .long-names .name {
    min-width: 0;
  }
  :is(.phone, .frame .bare) .answer .long-names .remarks {
    grid-column: 2 / -1;
  }
  .answer .single li {
    align-items: baseline;
    gap: 0 0.7em;
  }
  .answer .single .swatch {
    align-self: center;
  }
  .answer .legend .single b {
    min-width: 0;
    font-size: 1.7em;
    line-height: 1.3;
  }
  .answer.solved .legend .single b,
  .solved .design > p > span:nth-child(2) > b,
  .solved .design .restated {
    font-size: 1.3em;
  }
  .answer .single :is(.inputs, .beside) {
    margin-left: 0.7em;
  }
  .answer .single :is(.odds, .inputs, .beside) {
    font-size: 1.05em;
  }
  /* Six curves have to fit in two or three lines. */
  :is(.frame, .phone, .projector) .answer ul:not(.single) {
    --column: 12.4em;
    gap: 0 0.6em;
  }
  :is(.frame, .phone) .answer .legend ul:has(.need) {
    --column: 21em;
  }
  :is(.frame, .phone, .projector) .answer :is(ul:not(.single) .odds, ul:not(.single, .long-names) .name i) {
    display: none;
  }
  :is(.frame, .phone, .projector) .answer ul:not(.single, .long-names) :is(.name, b) {
    min-width: 4.5em;
  }
`;
