// Detects edits by a hash of each line, so that the state holds no text.
import * as z from 'zod';
import { shortHash } from '../../base/hash';
import type { Item } from '../../ledger/item';

const HASH_LENGTH = 8;

/** One topic or feed keeps hashes for this many lines, which take about 45 kB of state. */
export const MAX_TRACKED_LINES = 5000;

/** Maps a post's id to the hashes of its lines, separated by spaces. */
export const linesByPost = z.record(z.string(), z.string());

export type LinesByPost = z.infer<typeof linesByPost>;

/** Hashes a line. It ignores what changes when a site renders old text again: curled quotes, dashes and dots. */
export function lineHash(line: string): string {
  const plain = line
    .normalize('NFKC')
    .toLowerCase()
    .replace(/["'‘’“”]/g, '')
    .replace(/[-–—]+/g, '-');
  return shortHash(HASH_LENGTH, plain);
}

export function hashLines(text: string): string {
  // One line past the limit is enough for `hasRoom` to refuse them.
  const lines = [...new Set(text.split('\n').filter(Boolean))].slice(0, MAX_TRACKED_LINES + 1);
  return lines.map(lineHash).join(' ');
}

/** Checks that a post's hashes fit within `MAX_TRACKED_LINES`. A post with no lines counts as one line. */
export function hasRoom(lines: LinesByPost, id: string, hashes: string): boolean {
  const all = Object.values({ ...lines, [id]: hashes });
  return all.reduce((sum, each) => sum + each.split(' ').length, 0) <= MAX_TRACKED_LINES;
}

/** The item with only the lines that `known` lacks, dated by the edit. Nothing if no line came or went. */
export function editOf(item: Item, known: string, editedAt: string): Item | undefined {
  const hashes = new Set(known.split(' '));
  const present = item.text.split('\n').filter(Boolean);
  const lines = present.filter((line) => !hashes.has(lineHash(line)));
  const remaining = new Set(present.map(lineHash));
  if (lines.length === 0 && [...hashes].every((hash) => !hash || remaining.has(hash))) return undefined;
  const notes = [...(item.notes ?? []), 'added or changed in an edit'];
  return { ...item, text: lines.join('\n'), wholeText: item.text, publishedAt: editedAt, notes };
}
