// Has the models read the short list.
import { splitSentences } from '../../manual/sentences';
import { type Inference, type Models, type Pair, similarity } from '../../models/types';
import type { OpenClaim, Span, Study } from '../study';
import { NEAR } from './limits';
import { underHeadings } from './nearness';
import type { Case, Listed } from './short-list';

export interface Heard extends Listed {
  /** Whether the claim follows from the passage. */
  forward: Inference;
  /** Whether the passage's core follows from the claim. */
  backward: Inference;
  /** How much nearer the core is to a sentence around the claim than to the claim. */
  rival: number;
}

export interface Hearing<Passage = Heard> {
  study: Study;
  cases: Case<Passage>[];
}

const textOf = ({ start, end }: Span, { post }: Study): string => post.text.slice(start, end);

function questionsOn({ weighed, core }: Listed, study: Study, claim: OpenClaim): Pair[] {
  return [
    [textOf(weighed, study), claim.marked],
    [underHeadings(claim), textOf(core, study)],
  ];
}

async function rivalOf({ core, nearness }: Listed, { context }: OpenClaim, models: Models): Promise<number> {
  const around = splitSentences(context)
    .flatMap(({ text }) => text.trim().split('; '))
    .filter((text) => text.split(' ').length >= NEAR.leastRivalWords)
    .slice(0, NEAR.rivals);
  const vectors = await models.embed(around, { keep: true });
  return Math.max(0, ...vectors.map((other) => similarity(other, core.vector) - nearness.cosine));
}

/** Many posts go to the inference model together, so that it finds pairs of equal length to batch. */
export async function hear(
  lists: readonly Hearing<Listed>[],
  claimAt: (index: number) => OpenClaim,
  models: Models,
): Promise<Hearing[]> {
  const questions = lists.flatMap(({ study, cases }) =>
    cases.flatMap(({ claim, passages }) =>
      passages.flatMap((listed) => questionsOn(listed, study, claimAt(claim))),
    ),
  );
  const answers = (await models.infer(questions)).values();
  const next = (): Inference => answers.next().value ?? { entails: 0, contradicts: 0 };
  const hearings: Hearing[] = [];
  for (const { study, cases } of lists) {
    const heard: Case<Heard>[] = [];
    for (const each of cases) {
      const passages: Heard[] = [];
      for (const listed of each.passages) {
        const rival = await rivalOf(listed, claimAt(each.claim), models);
        passages.push({ ...listed, forward: next(), backward: next(), rival });
      }
      heard.push({ ...each, passages });
    }
    hearings.push({ study, cases: heard });
  }
  return hearings;
}
