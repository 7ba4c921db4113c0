// Compares the lines of `match --json` with labels. docs/matching.md defines each figure.

const LOW_MATCHES_SEEN = 3;
const LONGEST_QUOTE = 600;
const QUOTED_SHARE = 0.8;

export const keyOf = (item, claim) => JSON.stringify([item, claim.file, claim.line]);

const squeeze = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

export function holdsEvidence(quote, wanted) {
  const held = squeeze(quote);
  const words = wanted.split(/\s+/).map(squeeze).filter(Boolean);
  const found = words.filter((word) => held.includes(word));
  return quote.length <= LONGEST_QUOTE && found.length >= QUOTED_SHARE * words.length;
}

/** Gives `[right, of]` for each figure that has any cases, over the items that `results` answer. */
export function score(results, allLabels) {
  const tallies = {};
  const count = (figure, right) => {
    tallies[figure] ??= [0, 0];
    tallies[figure][0] += right ? 1 : 0;
    tallies[figure][1] += 1;
  };
  const resultOf = new Map(results.map((result) => [result.id, result]));
  const labels = allLabels.filter(({ item }) => resultOf.has(item));
  const graded = new Map(
    labels.filter(({ claim }) => claim).map((label) => [keyOf(label.item, label.claim), label]),
  );

  const named = new Map();
  const offered = new Set();
  for (const { id, matches } of results) {
    let lows = 0;
    for (const match of matches) {
      if (match.confidence !== 'low') named.set(keyOf(id, match.claim), match);
      else if (lows++ < LOW_MATCHES_SEEN) offered.add(keyOf(id, match.claim));
    }
  }

  for (const [key, { confidence, quote, stance }] of named) {
    const label = graded.get(key);
    const right = label?.grade === 'evidence';
    count('precision', right);
    count('useful', label?.grade);
    if (confidence === 'high') count('highPrecision', right);
    if (!right) continue;
    if (label.quotes?.length)
      count(
        'quote',
        label.quotes.some((wanted) => holdsEvidence(quote, wanted)),
      );
    if (stance === 'contradicts') count('contradictionPrecision', label.stance === 'contradicts');
    if (label.stance === 'contradicts') count('contradictionRecall', stance === 'contradicts');
  }
  for (const [key, { grade }] of graded) {
    if (grade !== 'evidence') continue;
    count('recall', named.has(key));
    count('surfaced', named.has(key) || offered.has(key));
  }
  for (const { item, kind, section, category } of labels) {
    if (!kind || kind === 'supports' || kind === 'contradicts') continue;
    const result = resultOf.get(item);
    count('quiet', result.route !== 'comment');
    if (kind === 'story' || kind === 'offtopic') count('skipped', result.route === 'skip');
    if (kind === 'triage') count('triaged', result.route === 'triage');
    if (kind !== 'triage' || result.route !== 'triage') continue;
    count('section', result.section?.file === section);
    count('category', result.category === category);
  }
  return tallies;
}
