// The link as it fades, with what is counted beside what is computed.

import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Chart, Picture, Scene } from "../../../wasm/engine.js";
import { WINDOW_SECONDS } from "../../compute/player.js";
import { OUTAGE_AGAINST_SIR } from "../../state/axes.js";
import { inSentence, labelsOf } from "../../state/labels.js";
import { localKey } from "../../state/locals.js";
import { showNumber } from "../../state/numbers.js";
import { antennaCount, averageOf, hasRandomPlaces } from "../../state/setup.js";
import { motionWords } from "../panels/motion.js";
import { referenceChoice, sirField } from "../panels/sentence.js";
import { countsTable, oldTraceLabel, overTrace, traceInWords, traceKey, transport } from "../panels/watch.js";
import { select } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { amountOf, fieldError } from "../widgets/fields.js";
import { framedCanvas } from "../widgets/plot.js";
import { ticking } from "../widgets/ticking.js";
import { assumptionsLine } from "./assumptions.js";
import { handoutFigure } from "./handout.js";
import { drawAnotherOf } from "./network.js";
import { isStale, type Page, type Shown } from "./page.js";
import { scenarioPanels } from "./scenario-panels.js";
import { flags, standBeside, workbench } from "./workbench.js";

const SHOWS_POWERS = localKey(false, { lasting: true });
const SHOWS_ANTENNAS = localKey(true, { lasting: true });

const watchedCurve = ({ state }: Page): number =>
  Math.min(state.lesson.curve, state.setup.desired.length - 1);

/** Which link it is, and how fast it moves. */
function sentence(page: Page, scene: Scene): Content {
  const [{ root }, labels] = [page.editor, labelsOf(page.state)];
  const [setup, curves] = [root.at("setup"), [...labels.curves.entries()]];
  const canEdit = (control: "sir" | "motion" | "m0"): boolean => page.offers(control) && !page.isPrinting;
  const curve =
    curves.length > 1 && canEdit("m0")
      ? select("Curve", curves, watchedCurve(page), (index) => root.at("lesson").at("curve").set(index))
      : html`<b>${labels.curves[watchedCurve(page)]}</b>`;
  const level = { setup, labels, canEdit: { sir: true, reference: false }, setReference: () => undefined };
  const { layout, budget, network } = setup.value;
  const field = canEdit("sir") && !layout && !budget && !network ? sirField(level) : undefined;
  const amount = field ? html`${inSentence(field.label)} of ${amountOf(field)}` : scene.level;
  const where = network ? "in one drawn network" : html`at a ${averageOf(setup.value)} ${amount}`;
  const drawAnother = hasRandomPlaces(setup.value) && drawAnotherOf(page);
  const over = referenceChoice(level);
  const motion = motionWords({ setup, labels, canEdit: canEdit("motion") });
  return html`<div class="sentence">
    <p>
      <span
        >${curve}
        ${where}${over === nothing || !over ? "" : html` ${over}`}${
          scene.otherLevel && html` <span class="hint together">(${scene.otherLevel})</span>`
        },
        ${motion.words}</span
      >
      ${motion.addition} ${drawAnother ? html`<button @click=${drawAnother}>Draw another</button>` : nothing}
    </p>
    ${field && fieldError(field)} ${motion.fields.map(fieldError)}
  </div>`;
}

function timeTitle({ figure, seconds }: Picture): Content {
  const slowed = Number((WINDOW_SECONDS / seconds).toPrecision(2));
  const pace =
    slowed > 1
      ? `slowed ${showNumber(slowed)}`
      : `sped up ${showNumber(Number((1 / slowed).toPrecision(2)))}`;
  return html`<span>${figure.x.label}, ${pace} times</span>`;
}

function stillChart({ player }: Page): Chart | undefined {
  const figure = player.still()?.figure;
  return figure && { figure, title: "The trace", quantity: { name: "Time", unit: "", label: "" }, home: 0 };
}

