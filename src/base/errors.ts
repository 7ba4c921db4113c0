/** An error in usage, configuration or state that is found before any write. It ends the command with exit code 2. */
export class SetupError extends Error {}

/** Describes anything thrown in one sentence. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Returns what lies behind an error, such as the system error of a failed `fetch`. */
export function causeOf(error: unknown): unknown {
  return error instanceof Error ? (error.cause ?? error) : error;
}

/** Returns the `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Returns undefined where `attempt` throws, for a step whose failure needs no explanation. */
export function ignoringErrors<Value>(attempt: () => Value): Value | undefined {
  try {
    return attempt();
  } catch {
    return undefined;
  }
}
