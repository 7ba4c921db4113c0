// Has the models read the short list.
import { splitSentences } from '../../../manual/sentences';
import { type Inference, type Models, type Pair, similarity } from '../../../models/types';
import type { OpenClaim, Span, Study } from '../../study';
import { NEAR, SUSPECT } from './limits';
import { underHeadings } from './nearness';
import type { Case, Listed } from './short-list';

export interface Heard extends Listed {
  /** Whether the claim follows from the passage. */
  forward: Inference;
  /** Whether the passage's core follows from the claim. */
  backward: Inference;
  /**
   * The probability that the claim's denial follows from the passage. The model calls many a sentence on another
   * subject a contradiction, and seldom goes as far as this for one.
   */
  refutes: number;
  /** How much nearer the core is to a sentence around the claim than to the claim. */
  rival: number;
}

export interface Hearing<Passage = Heard> {
  study: Study;
  cases: Case<Passage>[];
}

const NEITHER: Inference = { entails: 0, contradicts: 0 };

const textOf = ({ start, end }: Span, { post }: Study): string => post.text.slice(start, end);

/** The claim's denial, without a label such as "Note:" that would make no sentence of it. */
function denialOf({ marked }: OpenClaim): string {
  const statement = marked.replace(/^[^:.]{1,45}: (?=(?:\S+ ){4})/, '');
  return `It is not true that ${statement.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase())}`;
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
  const all = lists.flatMap(({ study, cases }) =>
    cases.flatMap(({ claim, passages }) =>
      passages.map((listed) => ({
        listed,
        claim: claimAt(claim),
        passage: textOf(listed.weighed, study),
        core: textOf(listed.core, study),
      })),
    ),
  );
  type Entry = (typeof all)[number];
  async function ask(
    entries: Entry[],
    ...questions: ((entry: Entry) => Pair)[]
  ): Promise<(entry: Entry) => Inference[]> {
    const answers = await models.infer(
      entries.flatMap((entry) => questions.map((question) => question(entry))),
    );
    const byEntry = new Map(entries.map((entry) => [entry, answers.splice(0, questions.length)]));
    return (entry) => byEntry.get(entry) ?? [];
  }
  const bothWays = await ask(
    all,
    ({ passage, claim }) => [passage, claim.marked],
    ({ core, claim }) => [underHeadings(claim), core],
  );
  const suspects = all.filter(
    (entry) => bothWays(entry).reduce((sum, { contradicts }) => sum + contradicts, 0) >= SUSPECT,
  );
  const denied = await ask(suspects, ({ passage, claim }) => [passage, denialOf(claim)]);

  const heard = new Map<Listed, Heard>();
  for (const entry of all) {
    const { listed, claim } = entry;
    const [forward = NEITHER, backward = NEITHER] = bothWays(entry);
    const refutes = denied(entry)[0]?.entails ?? 0;
    heard.set(listed, { ...listed, forward, backward, refutes, rival: await rivalOf(listed, claim, models) });
  }
  return lists.map(({ study, cases }) => ({
    study,
    cases: cases.map((each) => ({
      ...each,
      passages: each.passages.flatMap((listed) => heard.get(listed) ?? []),
    })),
  }));
}
