import { css } from "lit";

export const SHELL = css`
  :host {
    display: block;
    min-width: 0;
  }
  :host([hidden]) {
    display: none;
  }
  /* A query container has no width of its own. This gives one, for a parent that shrinks to fit. */
  .sizer {
    display: grid;
    grid-template-columns: minmax(0, 1100px);
  }
  .container {
    /* The height that the layout may count on, and where pinned parts stop. */
    --view: 100vh;
    --pin: var(--outage-sticky-top, var(--bars, 0px));
    container-type: inline-size;
    isolation: isolate;
  }
  .container.followed {
    --view: 760px;
  }
  /* Inherited properties cross the shadow boundary, and a slide deck sets many. */
  .root,
  .waiting {
    all: initial;
    position: relative;
    display: flow-root;
    visibility: inherit;
    pointer-events: inherit;
    direction: ltr;
    --paper: #fff;
    --card: #f3f5f8;
    --ink: #1a202a;
    --soft: #535d6d;
    --line: #dde2e9;
    --edge: #838d9c;
    --accent: var(--outage-accent, #0a62a8);
    --bad: #b3261e;
    --bad-wash: #fdeeec;
    --note-wash: #e9f2fa;
    --ask: #a86500;
    --ask-wash: #fff3d6;
    --field: var(--card);
    --control: 2em;
    padding: 0 1.2em 0.5em;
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
    --ask: #f0b545;
    --ask-wash: #382c12;
    color-scheme: dark;
  }
  .root.wide {
    font-size: clamp(14px, 0.9cqw, 17px);
  }
  .root.projector {
    font-size: clamp(16px, 1.45cqw, 26px);
  }
  .root:not(.wide) {
    padding-inline: 0.75em;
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
    font-size: 1.2em;
    letter-spacing: -0.01em;
    white-space: nowrap;
  }
  h2,
  h3 {
    font-size: 1em;
    font-weight: 650;
  }
  b {
    font-weight: 650;
  }
  .lesson > p,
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
    white-space: normal;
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
    margin: 0.3em 0 0;
    padding: 0.1em 0.2em 0.1em 0.8em;
    min-height: 2.2em;
    border-radius: 0.4em;
    background: var(--note-wash);
    font-size: 0.93em;
    overflow-wrap: anywhere;
  }
  .banner.gone {
    visibility: hidden;
  }
  .banner.warning {
    border-left: 3px solid var(--bad);
    background: var(--bad-wash);
  }
  .card {
    --field: var(--paper);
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

  .top {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 1.4em;
  }
  .top:has(button) {
    border-bottom: 1px solid var(--line);
  }
  /* Reset alone does not get a row of its own, where a sentence can stand beside it. */
  .top:has(.reset:only-child):not(:has(nav, .starts)) {
    float: right;
    margin-left: 0.6em;
    border: 0;
  }
  .workbench,
  article {
    clear: both;
  }
  .assumptions {
    margin: 0.2em 0;
    line-height: 1.3;
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3em;
    margin-left: auto;
  }
  .toolbar > * {
    margin: 0.35em 0;
  }
  .frame .toolbar > * {
    margin: 0.2em 0;
  }
  nav {
    display: flex;
    align-self: stretch;
  }
  nav > button,
  nav > .menu > button {
    height: 100%;
    min-height: var(--control);
    padding: 0 0.7em;
    border: 0;
    border-radius: 0;
    background: none;
    color: var(--soft);
  }
  nav button:hover {
    color: var(--ink);
  }
  nav > [aria-current="page"],
  nav > .menu > [aria-current="page"] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--accent);
  }
  .more-menu > button {
    width: var(--control);
    padding: 0;
    border-color: transparent;
    background: none;
  }
  .more-menu .popup {
    right: 0;
    left: auto;
  }
  .frame .top {
    gap: 0 0.3em;
  }
  .frame .toolbar {
    gap: 0.2em;
  }
  .frame .toolbar > button:not(.icon) {
    padding: 0 0.55em;
  }
  /* The whole bar just fits in 700 px. With Reset too, one button keeps its glyph in place of its second word. */
  .frame .top:has(nav) :is(nav > button, nav > .menu > button, .toolbar > button:not(.icon)) {
    padding: 0 0.35em;
  }
  .frame .top:has(nav):not(:has(.reset)) .sliders {
    display: none;
  }
  .frame .top:has(nav) .reset ~ button .if-room {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .phone .question .link {
    margin-block: -0.8em;
  }
  .phone .top {
    gap: 0;
  }
  .phone :is(.toolbar, .top button) {
    gap: 0;
  }
  .phone .top :is(nav > button, nav > .menu > button, .toolbar > button:not(.icon, .reset:only-child)) {
    padding: 0 0.4em;
    border-color: transparent;
    background: none;
  }
  .phone .toolbar > :not(.reset:only-child) {
    margin: 0;
  }

  .opening {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 0.25em 1.5em;
    padding: 0.6em 0 0.3em;
  }
  .frame .opening {
    gap: 0 0.5em;
    padding: 0.25em 0 0;
  }
  .question {
    display: flex;
    flex: 1 1 16em;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.8em;
  }
  .question-menu > button {
    display: block;
    height: auto;
    min-height: 24px;
    margin-left: -0.3em;
    padding: 0 0.3em;
    border-color: transparent;
    background: none;
    font-weight: 600;
    text-align: left;
    white-space: normal;
  }
  @media (pointer: coarse) {
    .question-menu > button {
      min-height: 44px;
      margin-block: -0.5em;
    }
  }
  .question-menu > button .glyph {
    margin-left: 0.2em;
    color: var(--accent);
    vertical-align: middle;
  }
  :is(.question, .questions) small {
    color: var(--soft);
    font-size: 0.87em;
    font-weight: 400;
    white-space: nowrap;
  }
  /* There the axis has the name, and the line has no room for it. */
  .phone .question-menu > button small {
    display: none;
  }
  .question-menu .popup {
    max-width: 92cqw;
  }
  .questions {
    display: grid;
  }
  .questions:not(:last-child) {
    margin-bottom: 0.3em;
    padding-bottom: 0.3em;
    border-bottom: 1px solid var(--line);
  }
  .root .questions button {
    flex-wrap: wrap;
    justify-content: space-between;
    align-content: center;
    align-items: baseline;
    gap: 0 1.2em;
    height: auto;
    min-height: var(--control);
    padding: 0 0.5em;
    border-color: transparent;
    background: none;
    font-weight: 400;
    line-height: 1.2;
    text-align: left;
    white-space: normal;
  }
  .root .questions button:is(:hover, [aria-pressed="true"]) {
    background: var(--note-wash);
  }
  .phone .questions button {
    flex-flow: column;
    justify-content: center;
  }
  .wide .question {
    flex-basis: 100%;
    font-size: 1.15em;
    font-weight: 600;
  }
  .projector .question {
    flex-basis: 16em;
    font-size: 1em;
  }
  .frame .question {
    font-size: 0.93em;
  }
  .question .link {
    font-size: 0.87em;
    font-weight: 400;
  }
  :is(.frame, .phone) .question .link {
    font-size: 1em;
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
  .phone math {
    font-size: 1em;
  }
`;
