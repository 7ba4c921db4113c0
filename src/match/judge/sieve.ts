// Look-back matches a few claims against a great many posts. This rules out most posts at a small part of the cost.
import type { Indexes } from '../index/indexes';
import type { Target } from '../index/targets';
import { candidatesFor } from '../retrieve/candidates';
import { Reading } from '../retrieve/reading';
import { splitSentences } from '../text/sentences';
import { type Token, tokenize } from '../text/tokens';
import { SAME_WORDING, SEARCH } from '../tuning';
import type { Post } from '../types';
import { leastPoints } from './ranking';
import { atBest, pointsOf } from './signals';
import { glanceAt } from './verdict';

/** Gives a test that is false only for a post that cannot match any of some claims by words. */
export function sieveFor(targets: readonly Target[], indexes: Indexes): (post: Post) => boolean {
  if (targets.length > SEARCH.mostSieved) return () => true;
  const { vocabulary, synonyms } = indexes;
  const sources = synonyms.sourcesOf(new Set(targets.flatMap(({ related }) => [...related])));
  const isSource = new Uint8Array(vocabulary.size);
  for (const term of sources) isSource[term] = 1;

  return (post) => {
    const least = leastPoints(post);
    const title = tokenize(post.title, vocabulary);
    const sentences = splitSentences(post.text, vocabulary);
    const kept: Token[] = [];
    for (const { tokens } of sentences) {
      for (const token of tokens)
        if (token.quantity ?? (token.term >= 0 && isSource[token.term])) kept.push(token);
    }
    const bag = { title, sentences, offers: synonyms.read(kept).offers };
    const hopeful = targets.filter((target) => {
      const signals = atBest(target, bag, indexes);
      return signals && (signals.claimCovered >= SAME_WORDING.leastCovered || pointsOf(signals) >= least);
    });
    if (hopeful.length === 0) return false;
    const reading = new Reading(post, indexes, sentences);
    return hopeful.some((target) =>
      candidatesFor(target, reading).some((candidate) => glanceAt(candidate, reading).score >= least),
    );
  };
}
