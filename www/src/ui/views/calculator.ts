import { labelsOf } from "../../state/labels.js";
import { comparePanel, PIN_NAME, referenceWarning } from "../panels/compare.js";
import { targetHandle, targetPanel } from "../panels/target.js";
import { outageStage } from "./outage-stage.js";
import { foldOf, isStale, type Page, type Shown } from "./page.js";
import { ifOffered, scenarioPanels } from "./scenario-panels.js";

export function calculatorView(page: Page): Shown {
  const { state, locals } = page;
  const { root } = page.editor;
  const [job, target] = [page.jobs.study(state, "plot"), root.at("target")];
  const content = outageStage(page, {
    overlay: "none",
    handles: ifOffered(page, "target", () => job.value && targetHandle(target, job.value.chart.figure.y)),
    above: referenceWarning(labelsOf(state).pinsWithOtherReference),
    controls: [
      scenarioPanels(page),
      ifOffered(page, "target", () =>
        targetPanel({
          target,
          floor: state.axes.floor,
          needs: job.value?.needs,
          stale: isStale(page, job),
          fold: foldOf(page, "target"),
        }),
      ),
      ifOffered(page, "compare", () =>
        comparePanel(root.at("pins"), root.at("setup"), locals.of(PIN_NAME), foldOf(page, "compare")),
      ),
    ],
  });
  return { content };
}
