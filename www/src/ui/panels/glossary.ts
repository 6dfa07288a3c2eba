// One line on each symbol.

import { html, nothing, type TemplateResult } from "lit";
import type { Link } from "../../../wasm/engine.js";
import { hasSigma } from "../../state/setup.js";
import type { Content } from "../widgets/content.js";
import type { Fold } from "../widgets/foldable.js";
import { iconButton } from "../widgets/icons.js";

const TERMS = {
  m: [
    "m",
    "is how steady a link is: 0.5 fades worst, 1 is Rayleigh fading, and a large m hardly fades. The signal’s is m₀.",
  ],
  rice: [
    "K",
    "is the power of the line of sight over that of the scattered waves. K = 0 is Rayleigh fading.",
  ],
  hoyt: [
    "The ratio",
    "is that of the spreads of the in-phase and quadrature parts. 1 is Rayleigh fading, and less is worse.",
  ],
  "kappa-mu": ["κ", "is the dominant over the scattered power, and μ the number of clusters."],
  "kappa-mu-shadowed": [
    "κ",
    "is the dominant over the scattered power, μ the number of clusters, and m how steady the dominant waves are.",
  ],
  power: [
    "Power",
    "is the mean power received from one interferer, in any unit. You can type −70 dBm or 2 mW.",
  ],
  count: ["Count", "is how many independent interferers of this kind there are."],
  density: [
    "The density",
    "is the mean number to a square kilometre; they lie anywhere alike, as a Poisson field. You can type 0.02/m².",
  ],
  ring: [
    "Nearest and farthest",
    "are distances from the receiver. Inside the nearest is a guard zone, or exclusion zone. A count puts exactly so many between the two.",
  ],
  load: [
    "The load",
    "is the share of the other stations that send on your channel. With 3 bands picked at random, type 1/3.",
  ],
  activity: ["Activity", "is the share of the time for which each is on."],
  shadowing: [
    "σ",
    "is the standard deviation of a link’s local mean power in dB, as buildings and hills shadow it. 6 to 10 dB is usual. Each transmitter is shadowed independently, and its stated power is the median.",
  ],
  antennas: [
    "Antennas",
    "are combined by taking the strongest (selection), by adding them in phase (equal-gain), or by also weighting each by its strength (maximal-ratio). The SIR is that at one receiving antenna, of gain 0 dB. Transmit antennas share the power, as in Alamouti’s code.",
  ],
  minimum: [
    "The minimum power",
    "is the receiver’s sensitivity, in the interferers’ unit. Below it the link is in outage, however little interference there is.",
  ],
  noise: ["Noise", "is a constant power, in the interferers’ unit, that adds to the interference."],
  q: [
    "q",
    "is the protection ratio: how far the signal must be above interference and noise, at every instant. Books also call it the SIR or SNR threshold.",
  ],
  sir: [
    "The SIR",
    "is the mean signal power over the mean interference. Textbooks take all interferers together; the paper takes their average. With noise alone it is the SNR. A shadowed power enters as its median.",
  ],
  budget: [
    "The loss",
    "is known at the reference distance d₀, and grows by 10·n·log₁₀(d/d₀) dB beyond. In free space it is 20·log₁₀(4π·d₀/λ) there. You can type 100 mW, 2.4 GHz or 1.2 km.",
  ],
  mean: [
    "The mean",
    "is over every place that the transmitters could take, as well as over their fading. The picture shows one such network, which has a value of its own.",
  ],
  margin: ["The fade margin", "is the power beyond what would do if nothing faded or were shadowed."],
} as const;

export type Term = keyof typeof TERMS;

export const termsOf = (links: Link[]): Term[] => [
  ...links.flatMap(({ fading = "nakagami" }) =>
    fading === "none" || fading === "rayleigh" ? [] : fading === "nakagami" ? "m" : fading,
  ),
  ...(links.some(hasSigma) ? (["shadowing"] as const) : []),
];

/** Absent where the page's author lists the controls. */
export type Help = Fold | undefined;

export const helpButton = (subject: string, help: Help): Content =>
  help &&
  iconButton("help", `Explain ${subject}`, () => help.set(!help.value), { expanded: help.value === true });

/** A term is one of the glossary's, or a subject with the rest of its sentence. */
export function explanations(help: Help, terms: () => (Term | readonly [string, string])[]): Content {
  if (!help?.value) return nothing;
  const line = ([subject, rest]: readonly [string, string]): TemplateResult =>
    html`<p><b>${subject}</b> ${rest}</p>`;
  const entries = [...new Set(terms())].map((term) => (typeof term === "string" ? TERMS[term] : term));
  return html`<div class="explanation">${entries.map(line)}</div>`;
}

/** One of the groups of controls, under its heading. */
export function group(
  title: string,
  help: Help,
  terms: () => Term[],
  content: Content,
  action: Content = nothing,
): TemplateResult {
  return html`<section class="group ${title.toLowerCase().replace(" ", "-")}">
    <div class="heading">
      <h2>${title}</h2>
      ${helpButton(`the ${title.toLowerCase()}`, help)}${action}
    </div>
    ${explanations(help, terms)}${content}
  </section>`;
}
