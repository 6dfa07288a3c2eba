import { html, nothing } from "lit";
import { assumptionsOf } from "../../state/assumptions.js";
import { OUTAGE_AGAINST_SIR, plottedBy } from "../../state/axes.js";
import type { Content } from "../widgets/content.js";
import { type Page, showsControls } from "./page.js";

/** No line ends inside "q = 9 dB". */
const keptTogether = (text: string): string => text.replace(/ (?=dB|MHz|%|=)|(?<==) /g, "\u00a0");

/** One line on what the author has left out of the controls, or the reader has folded away. */
export function assumptionsLine(page: Page): Content {
  const { state, display } = page;
  const phrases = assumptionsOf({
    state,
    ...(display.view === "calculator" ? plottedBy(state) : OUTAGE_AGAINST_SIR),
    shows: (control) => page.offers(control) && showsControls(page),
  });
  // A handout's caption has them all.
  if (phrases.length === 0 || page.isPrinting) return nothing;
  return html`<p class="hint assumptions"><b>Assumed:</b> ${keptTogether(`${phrases.join("; ")}.`)}</p>`;
}
