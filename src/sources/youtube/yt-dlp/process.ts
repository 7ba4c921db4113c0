import { spawn } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf } from '../../../base/errors';
import type { Environment } from '../../../base/world';
import { parseFailure, YtDlpError } from './errors';

const OUTPUT_LIMIT_MB = 32;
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

/**
 * Runs yt-dlp with no shell, and throws a `YtDlpError` if it fails. Past a limit, it ends with all the processes that
 * it started.
 * @param folder an empty folder for whatever it writes, whose size is watched
 */
export function runProgram(
  [program, ...args]: readonly [string, ...string[]],
  env: Environment,
  folder: string,
  timeoutMs: number,
): Promise<ProgramOutput> {
  const hasGroups = process.platform !== 'win32';
  const timers: NodeJS.Timeout[] = [];
  return new Promise<ProgramOutput>((resolve, reject) => {
    const child = spawn(program, args, {
      env: { ...withoutSecrets(env), XDG_CACHE_HOME: folder },
      stdio: ['ignore', 'pipe', 'pipe'],
      detached: hasGroups,
    });
    const stop = (failure: YtDlpError): void => {
      try {
        if (hasGroups && child.pid) process.kill(-child.pid, 'SIGKILL');
        else child.kill('SIGKILL');
      } catch {
        // It has just ended by itself.
      }
      child.stdout.destroy();
      child.stderr.destroy();
      reject(failure);
    };
    const checkSize = (bytes: number): void => {
      if (bytes > OUTPUT_LIMIT)
        stop(new YtDlpError('failed', `its output passed the limit of ${OUTPUT_LIMIT_MB} MB`));
    };
    timers.push(
      setTimeout(() => stop(new YtDlpError('timed-out', `after ${timeoutMs / 1000} s`)), timeoutMs),
    );
    timers.push(setInterval(() => checkSize(sizeOf(folder)), SIZE_CHECK_MS));

    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text: string) => checkSize((output.stdout += text).length));
    child.stderr
      .setEncoding('utf8')
      .on('data', (text: string) => (output.stderr = (output.stderr + text).slice(-STDERR_KEPT)));
    child.on('error', (error) =>
      reject(
        new YtDlpError('no-yt-dlp', `${program} could not be started: ${codeOf(error) ?? error.message}`),
      ),
    );
    child.on('close', (code) => (code === 0 ? resolve(output) : reject(parseFailure(output.stderr, code))));
  }).finally(() => timers.forEach(clearTimeout));
}
