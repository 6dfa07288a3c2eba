import { css } from "lit";

export const GROUPS = css`
  .group > .heading:first-child > h2 {
    flex: none;
    color: var(--soft);
    font-size: 0.82em;
    letter-spacing: 0.07em;
    text-transform: uppercase;
  }
  .group > .heading:first-child {
    gap: 0;
    min-height: 1.75em;
  }
  .group > .heading:first-child .icon {
    height: max(24px, var(--control) - 0.3em);
  }
  .explanation {
    margin: 0.1em 0 0.4em;
    padding: 0.4em 0.7em;
    border-radius: 0.4em;
    background: var(--note-wash);
    font-size: 0.93em;
  }
  .explanation p + p {
    margin-top: 0.3em;
  }
  .note {
    margin: 0.15em 0;
  }
  .receiver .row > label:first-child {
    min-width: 8.1em;
  }
  .curve > .row {
    gap: 0 0.35em;
  }
  .root select.model {
    width: 7.3em;
    padding-left: 0.2em;
  }
  /* Rice's name is short, which leaves room for its unit. */
  .curve select.model:has(~ select) {
    width: 4.4em;
  }
  .curve > .row > .icon {
    margin-left: auto;
  }
  .curve .parameters {
    padding-left: 2.25em;
  }
  .antennas select {
    padding-left: 0.2em;
    field-sizing: content;
  }
  .frame .row.antennas {
    margin-left: -1.2em;
  }
  .row.antennas {
    gap: 0 0.25em;
  }
  .antennas > .number {
    width: max(2.9em, var(--characters) * 1ch + 1.3em);
    max-width: 100%;
  }
  .combining {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: space-between;
  }
  .receiver label > select {
    padding-left: 0;
    field-sizing: content;
  }
  .curve .parameters .row > label:first-child {
    min-width: 1.2em;
  }
  .link-budget > .heading > :last-child {
    margin-left: auto;
  }
  .ledger .row {
    gap: 0 0.3em;
  }
  .root .ledger .row > :first-child {
    width: 7.9em;
    min-width: 0;
  }
  /* A line with no amount has room for a longer name. */
  .root .ledger .row:has(> .amount:empty) > select {
    width: auto;
    min-width: 7.9em;
  }
  .ledger select {
    padding-left: 0;
  }
  .ledger .number {
    width: max(2.7em, var(--characters) * 1ch + 1.1em);
  }
  .ledger .row:not(:has(input)) {
    min-height: 1.7em;
  }
  .root .ledger .row:not(label, :has(input)) > :first-child {
    width: auto;
  }
  .transmitter {
    margin-bottom: 0.2em;
    border-bottom: 1px solid var(--line);
  }
  .transmitter .icon,
  .amount {
    margin-left: auto;
    font-variant-numeric: tabular-nums;
  }
  .sum {
    border-top: 1px solid var(--edge);
    font-weight: 650;
  }
  .starts {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3em 0.4em;
  }
  .starts select {
    width: 7.6em;
    padding-left: 0.8em;
  }
  .starts select.more {
    width: 5em;
  }
  .top .starts {
    flex: 1;
    justify-content: end;
  }
  .about {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em 1.5em;
  }
  .about > div {
    flex: 1 1 20em;
  }
  .about p + p {
    margin-top: 0.4em;
  }
  .about svg {
    flex: 0 1 380px;
    min-width: 0;
    font-size: 10px;
    fill: var(--soft);
  }
  .about path {
    fill: none;
  }
  .about path.signal {
    stroke: var(--accent);
    stroke-width: 1.6;
  }
  .about text.signal {
    fill: var(--accent);
  }
  .about .dips {
    fill: var(--bad);
  }
  .about path.dips {
    opacity: 0.6;
  }
  .about .threshold {
    stroke: var(--ink);
    stroke-dasharray: 4 3;
  }
`;
