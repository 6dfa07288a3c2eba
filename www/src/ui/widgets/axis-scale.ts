import type { Axis } from "../../../wasm/engine.js";

const warp = (axis: Axis, value: number): number => (axis.log ? Math.log10(value) : value);

export function fractionAlong(axis: Axis, value: number): number {
  return (warp(axis, value) - warp(axis, axis.min)) / (warp(axis, axis.max) - warp(axis, axis.min));
}

export function valueAlong(axis: Axis, fraction: number): number {
  const warped = warp(axis, axis.min) + fraction * (warp(axis, axis.max) - warp(axis, axis.min));
  return axis.log ? 10 ** warped : warped;
}

/** For `values` in rising order. */
export function nearestIndex(values: ArrayLike<number>, x: number): number {
  let index = 0;
  while (x - (values[index] ?? NaN) > (values[index + 1] ?? NaN) - x) index++;
  return index;
}
