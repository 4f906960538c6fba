/** Every way a call can fail: the command's exit code, and whether trying again can help. */
export const ERROR_CODES = {
  INTERNAL: { exitCode: 1, retryable: false },
  INVALID_INPUT: { exitCode: 2, retryable: false },
  UNKNOWN_NAME: { exitCode: 3, retryable: false },
  AMBIGUOUS_NAME: { exitCode: 4, retryable: false },
  NOT_FOUND: { exitCode: 5, retryable: false },
  AUTH_MISSING: { exitCode: 6, retryable: false },
  AUTH_ERROR: { exitCode: 7, retryable: false },
  TIER_REQUIRED: { exitCode: 8, retryable: false },
  BUDGET_EXHAUSTED: { exitCode: 9, retryable: false },
  RATE_LIMIT: { exitCode: 10, retryable: true },
  TIMEOUT: { exitCode: 11, retryable: true },
  UPSTREAM_ERROR: { exitCode: 12, retryable: true },
  CANCELLED: { exitCode: 130, retryable: true },
} as const;

export type ErrorCode = keyof typeof ERROR_CODES;

/** A failure fit to show: its message says what happened and what to do next. */
export class CodedError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly retryAfterMs?: number,
  ) {
    super(message);
  }
}

export function invalidInput(message: string): CodedError {
  return new CodedError('INVALID_INPUT', message);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The system's code for a failure, such as ENOENT; `fetch` keeps it one level down. */
export function systemCode(error: unknown): string | undefined {
  if (typeof error !== 'object' || error === null) return undefined;
  if ('code' in error && typeof error.code === 'string') return error.code;
  return 'cause' in error ? systemCode(error.cause) : undefined;
}

/** Why a signal fired: our own timeouts carry a code, and anything else is the caller leaving. */
export function abortReason(signal: AbortSignal): CodedError {
  return signal.reason instanceof CodedError ? signal.reason : new CodedError('CANCELLED', 'The call was cancelled.');
}
