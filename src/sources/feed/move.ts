// A feed that moves to other software shows its entries with new guids, links and footers. One entry that is like
// another proves nothing, so likeness counts only where it explains more of the feed than has stayed in place.
import { groupBy } from '../../ledger/finding';
import type { Item } from '../../ledger/item';
import { lineHash, type LinesByPost } from '../shared/changed-lines';
import { type Current, type Identity, type Known, sentencesOf } from './identity';

const SENTENCES_IN_A_LINE = 20;
const LINES_COMPARED = 100;
const HALF_HOUR = 30 * 60;
const WIDEST_ZONE = 14 * 60 * 60;

interface Pair {
  now: Current;
  known: Known;
}

/** The seconds between their dates. Not a number if either has none. */
function timeApart({ now, known }: Pair): number {
  const [before, after] = [known.traits?.time, now.identity.traits?.time];
  return before && after ? Math.abs(after - before) : NaN;
}

/**
 * Above 0 where two of title, date and text agree. Of an entry that 1.0 stored, only the text is known.
 * @param share how much of the known entry's own text the other one has
 */
function likeness(pair: Pair, share: number): number {
  const { traits } = pair.known;
  if (!traits) return share >= 1 / 2 ? share : 0;
  const apart = timeApart(pair);
  // The new software may have put the same moment in another time zone.
  const sameTime = apart === 0 || (share > 0 && apart <= WIDEST_ZONE && apart % HALF_HOUR === 0);
  const signs = [traits.title === pair.now.identity.traits?.title, sameTime, share > 0].filter(
    Boolean,
  ).length;
  return signs >= 2 ? signs + share : 0;
}

/** The hashes by which a line may be known: whole, by a sentence, or as it was before a footer joined it. */
function printsOf(line: string): string[] {
  const sentences = sentencesOf(line, SENTENCES_IN_A_LINE);
  const beginnings = sentences.map((_, at) => sentences.slice(0, at + 1).join(' '));
  return [...new Set([line, ...sentences, ...beginnings])].map(lineHash);
}

/** Pairs strangers with the absent entries that they are most like. What two entries share tells neither. */
function pairsOf(strangers: readonly Current[], absent: readonly Known[], lines: LinesByPost): Pair[] {
  const storedPrints = (known: Known): string[] => known.traits?.opening ?? lines[known.id]?.split(' ') ?? [];
  const holders = groupBy(
    absent.flatMap((known) => storedPrints(known).map((print) => ({ print, known }))),
    ({ print }) => print,
  );
  const ownPrints = new Map(
    absent.map((known) => [known, storedPrints(known).filter((print) => holders.get(print)?.length === 1)]),
  );
  const candidates = strangers.flatMap((now) => {
    const prints = new Set(now.text.split('\n', LINES_COMPARED).flatMap(printsOf));
    let best: (Pair & { score: number }) | undefined;
    for (const [known, own] of ownPrints) {
      const score = likeness(
        { now, known },
        own.filter((print) => prints.has(print)).length / (own.length || 1),
      );
      if (score > (best?.score ?? 0)) best = { now, known, score };
    }
    return best ?? [];
  });
  const byKnown = new Map(candidates.sort((a, b) => a.score - b.score).map((pair) => [pair.known, pair]));
  return [...byKnown.values()];
}

export class Move {
  /** The entries that are known only by their likeness. */
  readonly recognized: ReadonlyMap<Identity, Known>;
  readonly count: number;
  private readonly newestTime: number;
  /** Lines that several entries have, but for their titles. */
  private readonly boilerplate: ReadonlySet<string>;

  private constructor(current: readonly Current[], relinked: readonly Pair[], alike: readonly Pair[]) {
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

  /** @param lines those of the entries that the feed showed last time */
  static find(known: readonly Known[], current: readonly Current[], lines: LinesByPost): Move | undefined {
    const by = (key: 'name' | 'place' | 'words'): Map<string, Known> =>
      new Map(known.map((each) => [each[key], each]));
    const [byName, byPlace, byWords] = [by('name'), by('place'), by('words')];
    const stayed = new Set<Known>();
    const relinked: Pair[] = [];
    const strangers: Current[] = [];
    for (const now of current) {
      const { name, place, words, traits } = now.identity;
      const isUnmoved = (each: Known | undefined): boolean =>
        each?.traits ? each.traits.path === traits?.path : each?.name === name;
      const sameWords = byWords.get(words);
      const unmoved = byPlace.get(place) ?? [sameWords, byName.get(name)].find(isUnmoved);
      if (unmoved) stayed.add(unmoved);
      else if (sameWords) relinked.push({ now, known: sameWords });
      else strangers.push(now);
    }
    if (relinked.length + strangers.length <= stayed.size) return undefined;

    const present = new Set([...stayed, ...relinked.map((pair) => pair.known)]);
    const alike = pairsOf(
      strangers,
      known.filter((each) => !present.has(each)),
      lines,
    );
    const pairs = [...relinked, ...alike];
    const isHalf = pairs.length * 2 >= Math.min(Object.keys(lines).length, current.length);
    const isSure =
      pairs.some((pair) => timeApart(pair) === 0) ||
      (isHalf && (pairs.length > 1 || !pairs[0]?.known.traits?.time));
    return isSure && pairs.length > stayed.size ? new Move(current, relinked, alike) : undefined;
  }

  /** Whether an unknown entry is an old one, which only the new software shows. */
  predates({ traits }: Identity): boolean {
    return !!traits?.time && traits.time < this.newestTime;
  }

  /** What a recognized entry says beyond what was read. It may have said so all along, so that is history. */
  additionsTo(item: Item, known: Known, knownLines: string): Item | undefined {
    const prints = new Set([...knownLines.split(' '), ...(known.traits?.opening ?? [])]);
    const added = item.text
      .split('\n')
      .filter((line) => !this.boilerplate.has(line.replaceAll(item.title, '')))
      .filter((line) => line && !printsOf(line).some((print) => prints.has(print)));
    return added.length > 0
      ? { ...item, text: added.join('\n'), wholeText: item.text, history: true }
      : undefined;
  }
}
