import { css } from "lit";

export const CELL_MAP = css`
  .maps {
    display: grid;
    grid-template-columns: 3fr 2fr;
    align-items: center;
    gap: 0.5em;
    max-width: 28em;
  }
  .maps svg {
    width: 100%;
    aspect-ratio: 1;
  }
  .maps :is(path, circle) {
    stroke-width: 1;
    vector-effect: non-scaling-stroke;
  }
  .cell {
    cursor: crosshair;
    touch-action: none;
  }
  .comb {
    fill: var(--card);
    stroke: var(--line);
  }
  .cell .comb {
    stroke: var(--edge);
  }
  .silent {
    fill: var(--paper);
    stroke: var(--edge);
  }
  .heard {
    fill: #e08a2e;
    stroke: #a85a00;
  }
  .serving {
    fill: color-mix(in srgb, var(--accent) 35%, var(--paper));
    stroke: var(--accent);
  }
  .ray {
    stroke: var(--soft);
    opacity: 0.6;
  }
  .mast {
    fill: var(--soft);
  }
  .mobile {
    fill: var(--ink);
    stroke: var(--paper);
  }
  .heated {
    grid-template-columns: 2fr 3fr;
  }
  .heated .cell .serving,
  .halo,
  .contour {
    fill: none;
  }
  /* The bands keep their colours in both themes, and so does what lies on them. */
  .heated .cell :is(.mast, .mobile) {
    fill: #000;
    stroke: #fff;
    stroke-width: 1.5;
  }
  .maps .halo {
    stroke: #fff;
    stroke-width: 4;
  }
  .maps .contour {
    stroke: #000;
    stroke-width: 1.5;
  }
  .heat-key {
    max-width: 28em;
    margin-bottom: 0.4em;
  }
  .heat-key .scale {
    display: flex;
    min-height: 2.3em;
    font-size: 0.85em;
  }
  .heat-key .scale > span {
    flex: 1;
    width: 0;
    border-top: 0.8em solid;
    white-space: nowrap;
  }
  .heat-key .scale > * + * > span {
    display: inline-block;
    translate: -50%;
  }
  .coarse p {
    color: var(--soft);
  }
`;
