// Look-back matches a few claims against a great many posts. This rules out most posts at a small part of the cost.
import type { TermCredits } from '../../retrieve/corpus';
import { hasOtherForm } from '../../retrieve/synonyms';
import type { Indexes } from '../../retrieve/indexes';
import type { IndexedClaim } from '../../retrieve/claim-index';
import { candidatesFor } from '../../retrieve/candidates';
import { ParsedPost } from '../../retrieve/parsed-post';
import { type Sentence, splitSentences } from '../../text/sentences';
import { termsOf, type Token, tokenize } from '../../text/tokens';
import { PASSAGES, SAME_WORDING, SEARCH, SLACK } from '../../tuning';
import type { ClaimFilter, Post } from '../../types';
import { leastPoints } from './ranking';
import { pointsOf, contextSignalsOf, sharesEnough, signalsOf } from './signals';
import { quickScore } from './assessment';

/** A post with only the words that can offer a term of the claims, or of the text around them. */
interface Skimmed {
  post: Post;
  sentences: readonly Sentence[];
  /** For each sentence. */
  kept: Token[][];
  credits: TermCredits;
}

/** False where even the most that any passage could score is too little. */
function mayReach(
  claim: IndexedClaim,
  { post, sentences, kept, credits }: Skimmed,
  indexes: Indexes,
): boolean {
  if (!sharesEnough(claim, credits, indexes)) return false;
  const { corpus, synonyms, vocabulary } = indexes;
  const title = tokenize(post.title, vocabulary);
  const inTitle = synonyms.read(title).credits;
  const nearness = (term: number): number => Math.max(credits.get(term) ?? 0, inTitle.get(term) ?? 0);
  const context = contextSignalsOf(claim, termsOf(title), nearness, indexes);
  const isSpoken = sentences.some(({ runOn }) => runOn);
  /** @param foreign the weight of other words that the passage is sure to have */
  const isEnough = (offered: TermCredits, foreign: number): boolean => {
    const signals = signalsOf(claim, offered, context, indexes);
    let related = 0;
    offered.forEach(
      (credit, term) => (related += credit === 1 && claim.related.has(term) ? corpus.weight(term) : 0),
    );
    signals.passageExplained = related / (SLACK.sentence + related + foreign);
    signals.speech = Number(isSpoken);
    signals.longPost = Math.log10(sentences.length);
    return signals.claimCovered >= SAME_WORDING.leastCovered || pointsOf(signals) >= leastPoints(post);
  };
  if (!isEnough(credits, 0)) return false;
  // A passage of speech has no fixed ends.
  if (isSpoken) return true;
  const reach = PASSAGES.mostSentences - 1;
  return sentences.some(({ tokens }, at) => {
    if (!sharesEnough(claim, synonyms.read(kept[at] ?? []).credits, indexes)) return false;
    const around = ([] as Token[]).concat(...kept.slice(Math.max(0, at - reach), at + reach + 1));
    const foreign = termsOf(tokens).filter((term) => !claim.related.has(term));
    return isEnough(synonyms.read(around).credits, corpus.weightOf(foreign));
  });
}

/** Gives a test that is false only for a post that cannot match any of some claims by words. */
export function prefilterFor(only: ClaimFilter, indexes: Indexes): (post: Post) => boolean {
  const claims = indexes.claims.all.filter(({ ref }) => only(ref));
  if (claims.length > SEARCH.mostSieved) return () => true;
  const { vocabulary, synonyms } = indexes;
  const sources = new Uint8Array(vocabulary.size);
  for (const term of synonyms.sourcesOf(new Set(claims.flatMap(({ related }) => [...related]))))
    sources[term] = 1;
  const isSource = ({ term, quantity }: Token): boolean =>
    (term >= 0 && term < sources.length && sources[term] === 1) ||
    (quantity !== undefined && hasOtherForm(quantity));

  return (post) => {
    const sentences = splitSentences(post.text, vocabulary);
    const kept = sentences.map(({ tokens }) => tokens.filter(isSource));
    const all: Token[] = [];
    for (const tokens of kept) all.push(...tokens);
    const skimmed = { post, sentences, kept, credits: synonyms.read(all).credits };
    const hopeful = claims.filter((claim) => mayReach(claim, skimmed, indexes));
    if (hopeful.length === 0) return false;
    const parsed = new ParsedPost(post, indexes, sentences);
    return hopeful.some((claim) =>
      candidatesFor(claim, parsed).some(
        (candidate) => quickScore(candidate, parsed).score >= leastPoints(post),
      ),
    );
  };
}
