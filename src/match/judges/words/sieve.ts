// Look-back matches a few claims against a great many posts. This rules out most posts at a small part of the cost.
import type { Offers } from '../../retrieve/corpus';
import { hasOtherForm } from '../../retrieve/synonyms';
import type { Indexes } from '../../retrieve/indexes';
import type { Target } from '../../retrieve/targets';
import { candidatesFor } from '../../retrieve/candidates';
import { Reading } from '../../retrieve/reading';
import { type Sentence, splitSentences } from '../../text/sentences';
import { termsOf, type Token, tokenize } from '../../text/tokens';
import { PASSAGES, SAME_WORDING, SEARCH, SLACK } from '../../tuning';
import type { Post } from '../../types';
import { leastPoints } from './ranking';
import { pointsOf, settingOf, sharesEnough, signalsOf } from './signals';
import { glanceAt } from './verdict';

/** A post with only the words that can offer a term of the claims, or of the text around them. */
interface Skimmed {
  post: Post;
  sentences: readonly Sentence[];
  /** For each sentence. */
  kept: Token[][];
  offers: Offers;
}

/** False where even the most that any passage could score is too little. */
function mayReach(target: Target, { post, sentences, kept, offers }: Skimmed, indexes: Indexes): boolean {
  if (!sharesEnough(target, offers, indexes)) return false;
  const { corpus, synonyms, vocabulary } = indexes;
  const title = tokenize(post.title, vocabulary);
  const inTitle = synonyms.read(title).offers;
  const nearness = (term: number): number => Math.max(offers.get(term) ?? 0, inTitle.get(term) ?? 0);
  const setting = settingOf(target, termsOf(title), nearness, indexes);
  const isSpoken = sentences.some(({ runOn }) => runOn);
  /** @param foreign the weight of other words that the passage is sure to have */
  const isEnough = (offered: Offers, foreign: number): boolean => {
    const signals = signalsOf(target, offered, setting, indexes);
    let related = 0;
    offered.forEach(
      (credit, term) => (related += credit === 1 && target.related.has(term) ? corpus.weight(term) : 0),
    );
    signals.passageExplained = related / (SLACK.sentence + related + foreign);
    signals.speech = Number(isSpoken);
    signals.longPost = Math.log10(sentences.length);
    return signals.claimCovered >= SAME_WORDING.leastCovered || pointsOf(signals) >= leastPoints(post);
  };
  if (!isEnough(offers, 0)) return false;
  // A passage of speech has no fixed ends.
  if (isSpoken) return true;
  const reach = PASSAGES.mostSentences - 1;
  return sentences.some(({ tokens }, at) => {
    if (!sharesEnough(target, synonyms.read(kept[at] ?? []).offers, indexes)) return false;
    const around = ([] as Token[]).concat(...kept.slice(Math.max(0, at - reach), at + reach + 1));
    const foreign = termsOf(tokens).filter((term) => !target.related.has(term));
    return isEnough(synonyms.read(around).offers, corpus.weightOf(foreign));
  });
}

/** Gives a test that is false only for a post that cannot match any of some claims by words. */
export function sieveFor(targets: readonly Target[], indexes: Indexes): (post: Post) => boolean {
  if (targets.length > SEARCH.mostSieved) return () => true;
  const { vocabulary, synonyms } = indexes;
  const sources = new Uint8Array(vocabulary.size);
  for (const term of synonyms.sourcesOf(new Set(targets.flatMap(({ related }) => [...related]))))
    sources[term] = 1;
  const isSource = ({ term, quantity }: Token): boolean =>
    (term >= 0 && term < sources.length && sources[term] === 1) ||
    (quantity !== undefined && hasOtherForm(quantity));

  return (post) => {
    const sentences = splitSentences(post.text, vocabulary);
    const kept = sentences.map(({ tokens }) => tokens.filter(isSource));
    const all: Token[] = [];
    for (const tokens of kept) all.push(...tokens);
    const skimmed = { post, sentences, kept, offers: synonyms.read(all).offers };
    const hopeful = targets.filter((target) => mayReach(target, skimmed, indexes));
    if (hopeful.length === 0) return false;
    const reading = new Reading(post, indexes, sentences);
    return hopeful.some((target) =>
      candidatesFor(target, reading).some(
        (candidate) => glanceAt(candidate, reading).score >= leastPoints(post),
      ),
    );
  };
}
