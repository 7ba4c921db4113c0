// Plans a source's weekly digest and its backfill's report.
import { dayOf } from '../../base/dates';
import { groupBy } from '../../base/lists';
import { counted } from '../../base/words';
import { isDue, isReadable } from '../../ledger/finding';
import type { DigestSection, Tally } from '../../ledger/progress';
import type { Finding } from '../../ledger/types';
import { waitingEntries } from '../../ledger/waiting';
import {
  type Digest,
  type DigestKey,
  digestMarker,
  digestTitle,
  type Notice,
  renderDigest,
  rowMarker,
} from '../../render/markdown/digest';
import { SOURCE_TYPES } from '../../sources/registry';
import type { SourceState } from '../../state/format';
import { dueDigests, pendingFor } from '../outbox/section';
import type { Receipt } from '../outbox/transitions';
import { sourceTitle } from '../presenter';
import { copiesIn } from './comments';
import type { Job, PostedDigest, Situation, Write } from './types';

const EARLIER_DIGESTS_NAMED = 3;

/** What planning needs to know of one source. */
interface DigestMaterial {
  section: SourceState;
  /** The section before this run read anything. What is newer stays out of a digest that an earlier run began. */
  before: SourceState;
  sections: readonly DigestSection[];
  notices: Notice[];
  doubts: string[];
}

/** Finds the digest that an earlier run began for what is due, which may bear an earlier Sunday's date. */
function findBegun(
  due: DigestKey,
  section: SourceState,
  posted: readonly PostedDigest[],
  now: Date,
): PostedDigest | undefined {
  return posted.find(({ key }) =>
    due.kind === 'week'
      ? key.kind === 'week' && key.day > (section.digestedThrough ?? '') && key.day <= dayOf(now)
      : key.kind === 'backfill' && key.day === due.day,
  );
}

function earlierDigests(waiting: readonly Finding[]): DigestSection['entries'] {
  const listed = waiting.toSorted((one, other) => (other.listedOn ?? '').localeCompare(one.listedOn ?? ''));
  return [...groupBy(listed, (finding) => finding.listed)]
    .flatMap(([url, entries]) => {
      const day = entries[0]?.listedOn;
      const label = `${entries[0]?.origin === 'backfill' ? "The backfill's report" : 'The digest'}${day ? ` of ${day}` : ''}`;
      return url
        ? {
            text: `${counted(entries.length, 'entry still waits', 'entries still wait')}.`,
            link: { label, url },
          }
        : [];
    })
    .slice(0, EARLIER_DIGESTS_NAMED);
}

function compose(
  situation: Situation,
  material: DigestMaterial,
  key: DigestKey,
  pending: readonly Finding[],
  tally: Tally,
): Digest {
  const { ledger, manual, now, config, openPulls } = situation;
  const { source } = key;
  const { type, health } = material.section;
  const copies = copiesIn(situation);
  const findings = pending.filter(isReadable).map((finding) => ({
    ...finding,
    copyOf: finding.copyOf ?? (isDue(finding) ? undefined : copies.originalOf(finding)?.id),
  }));
  const originals = new Set(findings.flatMap(({ id, copyOf }) => (copyOf ? [] : id)));
  const waiting = waitingEntries(ledger, { manual, now, lapseWeeks: config.digest.lapse_weeks }).filter(
    (row) =>
      row.source === source && !openPulls.has(row.id) && (row.listed !== undefined || originals.has(row.id)),
  );
  return {
    key,
    sourceTitle: sourceTitle(source, type),
    findings,
    tally,
    health,
    sections: material.sections,
    notices: [...material.notices, ...earlierDigests(waiting)],
    doubts: material.doubts,
    unreadable: pending.length - findings.length,
    undecided: waiting.length,
  };
}

function isWorthPosting(
  { config }: Situation,
  section: SourceState,
  digest: Digest,
  posted: readonly PostedDigest[],
): boolean {
  const { findings, health, tally, key, notices = [] } = digest;
  if (findings.length > 0) return true;
  const isFailing = health.failingSince !== undefined;
  if (SOURCE_TYPES[section.type]?.quietWhenUnused && tally.scanned + tally.malformed === 0 && !isFailing)
    return false;
  if (key.kind === 'backfill') return !posted.some((each) => each.key.kind === 'backfill');
  return config.digest.post_empty || isFailing || notices.some(({ isNews }) => isNews);
}

function writesOf(situation: Situation, digest: Digest, begun: PostedDigest | undefined): Write[] {
  const presenter = { ...situation.presenterFor(digest.key.source), openPulls: situation.openPulls };
  const parts = renderDigest(digest, presenter, begun !== undefined);
  return parts.map(({ body, ids }, index) =>
    index === 0 && !begun
      ? { kind: 'discussion', marker: digestMarker(digest.key), title: digestTitle(digest), body }
      : { kind: 'reply', discussion: begun?.id, marker: rowMarker(ids[0] ?? ''), body },
  );
}

/**
 * Plans a digest or report that is due. Its rows count as listed only once it is whole, so one
 * that is deleted half-way is posted again in full.
 */
export function planDigest(
  situation: Situation,
  due: DigestKey,
  material: DigestMaterial,
  posted: readonly PostedDigest[],
): Job {
  const { source } = due;
  const { section, before } = material;
  const begun = findBegun(due, section, posted, situation.now);
  const key = begun?.key ?? due;
  const wasDue = dueDigests(source, before, situation.now).some(({ kind }) => kind === key.kind);
  const limit = begun && wasDue ? new Set(before.findings.map(({ id }) => id)) : undefined;
  const pending = pendingFor(section, key.kind).flatMap(({ id }) => situation.ledger.findings.get(id) ?? []);
  const byDigest = groupBy(pending, ({ id }) => posted.find(({ rows }) => rows.has(id)));
  const unlisted = (byDigest.get(undefined) ?? []).filter(({ id }) => limit?.has(id) ?? true);
  const tally = (limit ? before : section).tallies[key.kind];
  const digest = compose(situation, material, key, unlisted, tally);

  const ids = (findings: readonly Finding[]): string[] => findings.map(({ id }) => id);
  const receipts: Receipt[] = [
    ...[...byDigest].flatMap(([holder, findings]): Receipt[] =>
      holder ? [{ kind: 'listed', findings: ids(findings), url: holder.url }] : [],
    ),
    ...digest.findings.flatMap((finding): Receipt[] =>
      finding.copyOf && !isDue(finding)
        ? [{ kind: 'unneeded', finding: finding.id, copyOf: finding.copyOf }]
        : [],
    ),
    { kind: 'listed', findings: ids(digest.findings), url: begun?.url },
    { kind: 'digested', key, tally },
  ];
  const isPosted = begun !== undefined || isWorthPosting(situation, section, digest, posted);
  const writes = isPosted ? writesOf(situation, digest, begun) : [];
  const note = writes.length > 0 ? `${begun ? 'Completed' : 'Posted'} "${digestTitle(digest)}"` : undefined;
  return { source, subject: 'The digest', writes, receipts, note };
}
