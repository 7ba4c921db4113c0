// The judge that needs no model. It scores shared words, and takes a stance by rules.
import type { Retrieval } from '../../retrieve/candidates';
import type { Indexes } from '../../retrieve/indexes';
import type { ClaimFilter, Post } from '../../types';
import type { Judge, Judgement, JudgeOptions } from '../judge';
import { prefilterFor } from './prefilter';
import { assessClaims } from './ranking';
import { judgementOf } from './verdicts';

export function judgeByWords(retrieval: Retrieval, options: JudgeOptions): Judgement {
  const assessments = assessClaims(retrieval, options.withNearMisses ?? false);
  return judgementOf(assessments, retrieval.parsed, 'words', options);
}

export class WordsJudge implements Judge {
  readonly name = 'words';

  constructor(private readonly indexes: Indexes) {}

  judge(posts: readonly Retrieval[], options: JudgeOptions): Promise<Judgement[]> {
    return Promise.resolve(posts.map((retrieval) => judgeByWords(retrieval, options)));
  }

  prefilter(only: ClaimFilter): (post: Post) => boolean {
    return prefilterFor(only, this.indexes);
  }
}
