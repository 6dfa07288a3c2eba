// A path such as `setup.interferers[2].m` names one value of the state, as the core's errors do.

function keysOf(path: string): string[] {
  return path.split(/[.[\]]+/).filter((key) => key !== "");
}

export function valueAt(root: unknown, path: string): unknown {
  return keysOf(path).reduce((node, key) => (node as Record<string, unknown> | undefined)?.[key], root);
}

/** A copy of `root` with `value` at `path`. Everything else is shared. */
export function withValue<T>(root: T, path: string, value: unknown): T {
  const replace = (node: unknown, [key, ...rest]: string[]): unknown => {
    if (key === undefined) return value;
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
};

/** A path as the page names that field, such as `Interferer 3 m`. */
export function inWords(path: string): string {
  const [, list = "", index, key = ""] = /(\w+)\[(\d+)\]\.?(\w*)$/.exec(path) ?? [];
  if (index !== undefined) return `${LIST_NAMES[list] ?? list} ${Number(index) + 1} ${key}`.trim();
  const last = keysOf(path).at(-1) ?? "";
  return KEY_NAMES[last] ?? `The ${last}`;
}
