import { css } from "lit";

export const PAPER_TABLES = css`
  /* The paper's nine columns fit a phone with each printed value under ours. */
  .phone .entries tr {
    display: grid;
    grid-template-columns: 1fr 1.5fr 1.3fr 1.9fr 1.9fr;
    grid-template-areas: "m h n sum exact" "sir h2 n2 . exact2";
    border-bottom: 1px solid var(--line);
  }
  .phone .entries .data tr > * {
    padding: 0 0 0 0.3em;
    border: 0;
  }
  .phone .entries .data tr > :nth-child(-n + 2) {
    padding: 0;
    text-align: left;
  }
  .phone .entries tr > :nth-child(2) {
    grid-area: sir;
  }
  .phone .entries tr > :nth-child(4) {
    grid-area: h2;
  }
  .phone .entries tr > :nth-child(6) {
    grid-area: n2;
  }
  .phone .entries tr > :nth-child(9) {
    grid-area: exact2;
  }
  .phone .reading .data {
    font-size: 0.8em;
  }
  .phone .methods tr {
    display: grid;
    grid-template-columns: 1fr 1.2fr 1.2fr;
    border-bottom: 1px solid var(--line);
  }
  .phone .methods .data tr > * {
    padding: 0;
    border: 0;
    white-space: normal;
    text-align: left;
  }
  .phone .methods .data tr > :first-child {
    grid-column: 1 / -1;
    font-weight: 600;
  }
  .phone .methods .data tr > :nth-child(5) {
    grid-column: 2;
  }
`;
