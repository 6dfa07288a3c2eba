import { request } from "../../compute/job.js";
import { copy, type Deliver, download } from "../../share/deliver.js";
import { isPublic, pageAddress, PROGRAM, programText } from "../../share/snippets.js";
import { controlsFor } from "../../state/controls-for.js";
import { DEFAULT_DISPLAY, displayOptions } from "../../state/display.js";
import { localKey } from "../../state/locals.js";
import { embedSheet } from "../panels/embed.js";
import type { SheetProps } from "../panels/sheet.js";
import type { Content } from "../widgets/content.js";
import type { Page } from "./page.js";

export const EMBED_DISPLAY = localKey(DEFAULT_DISPLAY, { lasting: true });

export function embedView(
  page: Page,
  props: SheetProps,
  deliver: Deliver,
  forgetReceipt: () => void,
): Content {
  const { locals, state, jobs } = page;
  const embed = locals.of(EMBED_DISPLAY);
  return embedSheet({
    ...props,
    display: embed.value,
    controlsInUse: controlsFor(state),
    choose: (changes) => {
      embed.set({ ...embed.value, ...changes });
      forgetReceipt();
    },
    address: isPublic(location.href) && page.isWholePage ? pageAddress() : undefined,
    fragment: jobs.use(
      "iframe snippet",
      [state, embed.value],
      request("writeLink", state, displayOptions(embed.value)),
    ),
    attribute: jobs.use("script snippet", [state], request("writeSnippet", state)),
    copy: (title, text) => deliver(copy(title, text), "Not copied"),
    saveScript:
      PROGRAM && (() => deliver(download("embed.js", "text/javascript", programText()), "Not saved")),
  });
}
