// Writes and parses the parts of a pull request's body that a later run reads back: its boxes and hidden markers.
import * as z from 'zod';
import { shortHash } from '../../../base/hash';
import { marker } from '../../../base/markers';
import type { PullText } from '../../../github/pulls';
import type { Excerpt } from '../../../ledger/types';
import { block, blockKeyIn, withBlock } from './block';

/** A byline is all that the manual and GitHub get of a post whose text may not be stored. */
export type Byline = Pick<Excerpt, 'author' | 'publishedAt' | 'url' | 'linkOnly'>;

// Outside text never starts a line, and its backticks are escaped, so it cannot pass for a box.
const BOX = /^[-*+] \[([ xX])\] `([0-9a-f]+)`/gm;
const HELD = marker('held', 'branch');

export const box = (id: string, isTicked = true): string => `- [${isTicked ? 'x' : ' '}] \`${id}\``;

export function boxesIn(body: string): { id: string; isTicked: boolean }[] {
  return [...body.matchAll(BOX)].map(([, tick, id = '']) => ({ id, isTicked: tick !== ' ' }));
}

export function untickedIn(body: string): string[] {
  return boxesIn(body).flatMap(({ id, isTicked }) => (isTicked ? [] : id));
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
 * Returns a pull request's new title and body. A box that was unticked since the planner read `plannedFrom` stays
 * unticked, for the next run to act on.
 */
export function rewrittenPull(
  present: PullText,
  plannedFrom: string,
  text: PullText,
  head: string,
): PullText {
  const actedOn = new Set(untickedIn(plannedFrom));
  let { body } = text;
  for (const id of untickedIn(present.body).filter((each) => !actedOn.has(each)))
    body = body.includes(box(id)) ? body.replace(box(id), box(id, false)) : `${body}\n\n${box(id, false)}`;
  return { title: text.title, body: withBlock(present.body, 'pull', stamped(text, head, body)) };
}

export function saysHeld(body: string): boolean {
  return body.includes(HELD);
}

export function withHeldNotice(body: string): string {
  const notice = `> [!NOTE]\n> This branch has a commit that is not the monitor's, so the monitor no longer changes it, and unticking a box takes nothing out. Merge it, or close it and delete the branch.\n\n${HELD}`;
  const key = blockKeyIn(body, 'pull');
  if (saysHeld(body)) return body;
  if (key === undefined) return `${body}\n\n${block('pull', 'held', notice)}`;
  return body.replace(marker('pull', key), (opening) => `${opening}\n\n${notice}`);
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
