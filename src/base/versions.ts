// Reads and compares version numbers: "2.10", "v3", "2025.1", "3.0.0-beta.1", "1.0rc2", "1.2b", "Update 9".
import { memoize } from './once';

/** The stages of one release in their order. The release itself ranks 0. */
const STAGE_RANKS: Record<string, number> = {
  ...{ dev: -5, snapshot: -5, nightly: -5, canary: -5, next: -5 },
  ...{ a: -4, alpha: -4, b: -3, beta: -3, pre: -2, preview: -2, rc: -1 },
  ...{ post: 1, hotfix: 1 },
};

const STAGE_WORD = Object.keys(STAGE_RANKS)
  .filter((stage) => stage.length > 1)
  .join('|');

/**
 * The pattern of what may follow a version's numbers, such as "-beta.1", "rc2" or " RC 1".
 * After a space the stage needs its number, since "the 2.0 preview" is ordinary prose.
 */
export const VERSION_STAGE = String.raw`(?:[-.]?(?:${STAGE_WORD})(?:[-.]?\d{1,9}){0,3}|[ab]\d{1,4}| (?:alpha|beta|rc) ?\d{1,2})(?![a-z\d]|\.\d)`;

/**
 * The pattern of what may follow numbers that are known to be a version. It also has the identifiers of semantic
 * versioning ("-alpha.beta", "-early.2"), a bare " Beta", " Hotfix 2", and the letter of a patch ("1.2b").
 */
export const VERSION_SUFFIX = String.raw`(?:-(?:${STAGE_WORD}|(?<=\.\d+\.\d+-)[a-z]+(?=\.\d))(?:\.[a-z\d]{1,20}){1,4}|${VERSION_STAGE}| (?:alpha|beta|rc|hotfix)(?: \d{1,2}(?![.-]?\d)|(?! (?!change|patch|notes|release|is\b)[a-z]))\b|(?<=\.\d+)[a-wyz]\b)`;

/** The pattern of a word that numbers releases in a series of its own, as in "Update 9" and "Build 1020". */
export const SERIES = '(?:update|build|patch|hotfix|alpha|beta)';

const VERSION = new RegExp(
  String.raw`(?:^(${SERIES}) (?=\d+(?![.-]?\d)))?(\d{4}-\d\d-\d\d|\d{1,9}(?:\.\d{1,9}){0,5})(${VERSION_SUFFIX})?`,
  'i',
);

/**
 * Returns the first version in a label such as "v2.1.0-rc.1" or "[1.4] - 2025-03-01", without its "v".
 * The result holds only digits, letters, dots, hyphens and spaces, so it is safe to print.
 */
export function readVersion(label: string): string | undefined {
  return VERSION.exec(label)?.[0];
}

/** Returns a version as it is shown: "v2.1", or "Update 9". */
export const versionName = (version: string): string => version.replace(/^(?=\d)/, 'v');

interface ParsedVersion {
  series: string;
  release: number[];
  rank: number;
  /** The words and numbers of its suffix, without the name of a known stage. */
  identifiers: string[];
}

const parseVersion = memoize((label: string): ParsedVersion => {
  const [, series = '', numbers = '', suffix = ''] = VERSION.exec(label.toLowerCase()) ?? [];
  const parts: string[] = suffix.match(/[a-z]+|\d+/g) ?? [];
  const release = numbers.match(/\d+/g)?.map(Number) ?? [];
  // A lone letter is a patch, which follows its release. An unknown stage is a pre-release.
  if (suffix.length <= 1) return { series, release, rank: suffix.length, identifiers: parts };
  const rank = STAGE_RANKS[parts[0] ?? ''];
  return { series, release, rank: rank ?? -1, identifiers: rank ? parts.slice(1) : parts };
});

/** Compares lists of numbers from the left. A missing number counts as 0, so 3 and 3.0.0 are equal. */
function compareNumbers(ones: readonly number[], others: readonly number[]): number {
  for (let index = 0; index < Math.max(ones.length, others.length); index++) {
    const difference = (ones[index] ?? 0) - (others[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Whether two versions can be put in order. "Build 1020" is neither before nor after "2.0". */
export function isSameSeries(one: string, other: string): boolean {
  return parseVersion(one).series === parseVersion(other).series;
}

/** Returns a negative number if the first version is the earlier one, and zero if they are the same or have no order. */
export function compareVersions(one: string, other: string): number {
  if (one === other || !isSameSeries(one, other)) return 0;
  const [left, right] = [parseVersion(one), parseVersion(other)];
  return (
    compareNumbers(left.release, right.release) ||
    left.rank - right.rank ||
    // This is the order of semantic versioning: numbers by value, then words, and a shorter list first.
    left.identifiers.join(' ').localeCompare(right.identifiers.join(' '), 'en', { numeric: true })
  );
}

/** When something was said: the version that it is about, and the time at which it was posted, where they are known. */
export interface PostedAt {
  version?: string | undefined;
  publishedAt?: string | undefined;
}

/** Whether one post is later than another. Two different versions decide that, and otherwise the dates do. */
export function isLaterPost(one: PostedAt, other: PostedAt): boolean {
  const byVersion = one.version && other.version ? compareVersions(one.version, other.version) : 0;
  return (byVersion || Date.parse(one.publishedAt ?? '') - Date.parse(other.publishedAt ?? '')) > 0;
}
