// Reads a bench folder: manual/, issues.json, and NAME.items.jsonl with NAME.labels.jsonl for each set.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');
export const SAMPLE = join(ROOT, 'bench/sample');

const ITEMS = '.items.jsonl';

export const parseLines = (text) =>
  text
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => JSON.parse(line));

/** The half that errors may be studied on. The other one only checks. */
export const isForTuning = (id) => createHash('sha256').update(String(id)).digest()[0] % 2 === 0;

export function stop(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

function readSet(folder, name) {
  const [itemsPath, labelsPath] = [ITEMS, '.labels.jsonl'].map((ending) => join(folder, name + ending));
  const [items, labels] = [itemsPath, labelsPath].map((path) => {
    try {
      return parseLines(readFileSync(path, 'utf8'));
    } catch (error) {
      return stop(`${path} cannot be read as JSON lines (${error.message}).`);
    }
  });
  return { name, itemsPath, items, labels };
}

export function readBench(given = process.env.BENCH_DATA) {
  const folder = given ? resolve(given) : SAMPLE;
  const [manual, issues, ownConfig] = ['manual', 'issues.json', 'config.yaml'].map((name) =>
    join(folder, name),
  );
  const names = existsSync(manual) && existsSync(issues) ? readdirSync(folder).sort() : [];
  const sets = names
    .filter((name) => name.endsWith(ITEMS))
    .map((name) => readSet(folder, name.slice(0, -ITEMS.length)));
  if (sets.length === 0) {
    stop(`${folder} is no bench folder. It needs manual/, issues.json, NAME${ITEMS} and NAME.labels.jsonl.`);
  }
  const config = existsSync(ownConfig) ? ownConfig : join(ROOT, 'aurora-monitor/config.yaml');
  return { folder, manual, issues, config, sets };
}
