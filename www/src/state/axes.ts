// What is on the horizontal axis. The first four sweeps each keep a span; any other brings its own.

import type { Axes, Span, Sweep } from "../../wasm/engine.js";
import type { Slice } from "./slice.js";

export type BasicSweep = Axes["sweep"];

const SIGMA_SPAN: Span = { from: 0, to: 12 };

export const isBasic = (sweep: Sweep): sweep is BasicSweep =>
  sweep !== "shadowing" && sweep !== "interferer-shadowing";

export const shownSweep = (axes: Axes): Sweep => axes.other?.sweep ?? axes.sweep;

export const withSweep = (axes: Axes, sweep: Sweep): Axes =>
  isBasic(sweep)
    ? { ...axes, sweep, other: undefined }
    : { ...axes, other: { sweep, span: axes.other?.span ?? SIGMA_SPAN } };

export const withSpan = (axes: Axes, sweep: Sweep, span: Span): Axes =>
  isBasic(sweep) ? { ...axes, [sweep]: span } : { ...axes, other: { sweep, span } };

export const spanOf = (axes: Slice<Axes>, sweep: Sweep): Slice<Span> =>
  isBasic(sweep) ? axes.at(sweep) : axes.at("other").at("span");
