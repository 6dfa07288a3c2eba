import { css } from "lit";

export const BASE = css`
  :host {
    display: block;
    container-type: inline-size;
    min-width: 0;
  }
  :host([hidden]) {
    display: none;
  }
  /* Inherited properties cross the shadow boundary, and a slide deck sets many. */
  .root,
  .waiting {
    all: initial;
    display: block;
    visibility: inherit;
    pointer-events: inherit;
    direction: ltr;
    --paper: #fff;
    --card: #f3f5f8;
    --ink: #1a202a;
    --soft: #535d6d;
    --line: #d9dee6;
    --edge: #838d9c;
    --accent: var(--outage-accent, #0a62a8);
    --bad: #b3261e;
    --bad-wash: #fdeeec;
    --note-wash: #e9f2fa;
    padding: 0 1em 0.5em;
    background: var(--paper);
    color: var(--ink);
    color-scheme: light;
    font: 14px/1.45
      var(--outage-font, system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif);
    font-variant-numeric: tabular-nums;
  }
  .root.dark {
    --paper: #14181f;
    --card: #1e242e;
    --ink: #e7ebf1;
    --soft: #a7b1c0;
    --line: #323b49;
    --edge: #727e90;
    --accent: var(--outage-accent, #74b9f2);
    --bad: #ff9d94;
    --bad-wash: #3a1f1f;
    --note-wash: #182c3f;
    color-scheme: dark;
  }
  .root.projector {
    font-size: clamp(16px, 1.45cqw, 26px);
  }
  .waiting {
    padding: 2em 1em;
  }
  * {
    box-sizing: border-box;
  }
  h1,
  h2,
  h3,
  p,
  ul,
  ol {
    margin: 0;
  }
  h1 {
    font-size: 1.25em;
    letter-spacing: -0.01em;
    white-space: nowrap;
  }
  h2,
  h3 {
    font-size: 1em;
    font-weight: 650;
  }
  h3 {
    font-weight: 600;
  }
  b {
    font-weight: 650;
  }
  section > p,
  .card > p {
    margin: 0.4em 0;
  }
  :focus-visible,
  label.button:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: 1px;
  }
  .hint,
  .unit {
    color: var(--soft);
  }
  .hint {
    font-size: 0.93em;
  }
  .error {
    margin: 0.15em 0 0.35em;
    color: var(--bad);
    font-size: 0.93em;
    overflow-wrap: anywhere;
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .banner {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5em;
    margin: 0.5em 0 0;
    padding: 0.3em 0.4em 0.3em 0.8em;
    min-height: 2.4em;
    border-left: 3px solid var(--accent);
    border-radius: 0.3em;
    background: var(--note-wash);
    overflow-wrap: anywhere;
  }
  .banner.warning {
    border-color: var(--bad);
    background: var(--bad-wash);
  }
  .card {
    margin: 0.5em 0;
    padding: 0.6em 0.8em;
    border-radius: 0.5em;
    background: var(--card);
  }
  .card img {
    max-width: min(100%, 30em);
  }
  .notes {
    margin: 0.4em 0;
    padding-left: 1.3em;
    overflow-wrap: anywhere;
  }
  .notes li + li {
    margin-top: 0.4em;
  }
`;
