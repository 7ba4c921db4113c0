import type { Match, Reasons } from './types';

export const issueName = (issue: Match['issue']): string => (issue === undefined ? 'no issue' : `#${issue}`);

/** For JSON, which would drop an `issue` that is `undefined`. */
export const withIssue = <Entry extends Pick<Match, 'issue'>>(
  entry: Entry,
): Omit<Entry, 'issue'> & { issue: number | null } => ({ ...entry, issue: entry.issue ?? null });

const MOST_NAMED = 3;

const inSeries = (entries: readonly string[]): string =>
  [entries.slice(0, -1).join(', '), ...entries.slice(-1)].filter(Boolean).join(' and ');

function whatIsShared({ terms, numbers }: Reasons): string | undefined {
  const topics = terms.slice(0, MOST_NAMED).map((term) => `"${term}"`);
  const shared = [
    ...(topics.length > 0 ? [`speaks of ${inSeries(topics)}`] : []),
    ...(numbers.length > 0 ? [`gives ${inSeries(numbers.slice(0, MOST_NAMED))}`] : []),
  ];
  return shared.length > 0 ? `Like the manual, it ${shared.join(', and ')}.` : undefined;
}

/** A few sentences on one line: `Like the manual, it speaks of "ion drive", and gives 15%. In its favour: …` */
export function describeReasons(reasons: Reasons): string {
  const listed = (label: string, phrases: readonly string[]): string | false =>
    phrases.length > 0 && `${label}: ${phrases.join('; ')}.`;
  return [
    reasons.summary ?? whatIsShared(reasons),
    listed('In its favour', reasons.bonuses),
    listed('Against it', reasons.penalties),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The lines in which a command tells why a judge decided as it did, and what it would write in the manual. */
export function explanationLines({
  reasons,
  model,
  replacement,
}: Pick<Match, 'reasons' | 'model' | 'replacement'>): string[] {
  return [
    `${model ? `why, by ${model}` : 'why'}: ${describeReasons(reasons) || 'nothing of weight is shared'}`,
    ...(replacement ? [`replacement: ${replacement.to}`] : []),
  ];
}
