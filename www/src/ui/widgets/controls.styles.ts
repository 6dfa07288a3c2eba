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
    height: 2em;
    padding: 0 0.5em;
    border: 1px solid var(--edge);
    border-radius: 0.35em;
    background: var(--paper);
  }
  button,
  .button {
    position: relative;
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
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
    width: 2em;
    padding: 0;
    border-color: transparent;
    background: none;
    color: var(--soft);
    vertical-align: middle;
  }
  button.icon:hover,
  button[aria-pressed="true"],
  button[aria-expanded="true"] {
    background: var(--note-wash);
    color: var(--accent);
  }
  button.icon[aria-disabled="true"] {
    background: none;
    color: var(--soft);
    opacity: 0.35;
    cursor: default;
  }
  .icon svg {
    width: 1.15em;
    fill: none;
    stroke: currentcolor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  select {
    min-width: 0;
    padding: 0 0.25em;
    text-overflow: ellipsis;
  }
  .number {
    flex: none;
    width: 5.5em;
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
    width: 3em;
    min-width: 3em;
    height: 1.75em;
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
    grid-template-columns: repeat(auto-fill, minmax(12em, 1fr));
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
    gap: 0.5em;
    min-height: 2.3em;
  }
  .check {
    min-height: 1.9em;
  }
  .row > :is(label, span):first-child {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.4em;
    min-width: 7.8em;
  }
  .desired .row > label:first-child {
    min-width: 2.6em;
  }
  .row > select,
  .free-text,
  .heading > :first-child,
  .row.pin > span:first-child {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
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
  .link + .link {
    margin-top: 0.3em;
  }
  summary {
    padding: 0.55em 0;
    font-weight: 650;
    cursor: pointer;
  }
  details[open] {
    padding-bottom: 0.6em;
  }
  details,
  .controls section + section {
    border-top: 1px solid var(--line);
  }
  section {
    padding: 0.45em 0;
  }
`;
