// The panels that every view with a scenario has.

import { html, nothing } from "lit";
import type { Overlay, ParsedInterferers, Sweep } from "../../../wasm/engine.js";
import { request } from "../../compute/job.js";
import type { Control } from "../../state/display.js";
import { labelsOf } from "../../state/labels.js";
import { localKey } from "../../state/locals.js";
import { cellsPanel } from "../panels/cells.js";
import { desiredPanel } from "../panels/desired.js";
import { IMPORTING, importPanel, pasted } from "../panels/import.js";
import { interferersPanel, SLIDER_CELL, TABLE_SCROLL } from "../panels/interferers.js";
import { type LinkStyle, needsAllModels } from "../panels/link-fields.js";
import { axesRows, fixedSirRow, noisePanel, protectionPanel, referenceRow } from "../panels/settings.js";
import type { Content } from "../widgets/content.js";
import { dataTable } from "../widgets/data-table.js";
import { jobStatus } from "../widgets/job-status.js";
import { focusAfter } from "../widgets/keys.js";
import { receiveFile } from "./files.js";
import { CURSORS, foldOf, isStale, type Page } from "./page.js";

const ALL_MODELS = localKey(false);

/** The content, if the page's author gave the reader this control. */
export const ifOffered = (page: Page, control: Control, content: () => Content): Content =>
  page.offers(control) ? content() : nothing;

export const fixedSir = ({ editor, state }: Page): Content =>
  fixedSirRow(editor.root.at("setup"), labelsOf(state).level, state.axes.sir);

function interferers(page: Page, style: LinkStyle): Content {
  const { editor, locals, state } = page;
  if (state.setup.layout) return nothing;
  const importing = locals.of(IMPORTING);
  const source = importing.value?.source;
  const job = source
    ? page.jobs.use<ParsedInterferers>("import", [source], request("readTable", source))
    : undefined;
  const { replaceRows, appendRows } = editor;
  return interferersPanel({
    rows: editor.root.at("setup").at("interferers"),
    style,
    firstPower: state.setup.noise,
    sliderCell: locals.of(SLIDER_CELL),
    scroll: locals.of(TABLE_SCROLL),
    importPanel:
      importing.value &&
      importPanel({
        importing,
        job,
        replaceRows,
        appendRows,
        receiveFile: (file) => void receiveFile(page, file),
      }),
    startImport: (event, text) => {
      importing.set(pasted(text));
      focusAfter(event, "#import-text");
    },
  });
}

/** The outage at the mobile comes with the plot, which marks it too. */
function atTheMobile(page: Page, overlay: Overlay): Content {
  const { state, jobs } = page;
  const plot = jobs.study(state, "plot", overlay);
  const table = plot.value?.mobile;
  if (state.target === undefined) {
    const hint = html`<p class="hint">Set a target outage to find the smallest cluster that meets it.</p>`;
    return [table && dataTable(table, isStale(page, plot)), hint];
  }
  const clusters = jobs.study(state, "clusters");
  const joined = table && {
    caption: table.caption,
    headings: [...table.headings, "Smallest cluster"],
    rows: table.rows.map((row, i) => [...row, clusters.value?.rows[i]?.[1] ?? ""]),
    refusals: [...table.refusals, ...(clusters.value?.refusals ?? [])],
  };
  return [
    joined && dataTable(joined, isStale(page, plot) || isStale(page, clusters)),
    jobStatus(clusters, "Computing"),
  ];
}

/** With no `overlay`, the reader may choose what is on the axis. */
export function scenarioPanels(page: Page, overlay: Overlay = "none"): Content {
  const { editor, state, locals } = page;
  const [setup, axes, chosen] = [editor.root.at("setup"), editor.root.at("axes"), locals.of(ALL_MODELS)];
  const allModels = { value: chosen.value || needsAllModels(state.setup), set: chosen.set };
  const style = { units: editor.root.at("units"), allModels };
  const chooseSweep = (sweep: Sweep): void => {
    locals.of(CURSORS).set({});
    axes.set({ ...state.axes, sweep });
  };
  const axesSection = [
    ifOffered(page, "reference", () => referenceRow(state.setup.reference, editor.setReference)),
    ifOffered(page, "axes", () =>
      axesRows(axes, labelsOf(state), fixedSir(page), overlay === "none" ? chooseSweep : undefined),
    ),
  ];
  return [
    ifOffered(page, "q", () => protectionPanel(setup.at("protectionDb"))),
    ifOffered(page, "m0", () => desiredPanel(setup.at("desired"), style, state.axes.sweep === "m")),
    ifOffered(page, "interferers", () => interferers(page, style)),
    ifOffered(page, "cells", () =>
      cellsPanel({
        layout: setup.at("layout"),
        style,
        fold: foldOf(page, "cells"),
        results: () => atTheMobile(page, overlay),
        setLayout: editor.setLayout,
        turnIntoRows: editor.turnLayoutIntoRows,
      }),
    ),
    axesSection.some((rows) => rows !== nothing)
      ? html`<section>
          <h2>Axes</h2>
          ${axesSection}
        </section>`
      : nothing,
    ifOffered(page, "noise", () => noisePanel(setup, style, foldOf(page, "noise"))),
  ];
}
