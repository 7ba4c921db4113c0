import { isDue, isMatched, isReadable } from '../ledger/finding';
import type { Discussion } from '../github/types';
import { addDays, dayOf, lastSunday } from '../base/dates';
import {
  type Digest,
  type DigestKey,
  digestKeyIn,
  digestMarker,
  digestTitle,
  renderDigest,
  rowIdsIn,
  rowMarker,
} from '../render/markdown/digest';
import { sourceTitle } from './presenter';
import { emptyTally } from '../state/format';
import type { Finding } from '../ledger/types';
import type { Records } from '../ledger/records';
import { copiesOnRecord } from './comments';
import type { ActiveSource, Run } from './context';
import { refresh } from './refresh';

type Posted = { key: DigestKey } & Pick<Discussion, 'id' | 'url'>;

/** A digest is owed until the state records it, so a missed Sunday is made up on any later day. */
export function dueDigests(name: string, section: ActiveSource['section'], now: Date): DigestKey[] {
  const { reportDue, digestedThrough } = section;
  const sunday = lastSunday(now);
  return [
    ...(reportDue ? [{ source: name, kind: 'backfill', day: reportDue } as const] : []),
    ...(digestedThrough && digestedThrough < sunday
      ? [{ source: name, kind: 'week', day: sunday } as const]
      : []),
  ];
}

/** Rows that wait for a maintainer: triage entries, and matches that no comment has told. */
export function undecidedOf(source: string, { findings, decisions }: Records): Finding[] {
  const decided = new Set(decisions.map((decision) => decision.finding));
  return [...findings.values()].filter(
    (finding) =>
      finding.source === source &&
      !decided.has(finding.id) &&
      !finding.copyOf &&
      !(isMatched(finding) && finding.comment),
  );
}

function pendingFor({ section }: ActiveSource, { kind }: DigestKey): Finding[] {
  const isForReport = (finding: Finding): boolean =>
    finding.origin === 'backfill' && section.reportDue !== undefined;
  return section.findings.filter(
    (finding) => finding.listed === undefined && isForReport(finding) === (kind === 'backfill'),
  );
}

/** Marks the findings that already have a row on GitHub, and gives the source's digests that it met, newest first. */
async function reconcile(run: Run, { name, section }: ActiveSource): Promise<Posted[]> {
  const unlisted = new Map(
    section.findings.filter(({ listed }) => listed === undefined).map((finding) => [finding.id, finding]),
  );
  // No row can be older than its post, and a digest is dated at most a week before it was posted. After a
  // backfill the state may be a new one, so every digest counts.
  const days = [...unlisted.values()].map(({ excerpt, foundAt }) => dayOf(excerpt?.publishedAt ?? foundAt));
  const earliest = days.reduce(
    (one, other) => (other < one ? other : one),
    section.digestedThrough ?? dayOf(run.world.now),
  );
  const horizon = section.reportDue ? '' : dayOf(addDays(earliest, -7));
  const met: Posted[] = [];
  for await (const discussion of run.repository.discussions.list()) {
    const key = discussion.own ? digestKeyIn(discussion.body) : undefined;
    if (key?.kind === 'week' && key.day < horizon) break;
    if (key?.source !== name) continue;
    met.push({ key, id: discussion.id, url: discussion.url });
    const posts = [discussion, ...(await discussion.replies())].filter((post) => post.own);
    for (const id of posts.flatMap((post) => rowIdsIn(post.body))) {
      const finding = unlisted.get(id);
      if (finding) finding.listed = discussion.url;
    }
  }
  return met;
}

async function compose(run: Run, active: ActiveSource, key: DigestKey): Promise<Digest> {
  const { name, section, source } = active;
  await refresh(run, active, pendingFor(active, key));
  const pending = pendingFor(active, key);
  const findings = pending.filter(isReadable);
  const copies = await copiesOnRecord(run);
  for (const finding of findings) {
    if (!isDue(finding)) finding.copyOf ??= copies.originalOf(finding)?.id;
  }
  const shown = new Set<Finding>(findings);
  return {
    key,
    sourceTitle: sourceTitle(name, section.type),
    findings,
    tally: section.tallies[key.kind],
    health: section.health,
    sections: section.cursor === undefined ? [] : (source.digestSections?.(section.cursor) ?? []),
    unreadable: pending.length - findings.length,
    undecided: undecidedOf(name, await run.store.records()).filter(
      (row) => row.listed !== undefined || shown.has(row),
    ).length,
  };
}

