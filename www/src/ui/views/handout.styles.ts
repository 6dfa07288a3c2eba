import { css } from "lit";

export const HANDOUT = css`
  /* A handout: the figure with its scenario, and the answer. */
  .handout {
    display: none;
  }
  @media print {
    .root .handout {
      display: block;
    }
    .root.root {
      padding: 1cm;
    }
    .handout canvas {
      width: 100%;
      max-width: 17cm;
      height: auto;
      margin: 0 auto 1em;
    }
    .top,
    .starts,
    .link,
    .banner.notice,
    .sheet,
    .figure,
    .flags,
    details:not([open]),
    .workbench:not(.reading) .controls,
    .plots .legend {
      display: none;
    }
    .root.root .workbench,
    .root.root .workbench .plot {
      display: block;
    }
    .root.root .workbench :is(.stage, .legend) {
      position: static;
      max-height: none;
    }
    .root.root .plots {
      grid-template-columns: 1fr 1fr;
    }
    .root .question {
      font-size: 1.2em;
      font-weight: 600;
    }
  }
`;
