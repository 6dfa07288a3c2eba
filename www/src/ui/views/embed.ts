import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { request } from "../../compute/job.js";
import { copy, type Deliver, download } from "../../share/deliver.js";
import { isPublic } from "../../share/public-address.js";
import { pageAddress, PROGRAM, programText } from "../../share/snippets.js";
import { controlsFor } from "../../state/controls-for.js";
import { DEFAULT_DISPLAY, type Display, displayOptions } from "../../state/display.js";
import { describes, EXAMPLES } from "../../state/examples.js";
import { localKey } from "../../state/locals.js";
import { type EmbedChoices, embedSheet } from "../panels/embed.js";
import type { SheetProps } from "../panels/sheet.js";
import type { Content } from "../widgets/content.js";
import { exampleOnShow, foldOf, type Page } from "./page.js";

/** The rest follow what the author has on show. */
const CHOSEN = localKey<Partial<EmbedChoices>>({}, { lasting: true });

/** For when the sheet opens. Only the choice of controls is kept from the last time. */
export function forgetEmbedChoices({ locals }: Page): void {
  const { controls } = locals.of(CHOSEN).value;
  locals.of(CHOSEN).set(controls ? { controls } : {});
}

export function embedView(
  page: Page,
  props: SheetProps,
  deliver: Deliver,
  forgetReceipt: () => void,
): Content {
  const { locals, state, jobs, sharing } = page;
  const [chosen, onShow] = [locals.of(CHOSEN), exampleOnShow(page)];
  const choices: EmbedChoices = {
    ...page.display,
    controls: "all",
    keepsSentence: onShow !== undefined,
    ...chosen.value,
  };
  // The sentences speak of the calculator's own plot.
  const isCalculator = choices.view === DEFAULT_DISPLAY.view;
  const example = isCalculator ? EXAMPLES.find((start) => describes(start, state)) : undefined;
  const display: Display = {
    view: choices.view,
    theme: choices.theme,
    projector: choices.projector,
    controls: controlsFor(choices.controls, state),
    sentence: example && choices.keepsSentence ? example.name : null,
  };
  const options = displayOptions(display);
  const optionsKey = JSON.stringify(options);
  return embedSheet({
    ...props,
    choices,
    choose: (changes) => {
      chosen.set({ ...chosen.value, ...changes });
      forgetReceipt();
    },
    display,
    sentence: example ? "true" : onShow && isCalculator ? "outdated" : undefined,
    tickBoxes: foldOf(page, "each control"),
    preview:
      page.isPreview || page.isPrinting
        ? nothing
        : html`<outage-preview
            .state=${state}
            .display=${guard([optionsKey], () => display)}
          ></outage-preview>`,
    address: page.isWholePage && isPublic(location.href) ? pageAddress() : undefined,
    fragment: jobs.use("iframe snippet", [state, optionsKey], request("writeLink", state, options)),
    attribute: jobs.use("script snippet", [state], request("writeSnippet", state)),
    copy: (title, text) => deliver(copy(title, text), "Not copied"),
    savePage: PROGRAM && (() => deliver(sharing.saveOfflineCopy(state, options), "Not saved")),
    saveScript:
      PROGRAM && (() => deliver(download("embed.js", "text/javascript", programText()), "Not saved")),
  });
}
