import { css } from "lit";

export const CONTROLS = css`
  button,
  .button,
  select,
  input,
  textarea {
    color: inherit;
    font: inherit;
  }
  button,
  .button,
  select,
  .number,
  .free-text,
  textarea {
    height: var(--control);
    padding: 0 0.45em;
    border: 1px solid var(--edge);
    border-radius: 0.4em;
    background: var(--paper);
  }
  /* One edge marks a field, so that a column of them stays quiet. */
  select,
  .number,
  .free-text {
    border-color: transparent transparent var(--edge);
    border-radius: 0.35em 0.35em 0.15em 0.15em;
    background-color: var(--field);
  }
  :is(select, .number, .free-text):hover {
    border-color: var(--edge);
  }
  button,
  .button {
    position: relative;
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.35em;
    padding: 0 0.75em;
    border-color: var(--line);
    background: var(--card);
    white-space: nowrap;
    cursor: pointer;
  }
  .card :is(button, .button):not(.primary, .icon) {
    background: var(--paper);
  }
  :is(button, .button):hover {
    border-color: var(--accent);
  }
  button.primary {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--paper);
    font-weight: 600;
  }
  button.icon {
    width: var(--control);
    padding: 0;
    border-color: transparent;
    background: none;
    color: var(--soft);
    vertical-align: middle;
  }
  button.link {
    height: auto;
    min-height: max(24px, 1.7em);
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
  }
  button.link:hover {
    text-decoration: underline;
  }
  button.icon:hover,
  button:not(.link)[aria-expanded="true"] {
    background: var(--note-wash);
    color: var(--accent);
  }
  button[aria-disabled="true"] {
    background: none;
    color: var(--soft);
    opacity: 0.35;
    cursor: default;
  }
  .chip {
    height: calc(var(--control) - 0.15em);
    border-color: var(--line);
    border-radius: 2em;
    background-color: transparent;
  }
  .chip[aria-pressed="true"] {
    border-color: var(--accent);
    background: var(--note-wash);
    color: var(--accent);
  }
  .glyph {
    flex: none;
    width: 1.15em;
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .glyph.more {
    stroke-width: 2.6;
  }
  .glyph.help {
    stroke-width: 1.2;
  }
  select {
    min-width: 0;
    max-width: 100%;
    padding: 0 1.35em 0 0.4em;
    background-image: conic-gradient(from -45deg at 50% 100%, var(--accent) 90deg, transparent 0);
    background-position: right 0.45em center;
    background-size: max(8px, 0.5em) max(4px, 0.25em);
    background-repeat: no-repeat;
    text-overflow: ellipsis;
    appearance: none;
    cursor: pointer;
  }
  select.quiet {
    flex: none;
    border-color: transparent;
    background-color: transparent;
  }
  select.quiet:hover {
    border-color: var(--edge);
  }
  option {
    background: var(--paper);
    color: var(--ink);
  }
  /* Wide enough for whatever it holds. */
  .number {
    flex: none;
    width: max(3.7em, var(--characters) * 1ch + 1.3em);
    min-width: 0;
    text-align: right;
  }
  .number[aria-invalid="true"] {
    border-color: var(--bad);
    box-shadow: 0 0 0 1px var(--bad);
    background: var(--bad-wash);
  }
  ::placeholder {
    color: var(--soft);
    opacity: 1;
    font-style: italic;
  }
  textarea {
    display: block;
    width: 100%;
    height: auto;
    margin: 0.3em 0;
    padding: 0.4em;
    font:
      0.9em/1.35 ui-monospace,
      monospace;
    resize: vertical;
  }
  input,
  progress {
    accent-color: var(--accent);
  }
  input[type="range"],
  progress {
    flex: 1;
    width: 2.5em;
    min-width: 2.5em;
    height: max(24px, var(--control) - 0.25em);
    margin: 0;
  }
  input[type="checkbox"] {
    flex: none;
    width: 1.15em;
    height: 1.15em;
    margin: 0;
  }
  fieldset {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(15em, 1fr));
    min-width: 0;
    margin: 0.4em 0 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
    font-weight: 600;
  }

  .row,
  .heading,
  .check {
    display: flex;
    align-items: center;
    gap: 0 0.45em;
    min-height: calc(var(--control) + 0.25em);
  }
  .row {
    flex-wrap: wrap;
  }
  .heading,
  .check {
    min-height: var(--control);
  }
  .row > :is(label, span):first-child {
    flex: none;
    min-width: 6.5em;
  }
  .lesson .row > :is(label, span):first-child,
  .y-menu .row > :first-child {
    min-width: 8.5em;
  }
  .row > select:not(.quiet),
  .free-text {
    flex: 1;
    width: 6em;
    min-width: 0;
  }
  .heading > :first-child {
    flex: 1;
  }
  .row.job > span:first-child {
    min-width: 0;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    margin: 0.4em 0;
  }
  .additions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1.1em;
  }
  summary {
    padding: 0.55em 0;
    font-weight: 650;
    cursor: pointer;
  }
  details {
    border-top: 1px solid var(--line);
  }
  details[open] {
    padding-bottom: 0.6em;
  }
  /* The delay keeps work that takes a few frames from flashing its progress. */
  .job {
    animation: wait 0.15s;
  }
  @keyframes wait {
    from,
    to {
      opacity: 0;
    }
  }

  .menu {
    position: relative;
  }
  .popup {
    position: absolute;
    top: 100%;
    left: 0;
    z-index: 5;
    width: max-content;
    max-width: min(22em, 90cqw);
    padding: 0.4em 0.7em;
    border: 1px solid var(--line);
    border-radius: 0.5em;
    background: var(--paper);
    box-shadow: 0 0.3em 1.2em #0003;
    color: var(--ink);
    text-align: left;
  }
  .popup > button {
    display: flex;
    justify-content: start;
    width: 100%;
    padding: 0 0.3em;
    border-color: transparent;
    background: none;
  }
  .popup > [aria-current="page"] {
    color: var(--accent);
    font-weight: 600;
  }
  :not(tr)[data-keypad],
  tr[data-keypad] > :is(th, td):nth-child(n) {
    position: relative;
    padding-bottom: 50px;
  }
  .keypad:not([hidden]) {
    position: absolute;
    right: 0;
    bottom: 3px;
    display: flex;
    gap: 4px;
  }
  :not(td) > .keypad:not([hidden]) {
    left: 0;
    justify-content: center;
  }
  .keypad button {
    border-color: var(--edge);
    font-weight: 400;
  }
  .offer {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.1em 0.6em;
    margin: 0.15em 0 0.35em;
    padding: 0.2em 0.5em;
    border-radius: 0.4em;
    background: var(--note-wash);
    font-size: 0.93em;
    white-space: normal;
  }
  .offer.doubt {
    border-left: 3px solid var(--ask);
    background: var(--ask-wash);
  }
  .offer > button {
    border-color: var(--edge);
    background: var(--paper);
  }

  .scrolls {
    max-width: 100%;
    overflow-x: auto;
  }
  .data {
    width: 100%;
    margin: 0.4em 0;
    border-collapse: collapse;
  }
  .data caption {
    padding: 0.2em 0;
    font-weight: 600;
    text-align: left;
  }
  .data :is(th, td) {
    padding: 0.2em 0 0.2em 0.8em;
    border-bottom: 1px solid var(--line);
    font-weight: 400;
    text-align: right;
    white-space: nowrap;
  }
  .data th:first-child {
    padding-left: 0;
    text-align: left;
  }
  .controls .data th {
    white-space: normal;
  }
  .data thead th,
  .printed {
    color: var(--soft);
  }
  .data thead th {
    border-color: var(--edge);
    vertical-align: bottom;
  }
  /* A wide table scrolls under its row names. */
  .scrolls .data th:first-child {
    position: sticky;
    left: 0;
    background: var(--paper);
  }
  .card .scrolls .data th:first-child {
    background: var(--card);
  }

  @media (forced-colors: active) {
    select {
      appearance: auto;
    }
  }
  @media (pointer: coarse) {
    .root.root {
      --control: 44px;
    }
    button,
    button.link,
    .chip,
    input[type="range"],
    summary {
      min-width: 44px;
      min-height: 44px;
    }
    /* iOS zooms in on any field with smaller type. */
    .number,
    .free-text,
    textarea {
      font-size: max(1em, 16px);
    }
  }
`;
