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

/**
 * Stores the hashes of an item's lines, and returns true, unless that would pass `MAX_TRACKED_LINES`. An item with no
 * lines counts as one line.
 */
export function recordLines(lines: LinesByPost, { id, text }: Item): boolean {
  // One line past the limit is enough to refuse them.
  const own = [...new Set(withoutMarks(text).split('\n').filter(Boolean))].slice(0, MAX_TRACKED_LINES + 1);
  const hashes = own.map(lineHash).join(' ');
  if (hashes === lines[id]) return true;
  const all = Object.values({ ...lines, [id]: hashes });
  const fits = all.reduce((sum, each) => sum + each.split(' ').length, 0) <= MAX_TRACKED_LINES;
  if (fits) lines[id] = hashes;
  return fits;
}

/** Returns the hashes that a line may be stored under. It may be stored with its dash, where its author typed that. */
const hashesOf = (line: string): string[] => [lineHash(withoutMarks(line)), lineHash(line.trim())];

/** Checks whether a line was added to a text or removed from it, since its hashes were stored. */
export function hasChanged(text: string, known: string): boolean {
  const stored = new Set(known.split(' ').filter(Boolean));
  const lines = text.split('\n').filter(Boolean).map(hashesOf);
  const present = new Set(lines.flat());
  return (
    lines.some((hashes) => !hashes.some((hash) => stored.has(hash))) ||
    [...stored].some((hash) => !present.has(hash))
  );
}

/** Returns a deleted post as an edit that removed every line, which supersedes its findings. */
export function deletionOf(id: string, url: string, now: Date): Item {
  const publishedAt = now.toISOString();
  return { id, title: '', text: '', wholeText: '', author: '', authority: 'community', url, publishedAt };
}

/**
 * Returns the item with only its new lines and the headings above them, dated by the edit. Returns undefined if no
 * line was added or removed.
 */
export function editOf(item: Item, known: string, editedAt: string): Item | undefined {
  if (!hasChanged(item.text, known)) return undefined;
  const stored = new Set(known.split(' '));
  const isNew = (line: string): boolean => !hashesOf(line).some((hash) => stored.has(hash));
  const text = withContext(item.text.split('\n').filter(Boolean), isNew).join('\n');
  const notes = [...(item.notes ?? []), 'added or changed in an edit'];
  return { ...item, text, wholeText: item.text, publishedAt: editedAt, notes };
}
