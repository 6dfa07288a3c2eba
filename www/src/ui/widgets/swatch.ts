import { html, nothing, type TemplateResult } from "lit";
import { swatch as swatchOf } from "../../../wasm/engine.js";

const made = new Map<string, TemplateResult>();

/** A sample of a curve's line, in the colour of either theme. */
export function swatch(style: number, faint = false): TemplateResult {
  const key = `${style} ${faint}`;
  const known = made.get(key);
  if (known) return known;
  const [{ colour, dash }, dark] = [swatchOf(style, false), swatchOf(style, true)];
  const sample = html`<svg
    class="swatch"
    viewBox="0 0 30 8"
    aria-hidden="true"
    .style=${`--on-light:${colour};--on-dark:${dark.colour}`}
  >
    <path
      d="M0 4h30"
      stroke-width=${faint ? 1.1 : 2.2}
      stroke-dasharray=${dash.map((length) => 2 * length).join(" ") || nothing}
    />
  </svg>`;
  made.set(key, sample);
  return sample;
}
