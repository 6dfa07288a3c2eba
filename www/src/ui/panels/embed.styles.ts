import { css } from "lit";

export const EMBED = css`
  .embed {
    /* A frame in a course page, as tall as the snippet's where the window has the room. */
    --preview-width: 700px;
    --preview-height: clamp(500px, var(--view) - 150px, 680px);
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5em 2em;
  }
  .embed.slide {
    --preview-width: 900px;
  }
  @container (min-width: 1080px) {
    .embed {
      grid-template-columns: minmax(min(22em, 35%), 1fr) minmax(0, var(--preview-width));
    }
  }
  .embed .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.5em;
  }
  .embed .choices .row {
    flex: 1 1 17em;
  }
  .embed .choices .row > span:first-child {
    min-width: 3.4em;
  }
  .embed details {
    border: 0;
  }
  .embed summary {
    padding: 0.25em 0;
    color: var(--accent);
    font-weight: 400;
  }
  .embed fieldset {
    grid-template-columns: repeat(auto-fill, minmax(12.5em, 1fr));
    gap: 0 0.6em;
    margin: 0;
    font-size: 0.93em;
    line-height: 1.15;
  }
  .card .embed button.chip[aria-pressed="true"] {
    background: var(--note-wash);
  }
  .snippet {
    margin-top: 0.5em;
    padding-top: 0.5em;
    border-top: 1px solid var(--line);
  }
  .card .embed .snippet button.link {
    background: none;
  }
  .snippet textarea {
    height: 3.2em;
  }
  /* The tick boxes can push it under the fold. */
  .embed [role="status"] {
    position: sticky;
    bottom: 0;
    background: var(--card);
  }
  outage-preview {
    max-width: var(--preview-width);
    height: var(--preview-height);
    margin-top: 0.4em;
    overflow-y: auto;
    border-radius: 0.3em;
    outline: 1px solid var(--edge);
    scrollbar-width: thin;
    /* No snippet carries the styles of the page around this one. */
    --outage-accent: initial;
    --outage-font: initial;
    --outage-plot-height: initial;
    --outage-sticky-top: 0px;
  }
  :host(outage-preview) .container {
    --view: var(--preview-height);
  }
  :host(outage-preview) .root {
    box-sizing: border-box;
    min-height: var(--preview-height);
  }
`;
