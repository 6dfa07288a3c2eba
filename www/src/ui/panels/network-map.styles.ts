import { css } from "lit";

export const NETWORK_MAP = css`
  .network {
    max-width: 30em;
    margin-inline: auto;
  }
  .frame-of-map {
    position: relative;
    aspect-ratio: 1.35;
    max-height: max(9em, var(--plot-height) - 5.5em);
    margin-inline: auto;
    border: 1px solid var(--line);
    border-radius: 0.3em;
    overflow: hidden;
    background: var(--card);
  }
  .frame-of-map svg {
    position: absolute;
    width: 100%;
    height: 100%;
  }
  .frame-of-map :is(path, circle, rect) {
    stroke-width: 1;
    vector-effect: non-scaling-stroke;
  }
  .network :is(.borders, .edge) {
    fill: none;
    stroke: var(--edge);
  }
  .network .edge {
    stroke-dasharray: 4 3;
  }
  .network .serving {
    fill-opacity: 0.5;
  }
  .network path.link {
    stroke: var(--accent);
    stroke-width: 2.5;
  }
  .network path.interfering {
    stroke: #e08a2e;
    stroke-width: 1.5;
    stroke-dasharray: 5 3;
  }
  .network .is-receiver {
    --dot: var(--ink);
    border-radius: 0;
  }
  .network .is-serving {
    --dot: var(--accent);
  }
  .network .is-strong {
    --dot: #e08a2e;
  }
  .network .is-on {
    --dot: var(--soft);
  }
  .network .is-off {
    --dot: var(--card);
    stroke: var(--soft);
    outline: 1px solid var(--soft);
  }
  .network .station {
    fill: var(--dot);
    outline: none;
  }
  .scale-bar {
    position: absolute;
    left: 0.6em;
    bottom: 0.5em;
    border-bottom: 2px solid var(--ink);
    font-size: 0.8em;
    line-height: 1.3;
    white-space: nowrap;
    text-shadow: 0 0 0.3em var(--card);
  }
  .map-key {
    margin: 0.2em 0;
    text-align: center;
  }
  .map-key span {
    margin-inline: 0.25em;
    white-space: nowrap;
  }
  .map-key i {
    display: inline-block;
    width: 0.65em;
    height: 0.65em;
    margin-right: 0.3em;
    border-radius: 50%;
    background: var(--dot);
  }
  .versus {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5em;
  }
  .versus p {
    margin: 0;
    font-size: 0.93em;
  }
  .versus .together {
    margin-right: 0.5em;
  }
  .versus button {
    flex: none;
  }
  .network.stale .computed {
    color: var(--soft);
  }
  .kinds {
    display: flex;
    flex: 1;
    margin-block: 0.2em;
  }
  .kinds button {
    flex: 1 1 auto;
    height: auto;
    margin-left: -1px;
    padding: 0.25em 0.4em;
    border-radius: 0;
    font-size: 0.87em;
    line-height: 1.15;
    white-space: normal;
  }
  .kinds button[aria-pressed="true"] {
    z-index: 1;
    border-color: var(--accent);
    background: color-mix(in srgb, var(--accent) 16%, var(--paper));
  }
  .kinds button:first-child {
    border-radius: 0.4em 0 0 0.4em;
  }
  .kinds button:last-child {
    border-radius: 0 0.4em 0.4em 0;
  }
`;
