/** Each message is one line. Outside text is safe to pass: `createLog` defuses it. */
export interface Log {
  info: (message: string) => void;
  warn: (message: string) => void;
  error: (message: string) => void;
}

export type LogLevel = keyof Log;

/** Breaks up whatever an Actions runner would take for a workflow command, or a terminal for an escape. */
export function defuseCommands(text: string): string {
  return text
    .replace(/[^\P{Cc}\n\t]|[\u2028\u2029]/gu, ' ')
    .replace(/^([^\S\n]*):(?=:)/gm, '$1:\u200b')
    .replaceAll('##[', '##\u200b[');
}

/** Replaces each of the given secrets, wherever it stands in the text. */
export function redact(text: string, secrets: readonly string[]): string {
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}

export function createLog(write: (level: LogLevel, line: string) => void, secrets: readonly string[]): Log {
  const at =
    (level: LogLevel) =>
    (message: string): void =>
      write(level, defuseCommands(redact(message, secrets).replace(/\s+/g, ' ')));
  return { info: at('info'), warn: at('warn'), error: at('error') };
}

/** Returns a log that begins each line with a name. */
export function prefixed(log: Log, name: string): Log {
  const at = (level: keyof Log) => (message: string) => log[level](`${name}: ${message}`);
  return { info: at('info'), warn: at('warn'), error: at('error') };
}
