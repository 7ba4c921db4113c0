// What lets a maintainer judge a dispute without opening the manual. Each gives one line of Markdown.
import type { Readable } from '../../ledger/finding';
import { escapeText, shorten } from '../../base/safe-text';
import { placeLink, type Presenter } from './wording';

const MAX_STATEMENT_SHOWN = 600;

/** The verified sentence that an entry disagrees with, and a link to its line. */
export function disputedStatement({ triage }: Readable, presenter: Presenter): string | undefined {
  if (!triage?.statement) return undefined;
  const { text, line } = triage.statement;
  const place = placeLink({ file: triage.section.file, line }, `line ${line}`, presenter);
  return `The manual, ${place}: ${escapeText(`“${shorten(text, MAX_STATEMENT_SHOWN)}”`)}`;
}

export function bothValues({ excerpt: { conflict, linkOnly } }: Readable): string | undefined {
  if (!conflict || linkOnly) return undefined;
  return `The manual says **${escapeText(conflict.manual)}**, this says **${escapeText(conflict.post)}**.`;
}
