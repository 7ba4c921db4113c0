import { type EntryIdentity, type KnownEntry, formatKnownEntry } from './identity';

const FORMER_ENTRIES = 500;

/** An `edited` entry has new words in the same location. A `replaced` one has a new date, title or link as well. */
type Status = 'new' | 'same' | 'edited' | 'replaced';

/** Detects a guid that has passed to another entry, as when it is a position in the list. That is not an edit. */
function isAnother({ traits: before }: EntryIdentity, { traits: now }: EntryIdentity): boolean {
  if (!before || !now || before.title === now.title) return false;
  const isElsewhere = before.path !== now.path || before.time !== now.time;
  return isElsewhere && !now.opening.some((sentence) => before.opening.includes(sentence));
}

export class KnownEntries {
  private readonly byId = new Map<string, KnownEntry>();
  private readonly idByName = new Map<string, string>();
  private readonly idByLocation = new Map<string, string>();
  private readonly idByWords = new Map<string, string>();
  private readonly inFeed = new Set<string>();

  /**
   * `current` are the entries now in the feed. Those with known words keep their ids, whatever the guids say, and
   * so do those that have `moved`.
   */
  constructor(
    known: readonly KnownEntry[],
    current: readonly EntryIdentity[],
    private readonly moved: ReadonlyMap<EntryIdentity, KnownEntry> = new Map(),
  ) {
    for (const each of known) this.add(each);
    for (const identity of current) {
      const id = this.idByWords.get(identity.words) ?? moved.get(identity)?.id;
      if (id !== undefined) this.inFeed.add(id);
    }
  }

  private add(known: KnownEntry): void {
    this.byId.set(known.id, known);
    this.idByName.set(known.name, known.id);
    this.idByLocation.set(known.location, known.id);
    this.idByWords.set(known.words, known.id);
  }

  /** Records an entry, and returns the id that it was first known by. */
  identifyEntry(identity: EntryIdentity): { id: string; status: Status } {
    const { name, location, words } = identity;
    const sameWords = this.idByWords.get(words);
    const fits = (id = ''): boolean => {
      const known = this.byId.get(id);
      return known !== undefined && !this.inFeed.has(id) && !isAnother(known, identity);
    };
    const knownId =
      sameWords ??
      this.moved.get(identity)?.id ??
      [this.idByName.get(name), this.idByLocation.get(location)].find(fits);
    const id = knownId ?? [name, words].find((each) => !this.byId.has(each)) ?? `${name}-${words}`;
    const change = this.byId.get(id)?.location === location ? 'edited' : 'replaced';
    this.add({ ...identity, id });
    this.inFeed.add(id);
    return { id, status: knownId === undefined ? 'new' : sameWords === undefined ? change : 'same' };
  }

  /** Returns the entries to store: those of this run, and the latest of the others in case one comes back. */
  record(): string[] {
    const former = [...this.byId.keys()].filter((id) => !this.inFeed.has(id));
    const forgotten = new Set(former.slice(0, -FORMER_ENTRIES));
    return [...this.byId.values()].filter(({ id }) => !forgotten.has(id)).map(formatKnownEntry);
  }
}
