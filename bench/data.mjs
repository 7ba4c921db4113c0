// Reads a bench folder: manual/, issues.json, and NAME.items.jsonl with NAME.labels.jsonl for each set.
// NAME.news.jsonl is optional. Each folder under public/ is a bench of the same form, with a manual of its own.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '..');
export const PRESET = 'aurora-monitor/config.yaml';
export const SAMPLE = join(ROOT, 'bench/sample');

const ITEMS = '.items.jsonl';

export const parseLines = (text) =>
  text
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => JSON.parse(line));

/** Whether a post is in the half whose errors may be studied. The other half is only for checking. */
export const isForTuning = (id) => createHash('sha256').update(String(id)).digest()[0] % 2 === 0;

export function stop(message) {
  console.error(`error: ${message}`);
  process.exit(2);
}

/** Makes a copy that can be changed, even where the original is read-only. */
export function copyManual(from, to) {
  for (const page of readdirSync(from, { recursive: true }).filter((name) => name.endsWith('.md'))) {
    mkdirSync(dirname(join(to, page)), { recursive: true });
    writeFileSync(join(to, page), readFileSync(join(from, page)));
  }
}

function readSet(folder, name) {
  const paths = [ITEMS, '.labels.jsonl', '.news.jsonl'].map((ending) => join(folder, name + ending));
  const [itemsPath, , newsPath] = paths;
  const [items, labels, news] = paths.map((path) => {
    if (path === newsPath && !existsSync(path)) return [];
    try {
      return parseLines(readFileSync(path, 'utf8'));
    } catch (error) {
      return stop(`${path} cannot be read as JSON lines (${error.message}).`);
    }
  });
  return { name, itemsPath, items, labels, news };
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
  const config = existsSync(ownConfig) ? ownConfig : join(ROOT, PRESET);
  const publicFolder = join(folder, 'public');
  const others = existsSync(publicFolder)
    ? readdirSync(publicFolder).map((name) => readBench(join(publicFolder, name)))
    : [];
  return { folder, manual, issues, config, sets, others };
}
