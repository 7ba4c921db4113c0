// Detects a feed that has moved to other software, and shows its entries with new guids, links and footers. One similar
// entry proves nothing, so similarity counts only if it explains more entries than have stayed unchanged.
import { groupBy } from '../../base/lists';
import type { Item } from '../../ledger/item';
import { lineHash, type LinesByPost } from '../shared/changed-lines';
import { withContext, withoutMarks } from '../shared/structure';
import { type CurrentEntry, type EntryIdentity, type KnownEntry, sentencesOf } from './identity';

const SENTENCES_IN_A_LINE = 20;
const LINES_COMPARED = 100;
const HALF_HOUR = 30 * 60;
const WIDEST_ZONE = 14 * 60 * 60;

interface EntryPair {
  now: CurrentEntry;
  known: KnownEntry;
}

/** Returns the seconds between the two dates, or NaN if either is missing. */
function timeApart({ now, known }: EntryPair): number {
  const [before, after] = [known.traits?.time, now.identity.traits?.time];
  return before && after ? Math.abs(after - before) : NaN;
}

/**
 * Returns a score above 0 if two of title, date and text agree. Release 1.0 stored only an entry's text.
 * @param share how much of the known entry's own text the other one has
 */
function similarity(pair: EntryPair, share: number): number {
  const { traits } = pair.known;
  if (!traits) return share >= 1 / 2 ? share : 0;
  const apart = timeApart(pair);
  // The new software may have put the same moment in another time zone.
  const sameTime = apart === 0 || (share > 0 && apart <= WIDEST_ZONE && apart % HALF_HOUR === 0);
  const agreements = [traits.title === pair.now.identity.traits?.title, sameTime, share > 0].filter(
    Boolean,
  ).length;
  return agreements >= 2 ? agreements + share : 0;
}

/** Returns the hashes that a line may be stored under: whole, by sentence, or before a footer was appended. */
function hashesOf(line: string): string[] {
  const sentences = sentencesOf(line, SENTENCES_IN_A_LINE);
  const beginnings = sentences.map((_, at) => sentences.slice(0, at + 1).join(' '));
  return [...new Set([line, ...sentences, ...beginnings])].map(lineHash);
}

/** Pairs each unknown entry with the most similar absent one. Text that two entries share is ignored. */
function pairsOf(
  unknown: readonly CurrentEntry[],
  absent: readonly KnownEntry[],
  lines: LinesByPost,
): EntryPair[] {
  const storedHashes = (known: KnownEntry): string[] =>
    known.traits?.opening ?? lines[known.id]?.split(' ') ?? [];
  const holders = groupBy(
    absent.flatMap((known) => storedHashes(known).map((hash) => ({ hash, known }))),
    ({ hash }) => hash,
  );
  const uniqueHashes = new Map(
    absent.map((known) => [known, storedHashes(known).filter((hash) => holders.get(hash)?.length === 1)]),
  );
  const candidates = unknown.flatMap((now) => {
    const hashes = new Set(now.text.split('\n', LINES_COMPARED).flatMap(hashesOf));
    let best: (EntryPair & { score: number }) | undefined;
    for (const [known, own] of uniqueHashes) {
      const score = similarity(
        { now, known },
        own.filter((hash) => hashes.has(hash)).length / (own.length || 1),
      );
      if (score > (best?.score ?? 0)) best = { now, known, score };
    }
    return best ?? [];
  });
  const byKnown = new Map(candidates.sort((a, b) => a.score - b.score).map((pair) => [pair.known, pair]));
  return [...byKnown.values()];
}

export class FeedMove {
  /** The entries that were recognised only by similarity. */
  readonly recognized: ReadonlyMap<EntryIdentity, KnownEntry>;
  readonly count: number;
  private readonly newestTime: number;
  /** The lines that several entries share, once their titles are taken out. */
  private readonly boilerplate: ReadonlySet<string>;

  private constructor(
    current: readonly CurrentEntry[],
    relinked: readonly EntryPair[],
    alike: readonly EntryPair[],
  ) {
    const pairs = [...relinked, ...alike];
    this.recognized = new Map(alike.map(({ now, known }) => [now.identity, known]));
    this.count = pairs.length;
    this.newestTime = Math.max(...pairs.map(({ now }) => now.identity.traits?.time ?? 0));
    const untitled = current.flatMap(({ entry, text }) => [
      ...new Set(text.replaceAll(entry.title, '').split('\n')),
    ]);
    const repeated = [...groupBy(untitled, (line) => line)].filter(([, uses]) => uses.length > 1);
    this.boilerplate = new Set(repeated.map(([line]) => line));
  }

  /** Returns the move, if the feed has moved. `lines` are those of the entries that it showed last time. */
  static find(
    known: readonly KnownEntry[],
    current: readonly CurrentEntry[],
    lines: LinesByPost,
  ): FeedMove | undefined {
    const by = (key: 'name' | 'location' | 'words'): Map<string, KnownEntry> =>
      new Map(known.map((each) => [each[key], each]));
    const [byName, byLocation, byWords] = [by('name'), by('location'), by('words')];
    const stayed = new Set<KnownEntry>();
    const relinked: EntryPair[] = [];
    const unknown: CurrentEntry[] = [];
    for (const now of current) {
      const { name, location, words, traits } = now.identity;
      const isUnmoved = (each: KnownEntry | undefined): boolean =>
        each?.traits ? each.traits.path === traits?.path : each?.name === name;
      const sameWords = byWords.get(words);
      const unmoved = byLocation.get(location) ?? [sameWords, byName.get(name)].find(isUnmoved);
      if (unmoved) stayed.add(unmoved);
      else if (sameWords) relinked.push({ now, known: sameWords });
      else unknown.push(now);
    }
    if (relinked.length + unknown.length <= stayed.size) return undefined;

    const present = new Set([...stayed, ...relinked.map((pair) => pair.known)]);
    const alike = pairsOf(
      unknown,
      known.filter((each) => !present.has(each)),
      lines,
    );
    const pairs = [...relinked, ...alike];
    const isHalf = pairs.length * 2 >= Math.min(Object.keys(lines).length, current.length);
    const isSure =
      pairs.some((pair) => timeApart(pair) === 0) ||
      (isHalf && (pairs.length > 1 || !pairs[0]?.known.traits?.time));
    return isSure && pairs.length > stayed.size ? new FeedMove(current, relinked, alike) : undefined;
  }

  /** Checks whether an unknown entry is an old one that only the new software shows. */
  predates({ traits }: EntryIdentity): boolean {
    return !!traits?.time && traits.time < this.newestTime;
  }

  /** Returns the lines of a recognised entry that were never read. They may be old, so they count as history. */
  additionsTo(item: Item, known: KnownEntry, knownLines: string): Item | undefined {
    const hashes = new Set([...knownLines.split(' '), ...(known.traits?.opening ?? [])]);
    const isAdded = (line: string): boolean =>
      !this.boilerplate.has(line.replaceAll(item.title, '')) &&
      !hashesOf(line).some((hash) => hashes.has(hash));
    const lines = item.text.split('\n').filter(Boolean);
    const text = withContext(lines, (line) => isAdded(line) && isAdded(withoutMarks(line))).join('\n');
    return text ? { ...item, text, wholeText: item.text, history: true } : undefined;
  }
}
