import type { Match, Reasons } from './types';

export const issueName = (issue: Match['issue']): string => (issue === undefined ? 'no issue' : `#${issue}`);

/** For JSON, which would drop an `issue` that is `undefined`. */
export const withIssue = <Entry extends Pick<Match, 'issue'>>(
  entry: Entry,
): Omit<Entry, 'issue'> & { issue: number | null } => ({ ...entry, issue: entry.issue ?? null });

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
