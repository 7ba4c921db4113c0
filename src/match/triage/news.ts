import { isChatter } from '../judge/chatter';
import type { Hit } from '../index/corpus';
import { citesManual } from '../judge/citing';
import { otherEdition } from '../judge/editions';
import { doubtAbout } from '../stance/doubt';
import { changedNumber, rejectedNumber, rejectsANumber } from '../stance/compare-figures';
import type { Reading, ReadSentence, Window } from '../retrieve/reading';
import { disagreement } from '../stance/disagreement';
import { CHANGE_WORDS, RULE_WORDS } from '../text/english';
import { type Token, tokenize } from '../text/tokens';
import { SECTIONS, TRIAGE } from './tuning';
import type { Conflict } from '../../ledger/types';

interface Likely {
  sentence: ReadSentence;
  /** From 0 to 1: how much it looks like a rule of the subject. */
  substance: number;
}

/** A statement that is about the manual's subject, and that the manual has not verified. */
export interface News extends Likely {
  window: Window;
  nearest: Hit | undefined;
  /** Where it disagrees with a verified statement. */
  against: { hit: Hit; conflict: Conflict } | undefined;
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

function conflictWith(reading: Reading, sentence: ReadSentence, window: Window): News['against'] {
  const { corpus, vocabulary } = reading.indexes;
  const post = { text: reading.post.text, tokens: window.tokens };
  const hasNumbers = window.tokens.some(({ quantity }) => quantity);
  const rank = ({ entry, similarity }: Hit): number =>
    (entry.home.secondary ? SECTIONS.secondary : 1) * similarity;
  const hits = reading.hits(sentence).toSorted((one, other) => rank(other) - rank(one));
  for (const hit of hits.slice(0, TRIAGE.comparedStatements)) {
    const { entry, similarity } = hit;
    const { text, verified } = entry.statement;
    // Among so many statements, a denial that is less than close is nearly always about something else.
    const isClose = similarity >= TRIAGE.repeats;
    const mayDiffer =
      hasNumbers && similarity >= (rejectsANumber(post) ? TRIAGE.leastSimilarity : TRIAGE.conflictSimilarity);
    if (!verified || !(isClose || mayDiffer)) continue;
    const manual = { text, tokens: (entry.tokens ??= tokenize(text, vocabulary)) };
    if (isClose) {
      // Where the nearest statement agrees, a further one that does not is about something else too.
      const conflict = disagreement(manual, post, corpus);
      return conflict && { hit, conflict };
    }
    const rejected = rejectedNumber(manual, post);
    const conflict =
      rejected || similarity >= TRIAGE.conflictSimilarity
        ? (changedNumber(manual, post) ?? rejected)
        : undefined;
    if (conflict) return { hit, conflict };
  }
  return undefined;
}

function onlyRepeats(reading: Reading, sentence: ReadSentence): boolean {
  const { corpus } = reading.indexes;
  const sources = reading
    .hits(sentence)
    .filter(({ entry }) => entry.statement.verified)
    .slice(0, 2);
  const [best] = sources;
  if (!best) return false;
  const isKnown = (term: number): boolean =>
    sources.some(({ entry }) => entry.home === best.entry.home && entry.terms.includes(term)) ||
    best.entry.home.headingTerms.includes(term);
  if (sentence.tokens.some(({ quantity, term }) => quantity && quantity.value !== 1 && !isKnown(term)))
    return false;
  const known = corpus.weightOf(sentence.terms.filter(isKnown)) / corpus.weightOf(sentence.terms);
  return Math.max(best.similarity, known) >= TRIAGE.repeats;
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
  const against = conflictWith(reading, sentence, window);
  return !against && onlyRepeats(reading, sentence)
    ? undefined
    : { sentence, substance, nearest, window, against };
}
