// Feeds leave out guids, change them and give every entry the same one. So an entry is known by any of three
// things: its name (the guid, or else the link), its place (link, title and date), and its words.
import { shortHash } from '../../base/hash';
import { isTracking } from '../../ledger/fingerprint';
import { lineHash } from '../shared/changed-lines';
import type { FeedEntry } from '../shared/feed-parser';

const HASH_LENGTH = 12;
const TRAIT_LENGTH = 6;
const OPENING_SENTENCES = 3;

/** What still tells an entry when its name, its place and its words have all changed. Hashes, but for the time. */
export interface Traits {
  /** Its link's host and path. */
  path: string;
  title: string;
  /** In seconds, or 0 if it has no date. */
  time: number;
  opening: string[];
}

export interface Identity {
  name: string;
  place: string;
  words: string;
  /** Absent for an entry that was last seen by 1.0. */
  traits?: Traits | undefined;
}

/** An entry that was met, and the item id that it got then. */
export interface Known extends Identity {
  id: string;
}

export function knownLine({ id, name, place, words, traits }: Known): string {
  const more = traits ? [name, traits.path, traits.title, traits.time.toString(36), ...traits.opening] : [];
  return [id, place, words, ...more].join(' ');
}

export function knownFromLine(line: string): Known {
  const [id = '', place = '', words = '', name = id, path, title = '', time = '', ...opening] =
    line.split(' ');
  const traits =
    path === undefined ? undefined : { path, title, time: Number.parseInt(time, 36) || 0, opening };
  return { id, name, place, words, traits };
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

/** Tells which values belong to only one entry of the feed. */
function uniqueIn(values: readonly string[]): (value: string) => boolean {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return (value) => value !== '' && counts.get(value) === 1;
}

interface Shown {
  entry: FeedEntry;
  text: string;
}

/** An entry that the feed shows now. */
export interface Current extends Shown {
  identity: Identity;
}

export function identified<Each extends Shown>(
  shown: readonly Each[],
  isIgnored = isTracking,
): (Each & Current)[] {
  const addressOf = ({ link = '' }: FeedEntry): string => {
    const url = URL.parse(link);
    if (!url) return '';
    for (const [name, value] of [...url.searchParams])
      if (isIgnored(name, value)) url.searchParams.delete(name);
    return url.host + url.pathname + url.search + url.hash;
  };
  const nameOf = ({ entry }: Shown): string => entry.id ?? addressOf(entry);
  const placeOf = ({ entry }: Shown): string =>
    entry.link || entry.title
      ? [addressOf(entry), entry.title, entry.published ?? entry.updated ?? ''].join('\n')
      : '';
  const isOwnName = uniqueIn(shown.map(nameOf));
  const isOwnPlace = uniqueIn(shown.map(placeOf));
  return shown.map((each) => {
    const { entry, text } = each;
    const words = hash(entry.title, entry.author ?? '', text || addressOf(entry));
    const name = isOwnName(nameOf(each)) ? hash(nameOf(each)) : words;
    const place = isOwnPlace(placeOf(each)) ? hash(placeOf(each)) : words;
    return { ...each, identity: { name, place, words, traits: traitsOf(entry, text) } };
  });
}

/** 1.0 hashed links by a list of tracking parameters of its own. Gives its records the hashes of today. */
export function migrated(known: readonly Known[], current: readonly Current[]): Known[] {
  const former = identified(current, (name) => /^(utm_.*|fbclid|gclid|phpsessid|sid)$/i.test(name));
  const renamer = (key: 'name' | 'place' | 'words'): ((stored: string) => string) => {
    const renamed = new Map(former.map(({ identity }, at) => [identity[key], current[at]?.identity[key]]));
    return (stored) => renamed.get(stored) ?? stored;
  };
  const [name, place, words] = [renamer('name'), renamer('place'), renamer('words')];
  return known.map((each) => ({
    ...each,
    name: name(each.name),
    place: place(each.place),
    words: words(each.words),
  }));
}
