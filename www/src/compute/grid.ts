import type { Span, Sweep } from "../../wasm/engine.js";

/** The ends of `span` and about `count` round values between them. */
export function roundValues({ from, to }: Span, count: number, leastStep = 0): number[] {
  const rough = (to - from) / count;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(
    leastStep,
    decade * ([1, 2, 5].find((factor) => factor * decade >= rough * 0.75) ?? 10),
  );
  // Dividing by a whole number gives the nearest double to each decimal.
  const at = (k: number): number => (step < 1 ? k / Math.round(1 / step) : k * Math.round(step));
  const values = [from];
  for (let k = Math.floor(from / step); at(k) < to; k++) if (at(k) > from) values.push(at(k));
  return [...values, to];
}

/** The ends of `span` and up to `count` values between, evenly spaced on a log axis. */
export function logValues({ from, to }: Span, count: number, leastDigits: number): number[] {
  const digits = leastDigits + Math.max(0, Math.ceil(-Math.log10(Math.log10(to / from))));
  const inner = Array.from({ length: count }, (_, i) =>
    Number((from * (to / from) ** (i / count)).toPrecision(digits)),
  );
  return [...new Set([from, ...inner.filter((value) => from < value && value < to), to])];
}

export function sweepValues(sweep: Sweep, span: Span, count: number): number[] {
  if (sweep === "m") return logValues(span, Math.min(count, 120), 2);
  return roundValues(span, count, sweep === "count" ? 1 : 0);
}

/** `values` with `extra` in its place, if that is between their ends. */
export function including(values: number[], extra: number): number[] {
  const at = values.findIndex((value) => value >= extra);
  return at <= 0 || values[at] === extra ? values : [...values.slice(0, at), extra, ...values.slice(at)];
}

/** For `values` in rising order. */
export function nearestIndex(values: ArrayLike<number>, x: number): number {
  let index = 0;
  while (x - (values[index] ?? NaN) > (values[index + 1] ?? NaN) - x) index++;
  return index;
}
