import { type MatchedFinding, type Readable, subjectOf } from '../../ledger/finding';
import type { Finding } from '../../ledger/types';
import { marker, markersIn } from '../../base/markers';
import { escapeText, shorten } from '../../base/safe-text';
import {
  creditOf,
  foldedReference,
  MAX_BODY_BYTES,
  placeLink,
  type Presenter,
  quotation,
  verdictOf,
} from './wording';
import { capitalize } from '../../base/words';

const MAX_CLAIM_SHOWN = 500;
const SEPARATOR = '\n\n---\n\n';

export const findingMarker = (id: string): string => marker('finding', id);

export function findingIdsIn(commentBody: string): string[] {
  return markersIn(commentBody, 'finding');
}

const partsOf = (commentBody: string): string[] => commentBody.replaceAll('\r\n', '\n').split(SEPARATOR);

/** Without the findings whose place a better source has taken, of which only the marker is left. */
export function quotedIdsIn(commentBody: string): string[] {
  return partsOf(commentBody).flatMap((part) => findingIdsIn(part).slice(0, 1));
}

function headline(finding: Readable<MatchedFinding>, agreeing: number): string {
  const { conflict, linkOnly } = finding.excerpt;
  const verdict = `**${escapeText(capitalize(verdictOf(finding)))}**`;
  const values =
    conflict && !linkOnly
      ? `: the manual says **${escapeText(conflict.manual)}**, this says **${escapeText(conflict.post)}**`
      : '';
  return [
    verdict + values,
    finding.origin === 'decision'
      ? 'sent here by a maintainer'
      : `${capitalize(finding.match.confidence)} confidence`,
    ...(agreeing > 1 ? [`${agreeing} sources now agree`] : []),
  ].join(' · ');
}

/** One finding's part of a comment: the verdict, the claim, the quote and its credit, then the reasons. */
export function renderFinding(
  finding: Readable<MatchedFinding>,
  presenter: Presenter,
  agreeing: number,
): string {
  const { claim } = finding.match;
  const place = claim.file
    ? placeLink(claim, `${claim.file}, line ${claim.line ?? 1}`, presenter)
    : 'this issue';
  const why = finding.excerpt.linkOnly ? undefined : finding.excerpt.why;
  return [
    headline(finding, agreeing),
    `**Claim** (${place}): ${escapeText(shorten(claim.text, MAX_CLAIM_SHOWN))}`,
    quotation(finding, presenter.layout),
    `<sub>${why ? `Why it matched: ${escapeText(why)} · ` : ''}id \`${finding.id}\`</sub>`,
    foldedReference(finding, presenter),
    findingMarker(finding.id),
  ].join('\n\n');
}

/** An author who posts the same words twice gets the credit twice, and the reader reads them once. */
function renderRepeat(finding: Readable, { layout }: Presenter): string {
  const line = `**The same words again:** ${creditOf(finding, layout)} <sub>id \`${finding.id}\`</sub>`;
  return `${line}\n\n${findingMarker(finding.id)}`;
}

/** One comment with as many of the findings as fit, from the first on, and at least one. */
export function renderComment(
  findings: readonly Readable<MatchedFinding>[],
  presenter: Presenter,
  agreeing: (finding: Finding) => number,
): { body: string; count: number } {
  const saidIn = (finding: Readable): string =>
    `${subjectOf(finding)} ${finding.excerpt.author} ${finding.excerpt.quote}`;
  const parts: string[] = [];
  let bytes = 0;
  let previous: string | undefined;
  for (const finding of findings) {
    const part =
      saidIn(finding) === previous
        ? renderRepeat(finding, presenter)
        : renderFinding(finding, presenter, agreeing(finding));
    previous = saidIn(finding);
    bytes += Buffer.byteLength(part + SEPARATOR);
    if (bytes > MAX_BODY_BYTES && parts.length > 0) break;
    parts.push(part);
  }
  return { body: parts.join(SEPARATOR), count: parts.length };
}

/** Swaps one finding's part for other text. Its markers stay, so that it is never posted again. */
export function replaceFinding(commentBody: string, id: string, replacement: string): string {
  return partsOf(commentBody)
    .map((part) => {
      const ids = findingIdsIn(part);
      const kept = ids.map(findingMarker).filter((held) => !replacement.includes(held));
      return ids.includes(id) ? [replacement, ...kept].join('\n\n') : part;
    })
    .join(SEPARATOR);
}

export function withdrawalNotice(id: string, reason: string): string {
  return `**Withdrawn.** ${reason} <sub>id \`${id}\`</sub>\n\n${marker('withdrawn', id)}`;
}
