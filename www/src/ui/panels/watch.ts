// What stands round the moving trace: its key, its buttons and its counts.

import { html, nothing, type TemplateResult } from "lit";
import type { Counts, Picture, Scene, Setup } from "../../../wasm/engine.js";
import type { Local } from "../../state/locals.js";
import { showNumber } from "../../state/numbers.js";
import type { Slice } from "../../state/slice.js";
import { fractionAlong } from "../widgets/axis-scale.js";
import { checkbox, select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { icon } from "../widgets/icons.js";
import { levelHandle } from "../widgets/level-handle.js";
import { swatch } from "../widgets/swatch.js";

/** For a screen reader. The table has the numbers. */
export function traceInWords({ isOfRatio, figure }: Picture, { ratio, link }: Scene): string {
  const time = `over the last ${showNumber(-figure.x.min)} ${figure.x.label.replace(/.*\((.*)\)/, "$1")}`;
  return isOfRatio
    ? `The ${ratio} ${time}. It rises and falls, and wherever it dips under q = ${showNumber(link.protectionDb ?? 0)} dB the link is in outage. Beside it, how long it has spent at each level.`
    : `The signal and what it needs, ${time}. Wherever the signal dips under that, the link is in outage.`;
}

/** q's label on its line. With a `setup` it can be dragged. */
function protectionLine({ figure: { y: axis } }: Picture, height: number, setup?: Slice<Setup>): Content {
  const valueText = `${showNumber(Number(height.toFixed(2)))} dB`;
  const face = html`<span class="level-label">q<span class="amount"> = ${valueText}</span></span>`;
  if (!setup)
    return html`<div class="level" .style=${`bottom:${100 * fractionAlong(axis, height)}%`}>${face}</div>`;
  const moveTo = (wanted: number): void => {
    const protectionDb = Math.min(axis.max, Math.max(axis.min, Math.round(2 * wanted) / 2));
    // A rate or an error rate that stood in for q no longer does.
    if (protectionDb !== height) setup.drag({ ...setup.value, protectionDb, need: undefined });
  };
  return levelHandle({
    ...{ axis, height, moveTo, valueText, face, label: "q on the trace", title: "Drag to set q" },
    stepped: (steps) => height + steps,
    settle: () => setup.settle(),
  });
}

/** What lies over the plot area. Without `setup` the reader may not change q. */
export function overTrace(picture: Picture, scene: Scene, setup?: Slice<Setup>): Content {
  if (!picture.isOfRatio) return nothing;
  return [
    html`<div class="margin-label" .style=${`left:${100 * fractionAlong(picture.figure.x, 0)}%`}>
      time at each level
    </div>`,
    protectionLine(picture, scene.link.protectionDb ?? 0, setup),
  ];
}

/** It goes before the faint stretch is too short to hold it. */
export const oldTraceLabel = (oldShare: number): Content =>
  oldShare > 0.25 ? html`<div class="old-label">before your edit</div>` : nothing;

export function traceKey({ figure, isOfRatio }: Picture, hasExact: boolean): TemplateResult {
  // The signal is drawn last, and named first.
  const lines = [...figure.traces.slice(-1), ...figure.traces.slice(0, -1)].filter(({ name }) => name);
  return html`<ul class="trace-key" aria-label="Key">
    ${lines.map(({ name, style, kind }) => html`<li>${swatch(style, kind === "faint")}${name}</li>`)}
    <li><i class="outage"></i>outage</li>
    ${isOfRatio && hasExact ? html`<li><i class="exact"></i>exact distribution</li>` : nothing}
  </ul>`;
}

export interface TransportProps {
  player: {
    isPlaying: boolean;
    isFastForwarding: boolean;
    togglePlaying(): void;
    toggleFastForward(): void;
  };
  ratio: string;
  /** Each is absent where there is nothing to choose. */
  powers?: Local<boolean>;
  antennas?: Local<boolean>;
}

export function transport({ player, ratio, powers, antennas }: TransportProps): TemplateResult {
  const shows = [
    ["ratio", `Show the ${ratio}`],
    ["powers", `Show signal and ${ratio === "SNR" ? "noise" : "interference"}`],
  ] as const;
  return html`<div class="transport">
    <button id="play" class="primary" @click=${() => player.togglePlaying()}>
      ${icon(player.isPlaying ? "pause" : "play")}${player.isPlaying ? "Pause" : "Play"}
    </button>
    <button
      title="Counts much more of the same link, so that the numbers settle"
      aria-pressed=${player.isFastForwarding}
      @click=${() => player.toggleFastForward()}
    >
      ${icon("forward")}Fast-forward
    </button>
    ${powers && select("Show", shows, powers.value ? "powers" : "ratio", (one) => powers.set(one === "powers"), "quiet")}
    ${antennas && checkbox("Each antenna", antennas.value, antennas.set)}
  </div>`;
}

/** `isStale` is for the computed values. */
export function countsTable(counts: Counts | undefined, isStale: boolean): Content {
  if (!counts) return nothing;
  return html`<table class="data" aria-label="Counted and computed">
      <thead>
        <tr>
          <td></td>
          <th scope="col">Counted</th>
          <th scope="col">Computed</th>
        </tr>
      </thead>
      <tbody>
        ${counts.rows.map(
          ({ name, counted, computed }) =>
            html`<tr>
              <th scope="row">${name}</th>
              <td>${counted}</td>
              <td class=${isStale ? "stale" : ""}><b class="computed">${computed}</b></td>
            </tr>`,
        )}
      </tbody>
    </table>
    <p class="hint">${counts.remark}</p>`;
}
