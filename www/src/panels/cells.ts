import { html, nothing, type TemplateResult } from "lit";
import { type CellLayout, cluster_sizes } from "../../wasm/engine.js";
import { outage, smallestCluster, surveyCells } from "../api/functions.js";
import { curvesOf, DRAWING } from "../compute/curves.js";
import { eachStep } from "../compute/jobs.js";
import { checkbox, type Content, fieldRow, pathSelect } from "../element/fields.js";
import { dataTable, foldable, isStale, jobStatus } from "../element/parts.js";
import type { Session } from "../element/session.js";
import { SEVEN_CELLS } from "../state/examples.js";
import { levelOf } from "../state/labels.js";
import { showDigits, showFixed } from "../state/numbers.js";
import { withCurvesInView, withoutLayout } from "../state/setup.js";
import { cellMap } from "./cell-map.js";
import { modelSelect, parameterFields, showsAllModels } from "./link-fields.js";

const PATH = "setup.layout";

function results(session: Session, layout: CellLayout): Content {
  const { state } = session;
  const { target } = state;
  const curves = curvesOf(state, "sir", false);
  const job = session.jobs.use("cells", [state.setup, state.units, target], () =>
    eachStep(curves, ({ name, scenario, sirDb }) => [
      name,
      showDigits(outage(scenario, sirDb, { tolerance: DRAWING }).probability, 4),
      ...(target === undefined ? [] : [String(smallestCluster(layout, scenario, target) ?? "over 49")]),
    ]),
  );
  const { name, unit } = levelOf(state.setup, state.units.power);
  const caption = `At the mobile: ${name} = ${showFixed(curves[0]?.sirDb ?? NaN, 2)} ${unit}`;
  const headings = ["Curve", "Outage", ...(target === undefined ? [] : ["Smallest cluster"])];
  return [
    dataTable(caption, headings, job.value ?? [], isStale(session, job)),
    jobStatus(session, job, "Computing"),
    target === undefined
      ? html`<p class="hint">Set a target outage to find the smallest cluster that meets it.</p>`
      : nothing,
  ];
}

function layoutControls(session: Session, layout: CellLayout): Content {
  const fadingPath = `${PATH}.interfering`;
  const sizes = Array.from(cluster_sizes(), (size) => [size, String(size)] as const);
  const fadingFields = parameterFields(session, fadingPath, layout.interfering, "Interferers’");
  return html`${cellMap(session, layout, surveyCells(layout).survey)}
    <p class="hint">
      Drag the mobile in its cell, on the right. Powers, noise too, are relative to what a cell corner
      receives.
    </p>
    ${results(session, layout)} ${pathSelect(session, "Cluster size", `${PATH}.clusterSize`, sizes)}
    ${pathSelect(session, "Antennas", `${PATH}.sectors`, [
      [1, "Omnidirectional"],
      [3, "120° sectors"],
      [6, "60° sectors"],
    ])}
    ${pathSelect(session, "Tiers", `${PATH}.tiers`, [
      [1, "1 (6 cells)"],
      [2, "2 (18 cells)"],
      [3, "3 (36 cells)"],
    ])}
    ${fieldRow(session, { path: `${PATH}.exponent`, label: "Path-loss exponent", track: { from: 2, to: 6, step: 0.1 } })}
    ${
      showsAllModels(session)
        ? html`<div class="row">
            <span>Interferers’ fading</span
            >${modelSelect(session, fadingPath, layout.interfering, "Interferers’")}
          </div>`
        : nothing
    }
    ${fadingFields.map((field) => fieldRow(session, { ...field, caption: field.label }))}
    <div class="buttons">
      <button
        @click=${() => {
          session.store.set("setup", withoutLayout(session.state.setup));
        }}
      >
        Turn into editable rows
      </button>
    </div>`;
}

export function cellsPanel(session: Session): TemplateResult {
  const { state } = session;
  const { layout } = state.setup;
  const toggle = (on: boolean): void => {
    session.attempt(() => {
      const setup = { ...state.setup, layout: on ? SEVEN_CELLS : undefined };
      session.store.change(withCurvesInView({ ...state, setup }), on ? "setup.interferers" : PATH);
    });
  };
  return foldable(session, "Cell layout", layout !== undefined, () => [
    checkbox("Build the interferers from hexagonal cells", layout !== undefined, toggle),
    layout && layoutControls(session, layout),
  ]);
}
