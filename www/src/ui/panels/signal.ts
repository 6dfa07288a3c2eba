import { html, nothing, type TemplateResult } from "lit";
import type { Signal, Across } from "../../../wasm/engine.js";
import { type Local, localKey } from "../../state/locals.js";
import { anyHasSigma, isNakagami } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import {
  type Field,
  fieldError,
  fieldRow,
  idOf,
  numberInput,
  slider,
  unlessUnchanged,
} from "../widgets/fields.js";
import { addButton, iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";
import { swatch } from "../widgets/swatch.js";
import { addAntennas, addTransmitAntennas, type AntennaLevels, antennasRow } from "./antennas.js";
import { group, type Help, termsOf } from "./glossary.js";
import { type LinkStyle, modelSelect, parameterFields, unitChoice } from "./link-fields.js";
import { addShadowing, shadowingRows, sigmaField } from "./shadowing.js";

/** As many as there are line styles. */
const MOST_CURVES = 8;

function curveRows(
  links: Slice<Signal[]>,
  index: number,
  style: LinkStyle,
  hasModels: boolean,
  further: Content,
  isAlone: boolean,
): TemplateResult {
  const [link, owner] = [links.item(index), `Curve ${index + 1}`];
  const remove = (event: Event): void => {
    links.splice(index, 1);
    focusAfter(event, "#add-curve");
  };
  const fields = parameterFields(link, owner, style, "m₀");
  const lone = fields.length === 1 ? fields[0] : undefined;
  const inLine = (field: Field): Content =>
    html`<label for=${idOf(field.slice)}>${field.caption}</label
      >${numberInput(field)}${unitChoice(field)}${field.track && slider(field, field.track)}`;
  return html`<div class="curve">
    <div class="row">
      ${isAlone ? nothing : swatch(index)}${hasModels ? modelSelect(link, owner) : nothing}${lone && inLine(lone)}
      ${links.value.length > 1 && !isAlone ? iconButton("cross", `Remove curve ${index + 1}`, remove) : nothing}
    </div>
    ${lone && fieldError(lone)}
    <div class="parameters">${lone ? nothing : fields.map((field) => fieldRow(field))}${further}</div>
  </div>`;
}

/** Whether each curve shows a σ of its own, although they are all the same. */
export const OWN_SIGMAS = localKey(false);

export interface SignalProps {
  links: Slice<Signal[]>;
  style: LinkStyle;
  sweep: Across;
  help: Help;
  /** Whether the reader may change the curves. */
  hasCurves: boolean;
  /** Absent unless the reader may change the shadowing. */
  shadowing?: { ownSigmas: Local<boolean>; interferersSigmaDb: () => number | undefined; offer: Content };
  /** Whether the reader may change the antennas. */
  hasAntennas: boolean;
  antennaLevels?: AntennaLevels;
  hasInterference: boolean;
  powerRow: Content;
  /** The one curve that is on show, in a view that has no others. */
  only?: number;
}

const SWEPT_HINTS: Partial<Record<Across, string>> = {
  m: "m₀ is on the axis, and the marker starts at the first curve’s.",
  shadowing: "The signal’s σ is on the axis, and the marker starts at the first curve’s.",
  antennas: "The number of antennas is on the axis, and the marker starts at the first curve’s.",
};

export function signalPanel({
  links,
  style,
  sweep,
  help,
  hasCurves,
  shadowing,
  hasAntennas,
  antennaLevels,
  hasInterference,
  powerRow,
  only,
}: SignalProps): TemplateResult {
  const count = links.value.length;
  const isShown = (_: Signal, i: number): boolean => only === undefined || i === only;
  const hasModels = style.hasChoices || !links.value.every(isNakagami);
  const add = (): void => {
    const last = links.value.at(-1) ?? { m: 1 };
    links.splice(count, 0, [isNakagami(last) && last.m < 1e5 ? { ...last, m: last.m + 1 } : last]);
  };
  const all = { sigma: links.every().at("shadowingDb"), isInUse: anyHasSigma(links.value), owner: "signal" };
  const canDiffer = shadowing !== undefined && hasCurves && all.isInUse && count > 1;
  const hasOwnSigmas = canDiffer && (shadowing.ownSigmas.value || all.sigma.value === undefined);
  const showOwnSigmas = (): void => shadowing?.ownSigmas.set(true);
  const ownSigma = (i: number): Field[] =>
    // Once in use the field stays, even if what is typed equals the others on the way.
    hasOwnSigmas
      ? [{ ...sigmaField(links.item(i).at("shadowingDb"), `Curve ${i + 1} σ`), onFocus: showOwnSigmas }]
      : [];
  const separate = (event: Event): void => {
    showOwnSigmas();
    focusAfter(event, `#${idOf(links.item(0).at("shadowingDb"))}`);
  };
  const anyHasAntennas = links.value.filter(isShown).some(({ diversity }) => diversity);
  const lastWithAntennas =
    only ??
    links.value.reduce(
      (last, { diversity }, i) => (diversity && diversity.transmitAntennas === undefined ? i : last),
      0,
    );
  const antennas = (i: number): Content => {
    const [slice, owner] = [links.item(i).at("diversity"), `Curve ${i + 1}`];
    if (!hasAntennas || !anyHasAntennas) return nothing;
    return slice.value
      ? antennasRow(slice, slice.value, i, antennaLevels)
      : html`<div class="additions">${addAntennas(slice, owner)}</div>`;
  };
  const further = (i: number): Content => [ownSigma(i).map((field) => fieldRow(field)), antennas(i)];
  const others = [
    count,
    only,
    hasModels,
    hasOwnSigmas,
    hasAntennas && anyHasAntennas,
    antennaLevels?.areShown.value && antennaLevels.sirDb,
    antennaLevels?.quantity.label,
    style.hasChoices,
    style.units.value,
  ];
  const curve = (_: Signal, i: number): Content =>
    unlessUnchanged(links.item(i), others, () =>
      curveRows(links, i, style, hasModels, further(i), only !== undefined),
    );
  return group(
    "Signal",
    help,
    () => [...termsOf(links.value), ...(anyHasAntennas ? (["antennas"] as const) : [])],
    [
      count > 1 && SWEPT_HINTS[sweep] ? html`<p class="hint">${SWEPT_HINTS[sweep]}</p>` : nothing,
      links.value.map((link, i) =>
        !isShown(link, i)
          ? nothing
          : hasCurves
            ? curve(link, i)
            : hasAntennas && anyHasAntennas
              ? html`<div class="row">
                  ${swatch(i)}
                  <div>${antennas(i)}</div>
                </div>`
              : nothing,
      ),
      anyHasAntennas
        ? html`<p class="hint note">
            Antennas fade independently.${hasInterference ? " Interference is as after combining." : ""}
          </p>`
        : nothing,
      shadowing && [shadowingRows(all, only === undefined ? count : 1), shadowing.offer],
      powerRow,
      html`<div class="additions">
        ${hasCurves && only === undefined ? addButton("curve", add, { disabled: count === MOST_CURVES }) : nothing}
        ${shadowing && addShadowing(all, shadowing.interferersSigmaDb)}
        ${hasAntennas && !anyHasAntennas ? addAntennas(links.item(only ?? count - 1).at("diversity")) : nothing}
        ${hasAntennas ? addTransmitAntennas(links.item(lastWithAntennas).at("diversity")) : nothing}
        ${canDiffer && !hasOwnSigmas && only === undefined ? addButton("σ for each curve", separate) : nothing}
      </div>`,
    ],
  );
}
