/** Wrong usage, configuration or state, found before any write. Ends the command with exit code 2. */
export class SetupError extends Error {}

/** Describes anything thrown in one sentence. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}
