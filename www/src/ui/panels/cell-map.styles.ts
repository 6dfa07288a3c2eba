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
`;
