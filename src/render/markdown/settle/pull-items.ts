// Renders the items that a pull request lists: its changes, the claims in doubt, and what the manual lacks.
import { escapeText, link, shorten } from '../../../base/safe-text';
import { capitalize } from '../../../base/words';
import type { Change } from '../../../edit/types';
import { claimWords } from '../../../ledger/claim-words';
import { isReadable, type Readable } from '../../../ledger/finding';
import { originals } from '../../../ledger/independence';
import type { StandingDetails, ClaimStanding } from '../../../ledger/standing';
import type { Finding } from '../../../ledger/types';
import {
  creditOf,
  modelReason,
  permalink,
  placeLink,
  type Presenter,
  quotation,
  verdictOf,
} from '../wording';
import { box, bylineMarker, doubtMarker, type PullKind } from './pull-marks';

const MAX_TEXT_SHOWN = 500;
const MAX_OTHERS = 3;

export interface PullItem {
  finding: Readable;
  change: Change;
  presenter: Presenter;
}

interface ItemStatus {
  standing: StandingDetails | undefined;
  isAsked: boolean;
  /** Whether the claim is in doubt, and is cited because a person ticked it. */
  isTicked: boolean | undefined;
  added: string | undefined;
}

export const shown = (text: string): string => escapeText(shorten(text, MAX_TEXT_SHOWN));

/** Names a finding in a few words, which are the same in the job of every source. */
export function mention({ id, excerpt, withheld, source }: Finding): string {
  return `${withheld || !excerpt ? escapeText(source) : link(excerpt.author, permalink(excerpt))} \`${id}\``;
}

/** A body may become a commit's message, so words that may not be stored stay out of it. */
function evidence(finding: Readable, { layout }: Presenter): string {
  if (!finding.withheld) return quotation(finding, layout);
  const credit = creditOf({ ...finding, excerpt: { ...finding.excerpt, title: '', board: '' } }, layout);
  return `Not quoted here: read it at its source.\n\n— ${credit}\n\n${bylineMarker(finding.id, finding.excerpt)}`;
}

/** Names the judge. A language model's reason may repeat the post, so it is left out where the quote is. */
function judgeOf(finding: Readable): string {
  const { judge, withheld, excerpt } = finding;
  if (!judge) return 'Its judge is not on record';
  const byModel = modelReason(withheld ? { ...finding, excerpt: { ...excerpt, why: undefined } } : finding);
  return byModel ?? (judge === 'words' ? 'Found by words alone' : 'Found by the local models');
}

const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

function listItem(head: string, paragraphs: readonly string[], details: readonly string[]): string {
  return [head, ...[...paragraphs, `<sub>${details.join(' · ')}</sub>`].map(indent)].join('\n\n');
}

const sourceOf = ({ finding, presenter }: PullItem): string =>
  `**The source says:**\n\n${evidence(finding, presenter)}`;

/** Shortens a correction or a note whose quote is that of the one above it, as one rule often has many copies. */
export function withoutRepeatedQuote(text: string, above: PullItem | undefined): string {
  return above
    ? text.replace(indent(sourceOf(above)) + '\n', '  **The source says** the same as above.\n')
    : text;
}

function placeAndIssues(
  place: { file: string; line: number },
  issues: readonly number[],
  presenter: Presenter,
): string[] {
  return [
    placeLink(place, `${place.file}, line ${place.line}`, presenter),
    ...issues.map((issue) => `issue #${issue}`),
  ];
}

function others(label: string, findings: readonly Finding[]): string[] {
  const more = findings.length > MAX_OTHERS ? ` and ${findings.length - MAX_OTHERS} more` : '';
  return findings.length === 0
    ? []
    : [`${label} ${findings.slice(0, MAX_OTHERS).map(mention).join(', ')}${more}`];
}

