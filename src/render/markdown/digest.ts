// Renders a weekly digest or a backfill's report, split into a Discussion's body and replies.
import { groupBy } from '../../base/lists';
import { isMatched, type Readable } from '../../ledger/finding';
import type { DigestSection, Health, Tally } from '../../ledger/progress';
import { type Heading, HEADINGS, layOut } from './digest-layout';
import { renderRow, renderTable, type Row } from './digest-tables';
import { marker, markersIn } from '../../base/markers';
import { escapeText, link, shorten } from '../../base/safe-text';
import { MAX_BODY_BYTES, paragraphs, type Presenter, withinBytes } from './wording';
import { counted } from '../../base/words';

// This much is reserved for the headings, table heads and folds around a part's rows.
const FRAME_BYTES = 3000;
// A source's own sections must leave the first post room for rows.
const SECTIONS_BYTES = 20_000;
const NOTICES_BYTES = 5000;
const DOUBTS_BYTES = 20_000;
const MAX_ENTRY = 400;

/** Names one weekly digest or one backfill's report. */
export interface DigestKey {
  source: string;
  kind: 'week' | 'backfill';
  day: string;
}

/** A line above the rows. One with `isNews` causes a digest even in a week with no findings. */
export type Notice = DigestSection['entries'][number] & { isNews?: boolean };

export interface Digest {
  key: DigestKey;
  /** The source's name as the title spells it. */
  sourceTitle: string;
  findings: readonly Readable[];
  tally: Tally;
  health: Health;
  sections: readonly DigestSection[];
  /** What a maintainer should know before the rows, as plain text. The digest escapes it. */
  notices?: Notice[];
  /** The claims in doubt that no pull request lists, each as a list item in Markdown. */
  doubts?: string[];
  /** The number of entries that are held back because their text could not be read again. */
  unreadable: number;
  /** The number of entries of this and earlier digests that no maintainer has decided on. */
  undecided: number;
}

interface DigestPart {
  body: string;
  ids: string[];
}

export const rowMarker = (id: string): string => marker('row', id);

export function rowIdsIn(body: string): string[] {
  return markersIn(body, 'row');
}

export function digestMarker({ source, kind, day }: DigestKey): string {
  return marker('digest', `${source} ${kind} ${day}`);
}

export function digestKeyIn(body: string): DigestKey | undefined {
  const [source, kind, day] = markersIn(body, 'digest')[0]?.split(' ') ?? [];
  return source && day && (kind === 'week' || kind === 'backfill') ? { source, kind, day } : undefined;
}

export function digestTitle({ key, sourceTitle }: Digest): string {
  return `[${sourceTitle} Monitor] ${key.kind === 'week' ? 'Week of' : 'Backfill'} ${key.day}`;
}

function healthLine({ health, unreadable }: Digest): string {
  const held =
    unreadable > 0
      ? ` ${counted(unreadable, 'entry', 'entries')} will follow once it can be read again.`
      : '';
  if (!health.failingSince)
    return `**Source health:** working; last read on ${health.lastSuccess ?? 'no day yet'}.${held}`;
  const lastRead = health.lastSuccess
    ? `Last read in full on ${health.lastSuccess}.`
    : 'It has never been read in full.';
  return `**Source health: failing since ${health.failingSince}.** ${lastRead}${held} Cause: ${escapeText(health.reason ?? 'unknown')}`;
}

/** Returns the items of a list that fit, and a last one that counts the rest. */
function fitted(items: readonly string[], mostBytes: number): string[] {
  const listed = withinBytes(items, mostBytes);
  return listed.length < items.length ? [...listed, `- and ${items.length - listed.length} more`] : listed;
}

function bulletList(entries: DigestSection['entries'], mostBytes: number): string {
  const items = entries.map(
    ({ text, link: to }) =>
      `- ${to ? `${link(shorten(to.label, MAX_ENTRY), to.url)}: ` : ''}${escapeText(shorten(text, MAX_ENTRY))}`,
  );
  return fitted(items, mostBytes).join('\n');
}

/** Renders the sections below the tables: the claims in doubt, then the source's own. */
function furtherSections({ doubts = [], sections }: Digest): string {
  const filled = sections.filter(({ entries }) => entries.length > 0);
  return paragraphs(
    doubts.length > 0 && '## In doubt\n\nThese claims have support, but also a reason for doubt.',
    ...fitted(doubts, DOUBTS_BYTES),
    ...filled.flatMap(({ heading, entries }) => [
      `## ${escapeText(heading)}`,
      bulletList(entries, SECTIONS_BYTES / filled.length),
    ]),
  );
}

