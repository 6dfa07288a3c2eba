import * as wasm from "../../wasm/engine.js";
import { call } from "./call.js";
import { shapeOf, values } from "./shapes.js";
import { Shaped } from "./tape.js";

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

const CURVE = shapeOf<PlotCurve>(values("name", "xs", "ys"));
const AXIS = shapeOf<PlotAxis>(values("label", "min", "max", "log"));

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
export function plotSvg(curves: ArrayLike<PlotCurve>, xAxis: PlotAxis, yAxis: PlotAxis): string {
  const [x, y] = [new Shaped(AXIS, xAxis), new Shaped(AXIS, yAxis)];
  return call(wasm.plot_svg, new Shaped([CURVE], curves), x, y, REPORT_LOOK);
}
