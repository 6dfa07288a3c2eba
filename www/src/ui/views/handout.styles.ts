import { css } from "lit";

export const HANDOUT = css`
  /* A handout: the figure with its scenario, the answer, and the working. */
  .handout,
  .working {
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
    .cell-map,
    .drag-hint,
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
    .root.root .answer {
      display: block;
      margin: 0.3em 0;
      padding: 0;
      background: none;
      break-inside: avoid;
    }
    .root .working {
      display: flex;
      align-items: start;
      justify-content: center;
      gap: 2em;
      margin-top: 0.8em;
      break-inside: avoid;
      /* The colours of a map are its data. */
      print-color-adjust: exact;
    }
    .root .working th {
      position: static;
    }
    .working .scrolls {
      overflow: visible;
    }
    .working td:last-child {
      padding-left: 1.5em;
    }
    .working > :has(.maps) {
      width: 26em;
    }

    .exercise :is(.hint.computed, .remarks > :not(.need), .heat-key > p:not(.hint)) {
      display: none;
    }
    .root.root .exercise :is(.legend b, .need, .computed:not(.hint), .working td:last-child) {
      position: relative;
      visibility: hidden;
      min-width: 5em;
    }
    .exercise :is(.legend b, .need, .computed:not(.hint), .working td:last-child)::after {
      content: "";
      position: absolute;
      inset: auto 0 0.1em 0.6em;
      visibility: visible;
      border-bottom: 1px solid;
    }

    /* Where the height is limited, the figure gives way and the numbers stay whole. */
    .clipped .root.root:has(.stage > .plot) {
      display: flex;
      flex-direction: column;
      box-sizing: border-box;
      max-height: var(--until-clipped);
      padding: 0 0.5em 0.5em;
    }
    .clipped .root.root:has(.stage > .plot) .workbench {
      display: grid;
      grid-template: "figure working" minmax(0, 1fr) "answer answer" auto / minmax(0, 1fr) auto;
      align-items: stretch;
      gap: 0;
      min-height: 0;
    }
    .clipped .root.root .workbench:not(.several) :is(.stage, .plot, .handout) {
      display: contents;
    }
    .clipped .handout canvas {
      grid-area: figure;
      max-height: 100%;
      margin-bottom: 0;
      object-fit: contain;
    }
    .clipped .plots canvas {
      max-height: calc(var(--until-clipped) / 2 - 3.5em);
    }
    .clipped .root.root .answer {
      grid-area: answer;
    }
    .clipped .root .working {
      display: block;
      grid-area: working;
      font-size: 0.72em;
    }
    .root .question {
      font-size: 1.2em;
      font-weight: 600;
    }
  }
`;
