// Detects edits by a hash of each line, so that the state holds no text.
import * as z from 'zod';
import { shortHash } from '../../base/hash';
import type { Item } from '../../ledger/item';
import { withContext, withoutMarks } from './structure';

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
  const lines = [...new Set(withoutMarks(text).split('\n').filter(Boolean))].slice(0, MAX_TRACKED_LINES + 1);
  return lines.map(lineHash).join(' ');
}

/** Checks that a post's hashes fit within `MAX_TRACKED_LINES`. A post with no lines counts as one line. */
export function hasRoom(lines: LinesByPost, id: string, hashes: string): boolean {
  const all = Object.values({ ...lines, [id]: hashes });
  return all.reduce((sum, each) => sum + each.split(' ').length, 0) <= MAX_TRACKED_LINES;
}

/** Compares a text with the stored hashes. A line may be stored with its dash, where its author typed that. */
function compareLines(
  text: string,
  known: string,
): { isNew: (line: string) => boolean; hasChanged: boolean } {
  const stored = new Set(known.split(' ').filter(Boolean));
  const hashesOf = (line: string): string[] => [lineHash(withoutMarks(line)), lineHash(line.trim())];
  const isNew = (line: string): boolean => !hashesOf(line).some((hash) => stored.has(hash));
  const lines = text.split('\n').filter(Boolean);
  const present = new Set(lines.flatMap(hashesOf));
  return { isNew, hasChanged: lines.some(isNew) || [...stored].some((hash) => !present.has(hash)) };
}

/** Returns a deleted post as an edit that removed every line, which supersedes its findings. */
export function deletionOf(id: string, url: string, now: Date): Item {
  const publishedAt = now.toISOString();
  return { id, title: '', text: '', wholeText: '', author: '', authority: 'community', url, publishedAt };
}

export const hasChanged = (text: string, known: string): boolean => compareLines(text, known).hasChanged;

/**
 * Returns the item with only its new lines and the headings above them, dated by the edit. Returns undefined if no
 * line was added or removed.
 */
export function editOf(item: Item, known: string, editedAt: string): Item | undefined {
  const { isNew, hasChanged } = compareLines(item.text, known);
  if (!hasChanged) return undefined;
  const text = withContext(item.text.split('\n').filter(Boolean), isNew).join('\n');
  const notes = [...(item.notes ?? []), 'added or changed in an edit'];
  return { ...item, text, wholeText: item.text, publishedAt: editedAt, notes };
}
