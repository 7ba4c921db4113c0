import { createHash } from 'node:crypto';

/** Returns a short, stable hexadecimal hash of some strings. */
export function shortHash(length: number, ...parts: readonly string[]): string {
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, length);
}
