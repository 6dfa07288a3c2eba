import * as wasm from "../../wasm/engine.js";
import { call } from "../api/call.js";
import { paperLook, REPORT_LOOK } from "../api/plot.js";
import { copy, download, type Receipt } from "./deliver.js";

export const FORMATS = { png: "PNG", svg: "SVG", pgfplots: "pgfplots", csv: "CSV" };
export type Format = keyof typeof FORMATS;

export const SHAPES = { report: "4:3, for a report", slide: "16:9, for a slide" };
export type Shape = keyof typeof SHAPES;

export interface Layout {
  shape: Shape;
  hasCaption: boolean;
}

const REPORT: Layout = { shape: "report", hasCaption: true };

/** In CSS pixels. A whole slide has type of 21 pt. */
const DRAWINGS: Record<Shape, wasm.Look> = { report: REPORT_LOOK, slide: paperLook(1280, 720, 28) };
/** In TeX's points: as wide as an article's text, and as large as fits under a title in Beamer. */
const TEX_PICTURES: Record<Shape, wasm.Look> = {
  report: paperLook(344, 258, 9),
  slide: paperLook(384, 216, 9),
};
const PNG_WIDTH = 2560;

/** Without its caption a figure tells its conditions in brief. */
const laidOut = (figure: wasm.Figure, { hasCaption }: Layout): wasm.Figure =>
  hasCaption ? figure : { ...figure, caption: [] };

/** The figure as it leaves the page, `width` pixels wide. */
export function printed(figure: wasm.Figure, layout = REPORT, width = PNG_WIDTH): HTMLCanvasElement {
  const [canvas, drawing] = [document.createElement("canvas"), DRAWINGS[layout.shape]];
  const scaled = { ...drawing, pixelRatio: width / drawing.width };
  call(
    (numbers, words) => wasm.draw_figure(canvas, numbers, words),
    laidOut(figure, layout),
    scaled,
    undefined,
  );
  return canvas;
}

export const svgOf = (figure: wasm.Figure, layout: Layout): string =>
  call(wasm.figure_svg, laidOut(figure, layout), DRAWINGS[layout.shape]);

export const pgfplotsOf = (figure: wasm.Figure, layout: Layout): string =>
  call(wasm.figure_pgfplots, laidOut(figure, layout), TEX_PICTURES[layout.shape]);

/** With simulated points over its curves, and a word on what they are. */
export function withPoints(figure: wasm.Figure, points: wasm.Trace[]): wasm.Figure {
  if (points.length === 0) return figure;
  const note = "Bars are 95 % intervals; an arrow is an upper limit, where no outage was seen.";
  const { traces, caption = [], conditions = [] } = figure;
  return {
    ...figure,
    traces: [...traces, ...points],
    caption: [...caption, note],
    conditions: [...conditions, note],
  };
}

async function picture(figure: wasm.Figure, layout: Layout): Promise<Blob> {
  const canvas = printed(figure, layout);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("the browser could not make the picture");
  return blob;
}

export async function exportFigure(
  figure: wasm.Figure,
  format: Format,
  layout: Layout,
  name = "outage",
): Promise<Receipt> {
  switch (format) {
    case "png":
      return download(`${name}.png`, "image/png", await picture(figure, layout));
    case "svg":
      return download(`${name}.svg`, "image/svg+xml", svgOf(figure, layout));
    case "csv":
      // Without the byte-order mark Excel garbles "m₀".
      return download(`${name}.csv`, "text/csv", "\uFEFF", call(wasm.figure_csv, figure));
    case "pgfplots":
      return copy("pgfplots code", pgfplotsOf(figure, layout));
  }
}
