import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { SetupError } from '../base/errors';
import { parseDay } from '../base/dates';
import { createLog, type LogLevel } from '../base/log';
import { fetchByEnvironment, proxySecrets } from '../http/proxy';
import { KEY_VARIABLE } from '../models/llm/settings';
import { SOURCE_TYPES } from '../sources/registry';
import type { Environment, World } from '../base/world';

const SHORTEST_SECRET = 6;

/** Returns the values that must stay out of logs and state. */
export function secretsIn(env: Environment): string[] {
  const names = [
    'GITHUB_TOKEN',
    'GH_TOKEN',
    'HF_TOKEN',
    KEY_VARIABLE,
    ...Object.values(SOURCE_TYPES).flatMap((type) => type.secrets ?? []),
  ];
  return [...names.map((name) => env[name]?.trim() ?? ''), ...proxySecrets(env)].filter(
    (value) => value.length >= SHORTEST_SECRET,
  );
}

/** Reads `--now` or `AURORA_MONITOR_NOW`. A time with no zone is UTC. */
export function parseNow(typed: string): Date {
  const parts = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/i.exec(
    typed.trim(),
  );
  const day = parts?.[1] && parseDay(parts[1]);
  const now = new Date(day ? `${day}T${parts[2] ?? '00:00'}${parts[3] ?? 'Z'}` : NaN);
  if (Number.isNaN(now.getTime())) {
    throw new SetupError(
      `"${typed}" is no ISO 8601 time; write --now or AURORA_MONITOR_NOW like 2026-03-01T08:00:00Z.`,
    );
  }
  return now;
}

/** Limits the heap to doubling between collections. V8 would let it grow fourfold, which wastes memory in a backfill. */
export function limitHeapGrowth(): void {
  setFlagsFromString('--heap-growing-percent=100');
}

/** Builds the real `World`. Its `now` is the clock's, which the entry point replaces where it is given another time. */
export function realWorld(
  env: Environment,
  writeLog: (level: LogLevel, line: string) => void,
  print: (text: string) => void,
): World {
  // Most runs end within seconds, too soon for V8's usual depth of inlining to repay its time and memory.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  // For the same reason it should optimise only the busier functions, and not inline `map`, `filter` and the like.
  // V8 complains of a flag that it lacks, so these two are set only for the one in Node 20.
  if (process.versions.v8.startsWith('11.3.'))
    setFlagsFromString('--interrupt-budget=150000 --no-turbo-inline-array-builtins');
  // Indexing a manual makes much short-lived garbage at once, so V8's nursery should reach its full size early.
  setFlagsFromString('--semi-space-growth-factor=16');
  // The manual's tokens live long, and V8 would conclude that those of posts do too, and fill the old heap with them.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // The HTTP parser of `fetch` is WebAssembly, and optimising it takes longer than all the parsing of a run.
  setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');
  return {
    env,
    cwd: process.cwd(),
    now: new Date(),
    fetch: fetchByEnvironment(env),
    sleep: (milliseconds, signal) => sleep(milliseconds, undefined, { signal }),
    log: createLog(writeLog, secretsIn(env)),
    print,
  };
}
