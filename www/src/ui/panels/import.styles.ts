import { css } from "lit";

export const IMPORT = css`
  .source,
  .asking,
  .mapping {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.3em 1em;
  }
  .source textarea,
  .asking p {
    flex: 1 1 20em;
  }
  .asking {
    align-items: center;
    gap: 0.3em 0.5em;
    margin: 0.3em 0;
    padding: 0.4em 0.8em;
    border-left: 3px solid var(--ask);
    border-radius: 0.4em;
    background: var(--ask-wash);
    overflow-wrap: anywhere;
  }
  .mapping {
    gap: 0.3em 1.5em;
    margin-top: 0.3em;
  }
  .mapping > * {
    flex: 9 1 32em;
    min-width: 0;
  }
  .mapping > .result {
    flex: 1 1 18em;
  }
  .result span {
    white-space: nowrap;
  }
  .outdated {
    opacity: 0.6;
  }
  .mapping .notes li + li {
    margin: 0;
  }
  .cells {
    --field: var(--card);
    max-height: min(21em, 0.6 * var(--view));
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 0.4em;
    background: var(--paper);
    scroll-padding: 5em;
  }
  .cells table {
    width: 100%;
    border-spacing: 0;
  }
  .cells :is(th, td) {
    padding: 0 0.5em;
    border-bottom: 1px solid var(--line);
    background: var(--paper);
    font-weight: 400;
    text-align: left;
    white-space: nowrap;
  }
  .cells :is(thead, tbody th) {
    position: sticky;
    top: 0;
    left: 0;
  }
  .cells thead {
    z-index: 1;
  }
  .cells thead th {
    padding-block: 0.3em 0.15em;
    font-weight: 600;
    vertical-align: top;
  }
  .cells select {
    display: block;
    width: 8.8em;
    max-width: none;
    font-weight: 400;
  }
  .cells .ignored select {
    width: 5.4em;
  }
  .cells tbody th {
    top: auto;
    color: var(--soft);
  }
  .cells :is(.ignored, .reason) {
    color: var(--soft);
  }
  .cells tr.ignored td:not(.reason) {
    text-decoration: line-through;
  }
  .cells .reason {
    width: 100%;
    font-style: italic;
  }
  .cells :is(th.doubt, tr.doubt > *) {
    background: var(--ask-wash);
  }
  .doubt select {
    border-color: var(--ask);
  }
`;
