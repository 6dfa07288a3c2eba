import { html, nothing, type TemplateResult } from "lit";
import type { CellLayout, Setup, Across } from "../../../wasm/engine.js";
import { SEVEN_CELLS } from "../../state/examples.js";
import { type Local, localKey } from "../../state/locals.js";
import { interferersSigma } from "../../state/marker.js";
import type { LayoutKind } from "../../state/network.js";
import { orBlank, PLAIN } from "../../state/notations.js";
import { showFixed, toDecibels } from "../../state/numbers.js";
import {
  anyHasSigma,
  hasInterference,
  hasRandomPlaces,
  hasRival,
  interferingLinks,
  withoutBudget,
} from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { fieldRow, idOf } from "../widgets/fields.js";
import { addButton, iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";
import { budgetRivals } from "./budget-rivals.js";
import { cellsPanel, type CellsProps, layoutChoice } from "./cells.js";
import { group, type Help, type Term, termsOf } from "./glossary.js";
import {
  type Extras,
  extrasInUse,
  interfererTable,
  MOST_IN_FULL,
  newRow,
  type TableProps,
} from "./interferer-table.js";
import { type LinkStyle, powerField, powerUnitChoice } from "./link-fields.js";
import { givenPlacesNote, networkPanel } from "./network.js";
import { addShadowing, shadowingRows } from "./shadowing.js";

const TERMS_OF_LAYOUTS: Record<LayoutKind, Term[]> = {
  hexagonal: [],
  cells: ["density", "load"],
  transmitters: ["density", "ring", "activity"],
};

export const EXTRAS_ASKED = localKey<Extras>({ models: false, activity: false });

export interface InterferenceProps {
  setup: Slice<Setup>;
  style: LinkStyle;
  help: Help;
  /** Why a power changes nothing, if one does not. */
  idlePower: string | undefined;
  sweep: Across;
  /** Whether the reader may change the shadowing. */
  hasShadowing: boolean;
  /** To shadow the signal too. */
  offer: Content;
  /** Whether the reader may change a link budget. */
  hasBudget: boolean;
  /** Each part is absent unless the reader has that control. */
  table?: Omit<TableProps, "rows" | "style" | "extras"> & {
    extrasAsked: Local<Extras>;
  };
  cells?: Omit<CellsProps, "layout" | "style" | "sigmaRows" | "choice">;
  /** The kinds of layout that the reader may choose among. */
  kinds: LayoutKind[];
  setKind: (kind: LayoutKind) => unknown;
  /** Gives a network a link budget, and with it noise. Absent unless the reader may. */
  addBudget?: () => unknown;
}

/** A power of the same order as what the signal is up against, where there is no interferer. */
function floorPower(setup: Setup): number {
  const { noise, minimumPower, interferers } = withoutBudget(setup);
  return noise > 0 ? noise : (minimumPower ?? interferers[0]?.power ?? 1);
}

function noiseRow(setup: Slice<Setup>, style: LinkStyle): Content {
  const { layout, network, interferers, noise, budget } = setup.value;
  const slice = setup.at("noise");
  if ((noise === 0 && !slice.draft) || budget?.bandwidth !== undefined) return nothing;
  const strongest = layout ? 0.01 : network ? 1e-10 : (interferers[0]?.power ?? 0);
  const field = powerField(slice, "Noise", style);
  const track = strongest > 0 ? { from: strongest / 1e4, to: strongest * 1e3 } : undefined;
  const remove = (event: Event): void => {
    slice.set(0);
    focusAfter(event, "#add-noise");
  };
  return fieldRow(
    { ...field, notation: orBlank(field.notation ?? PLAIN, 0), placeholder: "none", track },
    hasRival({ ...setup.value, noise: 0 }) ? iconButton("cross", "Remove noise", remove) : nothing,
    powerUnitChoice("Noise in", style),
  );
}

function tableButtons(
  setup: Slice<Setup>,
  table: NonNullable<InterferenceProps["table"]>,
): [Content, Content] {
  const rows = setup.at("interferers");
  const add = (event: Event): void => {
    const count = rows.value.length;
    rows.splice(count, 0, [newRow(rows.value, rows.value.at(-1)?.power ?? floorPower(setup.value))]);
    // Taking the focus scrolls the new row into view.
    table.scroll.set(Infinity);
    focusAfter(event, `[data-row="${count}"] input`);
  };
  return [
    addButton("interferer", add),
    html`<button class="link" id="import" @click=${(event: Event) => table.startImport(event, "")}>
      Import
    </button>`,
  ];
}

export function interferencePanel({
  setup,
  style,
  help,
  idlePower,
  sweep,
  hasShadowing,
  offer,
  hasBudget,
  cells,
  kinds,
  setKind,
  addBudget,
  ...rest
}: InterferenceProps): TemplateResult {
  const { layout, network, interferers, noise, budget } = setup.value;
  const [rivals, addRivals] = budget && hasBudget ? budgetRivals(setup, style) : [];
  const canAddNoise =
    style.hasChoices && noise === 0 && budget?.bandwidth === undefined && (!network || budget);
  const table = (layout ?? network ?? setup.value.randomCells) ? undefined : rest.table;
  const kind = layout ? "hexagonal" : network?.kind;
  const choice = kind && layoutChoice(kind, kinds, setKind);
  const [asked, inUse] = [table?.extrasAsked.value, extrasInUse(interferers)];
  const links = interferingLinks(setup.value);
  const all = { sigma: interferersSigma(setup), isInUse: anyHasSigma(links), owner: "interferers" };
  const canShadow = hasShadowing && links.length > 0;
  const sigmaRows = canShadow ? [shadowingRows(all, links.length), offer] : nothing;
  const extras = {
    shadowing: canShadow && all.isInUse,
    models: inUse.models || asked?.models === true,
    activity: inUse.activity || asked?.activity === true,
  };
  const addNoise = (event: Event): void => {
    // A tenth of a typical interferer moves the curves just enough to see.
    setup
      .at("noise")
      .set(
        Math.max(
          1e-30,
          layout ? 0.001 : network ? 1e-10 : (interferers[0]?.power ?? floorPower(setup.value)) / 10,
        ),
      );
    focusAfter(event, `#${idOf(setup.at("noise"))}`);
  };
  const addNoiseAndBudget = (event: Event): void => {
    addBudget?.();
    focusAfter(event, `#${idOf(setup.at("noise"))}`);
  };
  // Hexagonal cells have a unit of power of their own, so they cannot go with a link budget.
  const firstKind = kinds.find((one) => !budget || one === "transmitters");
  const addCells = (): unknown =>
    firstKind === "hexagonal" && !hasRandomPlaces(setup.value)
      ? cells?.setLayout({
          ...SEVEN_CELLS,
          interfering: { ...SEVEN_CELLS.interfering, shadowingDb: all.sigma.value },
        })
      : firstKind && setKind(firstKind);
  const addExtra = (key: keyof Extras, name: string, selector: string): Content => {
    const show = (event: Event): void => {
      table?.extrasAsked.set({ models: extras.models, activity: extras.activity, [key]: true });
      focusAfter(event, selector);
    };
    return table && style.hasChoices && interferers.length > 0 && !extras[key]
      ? addButton(name, show)
      : nothing;
  };
  const [addRow, importRows] = table ? tableButtons(setup, table) : [];
  const terms = (): Term[] => [
    ...termsOf(links.slice(0, MOST_IN_FULL)),
    ...(kind ? TERMS_OF_LAYOUTS[kind] : (["power", "count"] as const)),
    ...(extras.activity ? (["activity"] as const) : []),
    "noise",
  ];
  return group(hasInterference(setup.value) ? "Interference" : "Noise", help, terms, [
    table && interferers.length > MOST_IN_FULL
      ? html`<p class="hint">${interferers.length} rows</p>`
      : nothing,
    table && interfererTable({ ...table, rows: setup.at("interferers"), style, extras }),
    layout && cells
      ? cellsPanel({ ...cells, layout: setup.at("layout") as Slice<CellLayout>, style, sigmaRows, choice })
      : network && kinds.includes(network.kind)
        ? networkPanel({ setup, style, sigmaRows, choice })
        : sigmaRows,
    rest.table && givenPlacesNote(setup),
    sweep === "interferer-shadowing" && all.isInUse
      ? html`<p class="hint note">This σ is on the axis, so this is where the marker is.</p>`
      : nothing,
    rivals,
    canShadow ? nothing : offer,
    style.hasChoices ? noiseRow(setup, style) : nothing,
    layout && noise > 0
      ? html`<p class="hint note">
          The noise is relative to the signal at a cell corner, where the SNR is
          ${showFixed(-toDecibels(noise), 1)} dB.
        </p>`
      : nothing,
    idlePower && html`<p class="hint note">${idlePower}</p>`,
    html`<div class="additions">
      ${addRow} ${canAddNoise ? addButton("noise", addNoise) : nothing}
      ${style.hasChoices || table ? addRivals : nothing}
      ${canShadow ? addShadowing(all, () => setup.at("desired").every().at("shadowingDb").value) : nothing}
      ${addExtra("activity", "activity", "[id$=-activity]")}
      ${addExtra("models", "other fading", ".second-line select")} ${importRows}
      ${addBudget && !budget ? addButton("noise and link budget", addNoiseAndBudget) : nothing}
      ${firstKind && !kind ? html`<button class="link" id="add-cells" @click=${addCells}>Cell layout</button>` : nothing}
    </div>`,
  ]);
}
