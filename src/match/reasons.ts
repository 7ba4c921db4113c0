// Puts a verdict's reasons into words, for findings and for the commands' output.
import { shorten } from '../base/safe-text';
import type { Match, NearClaim, Reasons, TriageEntry } from './types';

export const issueName = (issue: Match['issue']): string => (issue === undefined ? 'no issue' : `#${issue}`);

/** Sets a missing `issue` to null, because JSON would drop one that is `undefined`. */
export const withIssue = <Entry extends Pick<Match, 'issue'>>(
  entry: Entry,
): Omit<Entry, 'issue'> & { issue: number | null } => ({ ...entry, issue: entry.issue ?? null });

export const claimLocation = ({ file, line = 1 }: Match['claim']): string =>
  file === undefined ? "the issue's own text" : `${file}:${line}`;

export const entryLocation = ({ section, statement }: TriageEntry): string =>
  `${section.file}:${(statement ?? section).line} (${section.heading})`;

const MOST_NAMED = 3;
const SHOWN_CLAIM = 200;

const inSeries = (entries: readonly string[]): string =>
  [entries.slice(0, -1).join(', '), ...entries.slice(-1)].filter(Boolean).join(' and ');

function describeShared({ terms, numbers }: Reasons): string | undefined {
  const topics = terms.slice(0, MOST_NAMED).map((term) => `"${term}"`);
  const shared = [
    ...(topics.length > 0 ? [`speaks of ${inSeries(topics)}`] : []),
    ...(numbers.length > 0 ? [`gives ${inSeries(numbers.slice(0, MOST_NAMED))}`] : []),
  ];
  return shared.length > 0 ? `Like the manual, it ${shared.join(', and ')}.` : undefined;
}

/** Returns a few sentences on one line: `Like the manual, it speaks of "ion drive", and gives 15%. In its favour: …` */
export function describeReasons(reasons: Reasons): string {
  const listed = (label: string, phrases: readonly string[]): string | false =>
    phrases.length > 0 && `${label}: ${phrases.join('; ')}.`;
  return [
    reasons.summary ?? describeShared(reasons),
    listed('In its favour', reasons.bonuses),
    listed('Against it', reasons.penalties),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Returns the lines that a command prints under a match or a triage entry. */
export function detailLines(found: Match | NearClaim | TriageEntry): string[] {
  const { quote, reasons, model, replacement } = found;
  return [
    ...('claim' in found ? [`claim: ${shorten(found.claim.text, SHOWN_CLAIM)}`] : []),
    `quote: ${quote}`,
    `${model ? `why, by ${model}` : 'why'}: ${describeReasons(reasons) || 'nothing of weight is shared'}`,
    ...(replacement ? [`replacement: ${replacement.to}`] : []),
  ];
}
