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

/** An error as plain data, which can cross from a worker. */
export type Failure = Pick<OutageError, "code" | "reason" | "field">;

export function failureOf(error: unknown): Failure {
  if (error instanceof OutageError) return { code: error.code, reason: error.reason, field: error.field };
  return { code: "unsupported", reason: messageOf(error) };
}

export const errorFrom = ({ code, reason, field }: Failure): OutageError =>
  new OutageError(code, reason, field);

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
