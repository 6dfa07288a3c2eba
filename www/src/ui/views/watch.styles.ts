import { css } from "lit";

export const WATCH = css`
  .wide .watching {
    --around: calc(21.2em + var(--banners, 0em));
  }
  .root.projector .watching {
    --around: calc(16.6em + var(--banners, 0em));
  }
  .lead-in {
    padding-top: 0.25em;
  }
  .wide .lead-in ~ .watching {
    --banners: 1.7em;
  }
  .frame .lead-in {
    font-size: 0.93em;
  }
  .on-screen {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .level {
    position: absolute;
    right: 0;
    left: 0;
    height: 24px;
    margin-bottom: -12px;
  }
  .level-label {
    position: absolute;
    top: 50%;
    right: 0.7em;
    padding: 0 0.45em;
    border: 1px solid var(--ink);
    border-radius: 1em;
    background: var(--paper);
    font-weight: 650;
    white-space: nowrap;
    transform: translateY(-50%);
    user-select: none;
  }
  .target:hover .level-label {
    border-color: var(--accent);
    color: var(--accent);
  }
  .old-label {
    position: absolute;
    top: 0.2em;
    left: 0.2em;
    padding: 0 0.3em;
    background: var(--paper);
    color: var(--soft);
  }
  .margin-label {
    position: absolute;
    right: 0;
    bottom: 0.2em;
    padding: 0 0.3em;
    color: var(--soft);
    font-size: 0.87em;
    line-height: 1.1;
    text-align: right;
  }
  .root:not(.wide) .level-label {
    font-size: 0.87em;
  }
  /* On a narrow plot the value would hide much of the histogram. The axis shows it. */
  :is(.phone, .frame .watching:not(.bare)) .level-label .amount {
    display: none;
  }
  :is(.frame .bare, .projector) .level-label {
    right: auto;
    left: 0.2em;
  }

  .under-trace,
  .transport,
  .trace-key,
  .trace-key li {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.4em;
  }
  .under-trace {
    justify-content: space-between;
    column-gap: 1em;
    padding-block: 0.15em;
  }
  #play {
    width: 6em;
  }
  .transport [aria-pressed="true"] {
    border-color: var(--accent);
    background: var(--note-wash);
    color: var(--accent);
  }
  .transport select {
    field-sizing: content;
  }
  .trace-key {
    column-gap: 1em;
    padding: 0;
    color: var(--soft);
    font-size: 0.93em;
    list-style: none;
  }
  .trace-key .outage {
    width: 0.9em;
    height: 0.9em;
    background: #e5342b;
  }
  .dark .trace-key .outage {
    background: #ff5c54;
  }
  .trace-key .exact {
    width: 1.6em;
    border-top: 1.5px solid var(--ink);
  }

  .watching .answer {
    display: grid;
    grid-template-columns: minmax(0, 27em) minmax(0, 1fr);
    gap: 0 1.6em;
  }
  .projector .watching :is(.answer, .under-trace) {
    font-size: 0.87em;
  }
  .projector .watching .answer {
    grid-template-columns: minmax(0, 23em) minmax(0, 1fr);
    column-gap: 1em;
  }
  .projector .watching .sentence {
    font-size: 0.87em;
  }
  /* Numbers that change must not move their columns. */
  .counts .data {
    align-self: start;
    margin: 0;
    table-layout: fixed;
  }
  .counts .data :is(th, td) {
    padding-block: 0.1em;
  }
  .counts .data tr > :last-child {
    width: 27%;
  }
  .counts .data thead td {
    border-color: var(--edge);
  }
  .counts {
    display: contents;
  }
  .counts .hint {
    grid-area: 2 / 1 / auto / -1;
    margin-top: 0.2em;
    line-height: 1.3;
  }
  .phone .counts .hint {
    min-height: 2.6em;
  }

  /* In a frame the counts lie along the bottom, whether or not the controls stand beside the trace. */
  .root.frame .watching,
  .root.frame .watching.bare .plot {
    --plot-height: var(--outage-plot-height, clamp(11em, var(--view) - 20.5em - var(--banners, 0em), 30em));
  }
  .root.frame .watching.bare .plot {
    display: block;
  }
  .root.frame .watching .under-trace {
    grid-column: 1 / -1;
  }
  .root.frame .watching .answer {
    grid-template-columns: minmax(0, 23em) minmax(0, 1fr);
    column-gap: 1em;
    margin: 0;
    padding: 0.1em 0.6em;
  }
  .container .root.frame .workbench.watching:not(.bare) .controls {
    height: 0;
    max-height: none;
    min-height: 100%;
    overflow-y: auto;
  }
  .phone .watching.bare .answer {
    display: block;
  }
  .phone .watching .under-trace {
    justify-content: start;
  }
  .phone .watching .setting {
    padding-block: 0.2em;
    border-bottom: 1px solid var(--line);
  }

  @media print {
    .under-trace {
      display: none;
    }
  }
`;
