import { createHash } from 'node:crypto';

export const digest = (bytes, algorithm = 'sha256', encoding = 'hex') =>
  createHash(algorithm).update(bytes).digest(encoding);

/** A world that records its log and its waits, and does not wait. */
export function worldWith(env) {
  const [lines, waits] = [[], []];
  const note = (line) => lines.push(line);
  return {
    env,
    cwd: '/',
    now: new Date('2026-03-01T08:00:00Z'),
    fetch,
    sleep: async (milliseconds) => void waits.push(milliseconds),
    log: { info: note, warn: note, error: note },
    lines,
    waits,
  };
}
