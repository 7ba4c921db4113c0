import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');

/** A test whose configuration asks for the models finds none, and has no hub to fetch them from. */
export const NO_MODELS = { AURORA_MONITOR_MODELS: join(ROOT, 'tests/no-models'), HF_ENDPOINT: 'none' };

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

/** Runs a bundle with only the given environment, so that no real token or address can reach it. */
export function runBundle(bundle, args, { cwd = ROOT, env = {}, input = '', onStart } = {}) {
  const child = spawn(process.execPath, [join(ROOT, 'action', bundle), ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...NO_MODELS, ...env },
  });
  onStart?.(child);
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  child.stdin.on('error', () => undefined).end(input);
  return new Promise((done) => child.on('close', (code, signal) => done({ code, signal, ...output })));
}

export const cli = (args, options) => runBundle('cli.mjs', args, options);

export const jsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