async function publish(
  run: Run,
  active: ActiveSource,
  digest: Digest,
  started: Posted | undefined,
): Promise<void> {
  const { discussions } = run.repository;
  const byId = new Map(digest.findings.map((finding) => [finding.id, finding]));
  let discussion: Pick<Discussion, 'id' | 'url'> | undefined = started;
  for (const { body, ids } of renderDigest(digest, active.presenter, started !== undefined)) {
    if (discussion) await discussions.replyOnce(discussion.id, rowMarker(ids[0] ?? ''), body);
    discussion ??= await discussions.createOnce(digestMarker(digest.key), digestTitle(digest), body);
    for (const finding of ids.flatMap((id) => byId.get(id) ?? [])) finding.listed = discussion.url;
  }
  if (run.dryRun || !discussion) return;
  active.result.digestUrl = discussion.url;
  active.log.info(`${started ? 'Completed' : 'Posted'} "${digestTitle(digest)}": ${discussion.url}`);
}

function close({ section }: ActiveSource, { kind, day }: DigestKey): void {
  if (kind === 'week') section.digestedThrough = day;
  else section.reportDue = undefined;
  section.tallies[kind] = emptyTally();
}

/** The digest that an earlier run began for what is due, which may bear an earlier Sunday's date. */
function begunFor(due: DigestKey, { section }: ActiveSource, met: readonly Posted[]): Posted | undefined {
  return met.find(({ key }) =>
    due.kind === 'week'
      ? key.kind === 'week' && key.day > (section.digestedThrough ?? '')
      : key.kind === 'backfill' && key.day === due.day,
  );
}

function dueInThisRun(run: Run, { name, section }: ActiveSource): DigestKey[] {
  return dueDigests(name, section, run.world.now).filter(
    ({ kind }) => kind === 'backfill' || run.mode !== 'backfill',
  );
}

/** Completes a digest that a dead run began. It goes before the reading, so that new findings stay out of it. */
export async function finishDigests(run: Run, active: ActiveSource): Promise<void> {
  const due = dueInThisRun(run, active);
  if (due.length === 0) return;
  // A digest needs the evidence. Reading it now stops a run with a corrupt file before any write.
  await run.store.records();
  const met = await reconcile(run, active);
  for (const begun of due.flatMap((key) => begunFor(key, active, met) ?? [])) {
    await publish(run, active, await compose(run, active, begun.key), begun);
    close(active, begun.key);
  }
}

function isWorthPosting(run: Run, digest: Digest, met: readonly Posted[]): boolean {
  if (digest.findings.length > 0) return true;
  if (digest.key.kind === 'backfill') return !met.some(({ key }) => key.kind === 'backfill');
  return run.config.digest.post_empty || digest.health.failingSince !== undefined;
}

/** Posts the backfill's report and the week's digest, where they are due. */
export async function postDigests(run: Run, active: ActiveSource): Promise<void> {
  for (const key of dueInThisRun(run, active)) {
    const met = await reconcile(run, active);
    const started = met.find((posted) => digestMarker(posted.key) === digestMarker(key));
    const digest = await compose(run, active, key);
    if (isWorthPosting(run, digest, met)) await publish(run, active, digest, started);
    close(active, key);
  }
}

/** Keeps what is still due after `postDigests`, so that the job summary can show it. */
export async function keepUndelivered(run: Run, active: ActiveSource): Promise<void> {
  for (const key of dueInThisRun(run, active)) {
    const digest = await compose(run, active, key);
    for (const { body } of renderDigest(digest, active.presenter, false)) {
      run.undelivered.push({ kind: 'discussion', title: digestTitle(digest), body });
    }
  }
}
