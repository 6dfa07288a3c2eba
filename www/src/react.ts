// The element's types for React's JSX. They are an entry of their own, since they need `@types/react`
// and would clash with a declaration that an application has written for itself.

import type { DetailedHTMLProps, HTMLAttributes, SyntheticEvent } from "react";
import type { ScenarioInput } from "./api/functions.js";
import type { ChangeDetail, OutageCalculator } from "./element.js";

export * from "./element.js";

export interface OutageCalculatorProps
  extends
    Omit<DetailedHTMLProps<HTMLAttributes<OutageCalculator>, OutageCalculator>, "onChange">,
    Partial<Pick<OutageCalculator, "view" | "theme" | "controls" | "projector" | "sentence" | "page">> {
  scenario?: ScenarioInput | string | null;
  state?: OutageCalculator["state"] | string | null;
  /** The `detail` is that of `event.nativeEvent`. */
  onChange?: (event: SyntheticEvent<OutageCalculator, CustomEvent<ChangeDetail>>) => void;
  /** React does not attach this one when it hydrates what a server rendered. */
  onchange?: (event: CustomEvent<ChangeDetail>) => void;
}

declare module "react" {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React looks for its elements here
  namespace JSX {
    interface IntrinsicElements {
      "outage-calculator": OutageCalculatorProps;
    }
  }
}
