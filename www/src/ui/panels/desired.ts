import { html, nothing, type TemplateResult } from "lit";
import type { Fading } from "../../../wasm/engine.js";
import { isNakagami } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { fieldRow, unlessUnchanged } from "../widgets/fields.js";
import { iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";
import { swatch } from "../widgets/swatch.js";
import { type LinkStyle, modelSelect, parameterFields } from "./link-fields.js";

function curveRows(links: Slice<Fading[]>, index: number, style: LinkStyle): TemplateResult {
  const [link, owner] = [links.item(index), `Curve ${index + 1}`];
  const removeCurve = (event: Event): void => {
    links.splice(index, 1);
    focusAfter(event, "#add-curve");
  };
  const remove = iconButton("cross", `Remove curve ${index + 1}`, removeCurve, {
    disabled: links.value.length === 1,
  });
  const fields = parameterFields(link, owner, style, "m₀");
  if (!style.allModels.value) {
    return html`${fields.map((field) => fieldRow({ ...field, caption: [swatch(index), field.caption] }, remove))}`;
  }
  return html`<div class="link">
    <div class="row">${swatch(index)}${modelSelect(link, owner, style)}${remove}</div>
    ${fields.map((field) => fieldRow(field))}
  </div>`;
}

export function desiredPanel(links: Slice<Fading[]>, style: LinkStyle, isSwept: boolean): TemplateResult {
  const count = links.value.length;
  const add = (): void => {
    const last = links.value.at(-1) ?? { m: 1 };
    links.splice(count, 0, [isNakagami(last) && last.m < 1e5 ? { m: last.m + 1 } : last]);
  };
  const others = [count, style.allModels.value, style.units.value];
  return html`<section class="desired">
    <div class="heading">
      <h2>Desired link</h2>
      <button id="add-curve" @click=${add}>Add curve</button>
    </div>
    ${isSwept ? html`<p class="hint">These apply when m₀ is not on the axis.</p>` : nothing}
    ${links.value.map((_, i) => unlessUnchanged(links.item(i), others, () => curveRows(links, i, style)))}
  </section>`;
}