function statistics({ findings, tally }: Digest, { layout }: Presenter): string {
  const originals = findings.filter((finding) => !finding.copyOf);
  const matches = originals.filter(isMatched).length;
  const lines = [
    ...(layout === 'videos'
      ? [`Videos checked: ${tally.scanned}`, `Transcripts processed: ${tally.transcripts}`]
      : [`Posts scanned: ${tally.scanned}`]),
    `Matches: ${matches}`,
    `Triage items: ${originals.length - matches + tally.unlisted}${tally.unlisted > 0 ? ` (the ${tally.unlisted} that ranked lowest are not listed)` : ''}`,
    `Skipped (not relevant): ${tally.skipped}`,
    ...(tally.malformed > 0 ? [`Skipped (malformed): ${tally.malformed}`] : []),
  ];
  return `## Statistics\n\n${lines.map((line) => `- ${line}`).join('\n')}`;
}

function commandsLine({ undecided }: Digest, { opensPulls }: Presenter): string {
  const pulls = opensPulls
    ? '`/monitor fix ID` corrects the manual from a row, and `/monitor cite ID` cites one. '
    : '';
  return (
    `${counted(undecided, 'entry is', 'entries are')} still undecided. With write access, reply with one command to a line: ` +
    '`/monitor issue ID`, `/monitor route ID #N`, `/monitor accept ID` (or `all`), `/monitor dismiss ID` (or `all`) ' +
    `or \`/monitor wrong ID\`. ${pulls}\`/monitor help\` has the rest.`
  );
}

const countEntries = (rows: readonly Row[]): number => rows.flatMap(({ ids }) => ids).length;

function folds(heading: Heading, rows: readonly Row[], presenter: Presenter): string[] {
  return [...groupBy(rows, ({ kind }) => kind)].map(([kind, some]) => {
    const entries = countEntries(some);
    const count =
      counted(entries, 'item') + (entries > some.length ? ` in ${counted(some.length, 'row')}` : '');
    const lines = some.map(({ inFold }) => inFold);
    const table = renderTable(heading, lines, presenter);
    return `<details><summary>${kind} (${count})</summary>\n\n${table}\n\n</details>`;
  });
}

const under = (heading: Heading, rows: readonly Row[]): Row[] =>
  rows.filter((row) => row.heading === heading);

function firstTables(all: readonly Row[], held: readonly Row[], presenter: Presenter): string[] {
  return HEADINGS.flatMap((heading) => {
    const [total, rows] = [countEntries(under(heading, all)), under(heading, held)];
    if (total === 0) return heading === 'Also seen' ? [] : [`## ${heading} (0 items)`, 'None.'];
    const open = rows.filter((row) => row.open).map(({ inView }) => inView);
    const folded = rows.filter((row) => !row.open);
    const moved = total - countEntries(rows);
    return [
      `## ${heading} (${total} items)`,
      ...(open.length > 0 ? [renderTable(heading, open, presenter)] : []),
      ...folds(heading, folded, presenter),
      ...(moved > 0 ? [`${counted(moved, 'more item follows', 'more items follow')} in the replies.`] : []),
    ];
  });
}

/** Renders a reply's tables. They are all folded, so that the first post alone decides how much is open. */
function continuedTables(held: readonly Row[], presenter: Presenter): string[] {
  return HEADINGS.flatMap((heading) => {
    const rows = under(heading, held);
    return rows.length > 0 ? [`## ${heading} (continued)`, ...folds(heading, rows, presenter)] : [];
  });
}

/** Splits the rows into posts that fit. The first may have no row; every other has at least one. */
function splitIntoPosts(rows: readonly Row[], firstRoom: number): Row[][] {
  const parts: Row[][] = [[]];
  let room = firstRoom;
  for (const row of rows) {
    const bytes = Buffer.byteLength(`${row.inView}\n${row.ids.map(rowMarker).join('\n')}\n`);
    if (bytes > room) {
      parts.push([]);
      room = MAX_BODY_BYTES - FRAME_BYTES;
    }
    parts.at(-1)?.push(row);
    room -= bytes;
  }
  return parts;
}

/**
 * Returns the Discussion's body, then its replies.
 * @param started whether the Discussion is already posted, so that every part is a reply
 */
export function renderDigest(digest: Digest, presenter: Presenter, started: boolean): DigestPart[] {
  const rows = layOut(digest.findings)
    .flatMap((post) => renderRow(post, presenter))
    .sort((one, other) => Number(other.open) - Number(one.open));
  const opening = paragraphs(healthLine(digest), bulletList(digest.notices ?? [], NOTICES_BYTES));
  const closing = paragraphs(
    furtherSections(digest),
    statistics(digest, presenter),
    commandsLine(digest, presenter),
    digestMarker(digest.key),
  );
  const firstRoom = started ? 0 : MAX_BODY_BYTES - FRAME_BYTES - Buffer.byteLength(opening + closing);
  const parts = splitIntoPosts(rows, firstRoom).map((held, index) => {
    const blocks =
      index === 0
        ? [opening, ...firstTables(rows, held, presenter), closing]
        : continuedTables(held, presenter);
    const ids = held.flatMap((row) => row.ids);
    return { ids, body: paragraphs(...blocks, ids.map(rowMarker).join('\n')) };
  });
  return parts.slice(started ? 1 : 0);
}
