import { css } from "lit";

export const INTERFERERS = css`
  .rows {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  .rows tr {
    height: 2.4em;
  }
  .rows thead tr {
    height: 1.7em;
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
  .rows thead th {
    padding-right: 0.6em;
  }
  .rows tbody th {
    text-align: left;
  }
  .rows .index {
    width: 1.6em;
  }
  .long .rows .index {
    width: 3.7em;
  }
  .rows .actions {
    width: 4.6em;
    padding: 0;
    text-align: right;
    white-space: nowrap;
  }
  .rows .number {
    width: 100%;
  }
  .rows .first {
    box-shadow: 0 -1px var(--line);
  }
  .model,
  .model label {
    display: flex;
    align-items: center;
    gap: 0.3em;
    min-width: 0;
    white-space: nowrap;
  }
  .model .number {
    flex: 1;
    width: 0;
  }
  .model select {
    flex: 0 1 9em;
  }
  .model label {
    flex: 0 1 8em;
    margin-left: 0.2em;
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
`;
