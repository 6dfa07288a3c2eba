import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { until } from "lit/directives/until.js";
import { messageOf } from "../api/error.js";
import { checkbox, entriesOf, selectRow } from "../element/fields.js";
import { controlNames, CONTROLS, type Display, displayOptions, THEMES, VIEWS } from "../element/options.js";
import { selectable } from "../element/parts.js";
import type { Session } from "../element/session.js";
import { copy, download } from "../share/deliver.js";
import { iframeSnippet, IS_HOSTED, linkTo, PROGRAM, programText, scriptSnippet } from "../share/snippets.js";
import { pageAddress } from "./share.js";
import { sheet } from "./sheet.js";

function choices(session: Session): TemplateResult {
  const { embed } = session.ui;
  const choose = (changes: Partial<Display>): void => {
    session.show({ embed: { ...embed, ...changes }, handout: undefined });
  };
  const chosen = controlNames(embed.controls);
  const toggle = (name: string, on: boolean): void => {
    const names = Object.keys(CONTROLS).filter((other) => (other === name ? on : chosen.includes(other)));
    choose({ controls: names.length === Object.keys(CONTROLS).length ? null : names.join(" ") || "none" });
  };
  return html`${selectRow("View", entriesOf(VIEWS), embed.view, (view) => {
      choose({ view });
    })}
    ${selectRow("Theme", entriesOf(THEMES), embed.theme, (theme) => {
      choose({ theme });
    })}
    ${checkbox("Large type, for a projector", embed.projector, (projector) => {
      choose({ projector });
    })}
    <fieldset>
      <legend>Controls that students get</legend>
      ${entriesOf(CONTROLS).map(([name, label]) =>
        checkbox(label, chosen.includes(name), (on) => {
          toggle(name, on);
        }),
      )}
    </fieldset>
    <div class="buttons">
      <button
        @click=${() => {
          choose({ controls: null });
        }}
      >
        All
      </button>
      <button
        @click=${() => {
          choose({ controls: "m0 q" });
        }}
      >
        Only m₀ and q
      </button>
      <button
        @click=${() => {
          choose({ controls: "none" });
        }}
      >
        None
      </button>
    </div>`;
}

function snippet(session: Session, title: string, advice: string, text: string): TemplateResult {
  return html`<div class="heading">
      <h3>${title}</h3>
      <button aria-label="Copy ${title}" @click=${() => copy(session, title, text)}>Copy</button>
    </div>
    <p class="hint">${advice}</p>
    ${selectable(title, text)}`;
}

async function frameSnippet(session: Session): Promise<TemplateResult> {
  const isOnline = location.protocol.startsWith("http") && session.host.page;
  const advice = isOnline
    ? "For Moodle, Canvas and anywhere else that strips scripts."
    : "Upload calculator.html (Share, Save offline copy) beside your page, or put its address in src.";
  try {
    const link = await linkTo(
      isOnline ? pageAddress() : "calculator.html",
      session.state,
      displayOptions(session.ui.embed),
    );
    return snippet(session, "Iframe snippet", advice, iframeSnippet(link));
  } catch (error) {
    return html`<p class="error">No iframe snippet: ${messageOf(error)}.</p>`;
  }
}

export function embedSheet(session: Session): TemplateResult {
  const { state, ui } = session;
  const advice = `For slides and pages that you write yourself.${IS_HOSTED ? "" : " Put embed.js beside the page."}`;
  const saveScript = (): void => {
    download(session, "embed.js", "text/javascript", programText());
  };
  const content = html`<div class="columns">
    <div>${choices(session)}</div>
    <div>
      ${guard([state, ui.embed], () => [
        until(frameSnippet(session)),
        snippet(session, "Script snippet", advice, scriptSnippet(state, displayOptions(ui.embed))),
      ])}
      ${PROGRAM ? html`<div class="buttons"><button @click=${saveScript}>Save embed.js</button></div>` : nothing}
    </div>
  </div>`;
  return sheet(session, "Embed", content, ui.handout?.title === "embed.js");
}
