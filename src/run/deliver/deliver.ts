// Delivers what the outbox holds. Each kind of work reads what is posted, plans its jobs, and has them executed.
import { groupBy } from '../../base/lists';
import { isDue } from '../../ledger/finding';
import type { Outcome } from '../../sources/source';
import type { SourceState } from '../../state/format';
import type { Reader, Run } from '../context';
import { awaitingIssue } from '../outbox/section';
import { CommentPlanner, copiesIn, dueComments } from '../plan/comments';
import { planAnswers, planIssues } from '../plan/requests';
import { remarkOnWrong } from '../plan/settle/answer';
import type { SettlePlan } from '../plan/settle/types';
import type { Job, PostedOnIssue, Situation } from '../plan/types';
import { planWithdrawals } from '../plan/withdrawals';
import { describeFinding } from '../read/intake';
import { DIGEST_WAITS, digestSteps, digestsToPost } from './digests';
import { Queue, type Step, takeTurns, withinHalfBudget } from './schedule';
import { sectionsToServe, situationOf } from './situation';

const sectionsOf = (run: Run): SourceState[] => [...sectionsToServe(run).values()];
const hasDueComments = (run: Run): boolean => sectionsOf(run).some(({ findings }) => findings.some(isDue));

/** Yields a step for each issue with due comments, until `max_comments` are posted. A locked issue uses none up. */
async function* commentSteps(run: Run): AsyncGenerator<Step> {
  if (!hasDueComments(run)) return;
  const situation = await situationOf(run);
  const copies = copiesIn(situation);
  for (const [issue, due] of groupBy(dueComments(situation), (each) => each.issue)) {
    const room = run.config.github.max_comments - run.results.total('comments');
    if (room <= 0) return;
    const plan = (posted: PostedOnIssue): Job[] => {
      const planner = new CommentPlanner(situation, copies, posted, room);
      return due.flatMap((each) => planner.plan(each));
    };
    yield { issue, source: due[0]?.source, plan };
  }
}

/** Yields the jobs that maintainers' replies ask for. With no reply waiting, it spares the request for the evidence. */
async function* requestSteps(run: Run, plan: (situation: Situation) => Job[]): AsyncGenerator<Step> {
  if (sectionsOf(run).some(({ requests }) => requests)) yield* plan(await situationOf(run));
}

/** Yields the planned steps for pull requests, credits or checklists, until a parallel run takes them over. */
function* settleSteps({ outbox }: Run, steps: readonly Step[] = []): Generator<Step> {
  for (const step of steps) if (outbox.holdsSettlePlan) yield step;
}

/** Tells a source what became of its items, if it wants to know. */
async function acknowledge({ outbox, dryRun }: Run, { name, source, llm }: Reader): Promise<void> {
  const before = outbox.section(name).cursor;
  if (dryRun || !source.acknowledge || before === undefined) return;
  const outcomesOf = async (item: string): Promise<Outcome[]> => {
    if ([...llm.posts.values()].some(({ itemId }) => itemId === item))
      throw new Error('It waits for the language model.');
    return [...(await outbox.ledger()).findings.values()]
      .filter((finding) => finding.source === name && finding.item === item && !finding.superseded)
      .map((finding) => ({
        id: finding.id,
        issue: finding.match?.issue,
        summary: `${describeFinding(finding)}${finding.copyOf ? ` (already known as ${finding.copyOf})` : ''}`,
      }));
  };
  const cursor = await source.acknowledge(before, outcomesOf);
  outbox.updateSection(name, () => ({ cursor }));
}

/** Reports each kind of work that the outbox still holds. */
async function reportUndone(run: Run, pulls: number): Promise<void> {
  const { outbox, results, config } = run;
  const sections = run.mode === 'backfill' ? [] : sectionsOf(run);
  const settle = outbox.holdsSettlePlan ? outbox.shared.settle : undefined;
  const counts = {
    withdrawals: sections.flatMap(({ withdrawals = [] }) => withdrawals).length,
    comments: sections.length > 0 && hasDueComments(run) ? dueComments(await situationOf(run)).length : 0,
    issues: sections.flatMap(awaitingIssue).length,
    answers: sections.flatMap(({ requests = [] }) => requests).length,
    'pull requests': settle ? pulls : 0,
    credits: settle?.credits.length ?? 0,
    checklists: Object.values(settle?.checklists ?? {}).filter((hash) => config.settle.checklists && !hash)
      .length,
    digests: run.readers.filter(({ name }) => digestsToPost(run, name).length > 0).length,
  };
  for (const [kind, count] of Object.entries(counts)) {
    const isCapped = kind === 'comments' && results.total('comments') >= config.github.max_comments;
    const reason = isCapped
      ? 'The run has posted as many comments as github.max_comments allows'
      : (run.repository.budget.whySpent ??
        'They wait for their source, for other work, or for the cure of a warning above');
    if (count > 0) results.leaveUndone({ kind, count, reason });
  }
}

/**
 * Posts all that is due, as far as the budget for GitHub allows.
 * @param digests the sources whose digests may be posted
 */
export async function deliver(run: Run, digests: readonly Reader[], settle?: SettlePlan): Promise<void> {
  const unlessBackfill = (...queues: Queue[]): Queue[] => (run.mode === 'backfill' ? [] : queues);
  const remarkOn = (id: string): string =>
    settle ? remarkOnWrong(id, settle.situation, run.outbox.shared.settle ?? settle.state) : '';
  const answers = (): Queue[] =>
    unlessBackfill(new Queue(requestSteps(run, (situation) => planAnswers(situation, remarkOn))));
  const withdrawals = new Queue(planWithdrawals(sectionsToServe(run)).values());
  const pulls = new Queue(settleSteps(run, settle?.pulls));
  const queues = unlessBackfill(
    withdrawals,
    new Queue(commentSteps(run)),
    pulls,
    new Queue(settleSteps(run, settle?.credits)),
    new Queue(requestSteps(run, planIssues)),
    new Queue(settleSteps(run, settle?.checklists)),
  );
  // A comment is planned from what its issue shows, so the withdrawals get a head start.
  await takeTurns(run, unlessBackfill(withdrawals), 1 / 4);
  // Answers and digests report on the other work, so they come after it, and a quarter is kept for them.
  await takeTurns(run, queues, 3 / 4);
  await withinHalfBudget(run, 'answers to sources', async () => {
    for (const reader of run.readers)
      await run.results.attempt(reader.name, 'The source was not told of its items', () =>
        acknowledge(run, reader),
      );
  });
  const digestQueues = digests.map(
    (each) => new Queue(digestSteps(run, each, settle), each.name, DIGEST_WAITS),
  );
  await takeTurns(run, [...answers(), ...digestQueues]);
  // Whatever they did not need goes back to the work that was cut short.
  if (queues.some(({ isEmpty }) => !isEmpty)) {
    await takeTurns(run, queues);
    await takeTurns(run, answers());
  }
  const { series = [], branches = [] } = settle?.situation ?? {};
  const unread = series.filter(({ branch }) => !branches.some(({ name }) => name === branch));
  const pullsLeft = (settle?.pulls.length ?? 0) - pulls.completed + unread.length;
  await run.results.attempt(undefined, 'The evidence could not be read', () => reportUndone(run, pullsLeft));
}
