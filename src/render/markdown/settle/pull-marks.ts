// Writes and parses the parts of a pull request's body that a later run reads back: its boxes and hidden markers.
import * as z from 'zod';
import { shortHash } from '../../../base/hash';
import { marker, markersIn } from '../../../base/markers';
import type { PullText } from '../../../github/pulls';
import type { Excerpt } from '../../../ledger/types';
import { block, blockKeyIn, splitAtBlock, withBlock, withLineHashes } from './block';

/** A `fix` holds one correction that was asked for. The other kinds are rolling, and hold any number of changes. */
export type PullKind = 'citations' | 'corrections' | 'notes' | 'retractions' | 'fix';

/** A byline is all that the manual and GitHub get of a post whose text may not be stored. */
export type Byline = Pick<Excerpt, 'author' | 'publishedAt' | 'url' | 'linkOnly'>;

// Outside text never starts a line, and its backticks are escaped, so it cannot pass for a box.
const BOX = /^[-*+] \[([ xX])\] `([0-9a-f]+)`/gm;
export const NEEDS_WORDING = 'Needs your wording';
const HELD = marker('held', 'branch');

export const box = (id: string, isTicked = true): string => `- [${isTicked ? 'x' : ' '}] \`${id}\``;

/** This marker stands beside the box of a claim in doubt, which is unticked until a person ticks it. */
export const doubtMarker = (id: string): string => marker('doubt', id);

export function boxesIn(body: string): { id: string; isTicked: boolean; isInDoubt: boolean }[] {
  const text = splitAtBlock(body, 'pull')?.[1] ?? body;
  const doubts = markersIn(text, 'doubt');
  return [...text.matchAll(BOX)].map(([, tick, id = '']) => ({
    id,
    isTicked: tick !== ' ',
    isInDoubt: doubts.includes(id),
  }));
}

/** Returns the findings that a person has declined by unticking them. */
export function untickedIn(body: string): string[] {
  return boxesIn(body).flatMap(({ id, isTicked, isInDoubt }) => (isTicked || isInDoubt ? [] : id));
}

const hashText = ({ title, body }: PullText): string => shortHash(12, title, body);

/** Wraps the text in a block with its stamp: a hash of the text, and the commit that it describes. */
export function stamped(text: PullText, head: string, body = text.body): string {
  return block('pull', `${hashText(text)} ${head}`, body);
}

/** Returns undefined until the monitor has listed the claims in this body. */
export function stampIn(body: string): { hash: string; head: string } | undefined {
  const [hash, head] = blockKeyIn(body, 'pull')?.split(' ') ?? [];
  return hash && head ? { hash, head } : undefined;
}

/** Returns whether a body already shows this text for this commit. */
export function isCurrentText(body: string, text: PullText, head: string): boolean {
  const stamp = stampIn(body);
  // A claim whose line was deleted is still on the branch, so it must be shown again.
  const hasAllBoxes = JSON.stringify(boxesIn(body)) === JSON.stringify(boxesIn(text.body));
  return stamp?.hash === hashText(text) && stamp.head === head && hasAllBoxes && !saysHeld(body);
}

/**
 * Returns a pull request's new title and body. A person's title stays. So does a box that was ticked or unticked
 * since the planner read `plannedFrom`, for the next run to act on.
 */
export function rewrittenPull(
  present: PullText,
  plannedFrom: string,
  text: PullText,
  head: string,
): PullText {
  const planned = new Map(boxesIn(plannedFrom).map(({ id, isTicked }) => [id, isTicked]));
  let { body } = text;
  for (const { id, isTicked, isInDoubt } of boxesIn(present.body)) {
    if (isTicked === (planned.get(id) ?? !isInDoubt)) continue;
    if (boxesIn(body).some((each) => each.id === id))
      body = body.replace(box(id, !isTicked), box(id, isTicked));
    else if (!isTicked && !isInDoubt) body += `\n\n${box(id, false)}`;
  }
  // A title of the monitor's differs from the next only in its count, unless a wording has since been found.
  const [old, fresh] = [present, text].map(({ title }) => title.replace(/\d+ (\w+?)s?\b/, '$1'));
  const isWorded = present.title.startsWith(NEEDS_WORDING) && !text.title.startsWith(NEEDS_WORDING);
  const title = old === fresh || isWorded ? text.title : present.title;
  return { title, body: withBlock(present.body, 'pull', stamped(text, head, body)) };
}

export function saysHeld(body: string): boolean {
  return body.includes(HELD);
}

export function withHeldNotice(body: string): string {
  const notice = `> [!NOTE]\n> This branch has a commit that is not the monitor's, so the monitor no longer changes it, and unticking a box takes nothing out. Merge it, or close it.\n\n${HELD}`;
  const key = blockKeyIn(body, 'pull');
  if (saysHeld(body)) return body;
  if (key === undefined) return `${body}\n\n${block('pull', 'held', notice)}`;
  return body.replace(marker('pull', key), (opening) => `${opening}\n\n${withLineHashes(notice)}`);
}

const bylineSchema = z.tuple([z.string(), z.iso.datetime(), z.string(), z.boolean()]);
const BYLINE = new RegExp(marker('byline', String.raw`(\w+) ([\w+/=]+)`), 'g');

/** This marker lets the job of another source, which cannot read the post again, keep the post's credit. */
export function bylineMarker(id: string, { author, publishedAt, url, linkOnly = false }: Byline): string {
  const fields = JSON.stringify([linkOnly ? '' : author, publishedAt, url, linkOnly]);
  return marker('byline', `${id} ${Buffer.from(fields).toString('base64')}`);
}

export function bylineIn(body: string, id: string): Byline | undefined {
  const fields = [...body.matchAll(BYLINE)].find((found) => found[1] === id)?.[2] ?? '';
  try {
    const [author, publishedAt, url, linkOnly] = bylineSchema.parse(
      JSON.parse(Buffer.from(fields, 'base64').toString()),
    );
    return { author, publishedAt, url, linkOnly };
  } catch {
    // The marker is absent, or an edit has mangled it. The source's own job writes it again.
    return undefined;
  }
}
