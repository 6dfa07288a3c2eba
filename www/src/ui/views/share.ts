import type { Deliver } from "../../share/deliver.js";
import { exportFigure, type Shape, withPoints } from "../../share/export.js";
import { PROGRAM } from "../../share/snippets.js";
import { displayOptions } from "../../state/display.js";
import { localKey } from "../../state/locals.js";
import { type ShareActions, shareSheet } from "../panels/share.js";
import type { SheetProps } from "../panels/sheet.js";
import { selectRow } from "../widgets/choices.js";
import type { Content } from "../widgets/content.js";
import { openSavedFile } from "./files.js";
import type { Page, Shown } from "./page.js";

const EXPORTED_PLOT = localKey("");
const SHAPE = localKey<Shape>("report", { lasting: true });
/** Until the reader chooses, a report has a caption and a slide has none. */
const HAS_CAPTION = localKey<boolean | undefined>(undefined, { lasting: true });

export function shareView(
  page: Page,
  props: SheetProps,
  deliver: Deliver,
  { overlay, extraTraces = [], charts = {} }: Shown,
): Content {
  const { locals, state, sharing } = page;
  const options = displayOptions(page.display);
  const [chosen, titles] = [
    locals.of(EXPORTED_PLOT),
    Object.entries(charts).map(([name, { title }]) => [name, title] as const),
  ];
  const first = overlay ? "outage" : (titles[0]?.[0] ?? "outage");
  const name = chosen.value in charts || chosen.value === "outage" ? chosen.value : first;
  const chart = charts[name];
  const [shape, caption] = [locals.of(SHAPE), locals.of(HAS_CAPTION)];
  const layout = { shape: shape.value, hasCaption: caption.value ?? shape.value === "report" };
  const curves = chart ? undefined : page.jobs.study(state, "plot", overlay).value?.chart.figure;
  const actions: ShareActions = {
    copyLink: page.isWholePage
      ? () => deliver(sharing.copyLink(state, options), "No link was made")
      : undefined,
    saveFile: () => deliver(sharing.saveFile(state), "Not saved"),
    openFile: (file) => void openSavedFile(page, file),
    saveOfflineCopy: PROGRAM && (() => deliver(sharing.saveOfflineCopy(state, options), "Not saved")),
    copyCode:
      page.offers("code") && !chart
        ? (language) => deliver(sharing.copyCode(state, overlay ?? "none", language), "No code was made")
        : undefined,
  };
  return shareSheet(props, actions, {
    figureChoice:
      titles[0] && selectRow("Plot", [...titles, ["outage", "The outage curves"]], name, chosen.set),
    figure: curves ? withPoints(curves, extraTraces) : chart?.figure,
    layout,
    setShape: shape.set,
    setCaption: caption.set,
    exportAs: (format) =>
      deliver(
        chart
          ? exportFigure(chart.figure, format, layout, name)
          : sharing.exportPlot(state, overlay ?? "none", extraTraces, format, layout),
        "Not exported",
      ),
  });
}
