import { html, nothing, type TemplateResult } from "lit";
import type { Job } from "../../compute/job.js";
import { iframeSnippet, IS_HOSTED, scriptSnippet } from "../../share/snippets.js";
import { USUAL_CHOICES, type UsualChoice } from "../../state/controls-for.js";
import { controlNames, CONTROLS, type Display, displayOptions, THEMES, VIEWS } from "../../state/display.js";
import { checkbox, entriesOf, selectRow } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { type Fold, foldable } from "../widgets/foldable.js";
import { jobStatus } from "../widgets/job-status.js";
import { selectable } from "../widgets/selectable.js";
import { receiptNote, sheet, type SheetProps } from "./sheet.js";

/** What the author has chosen. */
export interface EmbedChoices extends Pick<Display, "view" | "theme" | "projector"> {
  /** One of the usual choices, or the names that were ticked. */
  controls: UsualChoice | string[];
  keepsSentence: boolean;
}

export interface EmbedProps extends SheetProps {
  choices: EmbedChoices;
  choose: (changes: Partial<EmbedChoices>) => void;
  /** What the choices come to. */
  display: Display;
  /** Whether a start's sentence is true of the scenario, or is on show but no longer true. */
  sentence: "true" | "outdated" | undefined;
  tickBoxes: Fold;
  preview: Content;
  /** Absent unless this page is online, and is the calculator. */
  address: string | undefined;
  /** The state for each kind of snippet. */
  fragment: Job<string>;
  attribute: Job<string>;
  copy: (title: string, text: string) => void;
  savePage?: () => void;
  saveScript?: () => void;
}

function controlChoices({ choices, choose, display, tickBoxes }: EmbedProps): TemplateResult {
  const usual = ([controls, label]: [UsualChoice, string]): TemplateResult =>
    html`<button
      class="chip"
      aria-pressed=${choices.controls === controls}
      @click=${() => choose({ controls })}
    >
      ${label}
    </button>`;
  const chosen = controlNames(display.controls);
  const toggle = (name: string, on: boolean): void =>
    choose({
      controls: Object.keys(CONTROLS).filter((other) => (other === name ? on : chosen.includes(other))),
    });
  const boxes = (): Content =>
    html`<fieldset aria-label="Each control">
      ${entriesOf(CONTROLS).map(([name, label]) => checkbox(label, chosen.includes(name), (on) => toggle(name, on)))}
    </fieldset>`;
  return html`<div class="heading"><h3 id="usual-choices">Controls that students get</h3></div>
    <div class="buttons" role="group" aria-labelledby="usual-choices">
      ${entriesOf(USUAL_CHOICES).map(usual)}
    </div>
    ${foldable("Choose them one by one", tickBoxes, false, boxes)}`;
}

function lookChoices({ choices, choose, sentence }: EmbedProps): TemplateResult {
  return html`<div class="choices">
      ${selectRow("View", entriesOf(VIEWS), choices.view, (view) => choose({ view }))}
      ${selectRow("Theme", entriesOf(THEMES), choices.theme, (theme) => choose({ theme }))}
    </div>
    <div class="choices">
      ${checkbox("Large type, for a projector", choices.projector, (projector) => choose({ projector }))}
      ${sentence === "true" ? checkbox("The start’s sentence", choices.keepsSentence, (keepsSentence) => choose({ keepsSentence })) : nothing}
    </div>
    ${sentence === "outdated" ? html`<p class="hint">The start’s sentence is left out, since you have changed what it describes.</p>` : nothing}`;
}

interface Snippet {
  title: string;
  advice: string;
  state: Job<string>;
  around: (state: string) => string;
  /** The file that it loads, whether that is online, and how to save it. */
  file: string;
  isHosted: boolean;
  save: (() => void) | undefined;
}

function snippet(
  { copy }: EmbedProps,
  { title, advice, state, around, file, isHosted, save }: Snippet,
): Content {
  const text = state.status === "done" ? around(state.value ?? "") : undefined;
  const failure = html`<p class="error">No ${title.toLowerCase()}: ${state.error?.reason}.</p>`;
  // The button keeps its place while the text is being written.
  return html`<div class="snippet">
    <div class="heading">
      <h3>${title}</h3>
      <button
        class="primary"
        aria-label="Copy ${title}"
        aria-disabled=${text === undefined}
        @click=${() => text !== undefined && copy(title, text)}
      >
        Copy
      </button>
    </div>
    <p class="hint">
      ${advice}
      ${isHosted ? nothing : `There is no public address to load ${file} from, so put it beside your page.`}
      ${save && html`<button class="link" @click=${save}>Save ${file}</button>`}
    </p>
    ${text !== undefined ? selectable(title, text) : state.status === "failed" ? failure : jobStatus(state, "Writing")}
  </div>`;
}

function snippets(props: EmbedProps): Content {
  const { address, display } = props;
  return [
    snippet(props, {
      title: "Iframe snippet",
      advice: "For Moodle, Canvas and anywhere else that strips scripts.",
      state: props.fragment,
      around: (state) => iframeSnippet(`${address ?? "calculator.html"}#${state}`),
      file: "calculator.html",
      isHosted: address !== undefined,
      save: address ? undefined : props.savePage,
    }),
    snippet(props, {
      title: "Script snippet",
      advice: "For slides and pages that you write yourself.",
      state: props.attribute,
      around: (state) => scriptSnippet(state, displayOptions(display)),
      file: "embed.js",
      isHosted: IS_HOSTED,
      save: props.saveScript,
    }),
  ];
}

export function embedSheet(props: EmbedProps): TemplateResult {
  const preview = html`<div role="group" aria-labelledby="preview">
    <div class="heading">
      <h3 id="preview">Preview</h3>
      <span class="hint">Try it: the snippets stay as they are.</span>
    </div>
    ${props.preview}
  </div>`;
  // It goes beside the buttons, and not under the preview. A snippet's text is on show already.
  const receipt = receiptNote(props.receipt, !props.receipt?.title.endsWith("snippet"));
  const content = html`<div class="embed ${props.display.projector ? "slide" : ""}">
    <div>${controlChoices(props)}${lookChoices(props)}${snippets(props)}${receipt}</div>
    ${props.preview === nothing ? nothing : preview}
  </div>`;
  return sheet({ ...props, receipt: undefined }, "Embed", content);
}
