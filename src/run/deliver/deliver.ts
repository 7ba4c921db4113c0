// Each round looks at GitHub, plans, and carries the plan out. A later one tells what came of those before it.
import type { Draft } from '../../github/dry-run';
import { isDue } from '../../ledger/finding';
import type { Notice } from '../../render/markdown/digest';
import type { Outcome } from '../../sources/source';
import type { SourceState } from '../../state/format';
import type { Reader, Run } from '../context';
import { dueDigests } from '../outbox/section';
import { dueComments, planComments } from '../plan/comments';
import { type DigestMaterial, planDigest } from '../plan/digests';
import { planAnswers, planIssues } from '../plan/requests';
import type { PostedDigest, Situation } from '../plan/types';
import { planWithdrawals } from '../plan/withdrawals';
import { failureNotices } from '../read/meaning';
import { describeFinding } from '../read/intake';
import { carryOut } from './carry-out';
import { lookAtDigests, lookAtIssues } from './look';

export const DIGEST_WAITS = 'The digest waits for the next run';
// Some of the issues that are looked at turn out to need no comment.
const LOOKS_FOR_A_COMMENT = 2;

/** The run's own sections, and those that no other run will come for. */
export function sectionsToServe({ outbox, config, mode }: Run): Map<string, SourceState> {
  const isOrphan = (name: string): boolean => config.sources[name]?.enabled !== true;
  return new Map(
    [...outbox.sections].filter(([name]) => outbox.isTaken(name) || mode === 'commands' || isOrphan(name)),
  );
}

async function situationOf(run: Run): Promise<Situation> {
  const { config, manual, presenterFor } = run;
  const read = new Set(run.readers.map(({ name }) => name));
  const [ledger, sections] = [await run.outbox.ledger(), sectionsToServe(run)];
  return { config, manual, presenterFor, now: run.world.now, ledger, sections, read };
}

/** Runs a round only where a section owes something of its kind, so that a quiet day reads no evidence. */
async function round(
  run: Run,
  owes: (section: SourceState) => boolean,
  work: (situation: Situation) => Promise<unknown>,
): Promise<void> {
  if (run.results.isSpent || ![...sectionsToServe(run).values()].some(owes)) return;
  await run.results.attempt(undefined, 'The outbox waits for the next run', async () =>
    work(await situationOf(run)),
  );
}

const hasRequests = ({ requests }: SourceState): boolean => requests !== undefined;

export function deliverWithdrawals(run: Run): Promise<void> {
  return round(
    run,
    ({ withdrawals }) => withdrawals !== undefined,
    async (situation) => {
      const wanted = [...situation.sections].flatMap(([source, { withdrawals = [] }]) =>
        withdrawals.map(({ issue }) => ({ source, issue })),
      );
      await carryOut(run, planWithdrawals(situation, await lookAtIssues(run, wanted)));
    },
  );
}

export function deliverComments(run: Run): Promise<void> {
  const most = run.config.github.max_comments;
  return round(
    run,
    ({ findings }) => findings.some(isDue),
    async (situation) => {
      const due = dueComments(situation);
      await carryOut(
        run,
        planComments(situation, await lookAtIssues(run, due.slice(0, most * LOOKS_FOR_A_COMMENT))),
      );
      if (due.length > most && run.results.total('comments') >= most)
        run.world.log.info(
          'The run has posted as many comments as github.max_comments allows. The rest wait in the outbox.',
        );
    },
  );
}

export function deliverIssues(run: Run): Promise<void> {
  return round(run, hasRequests, (situation) => carryOut(run, planIssues(situation)));
}

export function deliverAnswers(run: Run): Promise<void> {
  return round(run, hasRequests, (situation) => carryOut(run, planAnswers(situation)));
}

/** Tells a source what became of its items, where it wants to know. */
export async function acknowledge({ outbox, dryRun }: Run, { name, source }: Reader): Promise<void> {
  const before = outbox.section(name).cursor;
  if (dryRun || !source.acknowledge || before === undefined) return;
  const outcomesOf = async (item: string): Promise<Outcome[]> =>
    [...(await outbox.ledger()).findings.values()]
      .filter((finding) => finding.source === name && finding.item === item && !finding.superseded)
      .map((finding) => ({
        id: finding.id,
        issue: finding.match?.issue,
        summary: `${describeFinding(finding)}${finding.copyOf ? ` (already known as ${finding.copyOf})` : ''}`,
      }));
  const cursor = await source.acknowledge(before, outcomesOf);
  outbox.advance(name, (section) => ({ ...section, cursor }));
}

export interface DigestOrder {
  reader: Reader;
  before: SourceState;
  notices: Notice[];
}

function materialOf(
  run: Run,
  { reader, before, notices }: DigestOrder,
  posted: PostedDigest[],
): DigestMaterial {
  const { name, source } = reader;
  const { cursor, wordsAlone } = run.outbox.section(name);
  const kinds = run.mode === 'backfill' ? (['backfill'] as const) : (['backfill', 'week'] as const);
  const sections = cursor === undefined ? [] : (source.digestSections?.(cursor) ?? []);
  return {
    source: name,
    kinds,
    posted,
    before,
    sections,
    notices: [...failureNotices(wordsAlone), ...notices],
  };
}

export function owesDigest({ outbox, world, mode }: Run, name: string): boolean {
  return dueDigests(name, outbox.section(name), world.now).some(
    ({ kind }) => kind === 'backfill' || mode !== 'backfill',
  );
}

/** Posts the backfill's report and the week's digest, where they are due. */
export async function deliverDigests(run: Run, order: DigestOrder): Promise<void> {
  if (!owesDigest(run, order.reader.name) || run.results.isSpent) return;
  const material = materialOf(run, order, await lookAtDigests(run, order.reader.name));
  for (;;) {
    const job = planDigest(await situationOf(run), material);
    if (!job || !(await carryOut(run, [job]))) return;
  }
}

/** The digest that is still due at the end of a run, so that the job summary can show it. */
export async function undeliveredDigest(run: Run, order: DigestOrder): Promise<Draft[]> {
  if (!owesDigest(run, order.reader.name)) return [];
  const writes = planDigest(await situationOf(run), materialOf(run, order, []))?.writes ?? [];
  const title = writes.find((write) => write.kind === 'discussion')?.title;
  return writes.map(({ body }) => ({ kind: 'discussion', title, body }));
}
