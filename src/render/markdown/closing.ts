// The comment that credits a source on a claim's issue, once the claim is cited.
import { escapeText, link, shorten } from '../../base/safe-text';
import { type CitationSettings, fill, placeholdersIn } from '../../edit/settings';
import { dateOf, MAX_NAME, methodOf, timestampOf, UNNAMED, versionOf } from '../../edit/source';
import type { CitedFinding, EditOptions, PageLine } from '../../edit/types';
import type { Replacement } from '../../ledger/types';

const MAX_CLAIM = 400;
const MAX_PLACES = 5;

/** This text stands for `$commit` until there is a commit. */
export const NO_COMMIT_YET = 'HASH';

/** What the closing comment needs to know of a citation. */
export interface Closing {
  finding: CitedFinding;
  /** The claim as plain text. */
  claim: string;
  file: string;
  reference: { label: string };
  /** The markers that still point to the finding's issue. Without them, the comment says nothing of closing it. */
  remaining?: readonly PageLine[];
  /** For a correction: the value that was replaced, and the claim as it reads now. */
  replaced?: Replacement;
  corrected?: string;
  commit?: string;
}

export function namesCommit({ closing }: CitationSettings): boolean {
  return placeholdersIn(closing).includes('commit');
}

export function whetherToClose(remaining: readonly PageLine[]): string {
  if (remaining.length === 0) return 'No other marker points to this issue, so it can be closed.';
  const files = [...new Set(remaining.map(({ file }) => file))];
  const named = files.slice(0, MAX_PLACES).map(escapeText).join(', ');
  const count =
    remaining.length === 1 ? '1 other marker still points' : `${remaining.length} other markers still point`;
  return `${count} to this issue, so it should stay open: ${named}${files.length > MAX_PLACES ? ' and others' : ''}.`;
}

/** Says who wrote the evidence, where and when. */
function creditFor(finding: CitedFinding, options: EditOptions): string {
  const { author, title, siteName, url, parentUrl, layout, linkOnly, authority, notes = [] } = finding;
  const name = shorten(author, MAX_NAME);
  const creator = layout === 'videos' ? link(name, parentUrl) : escapeText(name);
  const timestamp = timestampOf(finding);
  const place =
    link((!linkOnly && shorten(title, MAX_NAME)) || 'message', url) + (timestamp && ` at ${timestamp}`);
  const facts = [authority, methodOf(finding, options), versionOf(finding, options), ...notes];
  const said = facts.flatMap((fact) => (fact ? escapeText(fact) : [])).join(', ');
  return `${linkOnly ? UNNAMED : creator}, ${place}, ${escapeText(siteName)}, ${dateOf(finding)} (${said})`;
}

/** Renders the comment. Its last line says whether the issue can be closed. */
export function closingComment(
  { finding, claim, file, reference, remaining, replaced, corrected, commit }: Closing,
  settings: CitationSettings,
  options: EditOptions = {},
): string {
  const comment = fill(settings.closing, {
    claim: escapeText(shorten(corrected ?? claim, MAX_CLAIM)),
    credit: creditFor(finding, options),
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
