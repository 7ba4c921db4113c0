// Feeds leave out guids, change them and give every entry the same one. So an entry is known by any of three
// things: its guid (or else its link), its place (link, title and date), and its words.
import { shortHash } from '../../base/hash';
import type { FeedEntry } from '../shared/feed-parser';

const HASH_LENGTH = 12;
const FORMER_ENTRIES = 500;

export interface Identity {
  id: string;
  place: string;
  words: string;
}

/** `edited` has new words in the same place; `replaced` has a new date, title or link as well. */
type Status = 'new' | 'same' | 'edited' | 'replaced';

const hash = (...parts: string[]): string => shortHash(HASH_LENGTH, ...parts);

function withoutTracking(link = ''): string {
  if (!link) return '';
  const url = new URL(link);
  for (const name of [...url.searchParams.keys()]) {
    if (/^(utm_.*|fbclid|gclid|phpsessid|sid)$/i.test(name)) url.searchParams.delete(name);
  }
  return url.host + url.pathname + url.search + url.hash;
}

/** Tells which values belong to only one entry of the feed. */
function uniqueIn(values: readonly string[]): (value: string) => boolean {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return (value) => value !== '' && counts.get(value) === 1;
}

export function identifier(entries: readonly FeedEntry[]): (entry: FeedEntry, text: string) => Identity {
  const nameOf = ({ id, link }: FeedEntry): string => id ?? withoutTracking(link);
  const placeOf = ({ link, title, published, updated }: FeedEntry): string =>
    link || title ? [withoutTracking(link), title, published ?? updated ?? ''].join('\n') : '';
  const isOwnName = uniqueIn(entries.map(nameOf));
  const isOwnPlace = uniqueIn(entries.map(placeOf));
  return (entry, text) => {
    const words = hash(entry.title, entry.author ?? '', text || withoutTracking(entry.link));
    const place = isOwnPlace(placeOf(entry)) ? hash(placeOf(entry)) : words;
    return { id: isOwnName(nameOf(entry)) ? hash(nameOf(entry)) : words, place, words };
  };
}

export class KnownEntries {
  private readonly byId = new Map<string, Identity>();
  private readonly idByPlace = new Map<string, string>();
  private readonly idByWords = new Map<string, string>();
  private readonly inFeed = new Set<string>();

  /** `current` are the entries now in the feed. Those with known words keep their ids, whatever the guids say. */
  constructor(record: readonly string[], current: readonly Identity[]) {
    for (const [id = '', place = '', words = ''] of record.map((line) => line.split(' '))) {
      this.add({ id, place, words });
    }
    for (const { words } of current) {
      const id = this.idByWords.get(words);
      if (id !== undefined) this.inFeed.add(id);
    }
  }

  private add(identity: Identity): void {
    this.byId.set(identity.id, identity);
    this.idByPlace.set(identity.place, identity.id);
    this.idByWords.set(identity.words, identity.id);
  }

  /** Records an entry, and gives the id that it was first known by. */
  meet({ id: ownId, place, words }: Identity): { id: string; status: Status } {
    const sameWords = this.idByWords.get(words);
    const isFree = (id = ''): boolean => this.byId.has(id) && !this.inFeed.has(id);
    const knownId = sameWords ?? [ownId, this.idByPlace.get(place)].find(isFree);
    const id = knownId ?? (this.byId.has(ownId) ? words : ownId);
    const change = this.byId.get(id)?.place === place ? 'edited' : 'replaced';
    this.add({ id, place, words });
    this.inFeed.add(id);
    return { id, status: knownId === undefined ? 'new' : sameWords === undefined ? change : 'same' };
  }

  /** Those met in this run, and the latest of the others, in case one comes back. */
  record(): string[] {
    const former = [...this.byId.keys()].filter((id) => !this.inFeed.has(id));
    const forgotten = new Set(former.slice(0, -FORMER_ENTRIES));
    return [...this.byId.values()]
      .filter(({ id }) => !forgotten.has(id))
      .map(({ id, place, words }) => `${id} ${place} ${words}`);
  }
}
