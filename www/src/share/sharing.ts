// Everything that leaves the page, and the files that come back.

import type { CalculatorState, OutagePlot, Overlay, Program, Trace } from "../../wasm/engine.js";
import type { OneOffJobs } from "../compute/one-off-jobs.js";
import { trustState } from "../state/check.js";
import type { Language } from "./code/language.js";
import { codeOf } from "./code/program.js";
import { copy, download, type Receipt } from "./deliver.js";
import { aroundElement } from "./document.js";
import { exportFigure, type Format, type Layout, withPoints } from "./export.js";
import { isPublic } from "./public-address.js";
import { aroundState, pageAddress, programText } from "./snippets.js";

type Options = Record<string, string>;

/** Each resolves to nothing if the reader cancels it. */
export class Sharing {
  constructor(private readonly oneOffJobs: OneOffJobs) {}

  async copyLink(state: CalculatorState, options: Options): Promise<Receipt | undefined> {
    const link = await this.oneOffJobs.run("Making the link", "writeLink", state, options);
    if (!link) return undefined;
    const receipt = await copy("Link", `${pageAddress()}#${link.result}`);
    const caveat = "Its address is not public, so others may need an offline copy instead.";
    return isPublic(pageAddress()) ? receipt : { ...receipt, note: `${receipt.note} ${caveat}` };
  }

  async saveFile(state: CalculatorState): Promise<Receipt | undefined> {
    const file = await this.oneOffJobs.run("Saving", "writeFile", state);
    return file && download("outage.json", "application/json", file.result);
  }

  async openFile(file: File): Promise<CalculatorState | undefined> {
    const state = await this.oneOffJobs.run(`Opening ${file.name}`, "readFile", file);
    return state && trustState(state.result);
  }

  async saveOfflineCopy(state: CalculatorState, options: Options): Promise<Receipt | undefined> {
    const attribute = await this.oneOffJobs.run("Saving", "writeAttribute", state);
    const [open, close] = aroundState({ page: "", ...options });
    const [head, foot] = aroundElement(`<script>${programText()}</script>`);
    return attribute && download("calculator.html", "text/html", head, open, attribute.result, close, foot);
  }

  /** A program that draws the plot's exact curves. */
  async copyCode(state: CalculatorState, overlay: Overlay, language: Language): Promise<Receipt | undefined> {
    const program = await this.oneOffJobs.run("Computing", "study", state, { topic: "program", overlay });
    if (!program) return undefined;
    const receipt = await copy(`${language.title} code`, codeOf(program.result as Program, language));
    const caveat = overlay === "none" ? "" : " It draws the exact curves alone.";
    return { ...receipt, note: `${receipt.note} It needs nakagami-outage for ${language.title}.${caveat}` };
  }

  /** The outage plot, computed afresh, with any simulated `points` over it. */
  async exportPlot(
    state: CalculatorState,
    overlay: Overlay,
    points: Trace[],
    format: Format,
    layout: Layout,
  ): Promise<Receipt | undefined> {
    const topic = format === "csv" ? "exactPlot" : "plot";
    const plot = await this.oneOffJobs.run("Computing", "study", state, { topic, overlay });
    if (!plot) return undefined;
    const { chart, point, framing } = plot.result as OutagePlot;
    if (point.refusals.length > 0) throw new Error(point.refusals.join(" ").replace(/\.$/, ""));
    if (framing.emptiness !== undefined && format !== "csv")
      throw new Error(`the plot is empty. ${framing.emptiness} Fit the curves first`);
    return exportFigure(withPoints(chart.figure, points), format, layout);
  }
}
