/** Writes JSON on one line. Characters that `defuseCommands` would alter are written as escapes. */
export function jsonLine(value: unknown): string {
  return JSON.stringify(value).replace(
    /#(?=#\[)|[\u007f-\u009f\u2028\u2029]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
