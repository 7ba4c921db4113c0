// Asks the language model about the waiting posts of all sources, in order, as far as its budget goes.
import { daysBetween } from '../../base/dates';
import { messageOf } from '../../base/errors';
import { once } from '../../base/once';
import { isOfficial, isSure, type Readable } from '../../ledger/finding';
import type { Item } from '../../ledger/item';
import type { Ledger } from '../../ledger/ledger';
import type { Finding } from '../../ledger/types';
import { isCorrection } from '../../ledger/urgency';
import type { LlmJudge } from '../../match/judges/llm/judge';
import { findOverruled } from '../../match/judges/llm/overruled';
import { resultOf } from '../../match/results';
import { retrieve } from '../../match/retrieve/candidates';
import type { LlmSettings } from '../../models/llm/settings';
import { estimateTokens, LanguageModelError } from '../../models/llm/types';
import type { Reader, Run } from '../context';
import { findingsOf, postOf } from '../findings-of';
import type { WaitingPost } from '../llm-queue';
import { byJudgingOrder } from './look-back';
import { discoveryOf } from './match-items';

const PROGRESS_EVERY = 25;

/** A waiting post whose text is at hand. It has neither `found` nor a `failure` until the model gets to it. */
export interface Attempt {
  reader: Reader;
  judge: LlmJudge;
  post: WaitingPost;
  item: Item;
  found?: Readable[];
  /** The corrections on record that this post overrules. */
  overruled?: Finding[];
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

/** Estimates the tokens of the questions about these posts that are not answered yet. */
export function estimateCost(attempts: readonly Attempt[]): number {
  let tokens = 0;
  for (const { judge, item } of attempts)
    for (const question of judge.questionsFor(postOf(item)))
      if (!judge.model.isCached(question)) tokens += estimateTokens(question);
  return tokens;
}

/** Returns every official post that may be sent to the model and whose answers may be stored. */
function officialPosts(readers: readonly Reader[]): Item[] {
  const items = new Map<string, Item>();
  for (const { name, cache, llm } of readers) {
    if (!llm.access || llm.access.isWithheld) continue;
    const queued = [...llm.posts.values()].flatMap(({ item, isNew }) => (isNew && item) || []);
    for (const some of [cache.items(), queued])
      for (const item of some) if (isOfficial(item)) items.set(`${name} ${item.id}`, item);
  }
  return [...items.values()].map((item) => ({ ...item, text: item.wholeText ?? item.text }));
}

/** A maintainer's decision outranks the model, so a finding that has one is not put to it again. */
function undecidedCorrections({ findings, decisions }: Ledger): Finding[] {
  const decided = new Set(decisions.map(({ finding }) => finding));
  return [...findings.values()].filter(
    (each) => isCorrection(each) && !each.superseded && !decided.has(each.id),
  );
}

/** Returns the sure corrections whose statement one of these posts makes right again, by being later. */
async function overruledBy(
  items: () => Item[],
  findings: readonly Finding[],
  judge: LlmJudge,
): Promise<Finding[]> {
  const corrections = findings.flatMap((finding) => {
    const { triage, excerpt, version } = finding;
    if (!triage?.statement || !excerpt || !isSure(finding)) return [];
    const { quote, publishedAt } = excerpt;
    return { ...triage.statement, file: triage.section.file, quote, version, publishedAt, finding };
  });
  if (corrections.length === 0) return [];
  const posts = items().map((item) => ({ ...postOf(item), publishedAt: item.publishedAt }));
  return [...(await findOverruled(corrections, posts, judge))].map(({ finding }) => finding);
}

/** Fills in the attempt's outcome. A later release overrules an earlier one, whichever of the two is read first. */
async function judgePost(
  run: Run,
  attempt: Attempt,
  official: () => Item[],
  onRecord: readonly Finding[],
): Promise<void> {
  const { reader, judge, item, post } = attempt;
  const retrieval = retrieve(postOf(item), run.matcher.indexes);
  const [judgement = { verdicts: [], news: [] }] = await judge.judge([retrieval], {});
  if (judgement.failure) throw judgement.failure;
  const found = findingsOf(
    item,
    resultOf(judgement, retrieval.parsed),
    discoveryOf(run, reader, item, post.origin),
  );

  const stale = await overruledBy(official, found, judge);
  if (stale.length > 0)
    reader.log.info(`${item.id}: later posts overrule ${stale.length} of its corrections.`);
  // What a withheld finding quotes is not sent along with another post.
  const sendable = isOfficial(item) ? onRecord.filter(({ withheld }) => !withheld) : [];
  attempt.overruled = await overruledBy(() => [item], sendable, judge);
  attempt.found = found.filter((finding) => !stale.includes(finding));
}

/** Makes the attempts until a failure concerns all of them, and returns that failure. */
export async function askInOrder(
  run: Run,
  attempts: readonly Attempt[],
  { concurrency }: LlmSettings,
): Promise<LanguageModelError | undefined> {
  const official = once(() => officialPosts(run.readers));
  const onRecord = attempts.length > 0 ? undecidedCorrections(await run.outbox.ledger()) : [];
  let stop: LanguageModelError | undefined;
  let started = 0;
  const makeNext = async (): Promise<boolean> => {
    const attempt = stop ? undefined : attempts[started++];
    if (!attempt) return false;
    if (started % PROGRESS_EVERY === 0)
      run.world.log.info(`The language model is at post ${started} of ${attempts.length}.`);
    try {
      await judgePost(run, attempt, official, onRecord);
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
