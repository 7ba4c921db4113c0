// Fingerprints let two findings be compared where the text of one may not be stored.
import { shortHash } from '../base/hash';

const TRACKING = /^(utm_.*|fbclid|gclid|mc_[ce]id|ref|ref_source|share_id|si|feature|context|u|phpsessid)$/i;
const SHORTEST_SESSION_ID = 16;
const NEAR_EQUAL_SHARE = 0.75;
// Short enough that very many word pairs share a hash, so that a sketch cannot be read back as text.
const PIECE_LENGTH = 3;

/** Whether a link's parameter tells who followed it, and not what it leads to. A short "sid" is a story's id. */
export function isTracking(name: string, value: string): boolean {
  return TRACKING.test(name) || (/^sid$/i.test(name) && value.length >= SHORTEST_SESSION_ID);
}

/** The same for two links that differ only in scheme, "www", tracking parameters or a closing slash. */
export function linkFingerprint(address: string): string {
  const url = URL.parse(address);
  if (!url) return shortHash(10, address);
  const query = [...url.searchParams].filter(([name, value]) => !isTracking(name, value)).sort();
  return shortHash(
    10,
    url.host.replace(/^www\./, ''),
    url.pathname.replace(/\/$/, ''),
    query.join('&'),
    url.hash,
  );
}

/** The hashes of a passage's word pairs and, after a slash, of its numbers. */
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

export interface Sketch {
  pairs: ReadonlySet<string>;
  numbers: ReadonlySet<string>;
}

export function parseSketch(sketch: string): Sketch {
  const piece = new RegExp(`.{${PIECE_LENGTH}}`, 'g');
  const [pairs = '', numbers = ''] = sketch.split('/');
  return { pairs: new Set(pairs.match(piece)), numbers: new Set(numbers.match(piece)) };
}

/** How much of the smaller set is in the larger. */
function overlap(left: ReadonlySet<string>, right: ReadonlySet<string>): number {
  const [smaller, larger] = left.size <= right.size ? [left, right] : [right, left];
  let shared = 0;
  for (const hash of smaller) if (larger.has(hash)) shared++;
  return smaller.size === 0 ? 1 : shared / smaller.size;
}

/** Whether one passage is the other, or part of it, give or take a word but not a number. */
export function nearEqual(left: Sketch, right: Sketch): boolean {
  if (left.pairs.size === 0 || right.pairs.size === 0) return false;
  return overlap(left.numbers, right.numbers) === 1 && overlap(left.pairs, right.pairs) >= NEAR_EQUAL_SHARE;
}

/** The same for one name as different sites spell it, such as "u/Star_Gazer" and "stargazer". */
export function nameKey(name: string): string {
  const folded = name.normalize('NFKC').toLowerCase();
  return folded.replace(/^\/?u\/|[^\p{L}\p{N}]/gu, '') || folded;
}

/** Tells two authors apart, and is shared by so many names that it does not tell who either is. */
export function authorPrint(name: string): string {
  return shortHash(PIECE_LENGTH, nameKey(name));
}
