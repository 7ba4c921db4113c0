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
/** The pull of each weight towards zero, on the scale of each feature's spread. */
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

async function fitShortlist(sets, models) {
  const cases = [];
  for (const set of sets) {
    const vectors = await parts.embedClaims(set.indexes.claims.all, models);
    for (const [index, post] of set.posts.entries()) {
      const rows = new Map();
      const pairs = await parts.measurePairs(post, parts.assessClaims(post, true), vectors, models);
      for (const { assessment, features } of pairs) {
        const { claim } = assessment.candidate;
        if (!assessment.rejection) rows.set(claim, [...(rows.get(claim) ?? []), features]);
      }
      for (const [claim, ofClaim] of rows) {
        const label = set.labelOf(index, claim);
        cases.push({ rows: ofClaim, truth: label?.grade === 'evidence', weight: weightOf(set, label) });
      }
    }
  }
  return fit(cases);
}

/** Returns every shortlisted claim of every post, with its label. */
function casesOf(set) {
  return set.shortlists.flatMap(({ parsed, claims }, index) =>
    claims
      .map((listed) => ({
        ...listed,
        set,
        parsed,
        label: set.labelOf(index, listed.claim),
        fold: foldOf(set.items[index].id),
      }))
      .filter(({ label }) => label || !set.isMade),
  );
}

function fitDecisions(cases) {
  const evidence = fit(
    cases
      .filter(({ set }) => !set.isMade)
      .map(({ set, parsed, pairs, byWords, label }) => ({
        rows: pairs.map((pair) => parts.evidenceFeatures(pair, byWords, parsed)),
        truth: label?.grade === 'evidence',
        weight: weightOf(set, label),
      })),
  );
  const contradictions = cases.flatMap(({ set, parsed, pairs, byWords, label }) => {
    const truth = label?.stance === 'contradicts';
    const isQuoted = ({ passage: { start, end } }) =>
      label.quotes?.some((quote) => holdsEvidence(parsed.post.text.slice(start, end), quote)) ?? true;
    const rows = pairs
      .filter((pair) => !truth || isQuoted(pair))
      .map((pair) => {
        const odds = parts.logOdds(evidence, parts.evidenceFeatures(pair, byWords, parsed));
        return parts.contradictionFeatures(pair, byWords, parsed, odds);
      });
    return rows.length > 0 ? [{ rows, truth, weight: weightOf(set, label) }] : [];
  });
  return { evidence, contradiction: fit(contradictions) };
}

function printFigures(sets, byFold) {
  const tallies = sets.map(({ shortlists, items, labels }) => {
    const results = shortlists.map(({ parsed, claims }, index) => {
      const { id } = items[index];
      const decided = claims.map((listed) => parts.decideClaim(listed, parsed, byFold[foldOf(id)]));
      return { id, ...parts.resultOf(parts.judgementOf(decided, parsed, 'meaning', {}), parsed) };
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
  const shortlist = await fitShortlist(real, models);
  const sets = [...real, ...madeSets(bench)];
  for (const set of sets)
    set.shortlists = await new parts.MeaningJudge(set.indexes, models, { shortlist }).readShortlists(
      set.posts,
      set.only,
    );
  const cases = sets.flatMap(casesOf);
  printFigures(
    sets,
    Array.from({ length: FOLDS }, (_, held) => fitDecisions(cases.filter(({ fold }) => fold !== held))),
  );
  const weights = `${JSON.stringify({ shortlist, ...fitDecisions(cases) }, null, 2)}\n`;
  if (save) writeFileSync(join(ROOT, 'src/match/judges/meaning/weights.json'), weights);
  else console.log(weights);
} finally {
  models.close();
}
