// The meaning stage: embeddings add candidates, and an inference model reads the short list.
import { once } from '../../../base/once';
import type { Models } from '../../../models/types';
import type { WordMatcher } from '../../matcher';
import type { OpenClaim, Ruling, Study, Weighed } from '../../study';
import { siftByMeaning } from '../../triage/by-meaning';
import { THRESHOLDS } from '../../tuning';
import type { ClaimFilter, NearClaim, Post, PostResult } from '../../types';
import type { Fitted } from './features';
import { hear, type Hearing } from './hearing';
import { type ClaimVectors, embedClaims, type NearPair, nearPairs } from './nearness';
import { ruleOn } from './ruling';
import { sequelPairs } from './sequels';
import { type Listed, shortList } from './short-list';
import FITTED from './weights.json';

/** What it says of a post depends on that post alone. Every method rejects when the models do. */
export class MeaningMatcher {
  private readonly claimVectors: () => Promise<ClaimVectors>;

  constructor(
    private readonly words: WordMatcher,
    private readonly models: Models,
    private readonly weights: Fitted = FITTED,
  ) {
    this.claimVectors = once(() => embedClaims(words.openClaims, models));
  }

  /** As the word matcher's. Some dozens of posts at a time keep the model busy and the memory small. */
  async matchAll(posts: readonly Post[], only?: ClaimFilter): Promise<PostResult[]> {
    // A look back over a whole history for a few claims cannot afford to embed every post.
    const worthReading = only ? posts.filter(this.words.sieve(only)) : posts;
    const results = new Map<Post, PostResult>();
    for (const hearing of await this.hearAll(worthReading, only))
      results.set(hearing.study.post, await this.conclude(hearing, only));
    return posts.map((post) => results.get(post) ?? { route: 'skip', matches: [], triage: [] });
  }

  async explain(post: Post, most: number): Promise<{ result: PostResult; claims: NearClaim[] }> {
    const [hearing = { study: this.words.study(post), cases: [] }] = await this.hearAll([post]);
    const { study, cases } = hearing;
    const unread = study
      .byWords()
      .filter(({ claim }) => !cases.some((each) => each.claim === claim))
      .map((weighed): Ruling => ({
        ...weighed,
        score: Math.min(weighed.score, THRESHOLDS.low - 1),
        summary: weighed.rejection
          ? undefined
          : 'It shares some words, but seems to be about something else.',
      }));
    return {
      result: await this.conclude(hearing),
      claims: study.explain(most, [...this.rulings(hearing), ...unread]),
    };
  }

  async near(study: Study, byWords: readonly Weighed[]): Promise<NearPair[]> {
    return nearPairs(
      study,
      [...study.candidates(), ...byWords, ...sequelPairs(byWords, study)],
      await this.claimVectors(),
      this.models,
    );
  }

  async hearAll(posts: readonly Post[], only?: ClaimFilter): Promise<Hearing[]> {
    const lists: Hearing<Listed>[] = [];
    for (const post of posts) lists.push(await this.list(this.words.study(post), only));
    return hear(lists, this.claimAt, this.models);
  }

  private async list(study: Study, only: ClaimFilter | undefined): Promise<Hearing<Listed>> {
    const isWanted = ({ claim }: { claim: number }): boolean => only?.(this.claimAt(claim).claim) ?? true;
    const byWords = study.byWords();
    const cases = shortList(study, await this.near(study, byWords), byWords, this.weights.nearness);
    return { study, cases: cases.filter(isWanted) };
  }

  private rulings({ study, cases }: Hearing): Ruling[] {
    return cases.map((heard) => ruleOn(heard, study, this.weights));
  }

  private conclude(hearing: Hearing, only?: ClaimFilter): Promise<PostResult> {
    return siftByMeaning(
      hearing.study.conclude(this.rulings(hearing), only),
      hearing.study.parsed,
      this.models,
    );
  }

  private readonly claimAt = (index: number): OpenClaim => {
    const claim = this.words.openClaims[index];
    if (!claim) throw new RangeError(`There is no claim ${index}.`);
    return claim;
  };
}
