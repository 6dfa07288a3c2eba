// Numbers as people type and read them.

import type { Unit } from "../../wasm/engine.js";
import { OutageError } from "../api/error.js";

/** How a field shows its value and reads it back. */
export interface Notation {
  show(value: number | undefined): string;
  read(text: string): number | undefined;
}

export function readNumber(typed: string): number {
  const text = typed
    .trim()
    .replace(/[−–‒‐‑]/g, "-")
    .toLowerCase();
  if (/^[+-]?(inf|infinity|∞)$/.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    const readings = `${text.replace(",", ".")} or ${text.replace(",", "")}`;
    throw new OutageError("invalid-input", `could mean ${readings}; type one of those`);
  }
  const plain = text
    .replace(",", ".")
    .replace(/^10\^/, "1e")
    .replace(/\s*[x×*·]\s*10\^/, "e")
    .replace(/\s*%$/, "e-2");
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/.test(plain)) return Number(plain);
  throw new OutageError("invalid-input", "must be a number, such as 2.5 or 1e-3");
}

/** What was typed comes back whole; what was computed is cut to six digits. */
export function showNumber(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  const cleaned = Number(value.toPrecision(13));
  const shown = cleaned === Number(value.toPrecision(10)) ? cleaned : Number(value.toPrecision(6));
  const plain = shown === 0 || (Math.abs(shown) >= 1e-3 && Math.abs(shown) < 1e7);
  return (plain ? String(shown) : shown.toExponential().replace("+", "")).replace(/^-/, "−");
}

export function showFixed(value: number, decimals: number): string {
  return value
    .toFixed(decimals)
    .replace(/^-(?=.*[1-9])/, "−")
    .replace("-", "");
}

/** A probability to so many significant digits, such as `0.1121` or `8.182e-4`. */
export function showDigits(value: number, digits: number): string {
  if (value === 0 || value === Infinity) return showNumber(value);
  return Math.abs(value) >= 1e-3 ? value.toPrecision(digits) : value.toExponential(digits - 1);
}

export const toDecibels = (linear: number): number => 10 * Math.log10(linear);
export const fromDecibels = (decibels: number): number => 10 ** (decibels / 10);

export const PLAIN: Notation = { show: (value) => showNumber(value ?? 1), read: readNumber };

const DECIBELS: Notation = {
  show: (value) => showNumber(toDecibels(value ?? 1)),
  read: (text) => fromDecibels(readNumber(text)),
};

/** dB and dBm differ in name only, because linear powers count as mW. */
export function inUnit(unit: Unit): Notation {
  return unit === "linear" ? PLAIN : DECIBELS;
}

/** The same notation, in which an empty field means `blank`. */
export function orBlank(notation: Notation, blank?: number): Notation {
  return {
    show: (value) => (value === blank || value === undefined ? "" : notation.show(value)),
    read: (text) => (text.trim() === "" ? blank : notation.read(text)),
  };
}
