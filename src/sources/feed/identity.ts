// Feeds leave out guids, change them and give every entry the same one. So an entry is identified by any of three
// hashes: of its name (the guid, or else the link), of its location (link, title and date), and of its words.
import { shortHash } from '../../base/hash';
import { isTracking } from '../../ledger/fingerprint';
import { lineHash } from '../shared/changed-lines';
import type { FeedEntry } from '../shared/feed/parse';

const HASH_LENGTH = 12;
const TRAIT_LENGTH = 6;
const OPENING_SENTENCES = 3;

/** These identify an entry when its name, location and words have all changed. All but `time` are hashes. */
export interface Traits {
  /** The hash of its link's host and path. */
  path: string;
  title: string;
  /** Its date in seconds, or 0 if it has none. */
  time: number;
  opening: string[];
}

export interface EntryIdentity {
  name: string;
  location: string;
  words: string;
  /** These are absent for an entry that was last seen by release 1.0. */
  traits?: Traits | undefined;
}

/** An entry that was read before, with the item id that it got then. */
export interface KnownEntry extends EntryIdentity {
  id: string;
}

export function formatKnownEntry({ id, name, location, words, traits }: KnownEntry): string {
  const more = traits ? [name, traits.path, traits.title, traits.time.toString(36), ...traits.opening] : [];
  return [id, location, words, ...more].join(' ');
}

export function parseKnownEntry(line: string): KnownEntry {
  const [id = '', location = '', words = '', name = id, path, title = '', time = '', ...opening] =
    line.split(' ');
  const traits =
    path === undefined ? undefined : { path, title, time: Number.parseInt(time, 36) || 0, opening };
  return { id, name, location, words, traits };
}

export const sentencesOf = (text: string, most: number): string[] =>
  text.split(/(?<=[.!?…]) |\n/, most).filter(Boolean);

const hash = (...parts: string[]): string => shortHash(HASH_LENGTH, ...parts);

function traitsOf({ link, title, published, updated }: FeedEntry, text: string): Traits {
  const url = URL.parse(link ?? '');
  return {
    path: shortHash(TRAIT_LENGTH, url?.host ?? '', url?.pathname ?? ''),
    title: shortHash(TRAIT_LENGTH, title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')),
    time: Math.floor(Date.parse(published ?? updated ?? '') / 1000) || 0,
    opening: sentencesOf(text, OPENING_SENTENCES).map(lineHash),
  };
}

/** Returns a test for whether a value belongs to only one entry of the feed. */
function uniqueIn(values: readonly string[]): (value: string) => boolean {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return (value) => value !== '' && counts.get(value) === 1;
}

interface EntryText {
  entry: FeedEntry;
  text: string;
}

/** An entry that the feed shows now. */
export interface CurrentEntry extends EntryText {
  identity: EntryIdentity;
}

export function identify<Each extends EntryText>(
  shown: readonly Each[],
  isIgnored = isTracking,
): (Each & CurrentEntry)[] {
  const addressOf = ({ link = '' }: FeedEntry): string => {
    const url = URL.parse(link);
    if (!url) return '';
    for (const [name, value] of [...url.searchParams])
      if (isIgnored(name, value)) url.searchParams.delete(name);
    return url.host + url.pathname + url.search + url.hash;
  };
  const nameOf = ({ entry }: EntryText): string => entry.id ?? addressOf(entry);
  const locationOf = ({ entry }: EntryText): string =>
    entry.link || entry.title
      ? [addressOf(entry), entry.title, entry.published ?? entry.updated ?? ''].join('\n')
      : '';
  const isUniqueName = uniqueIn(shown.map(nameOf));
  const isUniqueLocation = uniqueIn(shown.map(locationOf));
  return shown.map((each) => {
    const { entry, text } = each;
    const words = hash(entry.title, entry.author ?? '', text || addressOf(entry));
    const name = isUniqueName(nameOf(each)) ? hash(nameOf(each)) : words;
    const location = isUniqueLocation(locationOf(each)) ? hash(locationOf(each)) : words;
    return { ...each, identity: { name, location, words, traits: traitsOf(entry, text) } };
  });
}

/** Updates the hashes that release 1.0 stored. It removed a different list of tracking parameters from links. */
export function migrateHashes(known: readonly KnownEntry[], current: readonly CurrentEntry[]): KnownEntry[] {
  const former = identify(current, (name) => /^(utm_.*|fbclid|gclid|phpsessid|sid)$/i.test(name));
  const renamer = (key: 'name' | 'location' | 'words'): ((stored: string) => string) => {
    const renamed = new Map(former.map(({ identity }, at) => [identity[key], current[at]?.identity[key]]));
    return (stored) => renamed.get(stored) ?? stored;
  };
  const [name, location, words] = [renamer('name'), renamer('location'), renamer('words')];
  return known.map((each) => ({
    ...each,
    name: name(each.name),
    location: location(each.location),
    words: words(each.words),
  }));
}