/** What the picture means, in full beside it, or in one line over it where there is no room. */
function introduction({ isOfRatio }: Picture, { ratio, fades }: Scene, isBeside: boolean): Content {
  const rule = isOfRatio ? html`the ${ratio} is under <b>q</b>` : "it is under what is needed";
  const cause = fades
    ? html`As the receiver moves, ${isBeside ? "echoes add up and cancel, so " : ""}the signal <b>fades</b>.`
    : html`This signal does not <b>fade</b> until you give it a fading model.`;
  if (!isBeside) return html`<p class="lead-in">${cause} While ${rule}, the link is in <b>outage</b>.</p>`;
  const need = isOfRatio
    ? html`it <b>q</b> above whatever disturbs it; their ratio is the ${ratio}`
    : "it above the dashed line";
  return html`<section class="lesson">
    <h2>Watch the link fade</h2>
    <p>
      ${cause} The receiver needs ${need}. In the red dips it falls short, and the link is in <b>outage</b>.
      ${fades ? `Try ${isOfRatio ? "dragging q, " : ""}raising m₀ (steadiness) or the speed, or adding antennas.` : nothing}
    </p>
  </section>`;
}

export function watchView(page: Page): Shown {
  const { state, player, locals } = page;
  const [job, expected] = [page.jobs.study(state, "scene"), page.jobs.study(state, "expected")];
  const [scene, only] = [job.value, watchedCurve(page)];
  const controls = scenarioPanels(page, OUTAGE_AGAINST_SIR, { only });
  if (!scene) return workbench(page, flags(page, job), controls, "watching");

  const [powers, antennas] = [locals.of(SHOWS_POWERS), locals.of(SHOWS_ANTENNAS)];
  const picture = player.see({
    scene,
    expected: expected.status === "failed" ? undefined : expected.value,
    showing: { powers: powers.value, antennas: antennas.value },
    draw: ({ figure }) => page.canvases.show("trace", figure, true),
  });
  const buttons = transport({
    player,
    ratio: scene.ratio,
    powers: picture.isOfRatio || powers.value ? powers : undefined,
    antennas: antennaCount(scene.link.diversity) > 1 ? antennas : undefined,
  });
  const over = overTrace(picture, scene, page.offers("q") ? page.editor.root.at("setup") : undefined);
  const remarks = [...scene.remarks, ...(expected.status === "done" ? (expected.value?.remarks ?? []) : [])];
  const stage = html`<div class="plot drawn" id="trace">
      ${framedCanvas(picture.figure, traceInWords(picture, scene), { x: timeTitle(picture) }, [
        html`<div class="on-screen" ${ref(player.observe)}></div>`,
        ticking(player.listeners, () => oldTraceLabel(player.oldShare)),
        over,
      ])}
      ${page.printing.handout && handoutFigure(page, stillChart(page))}
      <div class="under-trace">${buttons}${traceKey(picture, (expected.value?.shares.length ?? 0) > 0)}</div>
      <div class="answer">
        <div class="counts">
          ${ticking(player.listeners, () => countsTable(player.counts(), isStale(page, expected)))}
        </div>
        <div class="setting">
          ${sentence(page, scene)}
          ${remarks.length > 0 ? html`<p class="hint">${remarks.join(" ")}</p>` : nothing}
        </div>
      </div>
      ${assumptionsLine(page)}
    </div>
    ${flags(page, job.status === "done" ? expected : job)}`;
  const isBeside = standBeside(page, controls) && !page.display.projector && !page.isPrinting;
  const lesson = page.offers("intro") ? introduction(picture, scene, isBeside) : nothing;
  const { content, hasControls } = workbench(
    page,
    stage,
    [isBeside ? lesson : nothing, ...controls],
    "watching",
  );
  return {
    content: html`${isBeside ? nothing : lesson}${content}`,
    hasControls,
    // Only the Share sheet asks for it.
    get charts() {
      const chart = stillChart(page);
      return chart && { trace: chart };
    },
  };
}
