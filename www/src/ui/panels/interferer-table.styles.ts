import { css } from "lit";

export const INTERFERER_TABLE = css`
  .table {
    overflow-x: auto;
  }
  .rows {
    width: 100%;
    border-collapse: collapse;
  }
  .rows tbody tr {
    height: 2.4em;
  }
  .rows :is(th, td) {
    padding: 0 0.15em;
  }
  .rows th {
    position: relative;
    color: var(--soft);
    font-weight: 400;
    text-align: right;
    white-space: nowrap;
  }
  .rows thead th:not(:has(select)) {
    padding-right: 0.6em;
  }
  .rows thead select {
    height: max(24px, var(--control) - 0.3em);
    text-align: right;
    color: inherit;
    /* As wide as the unit in use, not as the longest, which leaves room for more columns. */
    field-sizing: content;
  }
  .rows tbody th {
    text-align: left;
  }
  .rows :is(.index, .actions) {
    width: 1%;
    padding: 0;
    white-space: nowrap;
  }
  .rows td > .number {
    width: 100%;
    min-width: max(3em, var(--characters) * 1ch + 1.3em);
  }
  /* The unit stands inside the field, in the width that the heading takes anyway. */
  .rows td[data-unit] {
    --unit: 1.6em;
    white-space: nowrap;
  }
  .rows td[data-unit="dBm"] {
    --unit: 2.3em;
  }
  .rows td[data-unit] > .number {
    min-width: calc(max(2, var(--characters)) * 1ch + 0.7em + var(--unit));
    padding-right: var(--unit);
  }
  .rows td[data-unit]::after {
    content: attr(data-unit);
    display: inline-block;
    width: 0;
    color: var(--soft);
    font-size: 0.85em;
    translate: calc(-0.3em - 100%);
    direction: rtl;
    pointer-events: none;
  }
  /* With five columns in a small place, or four and a unit, there is room for only one button. */
  :is(.phone, .frame)
    .rows:has(thead th:nth-child(7), [data-unit] ~ td:nth-child(6))
    td.actions
    > :first-child {
    display: none;
  }
  .two-lines {
    box-shadow: 0 -1px var(--line);
  }
  .second-line,
  .second-line label {
    display: flex;
    align-items: center;
    gap: 0.3em;
    white-space: nowrap;
  }
  .second-line .number {
    width: max(2.9em, var(--characters) * 1ch + 1.3em);
  }
  .second-line > select:first-child {
    flex: 0 1 auto;
    min-width: 4em;
  }
  .long {
    height: 24em;
    overflow-y: auto;
    overflow-anchor: none;
    scroll-padding-top: 2em;
  }
  .long thead {
    position: sticky;
    top: 0;
    z-index: 1;
    background: var(--paper);
  }
  @media (pointer: coarse) {
    .rows tbody tr {
      height: 3.3em;
    }
    .rows thead select {
      height: 44px;
    }
  }
`;
