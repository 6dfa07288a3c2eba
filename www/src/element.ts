import { OutageCalculator } from "./element/calculator.js";
import { OutagePreview } from "./element/preview.js";

// A page may well include the script once for each calculator.
if (!customElements.get("outage-calculator")) {
  customElements.define("outage-preview", OutagePreview);
  customElements.define("outage-calculator", OutageCalculator);
}

declare global {
  interface HTMLElementTagNameMap {
    "outage-calculator": OutageCalculator;
  }
}

export { OutageCalculator };
export type { ChangeDetail } from "./element/calculator.js";
