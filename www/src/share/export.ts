import * as wasm from "../../wasm/engine.js";
import { call } from "../api/call.js";
import { copy, download, type Receipt } from "./deliver.js";

export const FORMATS = { png: "PNG", svg: "SVG", csv: "CSV", pgfplots: "pgfplots" };
export type Format = keyof typeof FORMATS;

/** 17 cm wide, and at this pixel ratio about 380 dpi. Light whatever the theme, for print. */
const PRINT: wasm.Look = { width: 640, height: 460, pixelRatio: 4, fontSize: 14, dark: false, legend: true };

/** The figure as it leaves the page, with its legend and caption. */
export function printed(figure: wasm.Figure): HTMLCanvasElement {
  const canvas = document.createElement("canvas");
  call((numbers, words) => wasm.draw_figure(canvas, numbers, words), figure, PRINT);
  return canvas;
}

async function picture(figure: wasm.Figure): Promise<Blob> {
  const canvas = printed(figure);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("the browser could not make the picture");
  return blob;
}

export async function exportFigure(figure: wasm.Figure, format: Format, name = "outage"): Promise<Receipt> {
  switch (format) {
    case "png":
      return download(`${name}.png`, "image/png", await picture(figure));
    case "svg":
      return download(`${name}.svg`, "image/svg+xml", call(wasm.figure_svg, figure, PRINT));
    case "csv":
      // Without the byte-order mark Excel garbles "m₀".
      return download(`${name}.csv`, "text/csv", "\uFEFF", call(wasm.figure_csv, figure));
    case "pgfplots":
      return copy("pgfplots code", call(wasm.figure_pgfplots, figure));
  }
}
