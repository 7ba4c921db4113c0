import type { Manual } from '../../manual/types';
import { escapeText, shorten } from '../../base/safe-text';
import type { Located } from './locate';
import { creditFor } from './source';
import { fill } from './template';
import type { CitedFinding, Particulars } from './types';

const MAX_CLAIM = 400;
const MAX_PLACES = 5;

export interface MarkerPlace {
  file: string;
  line: number;
}

/** The markers that still point to an issue once the claim is cited, at their lines before the edit. */
export function remainingMarkers(
  manual: Manual,
  issue: number,
  { markers: settled }: Located,
): MarkerPlace[] {
  return manual.pages.flatMap(({ file, markers }) =>
    markers
      .filter((marker) => marker.issues.includes(issue) && !settled.includes(marker))
      .map(({ line }) => ({ file, line })),
  );
}

function standing(remaining: readonly MarkerPlace[]): string {
  if (remaining.length === 0) return 'No other marker points to this issue, so it can be closed.';
  const files = [...new Set(remaining.map(({ file }) => file))];
  const named = files.slice(0, MAX_PLACES).map(escapeText).join(', ');
  const count =
    remaining.length === 1 ? '1 other marker still points' : `${remaining.length} other markers still point`;
  return `${count} to this issue, so it should stay open: ${named}${files.length > MAX_PLACES ? ' and others' : ''}.`;
}

export function closingComment(
  form: string,
  cited: { finding: CitedFinding; particulars: Particulars; located: Located; label: string },
  remaining: readonly MarkerPlace[],
): string {
  const { finding, particulars, located, label } = cited;
  const comment = fill(form, {
    claim: escapeText(shorten(located.markers[0]?.covers ?? located.claim.text, MAX_CLAIM)),
    credit: creditFor(finding, particulars),
    file: escapeText(located.page.file),
    label,
    issue: String(finding.issue ?? ''),
  });
  return finding.issue === undefined ? comment : `${comment}\n\n${standing(remaining)}`;
}
