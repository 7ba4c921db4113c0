// Reads the bench with the real models, for the fit to learn from.
import { readFileSync } from 'node:fs';
import { parseLines, ROOT } from '../data.mjs';
import { makeContradictions } from '../made.mjs';
import { runMatch } from '../measure.mjs';
import { importParts } from '../parts.mjs';
import { keyOf } from '../score.mjs';

export const parts = await importParts([
  ...['decision', 'features', 'judge', 'logistic', 'similarity'].map(
    (name) => `match/judges/meaning/${name}`,
  ),
  'commands/match',
  'manual/load',
  'match/judges/words/ranking',
  'match/judges/words/verdicts',
  'match/results',
  'match/retrieve/candidates',
  'match/retrieve/indexes',
  'models/local',
  'run/config/load',
  'run/real-world',
]);

function open(bench) {
  const settings = parts.loadConfig(ROOT, bench.config);
  // The labels know only the claims that name an issue.
  settings.issues.required = true;
  const manual = parts.loadManual(bench.manual, settings.manual);
  const issues = JSON.parse(readFileSync(bench.issues, 'utf8'));
  return { indexes: parts.buildIndexes({ manual, issues, settings }), postOf: parts.postReader(settings) };
}

function prepared({ indexes, postOf }, set) {
  const labels = new Map(
    set.labels.filter(({ claim }) => claim).map((label) => [keyOf(label.item, label.claim), label]),
  );
  const labelOf = (index, claim) => labels.get(keyOf(set.items[index].id, claim.ref));
  const posts = set.items.map((item) => parts.retrieve(postOf(item), indexes));
  return { ...set, indexes, posts, labelOf };
}

/** Returns each set with its indexes, its posts' candidates, and the label for a post's index and a claim. */
export function realSets(bench) {
  return [bench, ...bench.others].flatMap((each) => {
    const opened = open(each);
    return each.sets.map((set) => ({ ...prepared(opened, set), isPublic: each !== bench }));
  });
}

/** Returns sets of real supports whose claim had a value, an order or a polarity changed. */
export function madeSets(bench) {
  const matched = bench.sets.map((set) => ({ ...set, results: runMatch(bench, set.itemsPath).results }));
  const originals = bench.sets.flatMap(({ labels }) => labels).filter(({ claim }) => claim);
  const changed = [];
  // In place of matching, this opens each changed manual while it exists, and notes which one a case is of.
  const made = makeContradictions(bench, matched, (copy, itemsPath) => {
    const items = parseLines(readFileSync(itemsPath, 'utf8'));
    changed.push({ opened: copy.manual !== bench.manual && open(copy), items });
    return { results: items.map(() => ({ matches: [] })) };
  });
  return changed.flatMap(({ opened, items }) => {
    const cases = made.splice(0, items.length);
    if (!opened || cases.length === 0) return [];
    const labels = cases.map(({ item, claim }) => ({
      ...originals.find((label) => keyOf(label.item, label.claim) === keyOf(item, claim)),
      stance: 'contradicts',
    }));
    const posts = new Map(cases.map(({ item }, index) => [item, { ...items[index], id: item }]));
    const claims = new Set(cases.map(({ claim }) => keyOf('', claim)));
    const set = prepared(opened, { name: `made ${cases[0].kind}`, items: [...posts.values()], labels });
    return [{ ...set, isMade: true, only: (claim) => claims.has(keyOf('', claim)) }];
  });
}
