import { html, nothing, type TemplateResult } from "lit";
import type { Fading } from "../../wasm/engine.js";
import { fieldRow, unlessUnchanged } from "../element/fields.js";
import { iconButton } from "../element/icons.js";
import { swatch } from "../element/parts.js";
import type { Session } from "../element/session.js";
import { isNakagami } from "../state/setup.js";
import { modelSelect, parameterFields, showsAllModels } from "./link-fields.js";

const LIST = "setup.desired";

function curveRows(session: Session, link: Fading, index: number): TemplateResult {
  const [path, owner] = [`${LIST}[${index}]`, `Curve ${index + 1}`];
  const removeCurve = (): void => {
    session.store.splice(LIST, index, 1);
    session.focusLater("#add-curve");
  };
  const remove = iconButton("cross", `Remove curve ${index + 1}`, removeCurve, {
    disabled: session.state.setup.desired.length === 1,
  });
  const fields = parameterFields(session, path, link, owner, "m₀");
  if (!showsAllModels(session)) {
    return html`${fields.map((field) => fieldRow(session, { ...field, caption: [swatch(session, index), field.caption] }, remove))}`;
  }
  return html`<div class="link">
    <div class="row">${swatch(session, index)}${modelSelect(session, path, link, owner)}${remove}</div>
    ${fields.map((field) => fieldRow(session, field))}
  </div>`;
}

export function desiredPanel(session: Session): TemplateResult {
  const links = session.state.setup.desired;
  const add = (): void => {
    const last = links.at(-1) ?? { m: 1 };
    session.attempt(() => {
      session.store.splice(LIST, links.length, 0, [
        isNakagami(last) && last.m < 1e5 ? { m: last.m + 1 } : last,
      ]);
    });
  };
  return html`<section class="desired">
    <div class="heading">
      <h2>Desired link</h2>
      <button id="add-curve" @click=${add}>Add curve</button>
    </div>
    ${session.state.axes.sweep === "m" ? html`<p class="hint">These apply when m₀ is not on the axis.</p>` : nothing}
    ${links.map((link, i) => unlessUnchanged(session, [link, links.length, showsAllModels(session)], () => curveRows(session, link, i)))}
  </section>`;
}
