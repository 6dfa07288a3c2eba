// Share and Embed.

import { nothing } from "lit";
import { messageOf } from "../../api/error.js";
import { request } from "../../compute/job.js";
import { copy, download, type Receipt } from "../../share/deliver.js";
import { exportFigure } from "../../share/export.js";
import { isPublic, pageAddress, PROGRAM, programText } from "../../share/snippets.js";
import { DEFAULT_DISPLAY, displayOptions } from "../../state/display.js";
import { controlsFor } from "../../state/controls-for.js";
import { localKey } from "../../state/locals.js";
import { embedSheet } from "../panels/embed.js";
import { shareSheet } from "../panels/share.js";
import { selectRow } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { focusAfter } from "../widgets/keys.js";
import { openSavedFile } from "./files.js";
import { type Page, type Shown, WARNING } from "./page.js";

export type SheetName = "share" | "embed";

export const OPEN_SHEET = localKey<SheetName | undefined>(undefined, { lasting: true });
const RECEIPT = localKey<Receipt | undefined>(undefined, { lasting: true });
const EXPORTED_PLOT = localKey("");
const EMBED_DISPLAY = localKey(DEFAULT_DISPLAY, { lasting: true });

export function toggleSheet({ locals, display }: Page, name: SheetName): void {
  const [open, embed] = [locals.of(OPEN_SHEET), locals.of(EMBED_DISPLAY)];
  open.set(open.value === name ? undefined : name);
  embed.set({ ...display, controls: embed.value.controls });
  locals.of(RECEIPT).set(undefined);
}

export function openSheet(page: Page, { overlay, extraTraces = [], charts = {} }: Shown): Content {
  const { locals, state, sharing, jobs } = page;
  const [open, receipt, embed] = [locals.of(OPEN_SHEET), locals.of(RECEIPT), locals.of(EMBED_DISPLAY)];
  if (open.value === undefined) return nothing;
  const close = (event: Event): void => {
    const opener = `#open-${open.value ?? ""}`;
    page.oneOffJobs.cancel();
    open.set(undefined);
    focusAfter(event, opener);
  };
  const hand = (made: Promise<Receipt | undefined>, failure: string): void => {
    receipt.set(undefined);
    made.then(receipt.set, (error: unknown) => locals.of(WARNING).set(`${failure}: ${messageOf(error)}.`));
  };
  const props = { receipt: receipt.value, stale: page.history.stale, close };

  if (open.value === "share") {
    const options = displayOptions(page.display);
    const [chosen, titles] = [
      locals.of(EXPORTED_PLOT),
      Object.entries(charts).map(([name, { title }]) => [name, title] as const),
    ];
    const first = overlay ? "outage" : (titles[0]?.[0] ?? "outage");
    const name = chosen.value in charts || chosen.value === "outage" ? chosen.value : first;
    const chart = charts[name];
    return shareSheet(props, {
      figureChoice:
        titles[0] && selectRow("Plot", [...titles, ["outage", "The outage curves"]], name, chosen.set),
      copyLink: page.isWholePage
        ? () => hand(sharing.copyLink(state, options), "No link was made")
        : undefined,
      saveFile: () => hand(sharing.saveFile(state), "Not saved"),
      openFile: (file) => void openSavedFile(page, file),
      saveOfflineCopy: PROGRAM && (() => hand(sharing.saveOfflineCopy(state, options), "Not saved")),
      exportAs: (format) =>
        hand(
          chart
            ? exportFigure(chart.figure, format, name)
            : sharing.exportPlot(state, overlay ?? "none", extraTraces, format),
          "Not exported",
        ),
    });
  }
  return embedSheet({
    ...props,
    display: embed.value,
    controlsInUse: controlsFor(state),
    choose: (changes) => {
      embed.set({ ...embed.value, ...changes });
      receipt.set(undefined);
    },
    address: isPublic(location.href) && page.isWholePage ? pageAddress() : undefined,
    fragment: jobs.use(
      "iframe snippet",
      [state, embed.value],
      request("writeLink", state, displayOptions(embed.value)),
    ),
    attribute: jobs.use("script snippet", [state], request("writeSnippet", state)),
    copy: (title, text) => hand(copy(title, text), "Not copied"),
    saveScript: PROGRAM && (() => hand(download("embed.js", "text/javascript", programText()), "Not saved")),
  });
}
