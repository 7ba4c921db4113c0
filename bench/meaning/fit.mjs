// Fits src/match/judges/meaning/weights.json, and prints the figures of posts that each fit has not seen.
// Usage: node bench/meaning/fit.mjs --data DIR [--save]
import { writeFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { readBench, ROOT } from '../data.mjs';
import { fitLogistic } from '../logistic.mjs';
import { printTable } from '../measure.mjs';
import { holdsEvidence, score } from '../score.mjs';
import { madeSets, parts, realSets } from './cases.mjs';

const FOLDS = 5;
/** On the scale of each feature's spread. */
const SHRINKAGE = 3;
/** A public set is large and on other subjects, and made contradictions are easy. A related claim is half wrong. */
const COUNTS = { public: 0.2, made: 0.25, related: 0.5 };
const FIGURES = `precision useful recall quiet surfaced possiblePrecision possibleUseful
  contradictionsShown alarmPrecision safeSupport supportsCalled`.split(/\s+/);

const foldOf = (id) => createHash('sha256').update(String(id)).digest()[1] % FOLDS;

function weightOf({ isPublic, isMade }, label) {
  return (
    (isPublic ? COUNTS.public : isMade ? COUNTS.made : 1) * (label?.grade === 'related' ? COUNTS.related : 1)
  );
}

/** @param cases each `{ rows, truth, weight }`, with features by name */
function fit(cases) {
  const names = Object.keys(cases[0].rows[0]);
  const variance = (name) => {
    const mean = (of) => cases.reduce((sum, { rows }) => sum + of(rows[0][name]), 0) / cases.length;
    return mean((value) => value ** 2) - mean((value) => value) ** 2;
  };
  const weights = fitLogistic(
    cases.map((each) => ({ ...each, rows: each.rows.map((row) => [1, ...names.map((name) => row[name])]) })),
    [-5, ...names.map((name) => Number(name === 'words'))],
    [0, ...names.map((name) => SHRINKAGE * variance(name) + Number.EPSILON)],
  );
  return Object.fromEntries(
    ['base', ...names].map((name, index) => [name, Number(weights[index].toFixed(2))]),
  );
}

async function fitNearness(sets, models) {
  const cases = [];
  for (const set of sets) {
    const matcher = new parts.MeaningMatcher(set.words, models);
    for (const [index, post] of set.posts.entries()) {
      const study = set.words.study(post);
      const rows = new Map();
      for (const { weighed, nearness } of await matcher.near(study, study.byWords()))
        if (!weighed.refusal) rows.set(weighed.claim, [...(rows.get(weighed.claim) ?? []), nearness]);
      for (const [claim, ofClaim] of rows) {
        const label = set.labelOf(index, claim);
        cases.push({ rows: ofClaim, truth: label?.grade === 'evidence', weight: weightOf(set, label) });
      }
    }
  }
  return fit(cases);
}

/** Every short-listed claim of every post, with its label. */
function casesOf(set) {
  return set.hearings.flatMap(({ study, cases }, index) =>
    cases
      .map((heard) => ({
        set,
        study,
        heard,
        label: set.labelOf(index, heard.claim),
        fold: foldOf(set.items[index].id),
      }))
      .filter(({ label }) => label || !set.isMade),
  );
}

function fitRulings(cases) {
  const evidence = fit(
    cases
      .filter(({ set }) => !set.isMade)
      .map(({ set, study, heard, label }) => ({
        rows: heard.passages.map((passage) => parts.evidenceFeatures(passage, heard, study)),
        truth: label?.grade === 'evidence',
        weight: weightOf(set, label),
      })),
  );
  const alarms = cases.flatMap(({ set, study, heard, label }) => {
    const truth = label?.stance === 'contradicts';
    const isQuoted = ({ weighed: { start, end } }) =>
      label.quotes?.some((quote) => holdsEvidence(study.post.text.slice(start, end), quote)) ?? true;
    const rows = heard.passages
      .filter((passage) => !truth || isQuoted(passage))
      .map((passage) => {
        const odds = parts.logOdds(evidence, parts.evidenceFeatures(passage, heard, study));
        return parts.alarmFeatures(passage, heard, study, odds);
      });
    return rows.length > 0 ? [{ rows, truth, weight: weightOf(set, label) }] : [];
  });
  return { evidence, alarm: fit(alarms) };
}

function printFigures(sets, byFold) {
  const tallies = sets.map(({ hearings, items, labels }) => {
    const results = hearings.map(({ study, cases }, index) => {
      const { id } = items[index];
      return { id, ...study.conclude(cases.map((heard) => parts.ruleOn(heard, study, byFold[foldOf(id)]))) };
    });
    return score(results, labels);
  });
  const show = (tally) => (tally ? `${(tally[0] / tally[1]).toFixed(2)} (${tally.join('/')})` : '-');
  printTable([
    [`Cross-validated, ${FOLDS} folds`, ...sets.map(({ name }) => name)],
    ...FIGURES.map((figure) => [
      figure,
      // A made set has labels for its changed claims alone.
      ...tallies.map((tally, index) =>
        show(!sets[index].isMade || /Shown|safe/.test(figure) ? tally[figure] : undefined),
      ),
    ]),
  ]);
}

const { data, save } = parseArgs({ options: { data: { type: 'string' }, save: { type: 'boolean' } } }).values;
const bench = readBench(data);
const models = new parts.LocalModels(
  parts.realWorld(process.env, (_, line) => console.error(line), console.log),
);
try {
  const real = realSets(bench);
  const nearness = await fitNearness(real, models);
  const sets = [...real, ...madeSets(bench)];
  for (const set of sets)
    set.hearings = await new parts.MeaningMatcher(set.words, models, { nearness }).hearAll(
      set.posts,
      set.only,
    );
  const cases = sets.flatMap(casesOf);
  printFigures(
    sets,
    Array.from({ length: FOLDS }, (_, held) => fitRulings(cases.filter(({ fold }) => fold !== held))),
  );
  const weights = `${JSON.stringify({ nearness, ...fitRulings(cases) }, null, 2)}\n`;
  if (save) writeFileSync(join(ROOT, 'src/match/judges/meaning/weights.json'), weights);
  else console.log(weights);
} finally {
  models.close();
}
