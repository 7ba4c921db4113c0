// Gathers what a source's digest is planned from, and gives its jobs as steps.
import type { Reader, Run } from '../context';
import { dueDigests } from '../outbox/section';
import { type DigestMaterial, planDigest } from '../plan/digests';
import { settleNotices } from '../plan/settle/notices';
import type { SettlePlan } from '../plan/settle/types';
import type { Job } from '../plan/types';
import { modelNotices } from '../read/notices';
import type { Draft } from '../results';
import { readDigests } from './posted';
import { situationOf } from './situation';

export const DIGEST_WAITS = 'The digest waits for the next run';

function materialOf(run: Run, { name, source, before }: Reader, settle?: SettlePlan): DigestMaterial {
  const { cursor, digestedThrough } = run.outbox.section(name);
  const settleState = run.outbox.shared.settle;
  return {
    source: name,
    kinds: run.mode === 'backfill' ? ['backfill'] : ['backfill', 'week'],
    before,
    sections: cursor === undefined ? [] : (source.digestSections?.(cursor) ?? []),
    notices: [
      ...modelNotices(run.outbox.section(name)),
      ...(settle && settleState ? settleNotices(settle, settleState, name, digestedThrough) : []),
    ],
  };
}

export function isDigestDue({ outbox, world, mode }: Run, name: string): boolean {
  return dueDigests(name, outbox.section(name), world.now).some(
    ({ kind }) => kind === 'backfill' || mode !== 'backfill',
  );
}

/** Gives the backfill's report and then the week's digest, where they are due. It stops at one that fails. */
export async function* digestSteps(run: Run, reader: Reader, settle?: SettlePlan): AsyncGenerator<Job[]> {
  const { name } = reader;
  const countDue = (): number => dueDigests(name, run.outbox.section(name), run.world.now).length;
  if (!isDigestDue(run, name)) return;
  const [material, posted] = [materialOf(run, reader, settle), await readDigests(run, name)];
  for (let due = Infinity; countDue() < due;) {
    due = countDue();
    const job = planDigest(await situationOf(run), material, posted);
    if (job) yield [job];
  }
}

/** Returns the digest that is still due at the end of a run, so that the job summary can show it. */
export async function undeliveredDigest(run: Run, reader: Reader): Promise<Draft[]> {
  if (!isDigestDue(run, reader.name)) return [];
  const writes = planDigest(await situationOf(run), materialOf(run, reader), [])?.writes ?? [];
  const title = writes.find((write) => write.kind === 'discussion')?.title;
  return writes.flatMap((write) => ('body' in write ? { kind: 'discussion', title, body: write.body } : []));
}
