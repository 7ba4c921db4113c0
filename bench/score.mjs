// Compares the lines of `match --json` with labels. docs/reference/quality.md defines the main figures.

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

/** Counts how well the triage rows of a post find its passages that are news. */
function countNews(count, rows, news) {
  const overlap = (row, { start, end }) => row.start < end && start < row.start + row.quote.length;
  const found = rows.map((row) => [row, news.find((passage) => overlap(row, passage))]);
  for (const [{ category, section }, passage] of found) {
    count('newsPrecision', passage);
    if (passage) count('newsSection', passage.files.includes(section?.file));
    if (category === 'correction') count('correctionPrecision', passage?.category === 'correction');
  }
  if (news.length > 0)
    count(
      'newsRecall',
      found.some(([, passage]) => passage),
    );
}

/** Returns `[right, of]` for each figure that has any cases, over the items that `results` answer. */
export function score(results, allLabels, allNews = []) {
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

  const commented = new Map();
  const possible = new Map();
  const shownLow = new Set();
  for (const { id, matches } of results) {
    let lows = 0;
    for (const match of matches) {
      const key = keyOf(id, match.claim);
      (match.confidence === 'low' ? possible : commented).set(key, match);
      if (match.confidence === 'low' && lows++ < LOW_MATCHES_SEEN) shownLow.add(key);
    }
  }

  for (const [key, { confidence, quote, stance }] of commented) {
    const label = graded.get(key);
    const right = label?.grade === 'evidence';
    count('precision', right);
    count('useful', label?.grade);
    if (confidence === 'high') count('highPrecision', right);
    if (stance === 'contradicts') count('alarmPrecision', label?.stance === 'contradicts');
    if (!right) continue;
    if (stance === 'supports') count('safeSupport', label.stance !== 'contradicts');
    if (label.stance === 'supports') count('supportsCalled', stance === 'supports');
    if (label.quotes?.length)
      count(
        'quote',
        label.quotes.some((wanted) => holdsEvidence(quote, wanted)),
      );
    if (stance === 'contradicts') count('contradictionPrecision', label.stance === 'contradicts');
    if (label.stance === 'contradicts') count('contradictionRecall', stance === 'contradicts');
  }
  for (const key of possible.keys()) {
    count('possiblePrecision', graded.get(key)?.grade === 'evidence');
    count('possibleUseful', graded.get(key)?.grade);
  }
  for (const [key, { grade, stance }] of graded) {
    if (grade !== 'evidence') continue;
    if (stance === 'contradicts')
      count('contradictionsShown', (commented.get(key) ?? possible.get(key))?.stance === 'contradicts');
    count('recall', commented.has(key));
    count('surfaced', commented.has(key) || shownLow.has(key));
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
  for (const { item, news } of allNews) {
    if (resultOf.has(item)) countNews(count, resultOf.get(item).triage ?? [], news);
  }
  return tallies;
}
