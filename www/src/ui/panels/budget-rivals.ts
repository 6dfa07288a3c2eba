// The noise and the interferers that a link budget gives in its own terms.

import { html, nothing } from "lit";
import type { LinkBudgetSpec, Setup, Transmitter } from "../../../wasm/engine.js";
import { linkBudget } from "../../api/functions.js";
import { DECIBELS, DENSITY, KELVIN, MEGAHERTZ } from "../../state/notations.js";
import { showFixed, toDecibels } from "../../state/numbers.js";
import { hasRandomCells, hasRival } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { entriesOf, select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { fieldError, fieldRow, idOf, numberInput } from "../widgets/fields.js";
import { addButton, iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";
import { distanceField, sentField } from "./ledger-line.js";
import { type LinkStyle, modelSelect, parameterFields, unitChoice } from "./link-fields.js";
import { outsideLaw } from "./path-loss.js";
import { sigmaField } from "./shadowing.js";

const inDbm = (milliwatts = 0): string => `${showFixed(toDecibels(milliwatts), 2)} dBm`;

/** Absent if that would leave nothing to drown the signal. */
function removeButton(
  setup: Slice<Setup>,
  name: string,
  without: LinkBudgetSpec,
  remove: () => unknown,
): Content {
  const onClick = (event: Event): void => {
    remove();
    focusAfter(event, "#add-interferer-at-a-distance");
  };
  return hasRival({ ...setup.value, budget: without })
    ? iconButton("cross", `Remove ${name}`, onClick)
    : nothing;
}

function transmitterRows(
  row: Slice<Transmitter>,
  owner: string,
  power: number | undefined,
  style: LinkStyle,
  remove: Content,
): Content {
  const [sent, distance] = [sentField(row, `${owner} power sent`), distanceField(row, `${owner} distance`)];
  const link = row.at("link");
  const fields = [...parameterFields(link, owner, style), sigmaField(link.at("shadowingDb"), `${owner} σ`)];
  return html`<div class="transmitter">
    <div class="row">
      ${numberInput(sent)}<span class="unit">dBm from</span>${numberInput(distance)}
      <span class="unit">m: <span class="computed">${inDbm(power)}</span></span
      >${remove}
    </div>
    <div class="row">
      ${modelSelect(link, owner)}
      ${fields.map((field) => html`<span class="together"><label for=${idOf(field.slice)}>${field.caption}</label> ${numberInput(field)} ${unitChoice(field)}</span>`)}
    </div>
    ${[sent, distance, ...fields].map(fieldError)}
  </div>`;
}

const STANDARD_KELVIN = 290;

/** What the bandwidth and the noise figure multiply. */
function noiseSourceRow(budget: Slice<LinkBudgetSpec>): Content {
  const isDensity = budget.value.noiseDensityDbm !== undefined;
  const forms = { temperature: "Temperature", density: "Density N₀" };
  const giveAs = (form: keyof typeof forms): boolean =>
    budget.set({
      ...budget.value,
      noiseTemperature: undefined,
      noiseDensityDbm: form === "density" ? -174 : undefined,
    });
  const caption = select(
    "Noise is given by",
    entriesOf(forms),
    isDensity ? "density" : "temperature",
    giveAs,
    "quiet",
  );
  const kelvin = { ...KELVIN, show: (value = STANDARD_KELVIN) => KELVIN.show(value) };
  return fieldRow(
    isDensity
      ? {
          slice: budget.at("noiseDensityDbm"),
          label: "Noise density",
          caption,
          unit: "dBm/Hz",
          notation: DENSITY,
        }
      : {
          slice: budget.at("noiseTemperature"),
          label: "Noise temperature",
          caption,
          unit: "K",
          notation: kelvin,
        },
  );
}

/** Their rows, and the buttons that add them. */
export function budgetRivals(setup: Slice<Setup>, style: LinkStyle): [rows: Content, buttons: Content] {
  const budget = setup.at("budget") as Slice<LinkBudgetSpec>;
  const { value } = budget;
  const { interferers = [], bandwidth } = value;
  const received = linkBudget(value);
  const rows = budget.at("interferers") as Slice<Transmitter[]>;
  const transmitter = (_: Transmitter, i: number): Content => {
    const without = { ...value, interferers: interferers.filter((_, other) => other !== i) };
    const remove = removeButton(setup, `transmitter ${i + 1}`, without, () => rows.splice(i, 1));
    const power = received.interferers[i]?.power;
    return [
      transmitterRows(rows.item(i), `Transmitter ${i + 1}`, power, style, remove),
      outsideLaw(value, `interferers[${i}].distance`),
    ];
  };
  const addTransmitter = (event: Event): void => {
    const first = {
      transmitDbm: value.transmitDbm,
      distance: 5 * value.distance,
      link: { m: 1, shadowingDb: setup.value.desired[0]?.shadowingDb },
    };
    const row = interferers.at(-1) ?? first;
    if (value.interferers) rows.splice(interferers.length, 0, [row]);
    else rows.set([row]);
    focusAfter(event, `#${idOf(rows.item(interferers.length).at("transmitDbm"))}`);
  };
  const addNoise = (event: Event): void => {
    setup.set({ ...setup.value, noise: 0, budget: { ...value, bandwidth: 1e6, noiseFigureDb: 0 } });
    focusAfter(event, `#${idOf(budget.at("bandwidth"))}`);
  };
  const silent = {
    ...value,
    bandwidth: undefined,
    noiseFigureDb: undefined,
    noiseDensityDbm: undefined,
    noiseTemperature: undefined,
  };
  const noise = (): Content => [
    fieldRow(
      { slice: budget.at("bandwidth"), label: "Bandwidth", unit: "MHz", notation: MEGAHERTZ },
      removeButton(setup, "thermal noise", silent, () => budget.set(silent)),
    ),
    fieldRow({ slice: budget.at("noiseFigureDb"), label: "Noise figure", unit: "dB", notation: DECIBELS }),
    noiseSourceRow(budget),
    html`<p class="hint note">Together that is a noise of ${inDbm(received.noise)}.</p>`,
  ];
  return [
    [interferers.map(transmitter), bandwidth === undefined ? nothing : noise()],
    [
      bandwidth === undefined ? addButton("noise from bandwidth", addNoise) : nothing,
      hasRandomCells(setup.value) ? nothing : addButton("interferer at a distance", addTransmitter),
    ],
  ];
}
