import { css } from "lit";

export const PLOT = css`
  .plot {
    --title: max(24px, 1.7em);
  }
  .figure {
    position: relative;
    display: grid;
    grid-template-columns: var(--title) minmax(0, 1fr);
  }
  .drawing {
    position: relative;
    height: var(--plot-height);
    contain: size layout style;
  }
  .drawing canvas {
    display: block;
    width: 100%;
    height: 100%;
  }
  .x-title,
  .y-title {
    display: flex;
    align-items: center;
    justify-content: center;
    min-width: 0;
    text-align: center;
  }
  .x-title {
    position: relative;
    grid-column: 2;
    min-height: var(--title);
  }
  .y-title {
    height: var(--plot-height);
    padding-bottom: 1.2em;
  }
  .y-title > span,
  .y-menu > button {
    writing-mode: vertical-rl;
    transform: rotate(180deg);
    /* A long title must not make the plot taller. */
    max-height: var(--plot-height);
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .phone .y-title {
    font-size: 0.87em;
  }
  .phone .y-menu .popup {
    font-size: 1.15em;
  }
  :is(.x-menu, .y-menu) > button {
    display: block;
    height: auto;
    min-height: var(--title);
    padding: 0 0.4em;
    border-color: transparent;
    background: none;
    line-height: 1.15;
  }
  .x-menu > button {
    white-space: normal;
  }
  .y-menu > button {
    width: var(--title);
    padding: 0.4em 0;
  }
  :is(.x-menu, .y-menu) .glyph {
    color: var(--accent);
    vertical-align: middle;
  }
  .y-menu .glyph {
    transform: rotate(90deg);
    margin-top: 0.3em;
  }
  .x-menu,
  .y-menu {
    position: static;
  }
  .root .x-menu .row > select {
    width: auto;
  }
  .x-menu .popup {
    top: auto;
    bottom: 100%;
    left: 50%;
    transform: translateX(-50%);
  }
  .y-menu .popup {
    top: 0;
    left: var(--title);
    max-width: min(32em, 72cqw);
    max-height: max(18em, var(--view) - 6em);
    overflow-y: auto;
  }
  .phone .y-menu .popup {
    max-height: max(18em, var(--view) - 20em);
  }
  .root .y-menu .row > :first-child {
    width: auto;
    min-width: 0;
  }
  /* Under a finger the titles reach over the tick labels, instead of taking more room. */
  @media (pointer: coarse) {
    .x-menu > button {
      min-height: 44px;
      margin-top: calc(var(--title) - 44px);
      padding-top: 16px;
    }
    .y-title {
      justify-content: start;
    }
    .y-menu > button {
      z-index: 1;
      padding-left: 20px;
    }
    button.fitter.icon {
      top: 0;
      right: 0;
      border-color: transparent;
      background: none;
    }
  }
  :is(.phone, .frame .workbench:not(.bare)) .x-title {
    font-size: 0.87em;
  }

  .area,
  .crosshair,
  .hair,
  .hair::before,
  .hair::after,
  .hair i,
  .hair i::after,
  .preview,
  .tip,
  .target,
  .target::after {
    position: absolute;
  }
  .crosshair {
    inset: 0;
    cursor: crosshair;
    touch-action: pan-y;
    user-select: none;
  }
  .crosshair.movable:active {
    cursor: grabbing;
  }
  .hair {
    top: 0;
    bottom: 0;
    width: 24px;
    margin-left: -12px;
    cursor: ew-resize;
  }
  .hair::before {
    content: "";
    inset: 0 11.25px;
    background: var(--ink);
    opacity: 0.6;
  }
  .hair::after {
    content: "";
    top: -0.6em;
    left: calc(50% - 0.45em);
    border: 0.45em solid transparent;
    border-top: 0.6em solid var(--ink);
  }
  /* Moved by a transform, which needs no layout. */
  .hair i {
    top: 0;
    left: 50%;
    height: 100%;
  }
  .hair i::after {
    content: "";
    top: 0;
    box-sizing: border-box;
    width: 0.6em;
    height: 0.6em;
    border: 1.5px solid var(--ink);
    border-radius: 50%;
    background: var(--paper);
    transform: translate(-50%, -50%);
  }
  .hair :is(.below, .above)::after {
    border: 0;
    border-radius: 0;
    background: var(--ink);
    clip-path: polygon(0 0, 100% 0, 50% 100%);
    transform: translate(-50%, -100%);
  }
  .hair .above::after {
    transform: translate(-50%, 0) rotate(180deg);
  }
  .preview {
    top: 0;
    bottom: 0;
    border-left: 1px dashed var(--edge);
    pointer-events: none;
  }
  .tip {
    bottom: 0.5em;
    left: 0.6em;
    z-index: 1;
    padding: 0.25em 0.6em;
    border: 1px solid var(--line);
    border-radius: 0.4em;
    background: var(--paper);
    color: var(--soft);
    font-size: 0.87em;
    white-space: nowrap;
  }
  .leftward .tip {
    right: 0.6em;
    left: auto;
  }
  .tip > div {
    display: flex;
    align-items: center;
    gap: 0.5em;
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
    top: 6px;
    right: -6px;
    width: 12px;
    height: 12px;
    border-radius: 3px;
    background: var(--ink);
    transform: rotate(45deg);
  }
  button.fitter {
    position: absolute;
    top: 0.3em;
    right: 0.3em;
    border-color: var(--line);
    background: var(--paper);
  }
  /* The delay lets a window that follows the answer get there first. */
  .emptiness {
    position: absolute;
    top: 50%;
    left: 50%;
    width: max-content;
    max-width: 90%;
    padding: 0.5em 0.9em;
    border: 1px solid var(--edge);
    border-radius: 0.5em;
    background: var(--paper);
    text-align: center;
    transform: translate(-50%, -50%);
    animation: appear 0.6s step-end;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
  .emptiness button.fitter {
    position: static;
    margin-top: 0.3em;
    border-color: var(--accent);
    color: var(--accent);
  }

  .swatch {
    flex: none;
    width: 1.9em;
    stroke: var(--on-light);
  }
  .dark .swatch {
    stroke: var(--on-dark);
  }
  .legend {
    max-height: 12em;
    overflow-y: auto;
  }
  .lead {
    color: var(--soft);
  }
  .legend ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 13em), 1fr));
    gap: 0 1.2em;
    padding: 0;
    list-style: none;
  }
  .legend ul.long-names {
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 18em), 1fr));
  }
  .legend li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.45em;
    min-width: 0;
  }
  .name {
    min-width: 4.6em;
    overflow-wrap: anywhere;
  }
  .name i,
  .legend small {
    color: var(--soft);
    font-size: 0.9em;
    font-style: normal;
    white-space: nowrap;
  }
  .legend b {
    white-space: nowrap;
  }
  .remarks {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.7em;
  }

  /* The delays keep a result that takes a few frames from flickering. */
  .stale:not(.drawn) :is(canvas, .hair) {
    opacity: 0.35;
    filter: grayscale(1);
    transition:
      opacity 0s 0.15s,
      filter 0s 0.15s;
  }
  .stale :is(.legend b, .legend small, .computed, td) {
    color: var(--soft);
    text-decoration-color: currentcolor;
    transition: text-decoration-color 0s 0.15s;
  }
  .legend :is(b, small),
  .computed,
  .data td {
    text-decoration: line-through transparent;
  }
`;
