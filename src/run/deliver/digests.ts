// Gathers what a source's digest is planned from, and gives its jobs as steps.
import type { DigestKey } from '../../render/markdown/digest';
import type { Reader, Run } from '../context';
import { dueDigests } from '../outbox/section';
import { planDigest } from '../plan/digests';
import { settleNotices, waitingDoubts } from '../plan/settle/notices';
import type { SettlePlan } from '../plan/settle/types';
import type { Job, PostedDigest } from '../plan/types';
import { modelNotices } from '../read/notices';
import type { Draft } from '../results';
import { readDigests, situationOf } from './situation';

export const DIGEST_WAITS = 'The digest waits for the next run';

/** Returns the backfill's report and the week's digest, as far as they are due in a run of this mode. */
export function digestsToPost({ outbox, world, mode }: Run, name: string): DigestKey[] {
  const due = dueDigests(name, outbox.section(name), world.now);
  return due.filter(({ kind }) => kind === 'backfill' || mode !== 'backfill');
}

async function digestJob(
  run: Run,
  reader: Reader,
  key: DigestKey,
  posted: PostedDigest[],
  settle?: SettlePlan,
): Promise<Job> {
  const { name, source, before } = reader;
  const section = run.outbox.section(name);
  const sections = section.cursor === undefined ? [] : (source.digestSections?.(section.cursor) ?? []);
  const state = run.outbox.shared.settle;
  const onPulls = settle && state ? settleNotices(settle, state, name, section.digestedThrough) : [];
  const notices = [...modelNotices(section), ...onPulls];
  const doubts = settle && state ? waitingDoubts(settle.situation, state) : [];
  return planDigest(await situationOf(run), key, { section, before, sections, notices, doubts }, posted);
}

/** Gives a job for each digest that is due. It stops at one that fails. */
export async function* digestSteps(run: Run, reader: Reader, settle?: SettlePlan): AsyncGenerator<Job> {
  const due = digestsToPost(run, reader.name);
  const posted = due.length > 0 ? await readDigests(run, reader.name) : [];
  for (const key of due) {
    yield await digestJob(run, reader, key, posted, settle);
    if (digestsToPost(run, reader.name).some(({ kind }) => kind === key.kind)) return;
  }
}

/** Returns the digest that is still due at the end of a run, so that the job summary can show it. */
export async function undeliveredDigest(run: Run, reader: Reader): Promise<Draft[]> {
  const [key] = digestsToPost(run, reader.name);
  const writes = key ? (await digestJob(run, reader, key, [])).writes : [];
  const title = writes.find((write) => write.kind === 'discussion')?.title;
  return writes.flatMap((write) => ('body' in write ? { kind: 'discussion', title, body: write.body } : []));
}
