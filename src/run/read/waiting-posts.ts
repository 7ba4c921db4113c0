// The stage in which the language model judges the posts that wait for it. It keeps the model's findings, falls back
// on those of the words judge where the model has failed for too long, and reports what still waits.
import { dayOf, daysBetween } from '../../base/dates';
import { groupBy } from '../../base/lists';
import { counted } from '../../base/words';
import type { LanguageModelError } from '../../models/llm/types';
import type { Reader, Run } from '../context';
import type { WaitingPost } from '../llm-queue';
import { withTally } from '../outbox/section';
import { withDeliveryCancelled } from '../outbox/transitions';
import { askInOrder, type Attempt, estimateCost, listAttempts } from './ask-llm';
import { type JudgedText, keepFindings } from './intake';
import { recordFailure } from './source';

/** After this many days of failure, the findings of the words judge on a post are no longer held back. */
const HOLD_DAYS = 7;
/** A post that fails by itself for this many days is left to the words judge, since each try is paid for. */
const RETRY_DAYS = 28;
/** Each withheld post may cost a request to its source, so one run fetches only this many again. */
const MOST_REREAD = 200;

/** Fetches withheld text again. Posts whose text is gone, or is no longer to be sent, are left to the words judge. */
async function dropLostPosts(run: Run, reader: Reader): Promise<void> {
  let lost = [...reader.llm.posts.values()].filter(({ item }) => !item);
  if (reader.llm.access?.isWithheld && lost.length > 0) {
    const wanted = lost.slice(-MOST_REREAD);
    const items = await reader.source
      .reread?.(wanted.map(({ itemId }) => itemId))
      .catch((error: unknown) => recordFailure(run, reader, error));
    for (const post of wanted) post.item = items?.find(({ id }) => id === post.itemId);
    lost = items ? wanted.filter(({ item }) => !item) : [];
  }
  await releaseHeld(run, reader, lost, 'their text is gone, or is no longer sent to the language model');
  for (const post of lost) reader.llm.remove(post);
}

async function releaseHeld(
  run: Run,
  reader: Reader,
  posts: readonly WaitingPost[],
  reason: string,
): Promise<void> {
  const { llm, log } = reader;
  const held = posts.flatMap((post) => {
    const found = post.held?.findings ?? [];
    return found[0] ? { item: { id: post.itemId, text: '', provisional: found[0].provisional }, found } : [];
  });
  if (held.length > 0)
    log.warn(`The words' findings on ${counted(held.length, 'post')} stand, since ${reason}.`);
  await keepFindings(run, reader, held, 'cache');
  for (const post of posts) llm.release(post);
}

/** Supersedes the corrections that a later release has overruled, in whichever section still holds them. */
function dropOverruled({ outbox }: Run, { name, log }: Reader, { item, overruled = [] }: Attempt): void {
  for (const finding of overruled) {
    log.info(`${item.id}: it overrules the correction ${finding.id}, which is superseded.`);
    const holder = [...outbox.sections].find(([, { findings }]) =>
      findings.some(({ id }) => id === finding.id),
    );
    const superseded = withDeliveryCancelled({ ...finding, superseded: { why: 'judgement' } });
    outbox.apply(holder?.[0] ?? name, { kind: 'keep', findings: [superseded] });
  }
}

/** Keeps the model's findings. If an edited post still waits, the findings on its removed lines are superseded now. */
async function keepLlmFindings(run: Run, reader: Reader, attempts: readonly Attempt[]): Promise<void> {
  const { name, llm, log } = reader;
  const cached: JudgedText[] = [];
  const present: JudgedText[] = [];
  for (const { post, item, found } of attempts) {
    // An item's latest edit shows which of its earlier lines are gone, whenever it is judged.
    const isLatestEdit = item.wholeText !== undefined && item.wholeText === reader.cache.presentText(item.id);
    if (found) (post.isNew || isLatestEdit ? present : cached).push({ item, found, judge: 'llm' });
    else if (post.isNew) present.push({ item, found: [] });
  }
  await keepFindings(run, reader, cached, 'cache');
  await keepFindings(run, reader, present, 'source');

  for (const attempt of attempts) {
    const { post, found } = attempt;
    if (!found) continue;
    dropOverruled(run, reader, attempt);
    llm.remove(post);
    if (found.length > 0 || !post.isNew) continue;
    const kind = post.origin === 'backfill' ? 'backfill' : 'week';
    if (kind === 'week') log.info(`${post.itemId}: skip: no statement on a claim or the manual`);
    run.outbox.updateSection(name, (section) => withTally(section, kind, { skipped: 1 }));
  }
}

