import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Example } from "../../state/examples.js";
import type { Content } from "../widgets/content.js";
import type { Fold } from "../widgets/foldable.js";
import { arrowOf } from "../widgets/keys.js";

const THRESHOLD_Y = 62;

/** The level of a sum of five waves, in the drawing's units. */
function fadingPath(): string {
  const levelAt = (x: number): number => {
    const phases = [1, 0.62, -0.23, -0.81, -0.97].map((doppler, i) => 0.055 * doppler * x + 2.3 * i * i);
    const sum = (part: (phase: number) => number): number =>
      phases.reduce((total, phase) => total + part(phase), 0);
    return Math.min(104, 50 - 50 * Math.log10(Math.hypot(sum(Math.cos), sum(Math.sin)) / 2.2));
  };
  return `M${Array.from({ length: 321 }, (_, x) => `${x} ${levelAt(x).toFixed(1)}`).join(" ")}`;
}

function whatItIs(watch?: (event: Event) => void): TemplateResult {
  const path = fadingPath();
  return html`<div class="card about">
    <svg
      viewBox="0 0 320 110"
      role="img"
      aria-label="A signal’s power over time. It dips under a threshold several times."
    >
      <clipPath id="under"><rect y=${THRESHOLD_Y} width="320" height="50" /></clipPath>
      <path class="signal" d=${path} />
      <path class="dips" clip-path="url(#under)" d="${path}V0H0Z" />
      <path class="threshold" d="M0 ${THRESHOLD_Y}h320" />
      <text y="14" class="signal">the signal’s power, over time</text>
      <text y="104">dashes: q above the interference</text>
      <text x="290" y="104" text-anchor="middle" class="dips">outage</text>
    </svg>
    <div>
      <p>
        Echoes add up and cancel, so a radio signal <b>fades</b>, and so do the transmitters that share its
        channel. The link is in <b>outage</b> whenever the signal is less than q above their sum. This page
        computes how often that is, exactly.
        ${watch ? html`<button class="link" @click=${watch}>Watch this link fade</button>` : nothing}
      </p>
      <p class="hint">
        The method is from C. Tellambura, “Cochannel interference computation for arbitrary Nakagami fading”,
        <cite>IEEE Transactions on Vehicular Technology</cite>, 1999: “the paper”.
      </p>
    </div>
  </div>`;
}

/** `heading` is the question itself. */
export const question = (about: Fold, heading: Content): TemplateResult =>
  html`<div class="question">
    ${heading}
    <button class="link" aria-expanded=${about.value === true} @click=${() => about.set(!about.value)}>
      What is this?
    </button>
  </div>`;

/** `watch` leads to the Watch view, where there is one. */
export const aboutCard = (about: Fold, watch?: (event: Event) => void): Content =>
  about.value ? whatItIs(watch) : nothing;

/** The buttons are one stop of Tab, so that they do not stand between the top and the answer. */
function moveAmongStarts(event: KeyboardEvent): void {
  const [from, step] = [event.currentTarget as Element, arrowOf(event)?.x ?? 0];
  const to = step > 0 ? from.nextElementSibling : from.previousElementSibling;
  if (step !== 0 && to instanceof HTMLButtonElement) to.focus();
}

/** `current` is the example on show, if it is unedited. With `asButtons`, the first few get one each. */
export function starts(
  examples: Example[],
  current: Example | undefined,
  asButtons: boolean,
  choose: (example: Example) => void,
): TemplateResult {
  const onChange = (event: Event): void => {
    const example = examples[(event.target as HTMLSelectElement).selectedIndex - 1];
    if (example) choose(example);
  };
  const button = (example: Example, i: number): Content =>
    example.shortTitle &&
    html`<button
      class="chip"
      tabindex=${i === 0 ? 0 : -1}
      @keydown=${moveAmongStarts}
      aria-pressed=${example === current}
      @click=${() => choose(example)}
    >
      ${example.shortTitle}
    </button>`;
  // The menu always shows its heading, so that choosing the same example again is a change.
  return html`<div class="starts" role="toolbar" aria-label="Start from">
    ${asButtons ? [html`<span class="hint">Start from</span>`, examples.map(button)] : nothing}
    <select class="chip ${asButtons ? "more" : ""}" aria-label="Examples" @change=${onChange}>
      <option disabled .selected=${live(true)}>${asButtons ? "More" : "Start from"}</option>
      ${examples.map((example) => html`<option>${example.title}</option>`)}
    </select>
  </div>`;
}
