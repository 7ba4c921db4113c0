import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { parseLines, ROOT, stop } from './data.mjs';

/** Runs a script in a new process, so that its time includes start-up. */
export function measure(script, args, env = {}) {
  const started = performance.now();
  const child = spawnSync(
    process.execPath,
    ['-r', join(ROOT, 'bench/peak.cjs'), resolve(ROOT, script), ...args],
    {
      encoding: 'utf8',
      env: { ...process.env, ...env },
      maxBuffer: 2 ** 30,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    },
  );
  const seconds = (performance.now() - started) / 1000;
  if (child.status !== 0) stop(`${script} failed: ${child.error?.message ?? child.stderr}`);
  return { seconds, ...JSON.parse(child.output[3]), results: parseLines(child.stdout) };
}

/** Runs `match` on a file of items. Models are used only where `answers` names a folder for their answers. */
export const runMatch = ({ manual, issues, config, answers }, items, cli = 'action/cli.mjs') =>
  measure(
    cli,
    [
      'match',
      '--manual',
      manual,
      '--issues',
      issues,
      '--config',
      config,
      '--items',
      items,
      '--json',
      answers ? '--meaning' : '--no-meaning',
    ],
    { AURORA_MONITOR_MODEL_RESULTS: answers || '' },
  );

export function printTable(rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  for (const row of rows)
    console.log(
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('   ')
        .trimEnd(),
    );
  console.log();
}
