// The local models' judge. Embeddings add candidates and choose a shortlist, and an entailment model reads that.
import { once } from '../../../base/once';
import type { Models } from '../../../models/types';
import type { Retrieval } from '../../retrieve/candidates';
import type { Indexes } from '../../retrieve/indexes';
import { THRESHOLDS } from '../../tuning';
import type { ClaimFilter } from '../../types';
import type { Judge, Judgement, JudgeOptions } from '../judge';
import type { Assessment } from '../words/assessment';
import { assessClaims } from '../words/ranking';
import { judgementOf } from '../words/verdicts';
import { decideClaim } from './decision';
import { runEntailment } from './entailment';
import type { FittedWeights } from './features';
import { withRemovals } from './later-changes';
import { dropCoveredNews } from './news';
import { type Shortlist, shortlistOf } from './shortlist';
import { type ClaimVectors, embedClaims, measurePairs } from './similarity';
import FITTED from './weights.json';

/** The words' assessments of the claims that the entailment model was not shown, as near misses. */
function unlisted({ byWords, claims }: Shortlist): Assessment[] {
  return byWords
    .filter(({ candidate }) => !claims.some(({ claim }) => claim === candidate.claim))
    .map((assessment) => ({
      ...assessment,
      score: Math.min(assessment.score, THRESHOLDS.low - 1),
      summary: assessment.rejection
        ? undefined
        : 'It shares some words, but seems to be about something else.',
    }));
}

export class MeaningJudge implements Judge {
  readonly name = 'meaning';
  private readonly claimVectors: () => Promise<ClaimVectors>;

  constructor(
    indexes: Indexes,
    private readonly models: Models & { close: () => void },
    private readonly weights: FittedWeights = FITTED,
  ) {
    this.claimVectors = once(() => embedClaims(indexes.claims.all, models));
  }

  async judge(posts: readonly Retrieval[], options: JudgeOptions): Promise<Judgement[]> {
    const judgements: Judgement[] = [];
    for (const shortlist of await this.readShortlists(posts, options.only)) {
      const { parsed, claims, byWords } = shortlist;
      const decided = claims.map((listed) => decideClaim(listed, parsed, this.weights));
      const assessments = options.withNearMisses ? [...decided, ...unlisted(shortlist)] : decided;
      const kept = withRemovals(assessments, byWords, parsed);
      const { verdicts, news } = judgementOf(kept, parsed, this.name, options);
      judgements.push({ verdicts, news: await dropCoveredNews(news, parsed, this.models) });
    }
    return judgements;
  }

  close(): void {
    this.models.close();
  }

  /** Returns each post's shortlist with the entailment model's scores. The bench fits the weights to these. */
  async readShortlists(posts: readonly Retrieval[], only?: ClaimFilter): Promise<Shortlist[]> {
    const shortlists: Shortlist[] = [];
    for (const retrieval of posts) {
      const { parsed } = retrieval;
      const byWords = assessClaims(retrieval, true);
      const pairs = await measurePairs(retrieval, byWords, await this.claimVectors(), this.models);
      const claims = shortlistOf(parsed, pairs, byWords, this.weights.shortlist);
      shortlists.push({ parsed, byWords, claims: claims.filter(({ claim }) => only?.(claim.ref) ?? true) });
    }
    await runEntailment(shortlists, this.models);
    return shortlists;
  }
}
