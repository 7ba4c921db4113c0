import { escapeText, shorten } from '../../base/safe-text';
import type { Outcome } from '../source';

const OUTCOMES_SHOWN = 20;
const SUMMARY_LENGTH = 500;

export function problemsAnswer(problems: readonly string[]): string {
  return [
    'The monitor cannot read this submission yet:',
    problems.map((problem) => `- ${escapeText(problem)}`).join('\n'),
    'Edit the issue above and keep its headings. It stays open, and is read again once edited.',
  ].join('\n\n');
}

export function outcomesAnswer(outcomes: readonly Outcome[], trusted: boolean): string {
  if (outcomes.length === 0) {
    return (
      'Thank you. The monitor found nothing new in this passage: it matched no open claim and no part of ' +
      'the manual, or it was reported before.'
    );
  }
  const rows = outcomes.slice(0, OUTCOMES_SHOWN).map(({ id, summary, issue }) => {
    // GitHub shows "#12" on the issue that it names, and an unreviewed submission must not reach that issue.
    const reference = issue === undefined ? '' : trusted ? ` (#${issue})` : ` (issue ${issue})`;
    return `- \`${id}\` ${escapeText(shorten(summary, SUMMARY_LENGTH))}${reference}`;
  });
  if (outcomes.length > rows.length) rows.push(`- and ${outcomes.length - rows.length} more`);
  const review = 'It comes from an account without write access, so it waits in triage for a maintainer.';
  return ['Thank you. This is what the monitor found:', rows.join('\n'), ...(trusted ? [] : [review])].join(
    '\n\n',
  );
}
