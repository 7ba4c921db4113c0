import { isChatter } from '../chatter';
import type { Hit } from '../../../retrieve/corpus';
import { citesManual } from '../../../cites-manual';
import { quotedWindow } from '../passage';
import { otherEdition } from '../editions';
import { doubtAbout } from '../stance/doubt';
import type { ParsedPost, ParsedSentence, Window } from '../../../retrieve/parsed-post';
import { CHANGE_WORDS, RULE_WORDS } from '../../../text/english';
import type { Token } from '../../../text/tokens';
import { isAside } from './asides';
import { type Dispute, disputeOf } from '../statements';
import { coverageOf } from './coverage';
import { PASSAGES } from '../../../tuning';
import { COVERAGE, TRIAGE } from './tuning';

interface Likely {
  sentence: ParsedSentence;
  /** From 0 to 1: how much it looks like a rule of the subject. */
  substance: number;
}

/** A statement that is about the manual's subject, which the manual may lack. */
export interface News extends Likely {
  window: Window;
  nearest: Hit | undefined;
  /** Where it disagrees with a verified statement. */
  against: Dispute | undefined;
}

const soundsLikeRule = ({ plain, quantity }: Token): boolean =>
  quantity ? quantity.value !== 1 : RULE_WORDS.has(plain);

function substanceOf({ tokens, names, credits }: ParsedSentence, { title }: ParsedPost): number {
  const signs = [
    Math.min(1, names.length / 2),
    Math.min(1, title.terms.filter((term) => credits.has(term)).length / 2),
    Number(tokens.some(({ quantity }) => quantity && quantity.value !== 1)),
    Number(tokens.some(({ plain }) => RULE_WORDS.has(plain) || CHANGE_WORDS.has(plain))),
    Number(!tokens.some(({ plain }) => plain === 'i' || plain === 'my')),
  ];
  return signs.reduce((sum, sign) => sum + sign) / signs.length;
}

function sharedWith(hit: Hit | undefined, { credits }: ParsedSentence): number {
  return hit?.entry.terms.filter((term) => credits.has(term)).length ?? 0;
}

function isOnTopic(parsed: ParsedPost, sentence: ParsedSentence, nearest: Hit | undefined): boolean {
  const shared = sharedWith(nearest, sentence);
  const isAnchored = shared > 0 || sentence.names.length > 0 || parsed.title.names.length > 0;
  const signs = [
    shared >= 2,
    shared >= 3,
    (nearest?.similarity ?? 0) >= TRIAGE.leastSimilarity,
    sentence.names.length > 0,
    parsed.title.names.length > 0,
    parsed.post.byDeveloper && isAnchored,
    parsed.post.byDeveloper &&
      sentence.tokens.some(({ plain, quantity }) => quantity ?? CHANGE_WORDS.has(plain)),
  ];
  return signs.filter(Boolean).length >= TRIAGE.leastSigns;
}

/** The sentences that are worth a closer look, most substantial first. */
export function likelyNews(parsed: ParsedPost, taken: ReadonlySet<number>): Likely[] {
  return parsed.sentences
    .filter(({ index, terms, asks }) => !taken.has(index) && !asks && terms.length >= TRIAGE.leastTerms)
    .map((sentence) => ({ sentence, substance: substanceOf(sentence, parsed) }))
    .sort((one, other) => other.substance - one.substance);
}

export function confirmNews({ sentence, substance }: Likely, parsed: ParsedPost): News | undefined {
  if (isAside(sentence, parsed)) return undefined;
  const [nearest] = parsed.hits(sentence);
  if (!isOnTopic(parsed, sentence, nearest)) return undefined;
  const { index, runOn, paragraph } = sentence;
  const goesOn = runOn && parsed.sentences[index + 1]?.paragraph === paragraph;
  const window = parsed.window(index, goesOn ? index + 1 : index);
  // Narration, and a remark that only names one of the subject's things, say nothing of how those work.
  const isSlight = runOn || (!parsed.post.byDeveloper && sharedWith(nearest, sentence) < 2);
  if (isSlight && !window.tokens.some(soundsLikeRule)) return undefined;
  if (isChatter(parsed, sentence) || doubtAbout(parsed, sentence, window.tokens)) return undefined;
  if (otherEdition(parsed, sentence) || citesManual(parsed, window)) return undefined;
  return { sentence, substance, nearest, window, against: disputeOf(sentence, window, parsed) };
}

/** A rule seldom fits one sentence, so its quote goes on while the manual lacks what follows too. */
export function widened({ window, against }: News, parsed: ParsedPost, taken: ReadonlySet<number>): Window {
  if (window.sentences[0]?.runOn) return window;
  let wide = taken.has(window.first - 1) ? window : quotedWindow(parsed, window);
  if (against) return wide;
  for (const next of parsed.sentences.slice(window.last + 1, wide.first + PASSAGES.mostSentences)) {
    const goesOn =
      next.paragraph === wide.sentences.at(-1)?.paragraph || parsed.post.text[wide.end - 1] === ':';
    const isRule =
      !taken.has(next.index) &&
      !next.runOn &&
      !isAside(next, parsed) &&
      !doubtAbout(parsed, next, next.tokens);
    const fits = next.end - wide.start <= TRIAGE.longestQuote;
    if (!goesOn || !isRule || !fits || coverageOf(next, parsed) >= COVERAGE.ofSentence) break;
    wide = parsed.window(wide.first, next.index);
  }
  return wide;
}
