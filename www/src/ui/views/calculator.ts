import { nothing } from "lit";
import { plottedBy } from "../../state/axes.js";
import { labelsOf } from "../../state/labels.js";
import { comparePanel, referenceWarning } from "../panels/compare.js";
import { coverageOf } from "./cells.js";
import { answered } from "./marker.js";
import { outageStage } from "./outage-stage.js";
import type { Page, Shown } from "./page.js";
import { scenarioPanels } from "./scenario-panels.js";

export function calculatorView(page: Page): Shown {
  const { state, editor } = page;
  const compare = page.offers("compare")
    ? comparePanel(editor.root.at("pins"), editor.root.at("setup"))
    : nothing;
  const referenceDbs = answered(page, "none").point?.referenceDbs;
  const plotted = plottedBy(state);
  const map = coverageOf(page, plotted);
  const shown = outageStage(page, {
    overlay: "none",
    above: referenceWarning(labelsOf(state).pinsWithOtherReference),
    controls: [...scenarioPanels(page, plotted, { referenceDbs }), compare],
  });
  return map?.status === "done" && map.value ? { ...shown, charts: { coverage: map.value.chart } } : shown;
}
