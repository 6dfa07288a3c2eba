// A path such as `setup.interferers[2].m` names one value of the state, as the core's errors do.
// With `[*]` it names that value in every item of a list.

const EVERY = "*";

function keysOf(path: string): string[] {
  return path.split(/[.[\]]+/).filter((key) => key !== "");
}

/** With `[*]`, the value that all items share, if they do. */
export function valueAt(root: unknown, path: string): unknown {
  const keys = keysOf(path);
  const from = (node: unknown, depth: number): unknown => {
    const key = keys[depth];
    if (key === undefined) return node;
    if (key !== EVERY) return from((node as Record<string, unknown> | undefined)?.[key], depth + 1);
    const items = node as unknown[];
    const first = from(items[0], depth + 1);
    return items.every((item) => from(item, depth + 1) === first) ? first : undefined;
  };
  return from(root, 0);
}

/** A copy of `root` with `value` at `path`. Everything else is shared. */
export function withValue<T>(root: T, path: string, value: unknown): T {
  const replace = (node: unknown, [key, ...rest]: string[]): unknown => {
    if (key === undefined) return value;
    if (key === EVERY) return (node as unknown[]).map((item) => replace(item, rest));
    const copy = (Array.isArray(node) ? node.slice() : { ...(node as object) }) as Record<string, unknown>;
    copy[key] = replace(copy[key], rest);
    return copy;
  };
  return replace(root, keysOf(path)) as T;
}

const LIST_NAMES: Record<string, string> = { interferers: "Interferer", desired: "Curve", pins: "Pin" };
const KEY_NAMES: Record<string, string> = {
  interferers: "The interference",
  desired: "The list of curves",
  pins: "The list of pins",
  protectionDb: "q",
  sirDb: "The SIR",
  shadowingDb: "σ",
  gainsDb: "The list of gains",
  minimumPower: "The minimum power",
  budget: "The link budget",
  transmitDbm: "The power sent",
  speedKmh: "The speed",
  dopplerHz: "The Doppler shift",
  interfererDopplerHz: "The interferers’ Doppler shift",
};

/** A path as the page names that field, such as `Interferer 3 m`. */
export function inWords(path: string): string {
  const [, list = "", index, key = ""] = /(\w+)\[(\d+)\]\.?(\w*)$/.exec(path) ?? [];
  if (index !== undefined)
    return `${LIST_NAMES[list] ?? list} ${Number(index) + 1} ${KEY_NAMES[key] ?? key}`.trim();
  const last = keysOf(path).at(-1) ?? "";
  return KEY_NAMES[last] ?? `The ${last}`;
}
