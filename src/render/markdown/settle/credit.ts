// A credit is the comment that names a claim's source on its issue, once the citation is merged.
import { marker, markersIn } from '../../../base/markers';
import { type Closing, closingComment, whetherToClose } from '../closing';
import type { CitationSettings } from '../../../edit/settings';
import type { PageLine } from '../../../edit/types';

const SEPARATOR = '\n\n---\n\n';
const MERGED_UNTICKED =
  '**This claim was unticked, but was still on the branch at the merge, so the manual has the change.** To undo it, put its marker back by hand, and reopen this issue if it is closed.';

export const settledMarker = (id: string): string => marker('settled', id);

export function settledIdsIn(commentBody: string): string[] {
  return markersIn(commentBody, 'settled');
}

/** Renders one claim's part of a credit. */
export function renderSettled(closing: Closing & { unticked?: boolean }, settings: CitationSettings): string {
  return [
    closingComment(closing, settings),
    ...(closing.unticked ? [MERGED_UNTICKED] : []),
    settledMarker(closing.finding.id),
  ].join('\n\n');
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
