// How fast the link fades, as words with fields in them.

import { html, nothing } from "lit";
import type { Labels, Setup } from "../../../wasm/engine.js";
import { GIGAHERTZ, HERTZ, type Notation, SPEED } from "../../state/notations.js";
import { showNumber } from "../../state/numbers.js";
import { hasInterference } from "../../state/setup.js";
import type { Slice } from "../../state/slice.js";
import { select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Field, fieldError, numberInput } from "../widgets/fields.js";

export interface MotionProps {
  setup: Slice<Setup>;
  labels: Labels;
  canEdit: boolean;
}

export interface MotionWords {
  /** Such as "moving at [5] km/h on [2.4] GHz: Doppler 11.1 Hz". It flows as text. */
  words: Content;
  /** Why a field's text is refused or suspect. These are paragraphs, so they go after the one of `words`. */
  errors: Content;
}

type Choice = "speed" | "shift" | "interferers";

const toThreeDigits = (value: number): number => Number(value.toPrecision(3));

/** The menu of the ways to give the motion. The way in force is its face. */
function menu({ setup, labels }: MotionProps): Content {
  const [motion, { isBySpeed, shifts }] = [setup.at("motion"), labels.motion];
  const hasOwn = motion.value?.interfererDopplerHz !== undefined;
  const options: [Choice, string][] = [
    ["speed", isBySpeed ? "moving at" : "give a speed and a carrier"],
    ["shift", isBySpeed ? "give the Doppler shift" : "with a Doppler shift of"],
  ];
  if (hasOwn || hasInterference(setup.value))
    options.push(["interferers", hasOwn ? "let interferers move alike" : "give interferers their own shift"]);
  const choose = (choice: Choice): void => {
    const [key, isSet] =
      choice === "interferers" ? ["interfererDopplerHz", !hasOwn] : ["dopplerHz", choice === "shift"];
    const next = { ...motion.value, [key]: isSet ? toThreeDigits(shifts.dopplerHz) : undefined };
    motion.set(Object.values(next).some((value) => value !== undefined) ? next : undefined);
  };
  return select("Motion", options, isBySpeed ? "speed" : "shift", choose);
}

export function motionWords(props: MotionProps): MotionWords {
  const { setup, labels, canEdit } = props;
  const [motion, { speedKmh, carrier, isBySpeed, shifts }] = [setup.at("motion"), labels.motion];
  const fields: Field[] = [];
  const amount = (
    key: keyof NonNullable<Setup["motion"]>,
    label: string,
    notation: Notation,
    inForce: number,
    isField = canEdit,
  ): Content => {
    const show = (): string => notation.show(inForce);
    const field = { slice: motion.at(key), label, notation: { ...notation, show } };
    if (isField) fields.push(field);
    const value = isField ? numberInput(field) : html`<b>${show()}</b>`;
    return html`<span class="together">${value} ${notation.unit}</span>`;
  };
  const isOwnCarrier = setup.value.budget?.frequency === undefined;
  const lead = canEdit ? menu(props) : isBySpeed ? "moving at" : "with a Doppler shift of";
  const signal = isBySpeed
    ? html`${amount("speedKmh", "Speed", SPEED, speedKmh)} on
        ${amount("carrier", "Carrier", GIGAHERTZ, carrier, canEdit && isOwnCarrier)}:
        <span class="together">Doppler ${showNumber(toThreeDigits(shifts.dopplerHz))} Hz</span>`
    : amount("dopplerHz", "Doppler shift", HERTZ, shifts.dopplerHz);
  const interferers =
    motion.value?.interfererDopplerHz === undefined
      ? nothing
      : html`, the interferers’
        ${amount("interfererDopplerHz", "Interferers’ Doppler shift", HERTZ, shifts.interfererDopplerHz)}`;
  return { words: html`${lead} ${signal}${interferers}`, errors: fields.map(fieldError) };
}
