import type { Reading, Window } from './reading';
import type { Part, Target } from './targets';
import type { Token } from './text/tokens';
import { NO_TERM } from './text/vocabulary';
import { CREDIT, SAME_WORDING } from './tuning';

const ADDRESS = /https?:\/\/\S+/gi;
const CITING =
  /\b(?:(?:manual|handbook) (?:says|states|claims|reads|has it|puts it)|(?:according to|from|quoting|per|in) the (?:[\w-]+ )?manual\b(?! \w*(?:mode|control|setting|option|override))|\(unverified\b)/i;

const bare = (address: string): string => address.toLowerCase().replace(/^https?:\/\/(www\.)?/, '');

function isManual(address: string, { knowledge }: Reading): boolean {
  const { urls } = knowledge.settings.manual;
  return urls.length > 0 ? urls.some((url) => bare(address).startsWith(bare(url))) : /manual/i.test(address);
}

/** Whether the post links to the manual from somewhere that its text does not show. */
export function hidesManualLink(reading: Reading): boolean {
  const { links = [], text } = reading.post;
  return links.some((link) => isManual(link, reading) && !text.includes(link));
}

const CITATION_REACH = 300;

/** Whether a passage, or the text beside it, names the manual as its source or links to it. */
export function citesManual(reading: Reading, { first, last }: Window): boolean {
  const { sentences, post } = reading;
  const [start = 0, end = 0] = [sentences[first]?.start, sentences[last]?.end];
  const before = post.text.slice(Math.max(0, start - CITATION_REACH), start);
  const after = post.text.slice(end, end + CITATION_REACH);
  if (!/manual|handbook|unverified|http/i.test(before + post.text.slice(start, end) + after)) return false;
  // A line that leads in, or a link on the next line, belongs to the passage too.
  const lead = /(?:^|\n)([^\n]*(?::|https?:\S*)\s*\n)?[^\n]*$/.exec(before)?.[0] ?? '';
  const trail = /^[^\n]*(?:\s*[^\n]{0,20}https?:\S*)?/.exec(after)?.[0] ?? '';
  const text = lead + post.text.slice(start, end) + trail;
  return CITING.test(text) || (text.match(ADDRESS) ?? []).some((address) => isManual(address, reading));
}

const wordsOf = (tokens: readonly Token[]): number[] =>
  tokens.filter(({ quantity, term }) => !quantity && term !== NO_TERM).map(({ term }) => term);

/** Neighbouring terms, in either order, since "hit chance" is "chance to hit". */
const pairsOf = (terms: readonly number[]): string[] =>
  terms.slice(1).map((term, index) => [term, terms[index]].sort().join());

function repeats(part: Part, window: Window, least: typeof SAME_WORDING.ofClaim): boolean {
  const words = wordsOf(part.tokens);
  const isShared = (term = NO_TERM): boolean => (window.offers.get(term) ?? 0) > CREDIT.synonym;
  // With another first word, the same formula or phrase is usually about something else.
  if (words.length < least.leastWords || !isShared(words[0])) return false;
  if (words.filter(isShared).length < least.words * words.length) return false;
  const [ours, theirs] = [pairsOf(words), new Set(pairsOf(wordsOf(window.tokens)))];
  return ours.filter((pair) => theirs.has(pair)).length >= least.order * ours.length;
}

/** Whether a passage has nearly the words of a claim, or of a long sentence in it, in nearly their order. */
export function hasSameWording(target: Target, window: Window): boolean {
  return (
    repeats(target, window, SAME_WORDING.ofClaim) ||
    target.parts.some((part, index) =>
      repeats(part, window, index < target.leadParts ? SAME_WORDING.ofClaim : SAME_WORDING.ofSentence),
    )
  );
}
