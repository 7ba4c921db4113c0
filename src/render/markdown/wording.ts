// The phrases that comments, digests and answers share. Each gives Markdown unless it says otherwise.
import type { Readable } from '../../ledger/finding';
import { clockTime, dayOf } from '../../base/dates';
import { AUTHORITIES, type Authority } from '../../ledger/item';
import type { Excerpt, Finding } from '../../ledger/types';
import { codeBlock, escapeText, link } from '../../base/safe-text';

/** GitHub takes 65,536 characters. This leaves room for the edits that a comment may get later. */
export const MAX_BODY_BYTES = 60_000;

export const UNQUOTED = 'Not quoted, since its author has not agreed to that.';

/** How a finding is tied to the manual and the repository. */
export interface Presenter {
  layout: 'posts' | 'videos';
  /** Whether `/monitor cite` and `/monitor fix` can be carried out. */
  opensPulls?: boolean;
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

/** As many of the texts, from the first on, as take no more than `most` bytes together. */
export function withinBytes(texts: readonly string[], most: number): string[] {
  let bytes = 0;
  return texts.filter((text) => (bytes += Buffer.byteLength(text)) <= most);
}

/** Plain text. */
export function authorityLevel(authority: Authority): string {
  return `${AUTHORITY_NAMES[authority]}, level ${AUTHORITIES.indexOf(authority) + 1}`;
}

/** Plain text. A conflict in a later version is a change: the claim may be right for the manual's version. */
export function verdictOf({ match, version, laterVersion }: Finding): string {
  const later = laterVersion && version ? `v${version}` : undefined;
  if (match?.stance === 'contradicts') return later ? `changed in ${later}` : 'may contradict';
  return `${match?.stance === 'supports' ? 'supports' : 'bears on the claim'}${later ? ` (${later})` : ''}`;
}

/** The address that opens at the quote. */
export function permalink({ url, seconds }: Excerpt): string {
  return seconds === undefined ? url : `${url}${url.includes('?') ? '&' : '?'}t=${seconds}s`;
}

export function placeLink(
  place: { file?: string; line?: number },
  label: string,
  presenter: Presenter,
): string {
  return link(label, place.file && place.line ? presenter.lineUrl(place.file, place.line) : undefined);
}

/** Plain text: what a reader should know before trusting the quote. */
export function caveatsOf({ excerpt, match, origin, outdated }: Readable): string[] {
  return [
    ...(excerpt.notes ?? []),
    ...(match?.sameWording ? ['same wording as the manual'] : []),
    ...(origin === 'look-back' ? ['found by look-back'] : []),
    ...(outdated ? [`its claim has since ${outdated === 'gone' ? 'left the manual' : 'changed'}`] : []),
  ];
}

/** Who said it, where and when, with the permalink. */
export function creditOf(finding: Readable, layout: Presenter['layout']): string {
  const { excerpt } = finding;
  const authority = `authority: ${authorityLevel(finding.authority)}`;
  if (excerpt.linkOnly) return `${link('Open the message', excerpt.url)} · ${authority}`;
  const author = link(excerpt.author, layout === 'videos' ? excerpt.parentUrl : undefined);
  const time = excerpt.seconds === undefined ? '' : ` at ${clockTime(excerpt.seconds)}`;
  const place = link(`${excerpt.title || 'the post'}${time}`, permalink(excerpt));
  const board = excerpt.board ? ` (${escapeText(excerpt.board)})` : '';
  return `${author}, ${dayOf(excerpt.publishedAt)}, in ${place}${board} · ${authority}`;
}

/** The quote as a block, with its credit below. */
export function quotation(finding: Readable, layout: Presenter['layout']): string {
  const { excerpt } = finding;
  const credit = [creditOf(finding, layout), ...caveatsOf(finding).map(escapeText)].join(' · ');
  return `${excerpt.linkOnly ? UNQUOTED : `> ${escapeText(excerpt.quote)}`}\n\n— ${credit}`;
}

/** The reference, folded. A statement that is in dispute must be rewritten before a reference can stand by it. */
export function foldedReference(finding: Readable, presenter: Presenter): string {
  const when = finding.match?.stance === 'contradicts' ? ' once the text is corrected' : '';
  return `<details><summary>Reference to paste${when}</summary>\n\n${codeBlock(presenter.reference(finding))}\n\n</details>`;
}
