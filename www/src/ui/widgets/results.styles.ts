import { css } from "lit";

export const RESULTS = css`
  .drawing {
    position: relative;
    height: var(--plot-height);
    contain: size layout style;
  }
  canvas {
    display: block;
    width: 100%;
    height: 100%;
  }
  .area,
  .crosshair,
  .hair,
  .hair i,
  .target {
    position: absolute;
  }
  .crosshair {
    inset: 0;
    cursor: crosshair;
    touch-action: pan-y;
  }
  .hair {
    top: 0;
    bottom: 0;
    width: 1px;
    background: var(--edge);
  }
  .hair i {
    width: 0.55em;
    height: 0.55em;
    border: 1.5px solid var(--ink);
    border-radius: 50%;
    background: var(--paper);
    transform: translate(-45%, 50%);
  }
  .target {
    right: 0;
    left: 0;
    height: 24px;
    margin-bottom: -12px;
    cursor: ns-resize;
    touch-action: none;
  }
  .target::after {
    content: "";
    position: absolute;
    top: 6px;
    right: -6px;
    width: 12px;
    height: 12px;
    border-radius: 3px;
    background: var(--ink);
    transform: rotate(45deg);
  }
  .swatch {
    flex: none;
    width: 2.15em;
    stroke: var(--on-light);
  }
  .dark .swatch {
    stroke: var(--on-dark);
  }
  .legend {
    padding: 0.2em 0 0.4em;
  }
  .where {
    color: var(--soft);
  }
  .legend ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(max(min(100%, 12.3em), 28%), 1fr));
    gap: 0 1.6em;
    padding: 0;
    list-style: none;
  }
  .legend ul.wide {
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 19em), 1fr));
  }
  .legend li {
    display: flex;
    align-items: center;
    gap: 0.4em;
    min-width: 0;
  }
  .legend li span {
    min-width: 4.7em;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .legend b {
    white-space: nowrap;
  }
  .legend .wide b {
    margin-left: 0.6em;
  }

  /* The delays keep a result that takes a few frames from flickering. */
  .stale canvas,
  .stale .hair {
    opacity: 0.35;
    filter: grayscale(1);
    transition:
      opacity 0s 0.15s,
      filter 0s 0.15s;
  }
  .stale :is(.legend b, td) {
    color: var(--soft);
    text-decoration-color: currentcolor;
    transition: text-decoration-color 0s 0.15s;
  }
  .legend b,
  .data td {
    text-decoration: line-through transparent;
  }
  .job {
    animation: wait 0.15s;
  }
  @keyframes wait {
    from,
    to {
      opacity: 0;
    }
  }
  .flags {
    position: absolute;
    top: 1.5em;
    left: 50%;
    z-index: 1;
    width: max-content;
    max-width: 85%;
    transform: translateX(-50%);
  }
  .flags.errand {
    position: fixed;
    z-index: 3;
  }
  .flags > * {
    padding: 0.3em 0.8em;
    border: 1px solid var(--edge);
    border-radius: 0.4em;
    background: var(--paper);
  }
  .flags progress {
    width: 8em;
  }
  .flag {
    border-color: var(--bad);
    background: var(--bad-wash);
  }

  .scrolls {
    max-width: 100%;
    overflow-x: auto;
  }
  .data {
    width: 100%;
    margin: 0.4em 0;
    border-collapse: collapse;
  }
  .data caption {
    padding: 0.2em 0;
    font-weight: 600;
    text-align: left;
  }
  .data :is(th, td) {
    padding: 0.2em 0 0.2em 0.8em;
    border-bottom: 1px solid var(--line);
    font-weight: 400;
    text-align: right;
    white-space: nowrap;
  }
  .data th:first-child {
    padding-left: 0;
    text-align: left;
  }
  .controls .data th {
    white-space: normal;
  }
  .data thead th,
  .printed {
    color: var(--soft);
  }
  .data thead th {
    border-color: var(--edge);
    vertical-align: bottom;
  }

  article {
    max-width: 46em;
    margin: 0 auto 1.5em;
    font-size: 1.1em;
    line-height: 1.55;
  }
  article h2 {
    margin: 1.3em 0 0.3em;
    font-size: 1.15em;
  }
  .formula {
    display: flex;
    align-items: center;
    gap: 0.8em;
    margin: 0.5em 0;
    color: var(--soft);
  }
  .formula div {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: safe center;
    gap: 0.5em 1.5em;
    padding: 0.4em 0;
    color: var(--ink);
  }
  math {
    flex: none;
    font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", math;
    font-size: 1.15em;
  }
`;
