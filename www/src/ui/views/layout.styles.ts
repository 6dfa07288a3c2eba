import { css } from "lit";

export const LAYOUT = css`
  .top {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1.4em;
  }
  .top:has(button, select) {
    border-bottom: 1px solid var(--line);
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.25em;
    margin-left: auto;
  }
  .toolbar > * {
    margin: 0.4em 0;
  }
  .examples {
    width: 7.5em;
    border-color: var(--line);
    background: var(--card);
  }
  nav {
    display: flex;
    flex-wrap: wrap;
  }
  nav button {
    height: 2.9em;
    padding: 0 0.65em;
    border: 0;
    border-radius: 0;
    background: none;
    color: var(--soft);
  }
  nav button:hover {
    color: var(--ink);
  }
  nav [aria-current="page"] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--accent);
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 22em), 1fr));
    gap: 0.5em 2.5em;
  }

  .workbench {
    --plot-height: var(
      --outage-plot-height,
      clamp(16em, min(100vh - 10.5em - var(--banners, 0em), 52cqw), 60em)
    );
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, min(25em, 42%));
    align-items: start;
    gap: 0 2em;
  }
  /* Parts that a drag leaves alone are then neither laid out nor painted again. */
  .controls > *,
  .legend,
  .top {
    contain: layout style;
  }
  .banner ~ .workbench {
    --banners: 3.2em;
  }
  .projector .banner ~ .workbench {
    --banners: 4.2em;
  }
  .workbench.bare {
    display: block;
  }
  .stage {
    position: sticky;
    top: 0;
    z-index: 2;
    padding-top: 0.4em;
    background: var(--paper);
  }
  .several {
    --plot-height: clamp(12em, min(50vh - 10em, 24cqw), 26em);
  }
  .plots {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.3em 1.5em;
  }
  .plots .legend {
    font-size: 0.93em;
  }
  .reading {
    grid-template-columns: minmax(0, min(25em, 36%)) minmax(0, 1fr);
  }
  .reading > :last-child {
    padding-top: 0.3em;
  }

  @container (max-width: 720px) {
    .root {
      padding: 0 0.75em 0.5em;
    }
    h1 {
      flex: 1 0 calc(100% - 8.5em);
      font-size: 1.1em;
    }
    .top {
      gap: 0 0.25em;
    }
    nav {
      order: 2;
      justify-content: space-between;
      width: 100%;
    }
    nav button {
      height: 2em;
      padding: 0 0.4em;
    }
    .toolbar {
      display: contents;
    }
    .toolbar > :not(.icon) {
      order: 1;
    }
    .toolbar > * {
      margin: 0.15em 0;
    }

    .examples {
      flex: 1;
    }
    .workbench {
      --plot-height: var(--outage-plot-height, clamp(12em, min(35vh, 70cqw), 26em));
      display: block;
    }
    .stage {
      border-bottom: 1px solid var(--line);
    }
    .legend {
      max-height: 9.5em;
      font-size: 0.9em;
      overflow-y: auto;
    }
    .legend ul {
      gap: 0 0.9em;
    }
    /* A field that takes the focus scrolls clear of the pinned plot. */
    .controls :is(input, select, button, textarea, summary, [tabindex]) {
      scroll-margin-top: calc(var(--plot-height) + 10em);
    }
    /* Four plots cannot all stay in view, so they pan sideways under the finger. */
    .plots {
      grid-template-columns: repeat(4, 84%);
      overflow-x: auto;
      scroll-snap-type: x mandatory;
    }
    .plots > * {
      scroll-snap-align: start;
    }
    .plots .crosshair {
      touch-action: auto;
    }
    .several {
      --plot-height: clamp(11em, 28vh, 20em);
    }
    math {
      font-size: 1em;
    }
  }
  @media (max-height: 440px) {
    @container (max-width: 720px) {
      .stage {
        position: relative;
      }
    }
  }
  /* iOS zooms in on any field with smaller type. */
  @media (pointer: coarse) {
    .number,
    .free-text,
    textarea {
      font-size: max(1em, 16px);
      height: 30px;
      padding: 0 0.3em;
    }
    .number {
      width: 5em;
    }
    textarea {
      height: auto;
    }
  }
`;
