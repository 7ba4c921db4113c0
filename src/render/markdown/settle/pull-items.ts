// Renders the items that a pull request lists: its changes, the claims in doubt, and what the manual lacks.
import { escapeText, link, shorten } from '../../../base/safe-text';
import { capitalize } from '../../../base/words';
import type { Change, PageLine } from '../../../edit/types';
import { claimWords } from '../../../ledger/claim-words';
import { isReadable, type Readable } from '../../../ledger/finding';
import { originals } from '../../../ledger/independence';
import type { StandingDetails, ClaimStanding } from '../../../ledger/standing';
import type { Finding } from '../../../ledger/types';
import { creditOf, modelReason, quotation } from '../evidence';
import {
  joinPresent,
  lineLink,
  type Optional,
  paragraphs,
  permalink,
  placeLink,
  type Presenter,
  verdictOf,
} from '../wording';
import { box, bylineMarker, doubtMarker, type PullKind } from './pull-marks';

const MAX_TEXT_SHOWN = 500;
const MAX_OTHERS = 3;

type PresenterFor = (source: string) => Presenter;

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

function listItem(head: string, body: readonly Optional[], details: readonly Optional[]): string {
  return paragraphs(head, indent(paragraphs(...body, `<sub>${joinPresent(details, ' · ')}</sub>`)));
}

const sourceOf = ({ finding, presenter }: PullItem): string =>
  `**The source says:**\n\n${evidence(finding, presenter)}`;

/** Shortens a correction or a note whose quote is that of the one above it, as one rule often has many copies. */
export function withoutRepeatedQuote(text: string, above: PullItem): string {
  return text.replace(indent(sourceOf(above)) + '\n', '  **The source says** the same as above.\n');
}

function placeAndIssues(place: PageLine, issues: readonly number[], presenter: Presenter): string {
  return [lineLink(place, presenter), ...issues.map((issue) => `issue #${issue}`)].join(' · ');
}

/** Names the first few of some findings, apart from the one that is cited. */
function mentionOthers(label: string, findings: readonly Finding[], cited: Finding): Optional {
  const others = findings.filter(({ id }) => id !== cited.id);
  const more = others.length > MAX_OTHERS ? ` and ${others.length - MAX_OTHERS} more` : '';
  return others.length > 0 && `${label} ${others.slice(0, MAX_OTHERS).map(mention).join(', ')}${more}`;
}

/** Renders one change under its ticked box, with the quote, the credit and whatever else is known of it. */
export function renderChange(kind: PullKind, item: PullItem & ItemStatus): string {
  const { finding, change, presenter, standing, isAsked, isTicked, added } = item;
  const { claim, corrected, reference, warnings } = change;
  const issues = change.issues[0] ? change.issues : [finding.match?.issue ?? []].flat();
  const [head, place] = [`${box(finding.id)} ${shown(claim)}`, placeAndIssues(change, issues, presenter)];
  if (kind === 'retractions') return listItem(head, [], [place, `cited ${mention(finding)}`]);

  const details = [
    standing && escapeText(capitalize(verdictOf(finding))),
    place,
    `reference ${escapeText(reference.label)}`,
    // One player's word is not enough, so the others' are part of the case.
    finding.authority === 'community' &&
      mentionOthers('also supported by', originals(standing?.supports ?? []), finding),
    isAsked && 'asked for by a maintainer',
    added && `**added on ${added}**`,
    judgeOf(finding),
  ];
  if (!standing) {
    const result =
      corrected && `**${kind === 'notes' ? 'A note beneath it' : 'It'} will say:** ${shown(corrected)}`;
    const body = [result, sourceOf(item), ...warnings.map(escapeText)];
    return listItem(`${box(finding.id)} **The manual says:** ${shown(claim)}`, body, details);
  }
  const body = [
    evidence(finding, presenter),
    standing.standing !== 'ready' && `**${capitalize(standing.standing)}.** ${escapeText(standing.reason)}`,
    mentionOthers('**Contradicted by**', standing.objections, finding),
  ];
  return listItem(isTicked ? `${head} ${doubtMarker(finding.id)}` : head, body, details);
}

function quoteIfStored(finding: Finding, presenterFor: PresenterFor): string {
  return isReadable(finding) && !finding.withheld
    ? `${quotation(finding, presenterFor(finding.source).layout)} · \`${finding.id}\``
    : `— ${mention(finding)}`;
}

/** Renders the reason for a doubt, and quotes the post or the remark that casts it. */
function groundsOf({ claim, doubt }: ClaimStanding, presenterFor: PresenterFor): string {
  return paragraphs(
    `**In doubt.** ${escapeText(doubt?.reason ?? '')}`,
    doubt?.finding && quoteIfStored(doubt.finding, presenterFor),
    doubt?.kind === 'remark' && `> ${shown(claim.remark)}`,
  );
}

/** Renders a claim in doubt for a pull request, under an unticked box. */
export function renderDoubt(finding: Readable, standing: ClaimStanding, presenterFor: PresenterFor): string {
  const [presenter, { claim }] = [presenterFor(finding.source), standing];
  const head = `${box(finding.id, false)} ${shown(claimWords(claim))} ${doubtMarker(finding.id)}`;
  const body = [evidence(finding, presenter), groundsOf(standing, presenterFor)];
  return listItem(head, body, [placeAndIssues(claim, claim.issues, presenter), judgeOf(finding)]);
}

/** Renders a claim in doubt for a digest, where it waits while no pull request of citations is open. */
export function renderWaitingDoubt(
  finding: Finding,
  standing: ClaimStanding,
  presenterFor: PresenterFor,
): string {
  const { claim } = standing;
  const body = [quoteIfStored(finding, presenterFor), groundsOf(standing, presenterFor)];
  const place = placeAndIssues(claim, claim.issues, presenterFor(finding.source));
  const advice = `\`/monitor cite ${finding.id}\` cites it all the same`;
  return listItem(`- ${shown(claimWords(claim))}`, body, [place, advice]);
}

/** Renders a fact of a post that the manual lacks, with the section that it belongs in. */
export function renderNews(finding: Readable, presenter: Presenter): string {
  const { why, quote } = finding.excerpt;
  const section = finding.triage?.section;
  const place = section ? placeLink(section, section.heading || section.file, presenter) : '';
  return listItem(`- ${place}: ${shown(why ?? quote)}`, [`> ${shown(quote)}`], [mention(finding)]);
}
