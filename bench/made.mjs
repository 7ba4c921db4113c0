// Real contradictions are few, so these are made: from each labelled support that draws a comment, by changing
// a value, an order or a polarity that its claim and its quote share, or by telling its quote as the old state.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { copyManual } from './data.mjs';
import { runMatch } from './measure.mjs';
import { keyOf } from './score.mjs';

const MARKER = /\W*\(unverified/i;
/** This matches a number that is not a version, a reference or a part of a name. */
const NUMBER = /(?<![\w.,#[{§-]|Section )\d+(?:,\d{3})*(?:\.\d+)?(?![.,]?\d|[\]}])/g;
const SWAPS = `before after, first last, more less, higher lower, highest lowest, minimum maximum, least most,
  increases decreases, increased reduced, above below, larger smaller, wider narrower, within beyond, up down,
  multiplied divided, always sometimes, faster slower, plus minus, include exclude, optional mandatory`
  .split(/,\s+/)
  .map((pair) => pair.split(' '))
  .flatMap((pair) => [pair, pair.toReversed()]);
const OLD_STATES = [
  (quote) => `Previously, ${quote}.`,
  (quote) => `Fixed a bug where ${quote}.`,
  (quote) => `It used to be that ${quote}, but not any more.`,
  (quote) => `${quote}. That is no longer the case.`,
];

const wordIn = (word) => new RegExp(`\\b${word}\\b`);
const replaceAt = (line, { 0: found, index }, by) =>
  line.slice(0, index) + by + line.slice(index + found.length);

/** Each of these returns a claim's line changed so that the quote contradicts it, or nothing. */
const CHANGES = {
  value(line, quote) {
    const quoted = quote.match(NUMBER) ?? [];
    const found = [...line.matchAll(NUMBER)].findLast(([digits]) => quoted.includes(digits));
    const value = Number(found?.[0].replaceAll(',', ''));
    return found && replaceAt(line, found, String(value < 4 ? value + 2 : Math.round(value * 0.7)));
  },
  order(line, quote) {
    const swap = SWAPS.find(([word]) => wordIn(word).test(line) && wordIn(word).test(quote));
    return swap && line.replace(wordIn(swap[0]), swap[1]);
  },
  polarity(line, quote) {
    const isQuoted = ({ 1: next }) => quote.toLowerCase().includes(next.slice(0, 5));
    const denial = [...line.matchAll(/(?:(?<=\bcan)not| not| no longer| never)(?= (?:be )?(\w+))/g)].find(
      isQuoted,
    );
    if (denial) return replaceAt(line, denial, '');
    const verb = [...line.matchAll(/\b(?:is|are|can|will|must|does)(?= (?:be |an? |the )?(\w+))/g)].find(
      isQuoted,
    );
    return verb && replaceAt(line, verb, `${verb[0]} not`);
  },
};

/** Changes a copy of the manual, once for each claim, and returns the supports that are now contradictions. */
function changeClaims(manual, supports, change) {
  const changed = new Set();
  return supports.filter(({ claim, quotes }) => {
    const path = join(manual, claim.file);
    const lines = readFileSync(path, 'utf8').split('\n');
    const line = lines[claim.line - 1];
    const statement = line.slice(0, Math.max(0, line.search(MARKER)));
    const made = !changed.has(keyOf('', claim)) && change(statement, quotes[0]);
    if (!made) return false;
    changed.add(keyOf('', claim));
    writeFileSync(path, lines.with(claim.line - 1, made + line.slice(statement.length)).join('\n'));
    return true;
  });
}

function asOldState({ post, quotes }, index) {
  const quote = quotes[0].replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase()).replace(/[.,:]$/, '');
  return { ...post, text: OLD_STATES[index % OLD_STATES.length](quote) };
}

const matchOn = (claim, { matches }) => matches.find((match) => keyOf('', match.claim) === keyOf('', claim));

function commentedSupports({ items, labels, results }) {
  return labels
    .filter(({ grade, stance, quotes }) => grade === 'evidence' && stance === 'supports' && quotes?.length)
    .flatMap((label) => {
      const index = items.findIndex(({ id }) => id === label.item);
      const { confidence = 'low' } = matchOn(label.claim, results[index]) ?? {};
      return confidence === 'low' ? [] : [{ ...label, post: items[index] }];
    });
}

/**
 * Returns each made contradiction with the match that it got, if any.
 * @param sets the bench's sets, each with the `results` of its unchanged posts
 * @param match runs the matcher
 */
export function makeContradictions(bench, sets, match = runMatch) {
  const supports = sets.flatMap(commentedSupports);
  const scratch = mkdtempSync(join(tmpdir(), 'monitor-made-'));
  const matchCases = (kind, manual, cases, postOf) => {
    const items = join(scratch, 'items.jsonl');
    writeFileSync(items, cases.map((each, id) => JSON.stringify({ ...postOf(each, id), id })).join('\n'));
    const { results } = match({ ...bench, manual }, items);
    return cases.map(({ item, claim }, index) => ({
      kind,
      item,
      claim,
      match: matchOn(claim, results[index]),
    }));
  };
  try {
    const changed = Object.entries(CHANGES).flatMap(([kind, change]) => {
      const manual = join(scratch, kind);
      copyManual(bench.manual, manual);
      return matchCases(kind, manual, changeClaims(manual, supports, change), ({ post }) => post);
    });
    const oneSentence = supports.filter(({ quotes }) => !/[.!?]\s|\n/.test(quotes[0]));
    return [...changed, ...matchCases('history', bench.manual, oneSentence, asOldState)];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Counts, for each kind, those not called `supports`, and those shown as `contradicts`, as `[right, of]`. */
export function scoreMade(made) {
  const tallies = {};
  for (const kind of new Set(made.map((each) => each.kind))) {
    const stances = made.filter((each) => each.kind === kind).map(({ match }) => match?.stance);
    tallies[`${kind}Safe`] = [stances.filter((stance) => stance !== 'supports').length, stances.length];
    tallies[`${kind}Shown`] = [stances.filter((stance) => stance === 'contradicts').length, stances.length];
  }
  return tallies;
}
