import { html, nothing, type TemplateResult } from "lit";
import type { Fading } from "../../../wasm/engine.js";
import { isNakagami } from "../../state/setup.js";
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
import { group, type Help, termsOf } from "./glossary.js";
import { type LinkStyle, modelSelect, parameterFields, unitChoice } from "./link-fields.js";

/** As many as there are line styles. */
const MOST_CURVES = 8;

function curveRows(
  links: Slice<Fading[]>,
  index: number,
  style: LinkStyle,
  hasModels: boolean,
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
      ${swatch(index)}${hasModels ? modelSelect(link, owner) : nothing}${lone && inLine(lone)}
      ${links.value.length > 1 ? iconButton("cross", `Remove curve ${index + 1}`, remove) : nothing}
    </div>
    ${lone ? fieldError(lone) : html`<div class="parameters">${fields.map((field) => fieldRow(field))}</div>`}
  </div>`;
}

/** `isSwept` says that m₀ is on the axis. */
export function signalPanel(
  links: Slice<Fading[]>,
  style: LinkStyle,
  isSwept: boolean,
  help: Help,
  powerRow: Content,
): TemplateResult {
  const count = links.value.length;
  const hasModels = style.hasChoices || !links.value.every(isNakagami);
  const add = (): void => {
    const last = links.value.at(-1) ?? { m: 1 };
    links.splice(count, 0, [isNakagami(last) && last.m < 1e5 ? { m: last.m + 1 } : last]);
  };
  const others = [count, hasModels, style.hasChoices, style.units.value];
  return group("Signal", help, () => termsOf(links.value), [
    isSwept
      ? html`<p class="hint">m₀ is on the axis, so the first of these only sets where it is read.</p>`
      : nothing,
    links.value.map((_, i) =>
      unlessUnchanged(links.item(i), others, () => curveRows(links, i, style, hasModels)),
    ),
    powerRow,
    html`<div class="additions">${addButton("curve", add, count === MOST_CURVES)}</div>`,
  ]);
}
