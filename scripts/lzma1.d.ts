// The package gives its sources as its types, and they fail this project's strict checks.
export function compress(data: Uint8Array, mode: number): ArrayLike<number>;
