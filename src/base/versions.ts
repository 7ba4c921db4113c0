// Reads and compares version numbers: "2.10", "v3", "2025.1", "3.0.0-beta.1", "1.0rc2".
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

const VERSION = new RegExp(String.raw`(\d{4}-\d\d-\d\d|\d{1,9}(?:\.\d{1,9}){0,5})(${VERSION_STAGE})?`, 'i');

/**
 * Returns the first version in a label such as "v2.1.0-rc.1" or "[1.4] - 2025-03-01", without its "v".
 * The result holds only digits, letters, dots, hyphens and spaces, so it is safe to print.
 */
export function readVersion(label: string): string | undefined {
  return VERSION.exec(label)?.[0];
}

const numbersIn = (text: string): number[] => text.match(/\d+/g)?.map(Number) ?? [];

const parseVersion = memoize((label: string): { release: number[]; stage: number[] } => {
  const [, release = '', stage = ''] = VERSION.exec(label) ?? [];
  const rank = STAGE_RANKS[/[a-z]+/.exec(stage.toLowerCase())?.[0] ?? ''] ?? 0;
  return { release: numbersIn(release), stage: [rank, ...numbersIn(stage)] };
});

/** Compares lists of numbers from the left. A missing number counts as 0, so 3 and 3.0.0 are equal. */
function compareNumbers(ones: readonly number[], others: readonly number[]): number {
  for (let index = 0; index < Math.max(ones.length, others.length); index++) {
    const difference = (ones[index] ?? 0) - (others[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Returns a negative number if the first version is the earlier one, and zero if they are the same. */
export function compareVersions(one: string, other: string): number {
  const [left, right] = [parseVersion(one), parseVersion(other)];
  return compareNumbers(left.release, right.release) || compareNumbers(left.stage, right.stage);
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
