// Fingerprints let two findings be compared where the text of one may not be stored.
import { shortHash } from '../base/hash';
import type { Finding } from './types';

const TRACKING = /^(utm_.*|fbclid|gclid|mc_[ce]id|ref|ref_source|share_id|si|feature|context|u|phpsessid)$/i;
const SHORTEST_SESSION_ID = 16;
const NEAR_EQUAL_SHARE = 0.75;
// The hashes are so short that very many word pairs share one, so a sketch cannot be turned back into text.
const PIECE_LENGTH = 3;
const PIECE = new RegExp(`.{${PIECE_LENGTH}}`, 'g');

/** Whether a link's parameter only tracks the visitor. A short "sid" is kept, as it is usually a story's id. */
export function isTracking(name: string, value: string): boolean {
  return TRACKING.test(name) || (/^sid$/i.test(name) && value.length >= SHORTEST_SESSION_ID);
}

/** Hashes a link. It ignores the scheme, "www", tracking parameters and a closing slash. */
export function linkFingerprint(address: string): string {
  const url = URL.parse(address);
  if (!url) return shortHash(10, address);
  const query = [...url.searchParams].filter(([name, value]) => !isTracking(name, value)).sort();
  const host = url.host.replace(/^www\./, '');
  return shortHash(10, host, url.pathname.replace(/\/$/, ''), query.join('&'), url.hash);
}

/** Returns a passage's sketch: the hashes of its word pairs, then a slash, then the hashes of its numbers. */
export function sketchOf(passage: string): string {
  const words =
    passage
      .toLowerCase()
      .replace(/(?<=\d),(?=\d)|['’]/g, '')
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  const hashes = (pieces: string[]): string =>
    [...new Set(pieces.map((piece) => shortHash(PIECE_LENGTH, piece)))].sort().join('');
  const pairs = words.slice(1).map((word, index) => `${words[index] ?? ''} ${word}`);
  return `${hashes(pairs)}/${hashes(words.filter((word) => /^\d/.test(word)))}`;
}

interface Fingerprint {
  link: string;
  pairs: ReadonlySet<string>;
  numbers: ReadonlySet<string>;
}

const fingerprints = new WeakMap<Finding, Fingerprint>();

function fingerprintOf(finding: Finding): Fingerprint {
  const known = fingerprints.get(finding);
  if (known) return known;
  const { withheld, excerpt, id } = finding;
  const link = withheld?.link ?? linkFingerprint(excerpt?.url ?? id);
  const [pairs = '', numbers = ''] = (withheld?.sketch ?? sketchOf(excerpt?.quote ?? '')).split('/');
  const fingerprint = { link, pairs: new Set(pairs.match(PIECE)), numbers: new Set(numbers.match(PIECE)) };
  fingerprints.set(finding, fingerprint);
  return fingerprint;
}

export function hasSameLink(one: Finding, other: Finding): boolean {
  return fingerprintOf(one).link === fingerprintOf(other).link;
}

/** Returns the share of the smaller set that is also in the larger. */
function overlap(left: ReadonlySet<string>, right: ReadonlySet<string>): number {
  const [smaller, larger] = left.size <= right.size ? [left, right] : [right, left];
  let shared = 0;
  for (const hash of smaller) if (larger.has(hash)) shared++;
  return smaller.size === 0 ? 1 : shared / smaller.size;
}

/** Whether one finding's passage is the other's or a part of it. A few words may differ, but no number. */
export function hasSameWords(one: Finding, other: Finding): boolean {
  const [left, right] = [fingerprintOf(one), fingerprintOf(other)];
  if (left.pairs.size === 0 || right.pairs.size === 0) return false;
  return overlap(left.numbers, right.numbers) === 1 && overlap(left.pairs, right.pairs) >= NEAR_EQUAL_SHARE;
}

/** Normalises a name that sites spell differently, such as "u/Star_Gazer" and "stargazer". */
export function nameKey(name: string): string {
  const folded = name.normalize('NFKC').toLowerCase();
  return folded.replace(/^\/?u\/|[^\p{L}\p{N}]/gu, '') || folded;
}

/** Hashes a name. The hash tells two authors apart, but so many names share it that it identifies neither. */
export function authorFingerprint(name: string): string {
  return shortHash(PIECE_LENGTH, nameKey(name));
}
