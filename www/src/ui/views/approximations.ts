// The lessons that draw an older practice over the exact curves.

import { html, nothing } from "lit";
import type { CalculatorState } from "../../../wasm/engine.js";
import { isSame } from "../../state/copy.js";
import { PAPER, USUAL_SIGMA_DB } from "../../state/examples.js";
import type { View } from "../../state/display.js";
import { isUntouchedStart, LOGNORMAL_FAILS } from "../../state/lesson-starts.js";
import { localKey } from "../../state/locals.js";
import { interferersSigma } from "../../state/marker.js";
import { anyHasSigma, interferingLinks } from "../../state/setup.js";

import type { Content } from "../widgets/content.js";
import { dataTable } from "../widgets/data-table.js";
import { jobStatus } from "../widgets/job-status.js";
import { focusAfter } from "../widgets/keys.js";
import { offScenario } from "./marker.js";
import { outageStage } from "./outage-stage.js";
import { isStale, type Page, type Shown } from "./page.js";
import { scenarioPanels } from "./scenario-panels.js";

/** `remedy` says how to get a curve that the practice applies to. */
function comparison(page: Page, topic: "interpolation" | "fentonWilkinson", remedy: string): Content {
  const job = page.jobs.study(page.state, topic, "none", { marker: offScenario(page, topic).value });
  if (job.value?.rows.length === 0 && job.status === "done")
    return html`<p class="banner notice">${remedy}</p>`;
  return [jobStatus(job, "Computing"), job.value && dataTable(job.value, isStale(page, job))];
}

export function realMView(page: Page): Shown {
  const lesson = html`<section class="lesson">
    <h2>Why real m matters</h2>
    <p>
      The closed form needs a whole m₀, so the older practice drew a straight line between the outages at the
      whole numbers on either side (thin lines). But outage falls almost exponentially with m₀. At high SIR
      the lower neighbour swamps the average, which takes on its slope, and the error grows without limit.
    </p>
    ${comparison(page, "interpolation", "Give a curve an m₀ between two whole numbers, such as 1.5.")}
  </section>`;
  return outageStage(page, { overlay: "interpolation", controls: [lesson, ...scenarioPanels(page)] });
}

/** The start that the lesson's own has replaced. */
const BEFORE_LESSON = localKey<CalculatorState | undefined>(undefined);

/** On the way to `view`: the lesson's case stands in for a start while the lesson lasts, and never for anyone's work. */
export function swapLessonStart(page: Page, view: View): void {
  const { state, embedded, locals, display, history } = page;
  const before = locals.of(BEFORE_LESSON).value;
  if (view === display.view || history.stale) return;
  const isAuthors = state === embedded && state !== PAPER && page.offers("reset");
  if (view === "fenton-wilkinson" && isUntouchedStart(state) && !isAuthors) {
    page.open(LOGNORMAL_FAILS);
    locals.of(BEFORE_LESSON).set(state);
  } else if (view !== "fenton-wilkinson" && before && state === LOGNORMAL_FAILS) page.open(before);
}

export function fentonWilkinsonView(page: Page): Shown {
  const links = interferingLinks(page.state.setup);
  const shadow = (event: Event): void => {
    interferersSigma(page.editor.root.at("setup")).set(USUAL_SIGMA_DB);
    focusAfter(event, ".lesson h2");
  };
  const start = html`<div class="buttons">
    <button class="primary" @click=${shadow}>Shadow the interferers by ${USUAL_SIGMA_DB} dB</button>
  </div>`;
  const showCase = (event: Event): void => {
    page.open(LOGNORMAL_FAILS);
    focusAfter(event, ".lesson h2");
  };
  const isOwnCase =
    page.state.setup.interferers.length === 1 && isSame(page.state.setup, LOGNORMAL_FAILS.setup);
  const lesson = html`<section class="lesson">
    <h2 tabindex="-1">Why not one lognormal</h2>
    <p>
      A sum of shadowed powers has no formula, so the Fenton–Wilkinson method puts one lognormal with the same
      mean and variance in its place (thin lines). Two moments do not fix a shape. The stand-in’s tail is too
      light, so far down the curve it promises too little outage, and the steadier the signal, the more that
      shows. With a wide σ it also comes out too weak most of the time.
    </p>
    ${links.length > 0 && !anyHasSigma(links) && page.offers("shadowing") ? start : nothing}
    ${comparison(page, "fentonWilkinson", "Add an interferer: there is no sum to approximate.")}
    ${page.offers("examples") && !isOwnCase ? html`<button class="link" @click=${showCase}>Show a case where it is far off</button>` : nothing}
  </section>`;
  return outageStage(page, { overlay: "fentonWilkinson", controls: [lesson, ...scenarioPanels(page)] });
}
