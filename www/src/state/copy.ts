/** No valid state is deeper, and a cycle must not run on. */
const MAX_DEPTH = 8;

type Entries = Record<string, unknown>;

function copy(value: unknown, normalises: boolean, depth: number): unknown {
  if (typeof value !== "object" || value === null || depth > MAX_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item) => copy(item, normalises, depth + 1));
  const result: Entries = {};
  for (const key in value) {
    const item = (value as Entries)[key];
    if (item === undefined || (normalises && item === null)) continue;
    if (normalises && key === "fading" && item === "rayleigh") result.m = 1;
    else result[key] = copy(item, normalises, depth + 1);
  }
  return result;
}

/** A deep copy of plain data. On a long table it is several times faster than `structuredClone`. */
export const copyOf = <T>(value: T): T => copy(value, false, 0) as T;

/**
 * A copy of valid data in the one spelling that the page shows and that every release opens: no key is
 * null, which the core takes for "not set", and Rayleigh fading is m = 1.
 */
export const normalised = <T>(value: T): T => copy(value, true, 0) as T;

/** Whether two pieces of plain data say the same, in any order of keys. */
export function isSame(a: unknown, b: unknown, depth = 0): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || a === b) return a === b;
  if (depth > MAX_DEPTH || Array.isArray(a) !== Array.isArray(b)) return false;
  const [first, second] = [a, b] as [Record<string, unknown>, Record<string, unknown>];
  for (const key in first) if (!isSame(first[key], second[key], depth + 1)) return false;
  for (const key in second) if (!(key in first) && second[key] !== undefined) return false;
  return true;
}
