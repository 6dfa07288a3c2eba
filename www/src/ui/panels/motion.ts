// How fast the link fades, as words with fields in them. The speed and the Doppler shift follow each other.

import { html, nothing } from "lit";
import type { CalculatorState, Labels, SavedMotion, Setup } from "../../../wasm/engine.js";
import { GIGAHERTZ, HERTZ, type Notation, SPEED } from "../../state/notations.js";
import { hasInterference } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import type { Content } from "../widgets/content.js";
import { amountOf, type Field, type FieldSlice, idOf, showing } from "../widgets/fields.js";
import { addButton, iconButton } from "../widgets/icons.js";
import { focusAfter } from "../widgets/keys.js";

export interface MotionProps {
  setup: Slice<Setup>;
  labels: Labels;
  canEdit: boolean;
}

export interface MotionWords {
  /** Such as "moving at [5] km/h on [2.4] GHz: Doppler [11.12] Hz". It flows as text. */
  words: Content;
  /** Those in `words`, whose errors go after the paragraph. */
  fields: Field[];
  /** A button that gives the interferers a shift of their own, where they have none. */
  addition: Content;
}

const rounded = (value: number): number => Number(value.toPrecision(4));

/** A speed that is typed takes the place of a Doppler shift that was. */
function putSpeed(state: CalculatorState, speedKmh: unknown): CalculatorState {
  const motion = { ...state.setup.motion, speedKmh: speedKmh as number, dopplerHz: undefined };
  return { ...state, setup: { ...state.setup, motion } };
}

export function motionWords({ setup, labels, canEdit }: MotionProps): MotionWords {
  const [motion, { speedKmh, carrier, shifts }] = [setup.at("motion"), labels.motion];
  const saved: SavedMotion = motion.value ?? {};
  const fields: Field[] = [];
  const amount = (label: string, notation: Notation, slice: FieldSlice, isField = canEdit): Content => {
    const field = { slice, label, notation, unit: notation.unit };
    if (isField) fields.push(field);
    return amountOf(field, isField);
  };
  const speed = saved.dopplerHz === undefined ? speedKmh : rounded(speedKmh);
  const isOwnCarrier = setup.value.budget?.frequency === undefined;
  const [shift, theirs] = [saved.dopplerHz ?? rounded(shifts.dopplerHz), motion.at("interfererDopplerHz")];
  const add = (event: Event): void => {
    theirs.set(shift);
    focusAfter(event, `#${idOf(theirs)}`);
  };
  const remove = (event: Event): void => {
    theirs.set(undefined);
    focusAfter(event, "#add-interferers’-own-shift");
  };
  const hasRows = hasInterference(setup.value);
  const words = html`moving at ${amount("Speed", SPEED, showing(motion.at("speedKmh"), speed, putSpeed))} on
  ${amount("Carrier", GIGAHERTZ, showing(motion.at("carrier"), carrier), canEdit && isOwnCarrier)}: Doppler
  ${amount("Doppler shift", HERTZ, showing(motion.at("dopplerHz"), shift))}${
    hasRows && theirs.value !== undefined
      ? html`, the interferers’
        ${amount("Interferers’ Doppler shift", HERTZ, theirs)}${canEdit ? iconButton("cross", "Remove their own shift", remove) : nothing}`
      : nothing
  }`;
  const canAdd = canEdit && hasRows && theirs.value === undefined;
  return { words, fields, addition: canAdd ? addButton("interferers’ own shift", add) : nothing };
}
