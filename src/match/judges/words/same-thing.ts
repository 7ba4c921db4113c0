// Whether a passage speaks of the claim's own subject, and not of the next row or of the sentence beside the marked one.
import type { Conflict } from '../../../ledger/types';
import type { Offers } from '../../retrieve/corpus';
import type { Target } from '../../retrieve/targets';
import { type Candidate, closestSentence } from '../../retrieve/candidates';
import type { Reading } from '../../retrieve/reading';
import { coreOf, isWord, sentencesOf, spell } from './stance/side';
import { termsOf } from '../../text/tokens';
import { CONFLICTS, SUPPORT } from '../../tuning';

/** Whether some pieces of text have the words of the claim's other sentences, and none has much of the marked one. */
export function missesMarked(
  target: Target,
  pieces: readonly { offers: Offers }[],
  { indexes: { corpus } }: Reading,
): boolean {
  const { marked, others } = target.distinct;
  if (others.length === 0 || marked.length === 0) return false;
  const found = (terms: readonly number[]): number =>
    Math.max(...pieces.map(({ offers }) => corpus.sharedWeight(terms, offers)));
  return found(marked) < SUPPORT.ofMarked * corpus.weightOf(marked) && found(others) > found(marked);
}

/** Whether a passage's closest sentence has what sets a neighbouring statement apart from the claim, and not the reverse. */
export function fitsSibling({ target, window }: Candidate, reading: Reading): boolean {
  const { offers } = closestSentence(window.sentences, target, reading) ?? window;
  const isNamed = (terms: readonly number[]): boolean => terms.some((term) => offers.get(term) === 1);
  return target.siblings().some(({ ours, theirs }) => !isNamed(ours) && isNamed(theirs));
}

/**
 * Whether a passage names the thing that the claim is about, which a conflict needs: a row's first cell in the
 * sentence that differs, or else much of a claim's sentence in the passage, the sentence before or the title.
 */
export function namesSubject(
  { target, window }: Candidate,
  { manual: claimed, post: said }: Conflict,
  isSure: boolean,
  reading: Reading,
): boolean {
  const least = isSure ? CONFLICTS.sameThingIfSure : CONFLICTS.sameThing;
  const { corpus } = reading.indexes;
  const { text, tokens } = target.focus;
  const cellEnd = sentencesOf(target.focus).length === 1 ? text.indexOf(' | ') : -1;
  const cell = tokens.filter(({ end }) => end <= cellEnd);
  const around = [reading.title, ...reading.sentences.slice(Math.max(0, window.first - 1), window.last + 1)];
  const isRow = cell.length > 0 && cell.every(isWord);
  const saying = window.sentences.filter(({ start, end }) =>
    reading.post.text.slice(start, end).includes(said),
  );
  const sources = isRow && saying.length > 0 ? saying : around;
  const claiming = sentencesOf(target.focus).filter((sentence) => spell(sentence).includes(claimed));
  const subjects = isRow
    ? [cell]
    : (claiming.length > 0 ? claiming : [target.focus]).map((sentence) =>
        coreOf(sentence).tokens.filter(isWord),
      );
  return subjects.map(termsOf).some((terms) => {
    const named = terms.filter((term) => sources.some(({ offers }) => offers.has(term)));
    return corpus.weightOf(named) >= least * corpus.weightOf(terms);
  });
}
