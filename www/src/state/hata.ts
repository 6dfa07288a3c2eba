// The words for Hata's path-loss laws.

import type { HataArea, HataModel, HataSpec } from "../../wasm/engine.js";
import { showNumber } from "./numbers.js";

export const HATA_MODELS: Record<HataModel, string> = {
  "okumura-hata": "Okumura–Hata",
  "cost-231": "COST-231",
};

/** Those that each law has. */
export const HATA_AREAS = {
  "okumura-hata": {
    "medium-city": "medium city",
    "large-city": "large city",
    suburban: "suburb",
    open: "open country",
  },
  "cost-231": { "medium-city": "medium city or suburb", metropolitan: "metropolitan centre" },
} as Record<HataModel, Record<HataArea, string>>;

export const hataName = ({ model, area, baseHeight, mobileHeight }: HataSpec): string =>
  `${HATA_MODELS[model]}, ${HATA_AREAS[model][area]}, antennas at ${showNumber(baseHeight)} and ${showNumber(mobileHeight)} m`;
