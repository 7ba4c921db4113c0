// The judge that needs no model. It scores shared words, and takes a stance by rules.
import type { Retrieval } from '../../retrieve/candidates';
import type { Judge, Judgement, JudgeOptions } from '../judge';
import { assessClaims } from './ranking';
import { judgementOf } from './verdicts';

export function judgeByWords(retrieval: Retrieval, options: JudgeOptions): Judgement {
  const assessments = assessClaims(retrieval, options.withNearMisses ?? false);
  return judgementOf(assessments, retrieval.parsed, 'words', options);
}

export const wordsJudge: Judge = {
  name: 'words',
  judge: (posts, options) => Promise.resolve(posts.map((retrieval) => judgeByWords(retrieval, options))),
};
