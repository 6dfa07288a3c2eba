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
