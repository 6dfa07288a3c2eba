import { css } from "lit";

export const WORKBENCH = css`
  .workbench {
    /* What stands above and below the plot on the first screen. */
    --around: calc(22.2em + var(--banners, 0em));
    --plot-height: var(
      --outage-plot-height,
      clamp(min(23.5em, 50cqw, max(14em, var(--view) - 11em)), min(var(--view) - var(--around), 50cqw), 60em)
    );
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) min(27em, 40%);
    align-items: start;
    gap: 0 2em;
  }
  .frame .workbench {
    --around: 12.5em;
    --least-plot: 23.5em;
    --plot-height: var(
      --outage-plot-height,
      clamp(var(--least-plot), min(var(--view) - var(--around), 55cqw), 40em)
    );
    grid-template-columns: minmax(0, 1fr) min(23em, 48%);
    gap: 0 1em;
  }
  .projector .workbench {
    --around: calc(17em + var(--banners, 0em));
    --plot-height: var(--outage-plot-height, clamp(14em, min(var(--view) - var(--around), 50cqw), 60em));
    grid-template-columns: minmax(0, 1fr) min(23em, 40%);
  }
  .banner ~ .workbench {
    --banners: 2.4em;
  }
  /* In a frame a start's sentence takes its two lines from the plot, so that the answer keeps its place. */
  .frame:not(.projector) .banner ~ .workbench {
    --banners: 3.4em;
    --around: calc(12.5em + var(--banners));
    --least-plot: 20.3em;
  }
  .root .workbench.bare {
    display: block;
  }
  /* A frame's columns are too narrow for the answer, so it lies along the bottom of both. */
  .frame .workbench:not(.several, .bare) :is(.stage, .plot) {
    display: contents;
  }
  .frame .workbench:not(.several, .bare) .figure {
    z-index: 2;
    grid-area: 1 / 1;
  }
  .frame .workbench:not(.several) .controls {
    grid-area: 1 / 2;
  }
  .frame .workbench:not(.bare) :is(.answer, .assumptions, .stage > .error) {
    grid-column: 1 / -1;
  }
  .frame .workbench:not(.bare) .answer {
    margin: 0;
    padding: 0.1em 0.6em;
  }
  .frame .workbench:not(.bare) .answer .legend {
    max-height: 5.9em;
    margin: 0;
  }
  /* With the controls folded away, a frame has room for the answer beside a taller plot. */
  .frame .bare:not(.several) .plot {
    --plot-height: var(
      --outage-plot-height,
      clamp(var(--least-plot), min(var(--view) - 7.5em - var(--banners, 0em), 55cqw), 40em)
    );
    display: grid;
    grid-template-columns: minmax(0, 1fr) 18.5em;
    grid-template-rows: auto 1fr;
    align-items: start;
    gap: 0 0.4em;
  }
  .frame .bare:not(.several) .figure {
    grid-row: span 2;
  }
  .frame .bare:not(.several) .assumptions {
    padding-inline: 0.6em;
  }
  .frame .bare .answer {
    margin-top: 1em;
    padding-inline: 0.6em;
  }
  .frame .bare .legend {
    max-height: calc(var(--plot-height) - 10em);
  }
  .stage {
    position: sticky;
    top: var(--pin);
    z-index: 2;
    padding-top: 0.2em;
    background: var(--paper);
  }
  .bare .stage {
    position: relative;
    top: 0;
  }
  /* Where the answer does not fit under it too, the plot alone stays in view. */
  @media (max-height: 560px) {
    :where(.container:not(.boxed)) .wide .workbench:not(.several, .bare) .stage {
      position: relative;
      top: 0;
      align-self: stretch;
    }
    :where(.container:not(.boxed)) .wide .workbench:not(.several, .bare, .mapped) .plot {
      display: contents;
    }
    :where(.container:not(.boxed)) .wide .workbench:not(.several, .bare, .mapped) .figure {
      position: sticky;
      top: var(--pin);
      z-index: 1;
      background: var(--paper);
    }
  }
  /* Parts that a drag leaves alone are then not laid out again. */
  .controls > *,
  .legend {
    contain: layout style;
  }
  .controls > section {
    padding: 0.3em 0;
  }
  .controls > section + section {
    border-top: 1px solid var(--line);
  }
  .root .several {
    --plot-height: clamp(11em, min(var(--view) / 2 - 13em, 24cqw), 26em);
  }
  .plots {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.3em 1.5em;
  }
  .plots .legend {
    font-size: 0.93em;
  }
  .wide .reading {
    grid-template-columns: minmax(0, min(25em, 36%)) minmax(0, 1fr);
  }
  .frame .reading {
    display: block;
  }
  .reading > :last-child {
    padding-top: 0.3em;
  }

  .phone .workbench {
    /* Not in ems, which are smaller in the legend that sticks under it. */
    --plot-height: var(--outage-plot-height, clamp(180px, min(0.27 * var(--view), 66cqw), 360px));
    position: relative;
    display: block;
  }
  /* The figure and then the numbers stay in view, while the sentences between them scroll away. */
  .phone .workbench:not(.several, .bare) :is(.stage, .plot, .answer) {
    display: contents;
  }
  .phone .workbench:not(.several, .bare) :is(.figure, .legend) {
    position: sticky;
    z-index: 3;
    background: var(--paper);
  }
  .phone .workbench .figure {
    top: var(--pin);
  }
  .phone .workbench:not(.several, .bare) .legend {
    top: calc(var(--pin) + var(--plot-height) + var(--title));
    z-index: 2;
    max-height: 11.2em;
    border-bottom: 1px solid var(--line);
  }
  .root:not(.wide) .flags {
    z-index: 4;
  }
  /* A field that takes the focus scrolls clear of them. */
  .phone
    :is(.controls, .sentence, .clusters, .cell-map)
    :is(input, select, button, textarea, summary, [tabindex]) {
    scroll-margin-top: calc(var(--pin) + var(--plot-height) + 15.8em);
  }
  /* Four plots cannot all stay in view, so they pan sideways under the finger. */
  .root:not(.wide) .plots {
    grid-template-columns: repeat(4, 86%);
    overflow-x: auto;
    scroll-snap-type: x mandatory;
  }
  .plots > * {
    scroll-snap-align: start;
  }
  .root:not(.wide) .plots .crosshair {
    touch-action: auto;
  }
  .frame .several {
    --plot-height: clamp(12em, var(--view) - 13em, 24em);
  }
  .phone .several {
    --plot-height: clamp(11em, 0.24 * var(--view), 20em);
  }
  .phone .several .stage {
    border-bottom: 1px solid var(--line);
  }
  @media (max-height: 440px) {
    .root.phone .workbench.workbench :is(.stage, .figure, .legend) {
      position: relative;
      top: 0;
    }
  }

  /* A cell map stands beside the plot, over an answer that has a line more. */
  .wide .mapped {
    --around: calc(23.6em + var(--banners, 0em));
  }
  .root.projector .mapped {
    --plot-height: var(--outage-plot-height, clamp(12em, var(--view) - 22em - var(--banners, 0em), 40em));
  }
  .root.frame .mapped,
  .root.frame .mapped.bare .plot {
    --plot-height: var(--outage-plot-height, clamp(13em, var(--view) - 17.5em - var(--banners, 0em), 26em));
  }
  .wide .mapped .plot,
  .root.frame .mapped.bare .plot {
    display: grid;
    grid-template: auto / minmax(0, 1fr) min(30em, 44%);
    gap: 0 1em;
  }
  .root:not(.phone) .mapped .plot > * {
    grid-column: 1 / -1;
  }
  .root:not(.phone) .mapped .plot > .figure {
    grid-area: 1 / 1;
    grid-template-rows: 1fr auto;
    align-self: stretch;
  }
  /* The plot takes whatever height the map adds. */
  .root:not(.phone) .mapped .drawing {
    height: auto;
    min-height: var(--plot-height);
  }
  .projector .mapped .answer {
    font-size: 0.87em;
  }
  .root:not(.phone) .mapped .plot > .cell-map {
    grid-area: 1 / 2;
    align-self: center;
  }
  .frame .mapped.bare .answer {
    margin: 0;
    padding-block: 0.1em;
  }
  /* The map shows as much, and a second line would push the answer out of view. */
  :is(.frame, .projector) .clusters .link + .at-worst {
    display: none;
  }
  :is(.frame, .projector) .mapped :is(.cell-map, .x-title) {
    font-size: 0.87em;
  }
  /* The cell is three fifths of this wide, and must leave its key room beside the plot. */
  :is(.frame, .projector) .mapped .maps {
    max-width: min(34em, 1.67 * max(8em, var(--plot-height) - 4.5em));
    margin-inline: auto;
  }
  /* Beside a frame's controls there is no third column, so the map shares the bottom with the answer. */
  .root.frame .mapped:not(.bare) {
    --plot-height: var(--outage-plot-height, clamp(12em, var(--view) - 21em - var(--banners, 0em), 26em));
  }
  .root.frame .mapped:not(.bare) .plot > .answer {
    grid-area: 2 / 1;
    margin-right: -4em;
  }
  .root.frame .mapped:not(.bare) .plot > .cell-map {
    grid-area: 2 / 2;
    align-self: start;
    margin-left: 4.6em;
  }
  .boxed .root.frame .workbench.mapped:not(.bare) .controls {
    height: 0;
    max-height: none;
  }
  .phone .cell-map {
    padding-top: 0.3em;
    border-bottom: 1px solid var(--line);
  }

  /* Where nothing can be pinned, or it would cover the plot, the controls scroll by themselves. */
  .boxed .root .workbench:not(.several, .bare, .reading) .controls {
    height: 0;
    min-height: 100%;
    padding: 0 0.3em 0 0.2em;
    overflow-y: auto;
    scrollbar-width: thin;
    /* A shadow says that there is more below, until the end scrolls over it. */
    background:
      linear-gradient(transparent, var(--paper) 40%) bottom / 100% 2em no-repeat local,
      linear-gradient(transparent, var(--edge) 200%) bottom / 100% 0.7em no-repeat;
  }
  .boxed .root.frame .workbench:not(.several, .bare, .reading) .controls {
    height: auto;
    max-height: max(0px, var(--view) - 16em);
  }
  .boxed .root.phone .workbench:not(.several, .bare, .reading) .controls {
    height: auto;
    max-height: 22em;
    border-block: 1px solid var(--line);
  }
  .boxed .root .workbench:not(.several, .bare) :is(.stage, .figure, .answer, .legend) {
    position: relative;
    top: 0;
  }
  .boxed .root .controls :is(input, select, button, textarea, summary, [tabindex]) {
    scroll-margin: 0;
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
  .flags.one-off {
    position: fixed;
    z-index: 6;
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
`;
