import type { TemplateResult } from "lit";
import { isStale } from "../element/parts.js";
import type { Session } from "../element/session.js";
import { comparePanel, referenceWarnings } from "../panels/compare.js";
import { ifOffered, scenarioPanels } from "../panels/scenario.js";
import { targetHandle, targetPanel } from "../panels/target.js";
import { outageStage, useOutagePlot } from "./outage-stage.js";

export function calculatorView(session: Session): TemplateResult {
  const job = useOutagePlot(session, "none");
  const stale = isStale(session, job);
  return outageStage(session, {
    job,
    overlay: job.value && targetHandle(session, job.value.figure.y),
    above: referenceWarnings(session),
    controls: [
      scenarioPanels(session),

      ifOffered(session, "target", () => targetPanel(session, job.value, stale)),
      ifOffered(session, "compare", comparePanel),
    ],
  });
}
