// Renders the comment that puts findings on an issue, and edits one finding's part of a posted comment.
import { type MatchedFinding, type Readable, subjectOf } from '../../ledger/finding';
import { claimWords } from '../../ledger/claim-words';
import type { Finding } from '../../ledger/types';
import { marker, markersIn } from '../../base/markers';
import { escapeText, shorten } from '../../base/safe-text';
import { creditOf, foldedReference, modelReason, proposedText, quotation } from './evidence';
import { conflictOf, lineLink, MAX_BODY_BYTES, paragraphs, type Presenter, verdictOf } from './wording';
import { capitalize, counted } from '../../base/words';

const MAX_CLAIM_SHOWN = 500;
const MOST_UNFOLDED = 4;
const FOLD_BYTES = 200;
const SEPARATOR = '\n\n---\n\n';

export const findingMarker = (id: string): string => marker('finding', id);

export function findingIdsIn(commentBody: string): string[] {
  return markersIn(commentBody, 'finding');
}

/** Matches one finding's part of a comment. It ends with its own marker, then those of the findings that it replaced. */
const PART = /([^]*?)((?:<!-- aurora-monitor:finding \w+ -->\s*?)+)(?!\s*<!-- aurora-monitor:finding)/g;

/** Returns the findings that a comment still quotes. One that a better source replaced has only its marker left. */
export function quotedIdsIn(commentBody: string): string[] {
  return [...commentBody.matchAll(PART)].flatMap(([part]) => findingIdsIn(part).slice(0, 1));
}

function headline(finding: Readable<MatchedFinding>, agreeing: number): string {
  const conflict = conflictOf(finding);
  const verdict = `**${escapeText(capitalize(verdictOf(finding)))}**`;
  const values = conflict
    ? `: the manual says **${escapeText(conflict.manual)}**, this says **${escapeText(conflict.post)}**`
    : '';
  const confidence = `${capitalize(finding.match.confidence)} confidence`;
  const basis = finding.origin === 'decision' ? 'sent here by a maintainer' : confidence;
  return `${verdict}${values} · ${basis}${agreeing > 1 ? ` · ${agreeing} sources now agree` : ''}`;
}

/** Renders one finding's part of a comment: the verdict, the claim, the quote and its credit, then the reasons. */
export function renderFinding(
  finding: Readable<MatchedFinding>,
  presenter: Presenter,
  agreeing: number,
): string {
  const { claim } = finding.match;
  const place = claim.file ? lineLink(claim, presenter) : 'this issue';
  const { why, linkOnly } = finding.excerpt;
  const reason =
    modelReason(finding) ?? (why && !linkOnly ? `Why it matched: ${escapeText(why)}` : undefined);
  const canFix = presenter.opensPulls && claim.file && finding.match.stance === 'contradicts';
  const advice = canFix ? `If the source is right, reply \`/monitor fix ${finding.id}\` · ` : '';
  return paragraphs(
    headline(finding, agreeing),
    `**Claim** (${place}): ${escapeText(shorten(claimWords(claim), MAX_CLAIM_SHOWN))}`,
    quotation(finding, presenter.layout),
    proposedText(finding),
    `<sub>${reason ? `${reason} · ` : ''}${advice}id \`${finding.id}\`</sub>`,
    foldedReference(finding, presenter),
    findingMarker(finding.id),
  );
}

/** An author who posts the same words twice gets the credit twice, and the reader reads them once. */
function renderRepeat(finding: Readable, { layout }: Presenter): string {
  const line = `**The same words again:** ${creditOf(finding, layout)} <sub>id \`${finding.id}\`</sub>`;
  return `${line}\n\n${findingMarker(finding.id)}`;
}

function summaryOf(findings: readonly MatchedFinding[]): string {
  const count = (stance: string): number => findings.filter(({ match }) => match.stance === stance).length;
  const claims = new Set(findings.map(subjectOf)).size;
  const verdicts = [
    count('contradicts') > 0 && `<b>${count('contradicts')} against</b>`,
    count('supports') > 0 && `${count('supports')} in support`,
    count('unclear') > 0 && `${count('unclear')} unclear`,
  ];
  return `${counted(findings.length, 'finding')} on ${counted(claims, 'claim')}: ${verdicts.filter(Boolean).join(', ')}`;
}

/** Renders one comment with as many of the findings as fit, from the first on, and at least one. */
export function renderComment(
  findings: readonly Readable<MatchedFinding>[],
  presenter: Presenter,
  agreeing: (finding: Finding) => number,
): { body: string; count: number } {
  const saidIn = (finding: Readable): string =>
    `${subjectOf(finding)} ${finding.excerpt.author} ${finding.excerpt.quote}`;
  const parts: string[] = [];
  let bytes = FOLD_BYTES;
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
  const whole = parts.join(SEPARATOR);
  const body =
    parts.length > MOST_UNFOLDED
      ? `<details><summary>${summaryOf(findings.slice(0, parts.length))}</summary>\n\n${whole}\n\n</details>`
      : whole;
  return { body, count: parts.length };
}

const HEADLINE = /^\*\*(?:Supports|May contradict|Changed in|Bears on)\b.* · .*/m;
const ID_LINE = /^(?:\*\*(?:The same words again:|Withdrawn\.)\*\* .*)?<sub>.*id `\w+`<\/sub>/m;
/** The blocks that `renderFinding`, `renderRepeat` and `withdrawalNotice` write, in this release or an earlier one. */
const OWN_BLOCKS = [
  HEADLINE,
  /^\*\*Claim\*\* \(.*/m,
  // The quote is the last before the credit, since a maintainer may have added one too.
  /^(?:> |Not quoted, since).*(?=(?:\n(?!> |Not quoted, since).*)*?\n— .* · authority: )/m,
  /^— .* · authority: .*/m,
  /^\*\*Proposed text:\*\* .*/m,
  ID_LINE,
  /^<details><summary>Reference to paste[^]*?\n<\/details>/m,
  /<!-- aurora-monitor:withdrawn \w+ -->/,
];

/**
 * Swaps one finding's part for other text. What a maintainer has added stays, and so do the markers, so that it
 * is never posted again.
 */
export function replaceFinding(commentBody: string, id: string, replacement: string): string {
  return commentBody.replaceAll('\r\n', '\n').replace(PART, (part, text: string, markers: string) => {
    const ids = findingIdsIn(markers);
    if (!ids.includes(id)) return part;
    const offsetOf = (block: RegExp): number => block.exec(text)?.index ?? text.length;
    const start = Math.min(offsetOf(HEADLINE), offsetOf(ID_LINE));
    const notes = OWN_BLOCKS.reduce((rest, block) => rest.replace(block, ''), text.slice(start))
      .replace(/\n{3,}/g, '\n\n')
      .trim();
    const own = replacement.replace(/\s*<!-- aurora-monitor:finding \w+ -->/, '');
    const held = new Set([...findingIdsIn(replacement), ...ids]);
    return text.slice(0, start) + paragraphs(own, notes, ...[...held].map(findingMarker));
  });
}

export function withdrawalNotice(id: string, reason: string): string {
  return `**Withdrawn.** ${reason} <sub>id \`${id}\`</sub>\n\n${marker('withdrawn', id)}`;
}
