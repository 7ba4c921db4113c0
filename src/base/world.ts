import type { Log } from './log';

export type Environment = Readonly<Record<string, string | undefined>>;

/** Everything outside the program. The entry points build the real one; tests may pass their own. */
export interface World {
  env: Environment;
  /** The folder that configured paths are relative to. */
  cwd: string;
  /** The moment the run counts as happening. It does not advance during a run. */
  now: Date;
  fetch: typeof fetch;
  sleep: (milliseconds: number, signal?: AbortSignal) => Promise<void>;
  log: Log;
  /** Writes one result, and a line break, to standard output. */
  print: (text: string) => void;
}
