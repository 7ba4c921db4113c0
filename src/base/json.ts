/** JSON on one line, with anything that `defuseCommands` would alter written as an escape instead. */
export function jsonLine(value: unknown): string {
  return JSON.stringify(value).replace(
    /#(?=#\[)|[\u007f-\u009f\u2028\u2029]/g,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
