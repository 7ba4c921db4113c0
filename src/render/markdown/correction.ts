// These lines let a maintainer judge a conflict without opening the manual. Each function gives one line of Markdown.
import type { Readable } from '../../ledger/finding';
import { escapeText, shorten } from '../../base/safe-text';
import { conflictOf, placeLink, type Presenter } from './wording';

const MAX_STATEMENT_SHOWN = 600;

const quoted = (statement: string): string => escapeText(`“${shorten(statement, MAX_STATEMENT_SHOWN)}”`);

/** Shows the unmarked statement that an entry disagrees with, and links to its line. */
export function disputedStatement({ triage }: Readable, presenter: Presenter): string | undefined {
  if (!triage?.statement) return undefined;
  const { text, line } = triage.statement;
  return `The manual, ${placeLink({ file: triage.section.file, line }, `line ${line}`, presenter)}: ${quoted(text)}`;
}

export function bothValues(finding: Readable): string | undefined {
  const conflict = conflictOf(finding);
  return (
    conflict &&
    `The manual says **${escapeText(conflict.manual)}**, this says **${escapeText(conflict.post)}**.`
  );
}

/** Shows the statement as the judge would have it read. */
export function proposedText({ excerpt: { replacement, linkOnly } }: Readable): string | undefined {
  return replacement && !linkOnly ? `**Proposed text:** ${quoted(replacement.to)}` : undefined;
}
