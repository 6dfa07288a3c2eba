import * as wasm from "../../wasm/engine.js";
import { call } from "../api/engine.js";
import { DRAWING, FULL } from "../compute/curves.js";
import type { Steps } from "../compute/jobs.js";
import { simulationTraces } from "../compute/monte-carlo.js";
import { outagePlot, type Overlay } from "../compute/outage-plot.js";
import type { Session } from "../element/session.js";
import { copy, download, downloadImage } from "./deliver.js";

export const FORMATS = { png: "PNG", svg: "SVG", csv: "CSV", pgfplots: "pgfplots" };
export type Format = keyof typeof FORMATS;

/** 17 cm wide, and at this pixel ratio about 380 dpi. Light whatever the theme, for print. */
const PRINT: wasm.Look = { width: 640, height: 460, pixelRatio: 4, fontSize: 14, dark: false, legend: true };

function deliver(session: Session, format: Format, figure: wasm.Figure): void {
  switch (format) {
    case "png": {
      const canvas = document.createElement("canvas");
      call((cells, words) => wasm.draw_figure(canvas, cells, words), figure, PRINT);
      downloadImage(session, "outage.png", canvas.toDataURL());
      break;
    }
    case "svg":
      download(session, "outage.svg", "image/svg+xml", call(wasm.figure_svg, figure, PRINT));
      break;
    case "csv":
      // Without the byte-order mark Excel garbles "m₀".
      download(session, "outage.csv", "text/csv", `\uFEFF${call(wasm.figure_csv, figure)}`);
      break;
    case "pgfplots":
      void copy(session, "pgfplots code", call(wasm.figure_pgfplots, figure));
  }
}

/** Computes the current view's outage plot afresh and hands it over. */
export function* exportFigure(session: Session, format: Format): Steps<void> {
  const { state, host, ui } = session;
  const overlay: Overlay =
    host.view === "real-m" ? "interpolation" : host.view === "simulation" ? "simulation" : "none";
  const { figure, curves } = yield* outagePlot(state, overlay, format === "csv" ? FULL : DRAWING);
  const refused = curves.find((curve) => curve.refusal);
  if (refused) throw new Error(`${refused.name}: ${refused.refusal ?? ""}`);
  const points = overlay === "simulation" && ui.simulation?.state === state ? ui.simulation.points : [];
  const whole = { ...figure, traces: [...figure.traces, ...simulationTraces(points)] };
  // This may run inside a render, which must not change what is rendered.
  queueMicrotask(() => {
    session.show({ exporting: undefined });
    session.attempt(() => {
      deliver(session, format, whole);
    });
  });
}
