// What a later run reads back from a pull request's body: its boxes, and its hidden markers.
import * as z from 'zod';
import { marker } from '../../../base/markers';
import type { Excerpt } from '../../../ledger/types';
import { block, blockKeyIn } from './block';

/** All that the manual and GitHub get of a post whose words may not be stored. */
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

/** Keeps boxes unticked in a new text, for the next run to act on. */
export function withUnticked(text: string, ids: readonly string[]): string {
  return ids.reduce(
    (kept, id) =>
      kept.includes(box(id)) ? kept.replace(box(id), box(id, false)) : `${kept}\n\n${box(id, false)}`,
    text,
  );
}

/** Tells what a body was written for: a hash of its text, and the commit that it describes. */
export interface Stamp {
  hash: string;
  head: string;
}

export function stamped(text: string, { hash, head }: Stamp): string {
  return block('pull', `${hash} ${head}`, text);
}

/** Nothing until the monitor has listed the claims in it. */
export function stampIn(body: string): Stamp | undefined {
  const [hash, head] = blockKeyIn(body, 'pull')?.split(' ') ?? [];
  return hash && head ? { hash, head } : undefined;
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

/** Lets the job of another source, which cannot read the post again, keep its credit. */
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
    // Absent, or mangled by an edit. The source's own job writes it again.
    return undefined;
  }
}
