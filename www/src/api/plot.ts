import * as wasm from "../../wasm/engine.js";
import { call } from "./call.js";

export interface PlotCurve {
  name: string;
  xs: ArrayLike<number>;
  ys: ArrayLike<number>;
}

export interface PlotAxis {
  label: string;
  min: number;
  max: number;
  log?: boolean;
}

/** Light whatever the theme, for paper. */
export const paperLook = (width: number, height: number, fontSize: number): wasm.Look => ({
  width,
  height,
  fontSize,
  pixelRatio: 1,
  dark: false,
  legend: true,
});

/** In CSS pixels: 17 cm wide, with type of 10.5 pt. */
export const REPORT_LOOK = paperLook(640, 480, 14);

/** The curves as an SVG document, drawn as the calculator exports its own. */
export function plotSvg(curves: PlotCurve[], x: PlotAxis, y: PlotAxis): string {
  const traces = curves.map(({ name, xs, ys }, style) => ({
    name,
    xs: Array.from(xs),
    ys: Array.from(ys),
    style,
  }));
  return call(wasm.figure_svg, { x, y, traces }, REPORT_LOOK);
}
