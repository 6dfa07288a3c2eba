import { html, nothing, type TemplateResult } from "lit";
import type { Job } from "../../compute/job.js";
import { iframeSnippet, IS_HOSTED, scriptSnippet } from "../../share/snippets.js";
import { controlNames, CONTROLS, type Display, displayOptions, THEMES, VIEWS } from "../../state/display.js";
import { checkbox, entriesOf, selectRow } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { jobStatus } from "../widgets/job-status.js";
import { selectable } from "../widgets/selectable.js";
import { sheet, type SheetProps } from "./sheet.js";

export interface EmbedProps extends SheetProps {
  display: Display;
  /** A value of `controls` that suits the scenario. */
  controlsInUse: string;
  choose: (changes: Partial<Display>) => void;
  /** Absent unless this page is online, and is the calculator. */
  address: string | undefined;
  /** The state for each kind of snippet. */
  fragment: Job<string>;
  attribute: Job<string>;
  copy: (title: string, text: string) => void;
  saveScript?: () => void;
}

function choices({ display, controlsInUse, choose }: EmbedProps): TemplateResult {
  const chosen = controlNames(display.controls);
  const toggle = (name: string, on: boolean): void => {
    const names = Object.keys(CONTROLS).filter((other) => (other === name ? on : chosen.includes(other)));
    choose({ controls: names.length === Object.keys(CONTROLS).length ? null : names.join(" ") || "none" });
  };
  return html`${selectRow("View", entriesOf(VIEWS), display.view, (view) => choose({ view }))}
    ${selectRow("Theme", entriesOf(THEMES), display.theme, (theme) => choose({ theme }))}
    ${checkbox("Large type, for a projector", display.projector, (projector) => choose({ projector }))}
    <fieldset>
      <legend>Controls that students get</legend>
      ${entriesOf(CONTROLS).map(([name, label]) => checkbox(label, chosen.includes(name), (on) => toggle(name, on)))}
    </fieldset>
    <div class="buttons">
      <button @click=${() => choose({ controls: null })}>All</button>
      <button @click=${() => choose({ controls: controlsInUse })}>Those in use</button>
      <button @click=${() => choose({ controls: "m0 q" })}>Only m₀ and q</button>
      <button @click=${() => choose({ controls: "none" })}>None</button>
    </div>`;
}

function snippet(
  { copy }: EmbedProps,
  title: string,
  advice: string,
  job: Job<string>,
  around: (state: string) => string,
): Content {
  if (job.status === "failed")
    return html`<p class="error">No ${title.toLowerCase()}: ${job.error?.reason}.</p>`;
  if (job.status !== "done") return jobStatus(job, "Writing");
  const text = around(job.value ?? "");
  return html`<div class="heading">
      <h3>${title}</h3>
      <button aria-label="Copy ${title}" @click=${() => copy(title, text)}>Copy</button>
    </div>
    <p class="hint">${advice}</p>
    ${selectable(title, text)}`;
}

export function embedSheet(props: EmbedProps): TemplateResult {
  const { address, display, saveScript } = props;
  const frameAdvice = address
    ? "For Moodle, Canvas and anywhere else that strips scripts."
    : "Upload calculator.html (Share, Save offline copy) beside your page, or put its address in src.";
  const scriptAdvice = `For slides and pages that you write yourself.${IS_HOSTED ? "" : " Put embed.js beside the page."}`;
  const content = html`<div class="columns">
    <div>${choices(props)}</div>
    <div>
      ${snippet(props, "Iframe snippet", frameAdvice, props.fragment, (state) => iframeSnippet(`${address ?? "calculator.html"}#${state}`))}
      ${snippet(props, "Script snippet", scriptAdvice, props.attribute, (state) => scriptSnippet(state, displayOptions(display)))}
      ${saveScript ? html`<div class="buttons"><button @click=${saveScript}>Save embed.js</button></div>` : nothing}
    </div>
  </div>`;
  return sheet(props, "Embed", content, props.receipt?.title === "embed.js");
}
