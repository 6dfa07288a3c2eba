import { css } from "lit";

export const CELL_MAP = css`
  .maps {
    display: grid;
    grid-template-columns: 3fr 2fr;
    align-items: center;
    gap: 0 0.5em;
    max-width: 30em;
  }
  .maps svg {
    width: 100%;
    aspect-ratio: 1;
  }
  .maps :is(path, circle) {
    stroke-width: 1;
    vector-effect: non-scaling-stroke;
  }
  .drag-hint {
    align-self: start;
    text-align: center;
    white-space: nowrap;
  }
  .cell {
    grid-area: 1 / 2 / span 2;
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
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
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
    position: relative;
    max-width: 34em;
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
  /* Neither a finer map's words nor its progress moves the controls under it. */
  .totals {
    min-height: 4.35em;
    font-size: 0.93em;
  }
  .heat-key .job {
    position: absolute;
    inset: auto 0 0;
    background: var(--paper);
  }
  .clusters {
    margin: 0.1em 0;
  }
  .wide .clusters {
    font-size: 1.05em;
  }
  .frame .clusters {
    margin: 0;
    font-size: 0.95em;
  }
  .clusters .size {
    display: inline-block;
  }
  .clusters .size b {
    font-size: 1.3em;
    line-height: 1;
  }
  .clusters .link {
    margin-right: 0.4em;
    vertical-align: baseline;
  }
  .clusters .link[aria-disabled="true"] {
    color: var(--accent);
    transition: opacity 0s 0.15s;
  }
`;
