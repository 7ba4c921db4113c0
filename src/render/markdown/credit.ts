// A credit is the comment that names a claim's source on its issue. `cite` prints it, and a run posts it after a merge.
import { marker, markersIn } from '../../base/markers';
import { escapeText, link, shorten } from '../../base/safe-text';
import { type CitationSettings, fill, placeholdersIn } from '../../edit/settings';
import { dateOf, MAX_NAME, methodOf, timestampOf, UNNAMED, versionOf } from '../../edit/source';
import type { Change, CitedFinding, EditOptions, PageLine } from '../../edit/types';
import { paragraphs } from './wording';

const MAX_CLAIM = 400;
const MAX_PLACES = 5;
const SEPARATOR = '\n\n---\n\n';
const MERGED_UNTICKED =
  '**This claim was unticked, but was still on the branch at the merge, so the manual has the change.** To undo it, put its marker back by hand, and reopen this issue if it is closed.';

/** This text stands for `$commit` until there is a commit. */
export const NO_COMMIT_YET = 'HASH';

/** What a credit needs to know of a citation. */
interface CreditDetails extends Pick<Change, 'finding' | 'claim' | 'file' | 'replaced' | 'corrected'> {
  reference: { label: string };
  /** The markers that still point to the finding's issue. Without them, the comment says nothing of closing it. */
  remaining?: readonly PageLine[];
  commit?: string;
}

export function namesCommit({ closing }: CitationSettings): boolean {
  return placeholdersIn(closing).includes('commit');
}

function whetherToClose(remaining: readonly PageLine[]): string {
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

/** Renders a credit from the template `citation.closing`. Its last line says whether the issue can be closed. */
export function closingComment(
  { finding, claim, file, reference, remaining, replaced, corrected, commit }: CreditDetails,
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
  return paragraphs(
    comment,
    replaced && `Corrected from ${escapeText(replaced.from)} to ${escapeText(replaced.to)}.`,
    finding.issue !== undefined && remaining && whetherToClose(remaining),
  );
}

export const settledMarker = (id: string): string => marker('settled', id);

export function settledIdsIn(commentBody: string): string[] {
  return markersIn(commentBody, 'settled');
}

/** Renders one claim's part of a credit. */
export function renderClaimCredit(
  details: CreditDetails & { unticked?: boolean },
  settings: CitationSettings,
): string {
  const warning = details.unticked && MERGED_UNTICKED;
  return paragraphs(closingComment(details, settings), warning, settledMarker(details.finding.id));
}

/** Renders the part that stands in for a credit where a maintainer called the evidence wrong before the merge. */
export function renderMergedWrong(id: string): string {
  const text = `**The evidence \`${id}\` was called wrong, but was still on the branch at the merge, so the manual cites it.** The monitor proposes to put the claim's marker back. Reopen this issue if it is closed.`;
  return `${text}\n\n${settledMarker(id)}`;
}

/** @param remaining the issue's other markers, or undefined to say nothing of closing it */
export function creditEnding(
  pull: number,
  commit: string | undefined,
  remaining: readonly PageLine[] | undefined,
): string {
  const merged = `Merged in #${pull}${commit ? `, commit ${commit}` : ''}.`;
  return remaining ? `${merged} ${whetherToClose(remaining)}` : merged;
}

export function renderCredit(parts: readonly string[], ending: string): string {
  return [parts.join(SEPARATOR), ending].join(parts.length > 1 ? SEPARATOR : '\n\n');
}
