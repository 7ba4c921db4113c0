// Asks the language model about the waiting posts of all sources, in order, as far as its budget goes.
import { daysBetween } from '../../base/dates';
import { messageOf } from '../../base/errors';
import { once } from '../../base/once';
import { isOfficial, type Readable } from '../../ledger/finding';
import type { Item } from '../../ledger/item';
import type { LlmJudge } from '../../match/judges/llm/judge';
import { findOverruled } from '../../match/judges/llm/overruled';
import { resultOf } from '../../match/results';
import { retrieve } from '../../match/retrieve/candidates';
import type { Post } from '../../match/types';
import type { LlmSettings } from '../../models/llm/settings';
import { estimateTokens, LanguageModelError } from '../../models/llm/types';
import type { Reader, Run } from '../context';
import { findingsOf, postOf } from '../findings-of';
import type { WaitingPost } from '../llm-queue';
import { mustWithhold } from './match-items';
import { byJudgingOrder } from './rejudge';

const PROGRESS_EVERY = 25;

/** A waiting post whose text is at hand. It has neither `found` nor a `failure` until the model gets to it. */
export interface Attempt {
  reader: Reader;
  judge: LlmJudge;
  post: WaitingPost;
  item: Item;
  found?: Readable[];
  failure?: LanguageModelError;
}

/** Orders the posts of all sources. One that has just failed goes last, so that it cannot use up every run's budget. */
export function listAttempts(readers: readonly Reader[], now: Date): Attempt[] {
  const attempts = readers.flatMap((reader) => {
    const { access, posts } = reader.llm;
    return [...posts.values()].flatMap((post) =>
      access && post.item ? { reader, judge: access.judge(), post, item: post.item } : [],
    );
  });
  const hasJustFailed = ({ post: { failedOn } }: Attempt): number =>
    Number(failedOn !== undefined && daysBetween(failedOn, now) < 2);
  return attempts.sort(
    (one, other) => hasJustFailed(one) - hasJustFailed(other) || byJudgingOrder(one.item, other.item),
  );
}

/** Estimates the tokens of the questions about a post that are not answered yet. */
export function estimateCost({ judge, item }: Attempt): number {
  const questions = judge.questionsFor(postOf(item)).filter((question) => !judge.model.isCached(question));
  return questions.reduce((sum, question) => sum + estimateTokens(question), 0);
}

/** Returns every official post that may be sent to the model and whose answers may be stored. */
function officialPosts(readers: readonly Reader[]): Post[] {
  const items = new Map<string, Item>();
  for (const { name, cache, llm } of readers) {
    if (!llm.access || llm.access.isWithheld) continue;
    const queued = [...llm.posts.values()].flatMap(({ item, isNew }) => (isNew && item) || []);
    for (const some of [cache.items(), queued])
      for (const item of some) if (isOfficial(item)) items.set(`${name} ${item.id}`, item);
  }
  return [...items.values()].map((item) => postOf({ ...item, text: item.wholeText ?? item.text }));
}

async function judgePost(run: Run, attempt: Attempt, official: () => Post[]): Promise<Readable[]> {
  const { reader, judge, item, post } = attempt;
  const retrieval = retrieve(postOf(item), run.matcher.indexes);
  const [judgement = { verdicts: [], news: [] }] = await judge.judge([retrieval], {});
  if (judgement.failure) throw judgement.failure;
  const result = resultOf(judgement, retrieval.parsed);

  // An old post must not correct a statement that a later release has made right again.
  const corrections = result.triage.flatMap((entry) => {
    const { statement, section, quote, version, confidence } = entry;
    return statement && version && confidence === 'high'
      ? { ...statement, file: section.file, quote, version, entry }
      : [];
  });
  const overruled = corrections.length > 0 ? await findOverruled(corrections, official(), judge) : [];
  const dropped = new Set([...overruled].map(({ entry }) => entry));
  if (dropped.size > 0)
    reader.log.info(`${item.id}: later posts overrule ${dropped.size} of its corrections.`);
  return findingsOf(
    item,
    { ...result, triage: result.triage.filter((entry) => !dropped.has(entry)) },
    { source: reader.name, origin: post.origin, now: run.world.now, withhold: mustWithhold(reader, item) },
  );
}

/** Makes the attempts until a failure concerns all of them, and returns that failure. */
export async function askInOrder(
  run: Run,
  attempts: readonly Attempt[],
  { concurrency }: LlmSettings,
): Promise<LanguageModelError | undefined> {
  const official = once(() => officialPosts(run.readers));
  let stop: LanguageModelError | undefined;
  let started = 0;
  const makeNext = async (): Promise<boolean> => {
    const attempt = stop ? undefined : attempts[started++];
    if (!attempt) return false;
    if (started % PROGRESS_EVERY === 0)
      run.world.log.info(`The language model is at post ${started} of ${attempts.length}.`);
    try {
      attempt.found = await judgePost(run, attempt, official);
    } catch (error) {
      const failure =
        error instanceof LanguageModelError
          ? error
          : new LanguageModelError('failed', 'Judging failed', 'Please report this.', messageOf(error));
      if (failure.scope === 'all') stop ??= failure;
      else attempt.failure = failure;
    }
    return true;
  };
  // The first post goes alone, so that it gets the whole of a small budget, and a wrong key costs few requests.
  await makeNext();
  await Promise.all(
    Array.from({ length: concurrency }, async () => {
      while (await makeNext());
    }),
  );
  return stop;
}
