import type { Corpus } from '../index/corpus';
import { neighbours, type Side } from './figures';
import { changedNumber, rejectedNumber } from './compare-figures';
import { NEGATIONS, OPPOSITES, REFUSALS, REMOVALS } from '../text/english';
import { termsOf, type Token } from '../text/tokens';
import { CONFLICTS } from '../tuning';
import type { Conflict } from '../../ledger/types';

export interface Disagreement extends Conflict {
  about: 'number' | 'denial' | 'opposite';
}

const CONDITION = /\b(?:if|when|unless|until|whether|where|that|which|with)\b[^,.;:()]*$/i;
const CLAUSE_END = /[,.;:()]/;
const LEAD = 60;
const EMPTY_AFTER_NEGATION = new Set(['only', 'just', 'matter']);

const denies = ({ plain }: Token): boolean => NEGATIONS.has(plain) || REMOVALS.has(plain);

/** Whether a negation stands near a word. "Without" reaches only forward. */
function isDenied(side: Side, index: number): boolean {
  const at = side.tokens[index]?.start ?? 0;
  const from = neighbours(side, index, -1, CONFLICTS.reach + 1).at(CONFLICTS.reach)?.start ?? 0;
  const to = neighbours(side, index, 1, CONFLICTS.reach).at(-1)?.end ?? Infinity;
  return side.tokens.some(
    (token) =>
      token.start >= from &&
      token.end <= (token.plain === 'without' ? at : to) &&
      (denies(token) || REFUSALS.has(token.plain)),
  );
}

/** The words that a token denies. "If it is not damaged" and "not only" deny nothing. */
function scopeOf(side: Side, index: number, token: Token): Token[] {
  const { text, tokens } = side;
  if (!denies(token) || token.plain === 'without') return [];
  if (EMPTY_AFTER_NEGATION.has(tokens[index + 1]?.plain ?? '')) return [];
  if (CONDITION.test(text.slice(Math.max(tokens[0]?.start ?? 0, token.start - LEAD), token.start))) return [];
  const following = neighbours(side, index, 1, CONFLICTS.reach).filter(
    (word) => word.plain !== 'longer' && !CLAUSE_END.test(text.slice(token.end, word.start)),
  );
  const looksBack = following.length === 0 && REMOVALS.has(token.plain);
  return looksBack ? neighbours(side, index, -1, CONFLICTS.reach).reverse() : following;
}

/** The words that one side denies, and the same words where the other side states them. */
function denial(side: Side, other: Side): [denied: string, stated: string] | undefined {
  for (const [index, token] of side.tokens.entries()) {
    const scope = scopeOf(side, index, token);
    if (scope.length === 0) continue;
    const places = scope.map(({ term }) =>
      other.tokens.flatMap((theirs, at) => (theirs.term === term ? [at] : [])),
    );
    const stated = places.flatMap((found) => found[0] ?? []);
    if (stated.length <= scope.length / 2 || places.flat().some((at) => isDenied(other, at))) continue;
    const first = Math.min(...stated);
    const last = Math.min(Math.max(...stated), first + 2 * CONFLICTS.reach);
    const [from, to] = [
      Math.min(token.start, scope[0]?.start ?? 0),
      Math.max(token.end, scope.at(-1)?.end ?? 0),
    ];
    // As many words lead in on both sides, so that "cannot be moved" is set against "can be moved".
    const lead = Math.max(0, side.tokens.findIndex((word) => word === scope[0]) - index);
    return [
      side.text.slice(from, to),
      other.text.slice(other.tokens[Math.max(0, first - lead)]?.start, other.tokens[last]?.end),
    ];
  }
  return undefined;
}

/** A word of the manual's, such as "before", whose opposite stands between the same words in the post. */
function opposite(manual: Side, post: Side): Conflict | undefined {
  const sameBeside = (ours: number, theirs: number, step: 1 | -1): boolean =>
    neighbours(manual, ours, step, 1)[0]?.term === neighbours(post, theirs, step, 1)[0]?.term;
  for (const [ours, { plain, term, start, end }] of manual.tokens.entries()) {
    const opposites = OPPOSITES.get(plain);
    if (!opposites || post.tokens.some((token) => token.term === term)) continue;
    const found = post.tokens.find(
      (token, theirs) =>
        opposites.has(token.plain) &&
        sameBeside(ours, theirs, -1) &&
        sameBeside(ours, theirs, 1) &&
        isDenied(manual, ours) === isDenied(post, theirs),
    );
    if (found)
      return { manual: manual.text.slice(start, end), post: post.text.slice(found.start, found.end) };
  }
  return undefined;
}

const SENTENCE_END = /[.!?;]\s|\n/;
const RECALLING = new Set(['currently', 'previously', 'formerly', 'originally']);

function sentencesOf({ text, tokens }: Side): Side[] {
  const sentences: Token[][] = [];
  tokens.forEach((token, index) => {
    if (index === 0 || SENTENCE_END.test(text.slice(tokens[index - 1]?.end, token.start))) sentences.push([]);
    sentences.at(-1)?.push(token);
  });
  return sentences.map((sentence) => ({ text, tokens: sentence }));
}

/** The sentence of each side that has most in common with the other's, if that is enough to compare them. */
function closestSentences(manual: Side, post: Side, corpus: Corpus): [Side, Side] | undefined {
  let best: [Side, Side] | undefined;
  let bestOverlap = CONFLICTS.denialOverlap;
  const claimed = sentencesOf(manual);
  for (const theirs of sentencesOf(post)) {
    if (RECALLING.has(theirs.tokens[0]?.plain ?? '')) continue;
    const terms = termsOf(theirs.tokens);
    for (const ours of claimed) {
      const ourTerms = termsOf(ours.tokens);
      const shared = corpus.weightOf(ourTerms.filter((term) => terms.includes(term)));
      const overlap = shared / Math.sqrt(corpus.weightOf(ourTerms) * corpus.weightOf(terms));
      if (overlap > bestOverlap) [best, bestOverlap] = [[ours, theirs], overlap];
    }
  }
  return best;
}

/** Where a passage disagrees with a statement of the manual on the same subject. */
export function disagreement(manual: Side, post: Side, corpus: Corpus): Disagreement | undefined {
  const numbers = changedNumber(manual, post) ?? rejectedNumber(manual, post);
  if (numbers) return { ...numbers, about: 'number' };
  // As many negations on both sides are more likely the same ones than a disagreement.
  const negations = ({ tokens }: Side): number => tokens.filter(denies).length;
  const differ = negations(manual) !== negations(post);
  if (!differ && !manual.tokens.some(({ plain }) => OPPOSITES.has(plain))) return undefined;
  const [ours, theirs] = closestSentences(manual, post, corpus) ?? [];
  if (!ours || !theirs) return undefined;
  const byManual = differ ? denial(ours, theirs) : undefined;
  if (byManual) return { about: 'denial', manual: byManual[0], post: byManual[1] };
  const byPost = differ ? denial(theirs, ours) : undefined;
  if (byPost) return { about: 'denial', manual: byPost[1], post: byPost[0] };
  const words = opposite(ours, theirs);
  return words && { ...words, about: 'opposite' };
}
