import type { Reasons } from './types';

/** One line for a log, such as `shares ion drive, thrust; numbers 15%; for: developer's post`. */
export function describeReasons({ terms, numbers, bonuses, penalties }: Reasons): string {
  const groups: [string, string[]][] = [
    ['shares', terms],
    ['numbers', numbers],
    ['for:', bonuses],
    ['against:', penalties],
  ];
  return groups
    .filter(([, entries]) => entries.length > 0)
    .map(([label, entries]) => `${label} ${entries.join(', ')}`)
    .join('; ');
}
