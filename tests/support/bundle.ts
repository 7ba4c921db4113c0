import { fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');

/** A test whose configuration asks for the models finds none, and has no hub to fetch them from. */
export const NO_MODELS = { AURORA_MONITOR_MODELS: join(ROOT, 'tests/no-models'), HF_ENDPOINT: 'none' };

const CODE_CACHE_ARGS = process.env.TEST_CODE_CACHE
  ? ['--require', join(import.meta.dirname, 'code-cache.cjs')]
  : [];

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A folder with the given files, removed when the test ends. */
export function tempFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'monitor-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

function collectOutput(child) {
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  return new Promise((done) => child.on('close', (code, signal) => done({ code, signal, ...output })));
}

function runInNewProcess(bundle, args, { cwd, env, input = '', onStart }) {
  const child = spawn(process.execPath, [...CODE_CACHE_ARGS, join(ROOT, 'action', bundle), ...args], {
    cwd,
    env: { TEST_CODE_CACHE: process.env.TEST_CODE_CACHE, ...env },
  });
  onStart?.(child);
  child.stdin.on('error', () => undefined).end(input);
  return collectOutput(child);
}

const idleProcesses = [];

function startWarmProcess() {
  const child = fork(join(import.meta.dirname, 'warm-process.cjs'), { env: {}, execArgv: [], silent: true });
  // It ends by itself when this process does, and must not keep this one alive.
  for (const handle of [child, child.channel, child.stdin, child.stdout, child.stderr]) handle.unref();
  return { child, crashed: collectOutput(child) };
}

async function runInWarmProcess(args, { cwd, env }) {
  const warm = idleProcesses.pop() ?? startWarmProcess();
  warm.child.send({ args, cwd, env });
  const answered = once(warm.child, 'message').then(([result]) => {
    idleProcesses.push(warm);
    return result;
  });
  return Promise.race([answered, warm.crashed]);
}

/** The variables that Node reads only as it starts. */
const STARTUP_VARIABLE = /^(?:NODE_|LC_|LANG$|TZ$)/;

/**
 * Runs a bundle with only the given environment, so that no real token or address can reach it.
 * A command runs in a warm process unless it needs its own. TEST_NEW_PROCESSES=1 gives every command its own.
 */
export function runBundle(bundle, args, { cwd = ROOT, env: given = {}, input, onStart } = {}) {
  const env = { PATH: process.env.PATH, ...NO_MODELS, ...given };
  const needsOwnProcess =
    process.env.TEST_NEW_PROCESSES ||
    onStart ||
    bundle !== 'cli.mjs' ||
    input ||
    Object.keys(env).some((name) => STARTUP_VARIABLE.test(name));
  return needsOwnProcess
    ? runInNewProcess(bundle, args, { cwd, env, input, onStart })
    : runInWarmProcess(args, { cwd, env });
}

export const cli = (args, options) => runBundle('cli.mjs', args, options);

export const jsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
