// This file holds the phrases that comments, digests and answers share. Each gives Markdown unless it says otherwise.
import { isSure, type Readable } from '../../ledger/finding';
import type { PageLine } from '../../edit/types';
import { AUTHORITIES, type Authority } from '../../ledger/item';
import type { Conflict, Excerpt, Finding } from '../../ledger/types';
import { isContradiction, isCorrection, mayDiffer } from '../../ledger/urgency';
import { link } from '../../base/safe-text';
import { versionName } from '../../base/versions';

/** GitHub takes 65,536 characters. This leaves room for the edits that a comment may get later. */
export const MAX_BODY_BYTES = 60_000;

export const UNQUOTED = 'Not quoted, since its author has not agreed to that.';

/** The open pull request that proposes each finding, by the finding's id. */
export type OpenPulls = ReadonlyMap<string, { number: number; url: string }>;

/** What rendering needs to know about a finding's source, the manual and the repository. */
export interface Presenter {
  layout: 'posts' | 'videos';
  /** Whether `/monitor cite` and `/monitor fix` can be carried out. */
  opensPulls?: boolean;
  openPulls?: OpenPulls;
  lineUrl: (file: string, line: number) => string;
  /** The reference to paste into the manual, as plain text. */
  reference: (finding: Readable) => string;
}

const AUTHORITY_NAMES: Record<Authority, string> = {
  database: 'game database',
  developer: 'developer',
  changelog: 'changelog',
  wiki: 'wiki',
  community: 'community',
};

/** Text that is left out where it is empty or absent. */
export type Optional = string | false | undefined;

export function joinPresent(texts: readonly Optional[], separator: string): string {
  return texts.filter(Boolean).join(separator);
}

export function paragraphs(...texts: Optional[]): string {
  return joinPresent(texts, '\n\n');
}

/** Returns as many of the texts, from the first on, as fit in `most` bytes. */
export function withinBytes(texts: readonly string[], most: number): string[] {
  let bytes = 0;
  return texts.filter((text) => (bytes += Buffer.byteLength(text)) <= most);
}

/** Names an authority and its level, as plain text. */
export function authorityLevel(authority: Authority): string {
  return `${AUTHORITY_NAMES[authority]}, level ${AUTHORITIES.indexOf(authority) + 1}`;
}

/** Returns a match's stance as plain text. A conflict in a later version is a change, as the claim may still be right. */
export function verdictOf({ match, version, laterVersion }: Finding): string {
  const later = laterVersion && version ? versionName(version) : undefined;
  if (match?.stance === 'contradicts') return later ? `changed in ${later}` : 'may contradict';
  return `${match?.stance === 'supports' ? 'supports' : 'bears on the claim'}${later ? ` (${later})` : ''}`;
}

/** Returns the kind of a triage entry as plain text. */
export function categoryOf(finding: Finding): string {
  const { match, triage, version, laterVersion } = finding;
  const later = laterVersion && version ? ` (${versionName(version)})` : '';
  if (mayDiffer(finding)) return `possible evidence that may differ${later}`;
  const doubt = isContradiction(finding) && !laterVersion ? ' that may contradict' : '';
  const kinds = [
    ...(triage ? [`${isCorrection(finding) && !isSure(finding) ? 'possible ' : ''}${triage.category}`] : []),
    ...(match ? [`possible evidence${doubt}`] : []),
  ];
  return kinds.join(', or ') + later;
}

/** Returns the two values that differ, unless they may not be published or word rules only suspect the conflict. */
export function conflictOf(finding: Finding): Conflict | undefined {
  return finding.excerpt?.linkOnly || mayDiffer(finding) ? undefined : finding.excerpt?.conflict;
}

/** Returns the address that opens at the quote. */
export function permalink({ url, seconds }: Excerpt): string {
  return seconds === undefined ? url : `${url}${url.includes('?') ? '&' : '?'}t=${seconds}s`;
}

export function placeLink(place: Partial<PageLine>, label: string, presenter: Presenter): string {
  return link(label, place.file && place.line ? presenter.lineUrl(place.file, place.line) : undefined);
}

/** Lists, as plain text, what a reader should know before trusting the quote. */
export function caveatsOf({ excerpt, match, origin, outdated }: Readable): string[] {
  return [
    ...(excerpt.notes ?? []),
    ...(match?.sameWording ? ['same wording as the manual'] : []),
    ...(origin === 'look-back' ? ['found by look-back'] : []),
    ...(outdated ? [`its claim has since ${outdated === 'gone' ? 'left the manual' : 'changed'}`] : []),
  ];
}

/** Links to a line of the manual by its page and number. */
export function lineLink(place: Partial<PageLine>, presenter: Presenter): string {
  return placeLink(place, `${place.file ?? ''}, line ${place.line ?? 1}`, presenter);
}
