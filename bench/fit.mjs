// Proposes POINTS for src/match/tuning.ts: a logistic regression of the labels on the signals.
// Usage: node bench/fit.mjs [--data DIR]
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { readBench, ROOT } from './data.mjs';
import { holdsEvidence, keyOf } from './score.mjs';

const POINTS_PER_LOG_ODDS = 3.3;
const LOG_ODDS_AT_MEDIUM = 1;
const SHRINKAGE = 0.3;
/** A comment on a related claim is half as bad as one on an unrelated claim. */
const RELATED_WEIGHT = 0.5;
const ROUNDS = 15;
const LONGEST_STEP = 2;
const FOLDS = 4;

/** The bundles export nothing, so the matcher's parts are built on their own. */
async function importParts() {
  const folder = mkdtempSync(join(tmpdir(), 'monitor-fit-'));
  const outfile = join(folder, 'parts.cjs');
  const parts = [
    'retrieve/candidates',
    'index/indexes',
    'retrieve/reading',
    'judge/signals',
    'tuning',
    '../manual/load',
    '../run/config/load',
  ];
  const contents = parts.map((part) => `export * from './${part}';`).join('\n');
  await build({
    stdin: { contents, resolveDir: join(ROOT, 'src/match') },
    outfile,
    bundle: true,
    platform: 'node',
  });
  const { default: exported } = await import(pathToFileURL(outfile));
  rmSync(folder, { recursive: true });
  return exported;
}

const parts = await importParts();
const names = Object.keys(parts.POINTS);
const bench = readBench(parseArgs({ options: { data: { type: 'string' } } }).values.data);
const settings = parts.loadConfig(ROOT, bench.config);
const manual = parts.loadManual(bench.manual, settings.manual);
const indexes = parts.buildIndexes({
  manual,
  issues: JSON.parse(readFileSync(bench.issues, 'utf8')),
  settings,
});

/** One case for each post and claim, with the signals of each passage that could stand for it. */
function casesOf({ name, items, labels }) {
  const graded = new Map(
    labels.filter(({ claim }) => claim).map((label) => [keyOf(label.item, label.claim), label]),
  );
  const cases = new Map();
  items.forEach(({ id, title, text }, index) => {
    const reading = new parts.Reading({ title, text, byDeveloper: false }, indexes);
    for (const candidate of parts.findCandidates(reading)) {
      const key = keyOf(id, candidate.target.claim);
      const { grade, quotes = [] } = graded.get(key) ?? {};
      if (!cases.has(key)) cases.set(key, { set: name, fold: index % FOLDS, grade, all: [], quoted: [] });
      const signals = { base: 1, ...parts.measure(candidate, parts.estimate(candidate, reading), reading) };
      const row = names.map((signal) => signals[signal]);
      const { sentences } = candidate.window;
      const passage = text.slice(sentences[0].start, sentences.at(-1).end);
      cases.get(key).all.push(row);
      if (grade === 'evidence' && quotes.some((quote) => holdsEvidence(passage, quote)))
        cases.get(key).quoted.push(row);
    }
  });
  return [...cases.values()];
}

const dot = (weights, row) => row.reduce((sum, value, index) => sum + value * weights[index], 0);
const bestOf = (weights, rows) =>
  rows.reduce((one, other) => (dot(weights, other) > dot(weights, one) ? other : one));

/** Gauss-Jordan elimination, on rows that end with their right-hand side. */
function solve(rows) {
  rows.forEach((pivot, column) => {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[column] / pivot[column];
      pivot.forEach((value, index) => (row[index] -= factor * value));
    }
  });
  return rows.map((row, column) => row.at(-1) / row[column]);
}

/** Newton's method. Each round takes the passage that scores best so far, as the matcher does. */
function fit(cases) {
  let weights = names.map((name) => ({ base: -5, claimCovered: 4, sameTopic: 1 })[name] ?? 0);
  for (let round = 0; round < ROUNDS; round++) {
    const system = names.map((name, i) => {
      const shrinkage = name === 'base' ? 0 : SHRINKAGE;
      return [...names.map((_, j) => (i === j ? shrinkage : 0)), shrinkage * weights[i]];
    });
    for (const { grade, all, quoted } of cases) {
      const row = bestOf(weights, quoted.length > 0 ? quoted : all);
      const chance = 1 / (1 + Math.exp(-dot(weights, row)));
      const weight = grade === 'related' ? RELATED_WEIGHT : 1;
      row.forEach((value, i) => {
        row.forEach((other, j) => (system[i][j] += weight * chance * (1 - chance) * value * other));
        system[i][names.length] += weight * (chance - Number(grade === 'evidence')) * value;
      });
    }
    const step = solve(system);
    const scale = Math.min(1, LONGEST_STEP / Math.max(...step.map(Math.abs)));
    weights = weights.map((weight, index) => weight - scale * step[index]);
  }
  return weights;
}

const cases = bench.sets.flatMap(casesOf);
const named = Array.from({ length: FOLDS }, (_, held) => {
  const weights = fit(cases.filter(({ fold }) => fold !== held));
  return cases.filter(
    ({ fold, all }) => fold === held && dot(weights, bestOf(weights, all)) >= LOG_ODDS_AT_MEDIUM,
  );
}).flat();

console.log(`The signals alone, each post scored with points fitted without it (${FOLDS} folds):`);
for (const { name, labels } of bench.sets) {
  const ofSet = named.filter(({ set }) => set === name);
  const [right, wanted] = [ofSet, labels].map(
    (list) => list.filter(({ grade }) => grade === 'evidence').length,
  );
  console.log(`  ${name}: precision ${right}/${ofSet.length}, recall ${right}/${wanted}`);
}
console.log('\nexport const POINTS = {');
fit(cases).forEach((weight, index) => {
  const shift =
    names[index] === 'base' ? parts.THRESHOLDS.medium - POINTS_PER_LOG_ODDS * LOG_ODDS_AT_MEDIUM : 0;
  console.log(`  ${names[index]}: ${Number((POINTS_PER_LOG_ODDS * weight + shift).toFixed(1))},`);
});
console.log('};');
