// Proposes POINTS for src/match/tuning.ts: a logistic regression of the labels on the signals.
// Usage: node bench/fit.mjs [--data DIR]
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { readBench, ROOT } from './data.mjs';
import { bestOf, dot, fitLogistic } from './logistic.mjs';
import { importParts } from './parts.mjs';
import { holdsEvidence, keyOf } from './score.mjs';

const POINTS_PER_LOG_ODDS = 3.3;
const LOG_ODDS_AT_MEDIUM = 1;
const SHRINKAGE = 0.3;
/** A comment on a related claim is half as bad as one on an unrelated claim. */
const RELATED_WEIGHT = 0.5;
const FOLDS = 4;

const parts = await importParts([
  'match/retrieve/candidates',
  'match/retrieve/indexes',
  'match/judges/words/assessment',
  'match/tuning',
  'manual/load',
  'run/config/load',
]);
const names = Object.keys(parts.POINTS);
const bench = readBench(parseArgs({ options: { data: { type: 'string' } } }).values.data);
const settings = parts.loadConfig(ROOT, bench.config);
const manual = parts.loadManual(bench.manual, settings.manual);
const indexes = parts.buildIndexes({
  manual,
  issues: JSON.parse(readFileSync(bench.issues, 'utf8')),
  settings,
});

/** Returns one case for each post and claim, with the signals of each passage that could stand for it. */
function casesOf({ name, items, labels }) {
  const graded = new Map(
    labels.filter(({ claim }) => claim).map((label) => [keyOf(label.item, label.claim), label]),
  );
  const cases = new Map();
  items.forEach(({ id, title, text }, index) => {
    const { parsed, candidates } = parts.retrieve({ title, text, byDeveloper: false }, indexes);
    for (const candidate of candidates) {
      const key = keyOf(id, candidate.claim.ref);
      const { grade, quotes = [] } = graded.get(key) ?? {};
      if (!cases.has(key)) cases.set(key, { set: name, fold: index % FOLDS, grade, all: [], quoted: [] });
      const signals = { base: 1, ...parts.fullScore(parts.quickScore(candidate, parsed), parsed).signals };
      const row = names.map((signal) => signals[signal]);
      const passage = text.slice(candidate.window.start, candidate.window.end);
      cases.get(key).all.push(row);
      if (grade === 'evidence' && quotes.some((quote) => holdsEvidence(passage, quote)))
        cases.get(key).quoted.push(row);
    }
  });
  return [...cases.values()];
}

function fit(cases) {
  return fitLogistic(
    cases.map(({ grade, all, quoted }) => ({
      rows: quoted.length > 0 ? quoted : all,
      truth: grade === 'evidence',
      weight: grade === 'related' ? RELATED_WEIGHT : 1,
    })),
    names.map((name) => ({ base: -5, claimCovered: 4, sameTopic: 1 })[name] ?? 0),
    names.map((name) => (name === 'base' ? 0 : SHRINKAGE)),
  );
}

const cases = bench.sets.flatMap(casesOf);
const commented = Array.from({ length: FOLDS }, (_, held) => {
  const weights = fit(cases.filter(({ fold }) => fold !== held));
  return cases.filter(
    ({ fold, all }) => fold === held && dot(weights, bestOf(weights, all)) >= LOG_ODDS_AT_MEDIUM,
  );
}).flat();

console.log(`The signals alone, each post scored with points fitted without it (${FOLDS} folds):`);
for (const { name, labels } of bench.sets) {
  const ofSet = commented.filter(({ set }) => set === name);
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
