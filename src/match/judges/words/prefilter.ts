// Look-back matches a few claims against a great many posts. This rules out most posts at a small part of the cost.
import { candidatesFor, sharesEnough } from '../../retrieve/candidates';
import type { IndexedClaim } from '../../retrieve/claim-index';
import type { TermCredits } from '../../retrieve/credits';
import type { Indexes } from '../../retrieve/indexes';
import { ParsedPost, parseTitle } from '../../retrieve/parsed-post';
import { hasOtherForm } from '../../retrieve/synonyms';
import { type Sentence, splitSentences } from '../../text/sentences';
import { termsOf, type Token } from '../../text/tokens';
import { PASSAGES, SAME_WORDING, SEARCH, SLACK } from '../../tuning';
import type { ClaimFilter, Post } from '../../types';
import { quickScore } from './assessment';
import { minimumPoints } from './ranking';
import { measureContext, pointsOf, signalsOf } from './signals';

/** A post with only the tokens that can stand for a term of the claims, or of the text around them. */
interface ReducedPost {
  post: Post;
  sentences: readonly Sentence[];
  /** The tokens that were kept of each sentence. */
  kept: Token[][];
  credits: TermCredits;
}

/** Returns false where even an upper bound on the score of any passage is too low. */
function mayMatch(
  claim: IndexedClaim,
  { post, sentences, kept, credits }: ReducedPost,
  indexes: Indexes,
): boolean {
  if (!sharesEnough(claim, credits, indexes)) return false;
  const { corpus, synonyms } = indexes;
  const title = parseTitle(post, indexes);
  const proximity = (term: number): number => Math.max(credits.get(term), title.credits.get(term));
  const context = measureContext(claim, 0, { title, proximity, indexes });
  const isSpoken = sentences.some(({ runOn }) => runOn);
  /** @param unrelated the weight of the other words that the passage is sure to have */
  const isEnough = (ofPassage: TermCredits, unrelated: number): boolean => {
    const signals = signalsOf(claim, ofPassage, context, corpus);
    let related = 0;
    ofPassage.forEach(
      (credit, term) => (related += credit === 1 && claim.related.has(term) ? corpus.weight(term) : 0),
    );
    signals.passageExplained = related / (SLACK.sentence + related + unrelated);
    signals.speech = Number(isSpoken);
    signals.longPost = Math.log10(sentences.length);
    return signals.claimCovered >= SAME_WORDING.leastCovered || pointsOf(signals) >= minimumPoints(post);
  };
  if (!isEnough(credits, 0)) return false;
  // A passage of speech has no fixed ends.
  if (isSpoken) return true;
  const reach = PASSAGES.mostSentences - 1;
  return sentences.some(({ tokens }, at) => {
    if (!sharesEnough(claim, synonyms.expand(kept[at] ?? []).credits, indexes)) return false;
    const around = ([] as Token[]).concat(...kept.slice(Math.max(0, at - reach), at + reach + 1));
    const unrelated = termsOf(tokens).filter((term) => !claim.related.has(term));
    return isEnough(synonyms.expand(around).credits, corpus.weightOf(unrelated));
  });
}

/** Returns a test that is false only for a post that cannot match any of some claims by words. */
export function prefilterFor(only: ClaimFilter, indexes: Indexes): (post: Post) => boolean {
  const claims = indexes.claims.all.filter(({ ref }) => only(ref));
  if (claims.length > SEARCH.mostPrefiltered) return () => true;
  const { vocabulary, synonyms } = indexes;
  const wanted = new Uint8Array(vocabulary.size);
  for (const term of synonyms.sourcesOf(new Set(claims.flatMap(({ related }) => [...related]))))
    wanted[term] = 1;
  const isWanted = ({ term, quantity }: Token): boolean =>
    (term >= 0 && term < wanted.length && wanted[term] === 1) ||
    (quantity !== undefined && hasOtherForm(quantity));

  return (post) => {
    const sentences = splitSentences(post.text, vocabulary);
    const kept = sentences.map(({ tokens }) => tokens.filter(isWanted));
    const all: Token[] = [];
    for (const tokens of kept) all.push(...tokens);
    const reduced = { post, sentences, kept, credits: synonyms.expand(all).credits };
    const possible = claims.filter((claim) => mayMatch(claim, reduced, indexes));
    if (possible.length === 0) return false;
    const parsed = new ParsedPost(post, indexes, sentences);
    return possible.some((claim) =>
      candidatesFor(claim, parsed).some(
        (candidate) => quickScore(candidate, parsed).score >= minimumPoints(post),
      ),
    );
  };
}