/** Renders one change under its ticked box, with the quote, the credit and whatever else is known of it. */
export function renderChange(kind: PullKind, item: PullItem & ItemStatus): string {
  const { finding, change, presenter, standing, isAsked, isTicked, added } = item;
  const { claim, corrected, reference, warnings } = change;
  const place = placeAndIssues(
    change,
    change.issues[0] ? change.issues : [finding.match?.issue ?? []].flat(),
    presenter,
  );
  if (kind === 'retractions')
    return listItem(`${box(finding.id)} ${shown(claim)}`, [], [...place, `cited ${mention(finding)}`]);

  const besides = (some: readonly Finding[] = []): Finding[] => some.filter(({ id }) => id !== finding.id);
  const details = [
    ...(standing ? [escapeText(capitalize(verdictOf(finding)))] : []),
    ...place,
    `reference ${escapeText(reference.label)}`,
    // One player's word is not enough, so the others' are part of the case.
    ...others(
      'also supported by',
      finding.authority === 'community' ? besides(originals(standing?.supports ?? [])) : [],
    ),
    ...(isAsked ? ['asked for by a maintainer'] : []),
    ...(added ? [`**added on ${added}**`] : []),
    judgeOf(finding),
  ];
  if (!standing) {
    const paragraphs = [
      ...(corrected
        ? [`**${kind === 'notes' ? 'A note beneath it' : 'It'} will say:** ${shown(corrected)}`]
        : []),
      sourceOf(item),
      ...warnings.map(escapeText),
    ];
    return listItem(`${box(finding.id)} **The manual says:** ${shown(claim)}`, paragraphs, details);
  }
  const paragraphs = [
    evidence(finding, presenter),
    ...(standing.standing === 'ready'
      ? []
      : [`**${capitalize(standing.standing)}.** ${escapeText(standing.reason)}`]),
    ...others('**Contradicted by**', besides(standing.objections)),
  ];
  return listItem(
    `${box(finding.id)} ${shown(claim)}${isTicked ? ` ${doubtMarker(finding.id)}` : ''}`,
    paragraphs,
    details,
  );
}

/** Renders the reason for a doubt between the two quotes: the claim's support, and the post or remark against it. */
function doubtParagraphs(
  support: string,
  { claim, doubt }: ClaimStanding,
  presenterFor: (source: string) => Presenter,
): string[] {
  return [
    support,
    `**In doubt.** ${escapeText(doubt?.reason ?? '')}`,
    ...(doubt?.finding ? [quoteIfStored(doubt.finding, presenterFor)] : []),
    ...(doubt?.kind === 'remark' ? [`> ${shown(claim.remark)}`] : []),
  ];
}

function quoteIfStored(finding: Finding, presenterFor: (source: string) => Presenter): string {
  return isReadable(finding) && !finding.withheld
    ? `${quotation(finding, presenterFor(finding.source).layout)} · \`${finding.id}\``
    : `— ${mention(finding)}`;
}

/** Renders a claim in doubt for a pull request, under an unticked box. */
export function renderDoubt(
  finding: Readable,
  standing: ClaimStanding,
  presenterFor: (source: string) => Presenter,
): string {
  const [presenter, { claim }] = [presenterFor(finding.source), standing];
  const head = `${box(finding.id, false)} ${shown(claimWords(claim))} ${doubtMarker(finding.id)}`;
  const paragraphs = doubtParagraphs(evidence(finding, presenter), standing, presenterFor);
  return listItem(head, paragraphs, [...placeAndIssues(claim, claim.issues, presenter), judgeOf(finding)]);
}

/** Renders a claim in doubt for a digest, where it waits while no pull request of citations is open. */
export function renderWaitingDoubt(
  finding: Finding,
  standing: ClaimStanding,
  presenterFor: (source: string) => Presenter,
): string {
  const { claim } = standing;
  const paragraphs = doubtParagraphs(quoteIfStored(finding, presenterFor), standing, presenterFor);
  const place = placeAndIssues(claim, claim.issues, presenterFor(finding.source));
  const advice = `\`/monitor cite ${finding.id}\` cites it all the same`;
  return listItem(`- ${shown(claimWords(claim))}`, paragraphs, [...place, advice]);
}

/** Renders a fact of a post that the manual lacks, with the section that it belongs in. */
export function renderNews(finding: Readable, presenter: Presenter): string {
  const { excerpt, triage } = finding;
  const section = triage
    ? placeLink(triage.section, triage.section.heading || triage.section.file, presenter)
    : '';
  return listItem(
    `- ${section}: ${shown(excerpt.why ?? excerpt.quote)}`,
    [`> ${shown(excerpt.quote)}`],
    [mention(finding)],
  );
}
