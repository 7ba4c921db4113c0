import type { Reading, Window } from './reading';
import { pairsOf, type Part, type Target } from './targets';
import { SAME_WORDING } from './tuning';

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

function repeats(part: Part, window: Window, leastTerms: number): boolean {
  const words = part.tokens.filter(({ quantity, term }) => !quantity && term >= 0);
  const shared = words.filter(({ term }) => window.offers.get(term) === 1).length;
  if (words.length < leastTerms || shared < SAME_WORDING.words * words.length) return false;
  const pairs = pairsOf(words);
  const theirs = new Set(pairsOf(window.tokens.filter(({ quantity }) => !quantity)));
  return pairs.filter((pair) => theirs.has(pair)).length >= SAME_WORDING.order * pairs.length;
}

/** Whether a passage has nearly the words of a claim, or of a long sentence in it, in nearly their order. */
export function hasSameWording(target: Target, window: Window): boolean {
  return (
    repeats(target, window, SAME_WORDING.leastWords) ||
    target.parts.some((part) => repeats(part, window, SAME_WORDING.leastWordsOfPart))
  );
}
