import { html, nothing, type TemplateResult } from "lit";
import type { Labels, Setup } from "../../../wasm/engine.js";
import { hasRival, protectionDbOf, withoutBudget } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { fieldRow, idOf, unitOf } from "../widgets/fields.js";
import { addButton, iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";
import { group, type Help, type Term } from "./glossary.js";
import { type LinkStyle, powerField, powerUnitChoice } from "./link-fields.js";
import { needRows } from "./need.js";

export interface ReceiverProps {
  setup: Slice<Setup>;
  labels: Labels;
  style: LinkStyle;
  /** Whether q is on the axis. */
  isSwept: boolean;
  help: Help;
  /** Whether the reader may change q, the form that it is given in, and the minimum power. */
  has: { q: boolean; need: boolean; minimum: boolean };
}

/** About what q asks of the signal, as a power of ten: a minimum power near it moves the curves. */
function typicalNeed(setup: Setup): number {
  const { layout, interferers, noise } = withoutBudget(setup);
  const [first] = setup.network ? [] : interferers;
  const rival = noise + (layout ? 0.01 : (first?.power ?? 0) * (first?.count ?? 1) * interferers.length);
  const decade = Math.floor(Math.log10(rival) + protectionDbOf(setup) / 10) + 1;
  return Number(`1e${Math.max(-27, Math.min(27, decade))}`);
}

function minimumRow({ setup, style }: ReceiverProps): Content {
  const { layout, minimumPower = 0 } = setup.value;
  const slice = setup.at("minimumPower");
  const isAlone = !hasRival({ ...setup.value, minimumPower: 0 });
  const remove = (event: Event): void => {
    // Something must be left to drown the signal.
    if (isAlone) setup.set({ ...setup.value, noise: minimumPower, minimumPower: undefined });
    else slice.set(undefined);
    focusAfter(event, "#add-minimum-power");
  };
  const typical = typicalNeed(setup.value);
  const track = isAlone ? undefined : { from: typical / 1e3, to: typical * 1e3 };
  const field = { ...powerField(slice, "Minimum power", style), track };
  const unit = style.hasChoices
    ? powerUnitChoice("Minimum power in", style)
    : unitOf({ ...field, unit: style.units.value.power });
  return [
    // The noise that would take its place must be on show.
    fieldRow(
      field,
      isAlone && !style.hasChoices ? nothing : iconButton("cross", "Remove minimum power", remove),
      unit,
    ),
    layout && html`<p class="hint note">It is relative to the signal at a cell corner.</p>`,
  ];
}

export function receiverPanel(props: ReceiverProps): TemplateResult {
  const { setup, labels, isSwept, help, has } = props;
  const minimum = setup.at("minimumPower");
  const isInUse = minimum.value !== undefined;
  const add = (event: Event): void => {
    minimum.set(typicalNeed(setup.value));
    focusAfter(event, `#${idOf(minimum)}`);
  };
  const minimumRows = has.minimum && isInUse ? minimumRow(props) : nothing;
  // With nothing for q to be measured against, the minimum power is the field that matters.
  const isFirst = !hasRival({ ...setup.value, minimumPower: 0 });
  const terms = (): Term[] => (isInUse ? ["q", "minimum"] : ["q"]);
  return group("Receiver", help, terms, [
    isFirst ? minimumRows : nothing,
    has.q ? needRows(setup, labels.protectedRatio, has.need) : nothing,
    has.q && isSwept ? html`<p class="hint">q is on the axis, so this is where the marker is.</p>` : nothing,
    isFirst ? nothing : minimumRows,
    has.q && labels.idleNeed ? html`<p class="hint note">${labels.idleNeed}</p>` : nothing,
    has.minimum && !isInUse ? html`<div class="additions">${addButton("minimum power", add)}</div>` : nothing,
  ]);
}
