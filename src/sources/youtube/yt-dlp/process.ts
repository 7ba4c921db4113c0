import { spawn } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../../../base/errors';
import type { Environment } from '../../../base/world';

export const OUTPUT_LIMIT_MB = 32;
const OUTPUT_LIMIT = OUTPUT_LIMIT_MB * 1024 * 1024;
const STDERR_KEPT = 64 * 1024;
const SIZE_CHECK_MS = 250;

// Python, its certificates and its packages need more of the environment than a list could name.
const SECRET_NAME =
  /token|secret|key|pass|credential|auth|cookie|session|webhook|(?:^|_)pat$|^(?:input|actions|github|gh|aws|reddit|discord)_/i;
const ADDRESS_WITH_LOGIN = /:\/\/[^/\s]{0,500}@/;
/** yt-dlp needs the runner's proxy, including its login. */
const PROXY_NAME = /^https?_proxy$/i;

export type ProgramOutput = Record<'stdout' | 'stderr', string>;

type ProgramResult =
  | ({ kind: 'exited'; code: number | null } & ProgramOutput)
  | { kind: 'not-started'; cause: string }
  | { kind: 'timed-out' | 'too-large' };

interface RunOptions {
  env: Environment;
  timeoutMs: number;
  /** An empty folder for whatever it writes, whose size is watched. */
  folder: string;
}

function withoutSecrets(env: Environment): Environment {
  return Object.fromEntries(
    Object.entries(env).filter(
      ([name, value]) =>
        PROXY_NAME.test(name) || (!SECRET_NAME.test(name) && !ADDRESS_WITH_LOGIN.test(value ?? '')),
    ),
  );
}

function sizeOf(folder: string): number {
  const sizeOfFile = (name: string): number =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.size ?? 0;
  return readdirSync(folder).reduce((total, name) => total + sizeOfFile(name), 0);
}

/** Runs a program with no shell. Past a limit, it ends with all the processes that it started. */
export function runProgram(
  program: string,
  args: readonly string[],
  options: RunOptions,
): Promise<ProgramResult> {
  const { env, timeoutMs, folder } = options;
  return new Promise((resolve) => {
    const hasGroups = process.platform !== 'win32';
    const child = spawn(program, args, {
      env: { ...withoutSecrets(env), XDG_CACHE_HOME: folder },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: hasGroups,
    });
    const finish = (result: ProgramResult): void => {
      clearTimeout(timer);
      clearInterval(sizeCheck);
      resolve(result);
    };
    const stop = (kind: 'timed-out' | 'too-large'): void => {
      try {
        if (hasGroups && child.pid) process.kill(-child.pid, 'SIGKILL');
        else child.kill('SIGKILL');
      } catch {
        // It has just ended by itself.
      }
      child.stdout.destroy();
      child.stderr.destroy();
      finish({ kind });
    };
    const timer = setTimeout(() => stop('timed-out'), timeoutMs);
    const sizeCheck = setInterval(() => {
      if (sizeOf(folder) > OUTPUT_LIMIT) stop('too-large');
    }, SIZE_CHECK_MS);

    const output: Buffer[] = [];
    let size = 0;
    let stderr = '';
    child.stdout.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > OUTPUT_LIMIT) stop('too-large');
      else output.push(chunk);
    });
    child.stderr
      .setEncoding('utf8')
      .on('data', (text: string) => (stderr = (stderr + text).slice(-STDERR_KEPT)));
    child.on('error', (error) => finish({ kind: 'not-started', cause: codeOf(error) ?? error.message }));
    child.on('close', (code) =>
      finish({ kind: 'exited', code, stdout: Buffer.concat(output).toString(), stderr }),
    );
  });
}
