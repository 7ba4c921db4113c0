// Picks out the sentences that state a fact about the manual's subject.
import type { Hit } from '../../../retrieve/corpus';
import { hitsOf, type ParsedPost, type ParsedSentence, type Window } from '../../../retrieve/parsed-post';
import { CHANGE_WORDS, RULE_WORDS } from '../../../text/english';
import type { Token } from '../../../text/tokens';
import { PASSAGES } from '../../../tuning';
import { isChatter } from '../chatter';
import { otherEdition } from '../editions';
import { quotedWindow } from '../passage';
import { doubtAbout } from '../stance/doubt';
import { isAside } from './asides';
import { coverageOf } from './coverage';
import { COVERAGE, NEWS } from './tuning';

const isRuleLike = ({ plain, quantity }: Token): boolean =>
  quantity ? quantity.value !== 1 : RULE_WORDS.has(plain);

/** Returns how much a sentence looks like a rule of the subject, from 0 to 1. It is the mean of five signs. */
export function substanceOf({ tokens, names, credits }: ParsedSentence, { title }: ParsedPost): number {
  const signs =
    Math.min(1, names.length / 2) +
    Math.min(1, title.terms.filter((term) => credits.has(term)).length / 2) +
    Number(tokens.some(({ quantity }) => quantity && quantity.value !== 1)) +
    Number(tokens.some(({ plain }) => RULE_WORDS.has(plain) || CHANGE_WORDS.has(plain))) +
    Number(!tokens.some(({ plain }) => plain === 'i' || plain === 'my'));
  return signs / 5;
}

/** @param shared how many terms the sentence shares with its nearest statement */
function isOnTopic(
  sentence: ParsedSentence,
  nearest: Hit | undefined,
  shared: number,
  parsed: ParsedPost,
): boolean {
  const { title, post } = parsed;
  const signs = [
    shared >= 2,
    shared >= 3,
    (nearest?.similarity ?? 0) >= NEWS.onTopic,
    sentence.names.length > 0,
    title.names.length > 0,
    post.byDeveloper && shared + sentence.names.length + title.names.length > 0,
    post.byDeveloper && sentence.tokens.some(({ plain, quantity }) => quantity ?? CHANGE_WORDS.has(plain)),
  ];
  return signs.filter(Boolean).length >= NEWS.leastSigns;
}

/** Returns the window in which a sentence tells how the subject works, or nothing if it does not. */
export function factWindow(sentence: ParsedSentence, parsed: ParsedPost): Window | undefined {
  const [nearest] = hitsOf(sentence, parsed);
  const terms = nearest ? parsed.indexes.corpus.termsIn(nearest.entry) : [];
  const shared = terms.filter((term) => sentence.credits.has(term)).length;
  if (!isOnTopic(sentence, nearest, shared, parsed)) return undefined;
  const { index, runOn, paragraph } = sentence;
  const goesOn = runOn && parsed.sentences[index + 1]?.paragraph === paragraph;
  const window = parsed.window(index, goesOn ? index + 1 : index);
  // Narration, and a remark that only names one of the subject's things, say nothing of how those work.
  const isSlight = runOn || (!parsed.post.byDeveloper && shared < 2);
  return isSlight && !window.tokens.some(isRuleLike) ? undefined : window;
}

/** Whether the author asserts a sentence, of this edition and in their own right. */
export const isAssertion = (sentence: ParsedSentence, window: Window, parsed: ParsedPost): boolean =>
  !isAside(sentence, parsed) &&
  !isChatter(parsed, sentence) &&
  !doubtAbout(parsed, sentence, window.tokens) &&
  !otherEdition(parsed, sentence) &&
  !parsed.citesManual(window);

/**
 * Returns the window to quote for a fact. A rule seldom fits one sentence, so the quote of a new one goes on while
 * the manual lacks what follows too.
 * @param quoted the indexes of the sentences that are evidence on a claim already
 */
export function widen(
  window: Window,
  isNew: boolean,
  parsed: ParsedPost,
  quoted: ReadonlySet<number>,
): Window {
  if (window.sentences[0]?.runOn) return window;
  let wide = quoted.has(window.first - 1) ? window : quotedWindow(parsed, window);
  if (!isNew) return wide;
  for (const next of parsed.sentences.slice(window.last + 1, wide.first + PASSAGES.mostSentences)) {
    const goesOn =
      next.paragraph === wide.sentences.at(-1)?.paragraph || parsed.post.text[wide.end - 1] === ':';
    if (!goesOn || quoted.has(next.index) || next.runOn || next.end - wide.start > NEWS.longestQuote) break;
    if (isAside(next, parsed) || doubtAbout(parsed, next, next.tokens)) break;
    if (coverageOf(next, parsed) >= COVERAGE.ofSentence) break;
    wide = parsed.window(wide.first, next.index);
  }
  return wide;
}
