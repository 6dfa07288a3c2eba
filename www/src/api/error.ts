export type OutageErrorCode = "invalid-input" | "limit-exceeded" | "not-converged" | "unsupported";

/** Why a call failed. `message` is `field: reason`, or the reason alone. */
export class OutageError extends Error {
  override readonly name = "OutageError";

  constructor(
    readonly code: OutageErrorCode,
    /** What is wrong and how to mend it. */
    readonly reason: string,
    /** The path of the field at fault, such as `interferers[2].m`. */
    readonly field?: string,
  ) {
    super(field === undefined ? reason : `${field}: ${reason}`);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