async function handleFailures(
  run: Run,
  reader: Reader,
  attempts: readonly Attempt[],
  failingSince?: string,
): Promise<void> {
  const { llm, log } = reader;
  const isWithheld = llm.access?.isWithheld;
  const isOlder = (day: string | undefined, days: number): boolean =>
    day !== undefined && daysBetween(day, run.world.now) >= days;
  for (const { post, failure } of attempts) {
    if (!failure) continue;
    llm.fail(post);
    // An endpoint's error may quote the post.
    log.warn(`${post.itemId} waits: ${isWithheld ? failure.summary : failure.message}`);
  }
  const overdue = [...llm.posts.values()].filter(
    ({ failedSince, held }) =>
      isOlder(failedSince, HOLD_DAYS) ||
      (isOlder(failingSince, HOLD_DAYS) && isOlder(held?.since, HOLD_DAYS)),
  );
  await releaseHeld(run, reader, overdue, `the language model has failed for ${HOLD_DAYS} days`);
  for (const post of overdue) if (isWithheld || isOlder(post.failedSince, RETRY_DAYS)) llm.remove(post);
}

/** Keeps the model's findings for one source, and records its tokens and waiting posts in the state and the results. */
async function recordLlmOutcome(
  run: Run,
  reader: Reader,
  attempts: readonly Attempt[],
  stop: LanguageModelError | undefined,
): Promise<void> {
  const { name, llm, log } = reader;
  const before = run.outbox.section(name).llm;
  const { model, dropped = 0 } = attempts[0]?.judge ?? {};
  const spent = model?.tokensSpent ?? 0;
  // A daily quota stops every run, but a model that judged some posts first has not been failing all along.
  const hasWorked = spent > 0 && attempts.some(({ found }) => found);
  const isFailing = stop !== undefined && stop.kind !== 'budget';
  const failingSince = isFailing
    ? ((hasWorked ? undefined : before?.failingSince) ?? dayOf(run.world.now))
    : undefined;
  await keepLlmFindings(run, reader, attempts);
  await handleFailures(run, reader, attempts, failingSince);

  if (llm.access) run.results.note(name, { tokens: spent });
  if (dropped > 0)
    log.warn(
      `Dropped ${counted(dropped, 'verdict')} for an unknown id, a wrong form, or a quote that is not in the post.`,
    );

  const waiting = llm.posts.size;
  const causes = [stop, ...attempts.map(({ failure }) => failure)].flatMap(
    (failure) => failure?.summary ?? [],
  );
  const cause = waiting > 0 ? [...new Set(causes)].join(' ') || 'Later runs go on with them.' : undefined;
  const kind = `posts of ${name} for the language model`;
  if (cause) run.results.leaveUndone({ kind, count: waiting, reason: cause });
  if (!before && spent + waiting === 0) return;
  const tokens = { tokens: (before?.tokens ?? 0) + spent, lastTokens: spent || before?.lastTokens };
  run.outbox.updateSection(name, () => ({
    llm: { ...tokens, ...(cause && { waiting, cause, failingSince }) },
  }));
}

export async function judgeWaitingPosts(run: Run, readers: readonly Reader[]): Promise<void> {
  for (const reader of readers) await dropLostPosts(run, reader);
  const attempts = listAttempts(readers, run.world.now);
  const byReader = groupBy(attempts, ({ reader }) => reader);
  if (run.onlyEstimates) {
    for (const [{ name }, own] of byReader) run.results.note(name, { estimatedTokens: estimateCost(own) });
    return;
  }
  const settings = run.config.match.llm;
  const stop = settings && (await askInOrder(run, attempts, settings));
  if (stop && stop.kind !== 'budget') run.world.log.warn(stop.message);
  for (const reader of readers) await recordLlmOutcome(run, reader, byReader.get(reader) ?? [], stop);
}
