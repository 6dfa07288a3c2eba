import type { Reference, Setup } from "../../../wasm/engine.js";
import { POWER_LEVEL } from "../../state/notations.js";
import { isSignalShadowed } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { fieldRow, type FieldSlice } from "../widgets/fields.js";

export interface SignalPowerProps {
  setup: Slice<Setup>;
  /** The power that the SIR is measured against. */
  referenceDb: number;
  setReference: (reference: Reference) => void;
}

/** The signal's power in dBm. Once it is typed it stays, and the SIR follows the interferers. */
export function signalPowerRow({ setup, referenceDb, setReference }: SignalPowerProps): Content {
  const [sir, isPower] = [setup.at("sirDb"), setup.value.reference === "unit"];
  const slice: FieldSlice = {
    path: "signal-power",
    value: isPower ? sir.value : Number((sir.value + referenceDb).toFixed(2)),
    draft: isPower ? sir.draft : undefined,
    type: (text, read) => {
      if (!isPower) setReference("unit");
      sir.type(text, read as (text: string) => number);
    },
    drag: (value = sir.value) => sir.drag(value),
    settle: () => sir.settle(),
    revert: () => sir.revert(),
  };
  const label = isSignalShadowed(setup.value) ? "Median power" : "Mean power";
  return fieldRow({ slice, label, caption: label.toLowerCase(), unit: "dBm", notation: POWER_LEVEL });
}
