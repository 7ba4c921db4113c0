import { type Identity, type Known, knownLine } from './identity';

const FORMER_ENTRIES = 500;

/** `edited` has new words in the same place; `replaced` has a new date, title or link as well. */
type Status = 'new' | 'same' | 'edited' | 'replaced';

/** A guid can pass to another entry, as where it is a place in the list. That is no edit of the first. */
function isAnother({ traits: before }: Identity, { traits: now }: Identity): boolean {
  if (!before || !now || before.title === now.title) return false;
  const isElsewhere = before.path !== now.path || before.time !== now.time;
  return isElsewhere && !now.opening.some((sentence) => before.opening.includes(sentence));
}

export class KnownEntries {
  private readonly byId = new Map<string, Known>();
  private readonly idByName = new Map<string, string>();
  private readonly idByPlace = new Map<string, string>();
  private readonly idByWords = new Map<string, string>();
  private readonly inFeed = new Set<string>();

  /**
   * `current` are the entries now in the feed. Those with known words keep their ids, whatever the guids say, and
   * so do those that have `moved`.
   */
  constructor(
    known: readonly Known[],
    current: readonly Identity[],
    private readonly moved: ReadonlyMap<Identity, Known> = new Map(),
  ) {
    for (const each of known) this.add(each);
    for (const identity of current) {
      const id = this.idByWords.get(identity.words) ?? moved.get(identity)?.id;
      if (id !== undefined) this.inFeed.add(id);
    }
  }

  private add(known: Known): void {
    this.byId.set(known.id, known);
    this.idByName.set(known.name, known.id);
    this.idByPlace.set(known.place, known.id);
    this.idByWords.set(known.words, known.id);
  }

  /** Records an entry, and gives the id that it was first known by. */
  meet(identity: Identity): { id: string; status: Status } {
    const { name, place, words } = identity;
    const sameWords = this.idByWords.get(words);
    const fits = (id = ''): boolean => {
      const known = this.byId.get(id);
      return known !== undefined && !this.inFeed.has(id) && !isAnother(known, identity);
    };
    const knownId =
      sameWords ??
      this.moved.get(identity)?.id ??
      [this.idByName.get(name), this.idByPlace.get(place)].find(fits);
    const id = knownId ?? [name, words].find((each) => !this.byId.has(each)) ?? `${name}-${words}`;
    const change = this.byId.get(id)?.place === place ? 'edited' : 'replaced';
    this.add({ ...identity, id });
    this.inFeed.add(id);
    return { id, status: knownId === undefined ? 'new' : sameWords === undefined ? change : 'same' };
  }

  /** Those met in this run, and the latest of the others, in case one comes back. */
  record(): string[] {
    const former = [...this.byId.keys()].filter((id) => !this.inFeed.has(id));
    const forgotten = new Set(former.slice(0, -FORMER_ENTRIES));
    return [...this.byId.values()].filter(({ id }) => !forgotten.has(id)).map(knownLine);
  }
}
