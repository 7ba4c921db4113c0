import type { Reading, Window } from './reading';
import { NO_TERM } from './text/vocabulary';
import type { Token } from './text/tokens';
import { PASSAGES } from './tuning';
import type { Passage } from './types';
import { compareVersions, versionIn } from './versions';

const LEADING_WORDS = new Set(['a', 'an', 'the', 'no', 'not', 'if', 'when', 'any']);
const TRAILING_WORDS = 4;
const LONGEST_GAP = 12;

/** In text that runs on, the stretch that is densest in shared terms, since a video's link opens at its start. */
export function evidenceTokens(window: Window, isShared: (term: number) => boolean): Token[] {
  const { tokens, sentences } = window;
  const [opensAnywhere, endsAnywhere] = [sentences[0]?.runOn, sentences.at(-1)?.runOn];
  if (!opensAnywhere && !endsAnywhere) return tokens;
  const places = tokens.flatMap(({ term }, index) => (term !== NO_TERM && isShared(term) ? [index] : []));
  const repeats = (index: number): boolean =>
    places.some((other) => other !== index && tokens[other]?.term === tokens[index]?.term);
  const isStray = (edge = 0, inner = edge): boolean =>
    Math.abs(edge - inner) > (repeats(edge) ? 3 : LONGEST_GAP);
  while (places.length > 2 && isStray(places[0], places[1])) places.shift();
  while (places.length > 2 && isStray(places.at(-1), places.at(-2))) places.pop();
  let first = opensAnywhere ? (places[0] ?? 0) : 0;
  while (first > 0 && (LEADING_WORDS.has(tokens[first - 1]?.plain ?? '') || tokens[first - 1]?.quantity))
    first--;
  return tokens.slice(
    first,
    endsAnywhere ? (places.at(-1) ?? tokens.length) + 1 + TRAILING_WORDS : undefined,
  );
}

const postVersions = new WeakMap<Reading, string | undefined>();

function versionOfPost(reading: Reading): string | undefined {
  const { title, text } = reading.post;
  if (!postVersions.has(reading)) postVersions.set(reading, versionIn(title) ?? versionIn(text));
  return postVersions.get(reading);
}

export function passageOf(reading: Reading, window: Window, tokens: readonly Token[]): Passage {
  const [opening, closing] = [window.sentences[0], window.sentences.at(-1)];
  const start = (opening?.runOn ? tokens[0]?.start : opening?.start) ?? 0;
  const end = (closing?.runOn ? tokens.at(-1)?.end : closing?.end) ?? start;
  const quote = reading.post.text.slice(start, Math.min(end, start + PASSAGES.longestQuote));
  // A line of a changes list that recalls an older version is still about the list's own.
  const named = [versionIn(quote), versionIn(reading.post.title)].filter((version) => version !== undefined);
  const version = named.sort(compareVersions).at(-1) ?? versionOfPost(reading);
  if (version === undefined) return { quote, start, laterVersion: false };
  const baseline = reading.knowledge.settings.manual.version;
  return {
    quote,
    start,
    version,
    laterVersion: baseline !== undefined && compareVersions(version, baseline) > 0,
  };
}
