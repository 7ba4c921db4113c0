import { isChatter } from '../judges/words/chatter';
import type { Hit } from '../retrieve/corpus';
import { citesManual } from '../judges/words/citing';
import { quotedWindow } from '../judges/words/passage';
import { otherEdition } from '../judges/words/editions';
import { doubtAbout } from '../judges/words/stance/doubt';
import type { Reading, ReadSentence, Window } from '../retrieve/reading';
import { CHANGE_WORDS, RULE_WORDS } from '../text/english';
import type { Token } from '../text/tokens';
import { isAside } from './asides';
import { type Dispute, disputeOf } from './correction';
import { coverageOf } from './coverage';
import { PASSAGES } from '../tuning';
import { COVERAGE, TRIAGE } from './tuning';

interface Likely {
  sentence: ReadSentence;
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

function substanceOf({ tokens, names, offers }: ReadSentence, { title }: Reading): number {
  const signs = [
    Math.min(1, names.length / 2),
    Math.min(1, title.terms.filter((term) => offers.has(term)).length / 2),
    Number(tokens.some(({ quantity }) => quantity && quantity.value !== 1)),
    Number(tokens.some(({ plain }) => RULE_WORDS.has(plain) || CHANGE_WORDS.has(plain))),
    Number(!tokens.some(({ plain }) => plain === 'i' || plain === 'my')),
  ];
  return signs.reduce((sum, sign) => sum + sign) / signs.length;
}

function sharedWith(hit: Hit | undefined, { offers }: ReadSentence): number {
  return hit?.entry.terms.filter((term) => offers.has(term)).length ?? 0;
}

function isOnTopic(reading: Reading, sentence: ReadSentence, nearest: Hit | undefined): boolean {
  const shared = sharedWith(nearest, sentence);
  const isAnchored = shared > 0 || sentence.names.length > 0 || reading.title.names.length > 0;
  const signs = [
    shared >= 2,
    shared >= 3,
    (nearest?.similarity ?? 0) >= TRIAGE.leastSimilarity,
    sentence.names.length > 0,
    reading.title.names.length > 0,
    reading.post.byDeveloper && isAnchored,
    reading.post.byDeveloper &&
      sentence.tokens.some(({ plain, quantity }) => quantity ?? CHANGE_WORDS.has(plain)),
  ];
  return signs.filter(Boolean).length >= TRIAGE.leastSigns;
}

/** The sentences that are worth a closer look, most substantial first. */
export function likelyNews(reading: Reading, taken: ReadonlySet<number>): Likely[] {
  return reading.sentences
    .filter(({ index, terms, asks }) => !taken.has(index) && !asks && terms.length >= TRIAGE.leastTerms)
    .map((sentence) => ({ sentence, substance: substanceOf(sentence, reading) }))
    .sort((one, other) => other.substance - one.substance);
}

export function confirmNews({ sentence, substance }: Likely, reading: Reading): News | undefined {
  if (isAside(sentence, reading)) return undefined;
  const [nearest] = reading.hits(sentence);
  if (!isOnTopic(reading, sentence, nearest)) return undefined;
  const { index, runOn, paragraph } = sentence;
  const goesOn = runOn && reading.sentences[index + 1]?.paragraph === paragraph;
  const window = reading.window(index, goesOn ? index + 1 : index);
  // Narration, and a remark that only names one of the subject's things, say nothing of how those work.
  const isSlight = runOn || (!reading.post.byDeveloper && sharedWith(nearest, sentence) < 2);
  if (isSlight && !window.tokens.some(soundsLikeRule)) return undefined;
  if (isChatter(reading, sentence) || doubtAbout(reading, sentence, window.tokens)) return undefined;
  if (otherEdition(reading, sentence) || citesManual(reading, window)) return undefined;
  return { sentence, substance, nearest, window, against: disputeOf(sentence, window, reading) };
}

/** A rule seldom fits one sentence, so its quote goes on while the manual lacks what follows too. */
export function widened({ window, against }: News, reading: Reading, taken: ReadonlySet<number>): Window {
  if (window.sentences[0]?.runOn) return window;
  let wide = taken.has(window.first - 1) ? window : quotedWindow(reading, window);
  if (against) return wide;
  for (const next of reading.sentences.slice(window.last + 1, wide.first + PASSAGES.mostSentences)) {
    const goesOn =
      next.paragraph === wide.sentences.at(-1)?.paragraph || reading.post.text[wide.end - 1] === ':';
    const isRule =
      !taken.has(next.index) &&
      !next.runOn &&
      !isAside(next, reading) &&
      !doubtAbout(reading, next, next.tokens);
    const fits = next.end - wide.start <= TRIAGE.longestQuote;
    if (!goesOn || !isRule || !fits || coverageOf(next, reading) >= COVERAGE.ofSentence) break;
    wide = reading.window(wide.first, next.index);
  }
  return wide;
}
