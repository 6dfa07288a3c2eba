// The three groups of controls that every view with a scenario has.

import { nothing } from "lit";
import type { Ledger } from "../../../wasm/engine.js";
import type { Job } from "../../compute/job.js";
import { OUTAGE_AGAINST_SIR } from "../../state/axes.js";
import { IMPORTING } from "../../state/importing.js";
import { labelsOf } from "../../state/labels.js";
import { interferersSigma } from "../../state/marker.js";
import { infoOf } from "../../state/measures.js";
import { type LayoutKind, withNetworkBudget } from "../../state/network.js";
import {
  hasInterference,
  hasNoise,
  hasRandomCells,
  interferingLinks,
  referenceDb,
  type ReferenceDbs,
} from "../../state/setup.js";
import { AS_LEVELS } from "../panels/antennas.js";
import { budgetPanel } from "../panels/budget.js";
import { pasted } from "../panels/import.js";
import { EXTRAS_ASKED, interferencePanel, type InterferenceProps } from "../panels/interference.js";
import { SLIDER_CELL, TABLE_SCROLL } from "../panels/interferer-table.js";
import { AS_PATH_GAIN } from "../panels/path-loss.js";
import { receiverPanel } from "../panels/receiver.js";
import { shadowingOffer } from "../panels/shadowing.js";
import { OWN_SIGMAS, signalPanel } from "../panels/signal.js";
import { signalPowerRow } from "../panels/signal-power.js";
import type { Content } from "../widgets/content.js";
import { focusAfter } from "../widgets/keys.js";
import { markerOffScenario } from "./marker.js";
import { helpOf, type Page } from "./page.js";

function tableProps(page: Page): InterferenceProps["table"] {
  const { editor, locals } = page;
  return {
    extrasAsked: locals.of(EXTRAS_ASKED),
    sliderCell: locals.of(SLIDER_CELL),
    scroll: locals.of(TABLE_SCROLL),
    removeRow: editor.removeRow,
    startImport: (event, text) => {
      locals.of(IMPORTING).set(pasted(text));
      focusAfter(event, "#import-text");
    },
  };
}

export const ledgerOf = (page: Page): Job<Ledger> =>
  page.jobs.study(page.state, "ledger", "none", { marker: markerOffScenario(page) });

/** Where powers are in dBm, a problem gives the signal's too. */
function powerRow(page: Page, referenceDbs: ReferenceDbs | undefined): Content {
  const { editor, state } = page;
  const isOffered =
    page.offers("sir") &&
    page.offers("reference") &&
    !state.setup.layout &&
    !state.setup.budget &&
    !state.setup.network;
  if (!isOffered || !referenceDbs || state.units.power !== "dBm") return nothing;
  return signalPowerRow({
    setup: editor.root.at("setup"),
    referenceDb: referenceDb(state.setup.reference, referenceDbs),
    setReference: (reference) => editor.setReference(reference, referenceDbs),
  });
}

/** `plotted` is what the view has on its axes. `only` is its one curve, if it does not show them all. */
export function scenarioPanels(
  page: Page,
  plotted = OUTAGE_AGAINST_SIR,
  { referenceDbs, only }: { referenceDbs?: ReferenceDbs; only?: number } = {},
): Content[] {
  const [{ editor }, { sweep, measure }] = [page, plotted];
  const [setup, labels] = [editor.root.at("setup"), labelsOf(page.state)];
  const style = { units: editor.root.at("units"), hasChoices: page.offers("noise") };
  const cells = {
    setLayout: editor.setLayout,
    turnIntoRows: editor.turnLayoutIntoRows,
  };
  const [hasCurves, hasShadowing] = [page.offers("m0"), page.offers("shadowing")];
  const shadowing = {
    ownSigmas: page.locals.of(OWN_SIGMAS),
    interferersSigmaDb: () => interferersSigma(setup).value,
    offer: shadowingOffer(setup, "interferers"),
  };
  const { sirDb, layout, network, budget } = setup.value;
  const canLayOut = measure !== "area" || (layout ?? network);
  const kinds: LayoutKind[] = [
    ...(page.offers("cells") && canLayOut ? (["hexagonal"] as const) : []),
    ...(page.offers("network") && canLayOut ? (["cells", "transmitters"] as const) : []),
  ];
  const addBudget =
    network && page.offers("budget")
      ? () => editor.root.set(withNetworkBudget(page.state, network))
      : undefined;
  const antennaLevels =
    page.offers("sir") && !layout && !network && !budget
      ? { sirDb, quantity: labels.level, areShown: page.locals.of(AS_LEVELS) }
      : undefined;
  const hasBudget = page.offers("budget") && setup.value.budget !== undefined;
  const hasRivals =
    style.hasChoices ||
    (hasBudget && (hasInterference(setup.value) || hasNoise(setup.value))) ||
    kinds.length > 0 ||
    (page.offers("interferers") && !layout && !network) ||
    (hasShadowing && interferingLinks(setup.value).length > 0);
  const { usesProtection, usesMinimumPower } = infoOf(measure);
  const has = {
    q: page.offers("q"),
    need: page.offers("need"),
    minimum:
      page.offers("minimum") &&
      usesMinimumPower &&
      !hasRandomCells(setup.value) &&
      (!network || budget !== undefined),
  };
  return [
    hasBudget
      ? budgetPanel({
          setup,
          ledger: ledgerOf(page).value,
          hasNeed: infoOf(measure).isOutage,
          isRemovable: page.offers("history") || page.offers("examples"),
          exponent: labels.pathExponent,
          asPathGain: page.locals.of(AS_PATH_GAIN),
          help: helpOf(page, "budget"),
        })
      : nothing,
    hasCurves || hasShadowing || page.offers("antennas")
      ? signalPanel({
          links: setup.at("desired"),
          style,
          sweep,
          help: helpOf(page, "signal"),
          hasCurves,
          only,
          hasInterference: hasInterference(setup.value),
          hasAntennas: page.offers("antennas"),
          antennaLevels,
          shadowing: hasShadowing && !hasRandomCells(setup.value) ? shadowing : undefined,
          powerRow: hasCurves ? powerRow(page, referenceDbs) : nothing,
        })
      : nothing,
    hasRivals
      ? interferencePanel({
          setup,
          style,
          help: helpOf(page, "interference"),
          idlePower: page.offers("interferers") || style.hasChoices ? labels.idlePower : undefined,
          sweep,
          hasShadowing,
          // That lesson is about the interferers’ shadowing, which the signal’s would hide.
          offer:
            hasShadowing && page.display.view !== "fenton-wilkinson"
              ? shadowingOffer(setup, "signal")
              : nothing,
          hasBudget,
          table: page.offers("interferers") ? tableProps(page) : undefined,
          cells: kinds.includes("hexagonal") ? cells : undefined,
          kinds,
          setKind: editor.setLayoutKind,
          addBudget,
        })
      : nothing,
    (has.q || has.minimum) && usesProtection
      ? receiverPanel({
          setup,
          labels,
          style,
          isSwept: sweep === "protection",
          help: helpOf(page, "receiver"),
          has,
        })
      : nothing,
  ];
}
