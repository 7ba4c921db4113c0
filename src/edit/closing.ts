import { escapeText, shorten } from '../base/safe-text';
import type { CitationSettings } from './settings';
import { creditFor } from './source';
import { fill, placeholdersIn } from './template';
import type { CitedFinding, MarkerPlace, Particulars, Replacement } from './types';

const MAX_CLAIM = 400;
const MAX_PLACES = 5;

/** What stands for `$commit` before there is one. */
export const NO_COMMIT_YET = 'HASH';

/** A citation as the closing comment tells of it. */
export interface Closing {
  finding: CitedFinding;
  /** Plain words. */
  claim: string;
  file: string;
  reference: { label: string };
  /** The markers that still point to the finding's issue. Left out, nothing is said of closing it. */
  remaining?: readonly MarkerPlace[];
  /** For a correction: the value that was replaced, and the claim as it reads now. */
  replaced?: Replacement;
  corrected?: string;
  commit?: string;
}

export function namesCommit({ closing }: CitationSettings): boolean {
  return placeholdersIn(closing).includes('commit');
}

export function whetherToClose(remaining: readonly MarkerPlace[]): string {
  if (remaining.length === 0) return 'No other marker points to this issue, so it can be closed.';
  const files = [...new Set(remaining.map(({ file }) => file))];
  const named = files.slice(0, MAX_PLACES).map(escapeText).join(', ');
  const count =
    remaining.length === 1 ? '1 other marker still points' : `${remaining.length} other markers still point`;
  return `${count} to this issue, so it should stay open: ${named}${files.length > MAX_PLACES ? ' and others' : ''}.`;
}

/** GitHub's Markdown. Its last line says whether the issue can be closed. */
export function closingComment(
  { finding, claim, file, reference, remaining, replaced, corrected, commit }: Closing,
  settings: CitationSettings,
  particulars: Particulars = {},
): string {
  const comment = fill(settings.closing, {
    claim: escapeText(shorten(corrected ?? claim, MAX_CLAIM)),
    credit: creditFor(finding, particulars),
    file: escapeText(file),
    label: reference.label,
    issue: String(finding.issue ?? ''),
    commit: commit ?? NO_COMMIT_YET,
  });
  return [
    comment,
    ...(replaced ? [`Corrected from ${escapeText(replaced.from)} to ${escapeText(replaced.to)}.`] : []),
    ...(finding.issue === undefined || !remaining ? [] : [whetherToClose(remaining)]),
  ].join('\n\n');
}
