import { html, type TemplateResult } from "lit";
import { curvesOf, DRAWING, hasFractionalM, interpolatedFrom, valuesAt } from "../compute/curves.js";
import { eachStep } from "../compute/jobs.js";
import type { Content } from "../element/fields.js";
import { dataTable, isStale, jobStatus } from "../element/parts.js";
import type { Session } from "../element/session.js";
import { scenarioPanels } from "../panels/scenario.js";
import { fixedSirRow } from "../panels/settings.js";
import { showDigits } from "../state/numbers.js";
import { outageStage, useOutagePlot } from "./outage-stage.js";

function comparison(session: Session): Content {
  const { state } = session;
  const curves = curvesOf(state, "sir", false).filter(hasFractionalM);
  if (curves.length === 0)
    return html`<p class="banner notice">Give a curve an m₀ between two whole numbers, such as 1.5.</p>`;
  const job = session.jobs.use("interpolation", [state.setup], () =>
    eachStep(curves, (curve) => {
      const [exact = NaN, interpolated = NaN] = [curve, interpolatedFrom(curve)].map(
        (of) => valuesAt(of, "sir", [of.sirDb], DRAWING)[0],
      );
      const ratio = interpolated / exact;
      return [
        curve.name,
        showDigits(exact, 4),
        showDigits(interpolated, 4),
        Number.isFinite(ratio) ? `× ${ratio.toPrecision(4)}` : "–",
      ];
    }),
  );
  return [
    fixedSirRow(session),
    jobStatus(session, job, "Computing"),
    dataTable(
      "How far off it is",
      ["Curve", "Exact", "Interpolated", "Off by"],
      job.value ?? [],
      isStale(session, job),
    ),
  ];
}

export function realMView(session: Session): TemplateResult {
  const lesson = html`<section>
    <h2>Why real m matters</h2>
    <p>
      The closed form needs a whole m₀, so the older practice drew a straight line between the outages at the
      whole numbers on either side (thin lines). But outage falls almost exponentially with m₀. At high SIR
      the lower neighbour swamps the average, which takes on its slope, and the error grows without limit.
    </p>
    ${comparison(session)}
  </section>`;
  return outageStage(session, {
    job: useOutagePlot(session, "interpolation"),
    controls: [lesson, scenarioPanels(session, "sir")],
  });
}
