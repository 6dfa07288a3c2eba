import { css } from "lit";

export const SHARE = css`
  .share,
  .export {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 0.5em 2.5em;
  }
  .share > * {
    flex: 1 1 27em;
    min-width: 0;
  }
  .share > .export {
    flex-basis: 36em;
    column-gap: 1.2em;
  }
  .export > :first-child {
    flex: 1 1 17em;
    max-width: 25em;
    min-width: 0;
  }
  .export .row > span:first-child {
    min-width: 3.2em;
  }
  /* Of one size for both shapes, so that choosing moves nothing. */
  .export-preview {
    flex: 0 1 17em;
    aspect-ratio: 4 / 3;
    min-height: 0;
  }
  .export-preview canvas {
    display: block;
    width: 100%;
    border-radius: 0.2em;
    box-shadow: 0 0 0 1px var(--line);
  }
`;
