// The menus, gestures and the button that move the main plot's axes.

import { html, nothing } from "lit";
import type { Across, Chart, Overlay, PlotWindow } from "../../../wasm/engine.js";
import { messageOf } from "../../api/error.js";
import { withSweep } from "../../state/axes.js";
import type { Control } from "../../state/display.js";
import { labelsOf } from "../../state/labels.js";
import { type SweepChoice, xMenu, yMenu } from "../panels/axis-menus.js";
import type { Content } from "../widgets/content.js";
import { icon } from "../widgets/icons.js";
import type { Plot } from "../widgets/plot.js";
import { offScenario, plottedIn } from "./marker.js";
import { OPEN_MENU, type Page, WARNING } from "./page.js";
import { changeAxes, questionsOf } from "./questions.js";

/** The control that brings each sweep, beside the axes. */
const SWEEP_CONTROLS: Partial<Record<Across, Control>> = {
  shadowing: "shadowing",
  "interferer-shadowing": "shadowing",
  antennas: "antennas",
  distance: "budget",
  "transmit-power": "budget",
  density: "network",
  "guard-radius": "network",
  "common-power": "budget",
};

/** The Fit button. Over a plot that is empty, it follows the reason why. */
export function fitControl(
  page: Page,
  overlay: Overlay,
  emptiness: string | undefined,
  hasValues: boolean,
): Content {
  const fit = async (): Promise<void> => {
    try {
      const question = { topic: "fit", overlay, marker: offScenario(page, overlay).value } as const;
      const window = await page.oneOffJobs.run("Fitting", "study", page.state, question);
      if (window && page.editor.showWindow(plottedIn(page, overlay), window.result as PlotWindow))
        page.follower.accept(page.state, "fit");
    } catch (error) {
      page.locals.of(WARNING).set(`Not fitted: ${messageOf(error)}.`);
    }
  };
  const isLost = emptiness !== undefined && hasValues;
  const button = html`<button
    class="fitter ${isLost ? "" : "icon"}"
    title="Fit the curves"
    aria-label="Fit the curves"
    @click=${fit}
  >
    ${icon("fit")}${isLost ? "Fit the curves" : nothing}
  </button>`;
  return html`<div class=${emptiness === undefined ? "" : "emptiness"}>
    ${emptiness === undefined ? nothing : html`<p role=${hasValues ? "status" : "alert"}>${emptiness}</p>`}
    ${page.offers("axes") && (hasValues || emptiness === undefined) ? button : nothing}
  </div>`;
}

export function sweepChoice(page: Page): SweepChoice {
  const { level, sweeps } = labelsOf(page.state);
  const { network } = page.state.setup;
  const controls = { ...SWEEP_CONTROLS, ...(network && ({ distance: "network" } as const)) };
  return {
    sirName: level.name,
    distanceName: network ? "Link length" : "Distance",
    offered: sweeps.filter((sweep) => page.offers(controls[sweep] ?? "axes")),
    choose: (sweep) => changeAxes(page, withSweep(page.state.axes, sweep)),
  };
}

export function axisControls(
  page: Page,
  overlay: Overlay,
  chart: Chart,
): Pick<Plot, "titles" | "grabWindow"> {
  const [axes, plotted] = [page.editor.root.at("axes"), plottedIn(page, overlay)];
  const questions = overlay === "none" ? questionsOf(page) : undefined;
  const choice = questions && sweepChoice(page);
  const props = { axes, chart, sweep: plotted.sweep, choice, open: page.locals.of(OPEN_MENU) };
  const y = yMenu(props, plotted, questions, questions !== undefined && page.offers("quantities"));
  if (!page.offers("axes")) return questions?.offered.length ? { titles: { x: undefined, y } } : {};
  return {
    titles: { x: xMenu(props), y },
    grabWindow: () => page.editor.grabWindow(plotted, chart.figure.y.max),
  };
}
