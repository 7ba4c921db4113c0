// Renders the title and the body of each kind of pull request.
import { escapeText, inertText, link, shorten } from '../../../base/safe-text';
import { capitalize, counted } from '../../../base/words';
import type { PullText } from '../../../github/pulls';
import type { Readable } from '../../../ledger/finding';
import { originals } from '../../../ledger/independence';
import type { Assessment } from '../../../ledger/standing';
import type { Finding } from '../../../ledger/types';
import type { Correction } from '../../../edit/correct';
import type { Citation } from '../../../edit/types';
import { creditOf, permalink, placeLink, type Presenter, quotation, verdictOf } from '../wording';
import { block } from './block';
import { box, bylineMarker } from './pull-marks';

const MAX_CLAIM_SHOWN = 500;
const MAX_PLACE_SHOWN = 200;
const MAX_OTHERS = 3;
const MAX_PART_OF_TITLE = 100;

/** A finding as a pull request shows it. */
export interface Shown {
  finding: Readable;
  presenter: Presenter;
}

export interface ProposedClaim extends Shown {
  citation: Citation;
  standing: Assessment;
  isAsked: boolean;
  added: string | undefined;
}

const shown = (text: string): string => escapeText(shorten(text, MAX_CLAIM_SHOWN));

/** Names a finding in a few words, which are the same in the job of every source. */
export function mention({ id, excerpt, withheld, source }: Finding): string {
  return `${withheld || !excerpt ? escapeText(source) : link(excerpt.author, permalink(excerpt))} \`${id}\``;
}

/** A body may become a commit's message, so words that may not be stored stay out of it. */
function evidence({ finding, presenter }: Shown): string {
  if (!finding.withheld) return quotation(finding, presenter.layout);
  const credit = creditOf(
    { ...finding, excerpt: { ...finding.excerpt, title: '', board: '' } },
    presenter.layout,
  );
  return `Not quoted here: read it at its source.\n\n— ${credit}\n\n${bylineMarker(finding.id, finding.excerpt)}`;
}

function facts({ finding, presenter }: Shown, { file, line, reference, issues }: Citation): string[] {
  const named = issues.length > 0 ? issues : [finding.match?.issue ?? []].flat();
  return [
    placeLink({ file, line }, `${file}, line ${line}`, presenter),
    ...named.map((issue) => `issue #${issue}`),
    `reference ${escapeText(reference.label)}`,
  ];
}

function listItem(id: string, head: string, paragraphs: readonly string[]): string {
  return [`${box(id)} ${head}`, ...paragraphs.map((text) => text.replace(/^(?=.)/gm, '  '))].join('\n\n');
}

function others(label: string, findings: readonly Finding[]): string[] {
  const more = findings.length > MAX_OTHERS ? ` and ${findings.length - MAX_OTHERS} more` : '';
  return findings.length === 0
    ? []
    : [`${label} ${findings.slice(0, MAX_OTHERS).map(mention).join(', ')}${more}`];
}

/** Renders one claim under its ticked box, with the quote, the credit and whatever else is known of it. */
export function renderClaim(claim: ProposedClaim): string {
  const { finding, citation, standing, isAsked, added } = claim;
  const besides = (some: readonly Finding[]): Finding[] => some.filter(({ id }) => id !== finding.id);
  const doubts = [
    ...(standing.standing !== 'ready'
      ? [`**${capitalize(standing.standing)}.** ${escapeText(standing.reason)}`]
      : []),
    ...others('**Contradicted by**', besides(standing.objections)),
  ];
  const details = [
    escapeText(capitalize(verdictOf(finding))),
    ...facts(claim, citation),
    // One player's word is not enough, so the others' are part of the case.
    ...others(
      'also supported by',
      finding.authority === 'community' ? besides(originals(standing.supports)) : [],
    ),
    ...(isAsked ? ['asked for by a maintainer'] : []),
    ...(added ? [`**added on ${added}**`] : []),
  ];
  return listItem(finding.id, shown(citation.claim), [
    evidence(claim),
    ...doubts,
    `<sub>${details.join(' · ')}</sub>`,
  ]);
}

function closings(issues: readonly number[]): string[] {
  if (issues.length === 0) return [];
  const lines = issues.map((issue) => `Closes #${issue}`).join('\n');
  return [`No other marker points to ${issues.length === 1 ? 'this issue' : 'these issues'}:`, lines];
}

/** @param waiting how many more claims are ready */
export function renderCitations(
  claims: readonly string[],
  closes: readonly number[],
  waiting: number,
): PullText {
  return {
    title: `Cite sources for ${counted(claims.length, 'claim')}`,
    body: [
      'Each claim below loses its marker and gains a reference. Read it against its quote, then merge, and its issue gets the credit.',
      'To leave a claim out, untick it, and **merge only once it has left this list**. In a comment, `/monitor wrong ID` rejects the evidence itself, and `/monitor cite ID` adds a claim or brings one back.',
      ...claims,
      ...(waiting > 0 ? [`Ready to follow after the merge: ${counted(waiting, 'more claim')}.`] : []),
      ...closings(closes),
    ].join('\n\n'),
  };
}

function elsewhere({ elsewhere: places, replaced, finding }: Correction, presenter: Presenter): string[] {
  if (places.length === 0) return [];
  const old = replaced?.from ?? finding.conflict?.manual;
  const value = old ? `**${shown(old)}**` : 'the old value';
  const lines = places.map(
    (place) =>
      `- ${placeLink(place, `${place.file}, line ${place.line}`, presenter)}: ${escapeText(shorten(place.text, MAX_PLACE_SHOWN))}`,
  );
  return [`The manual gives ${value} in other places too, which are left as they are:`, lines.join('\n')];
}

/** Names a correction in plain text. */
export function correctionName({ file, replaced }: Pick<Correction, 'file' | 'replaced'>): string {
  const what = replaced ? shorten(`${replaced.from} to ${replaced.to}`, MAX_PART_OF_TITLE) : 'a statement';
  return `${what} in ${shorten(file, MAX_PART_OF_TITLE)}`;
}

export function renderCorrection(source: Shown, correction: Correction, closes: readonly number[]): PullText {
  const { claim, corrected, replaced, file } = correction;
  const { finding, presenter } = source;
  const opening = replaced
    ? `This changes **${escapeText(replaced.from)}** to **${escapeText(replaced.to)}** and cites the source, as a maintainer asked.`
    : 'This adds the reference, as a maintainer asked. **The sentence is yours to word:** edit it on this branch, take out its marker if it has one, then merge.';
  return {
    title: inertText(`Correct ${correctionName({ file, replaced })}`),
    body: [
      opening,
      listItem(finding.id, `**The manual says:** ${shown(claim)}`, [
        ...(corrected ? [`**It will say:** ${shown(corrected)}`] : []),
        '**The source says:**',
        evidence(source),
        ...correction.warnings.map(escapeText),
        `<sub>${facts(source, correction).join(' · ')}</sub>`,
      ]),
      ...elsewhere(correction, presenter),
      ...closings(closes),
    ].join('\n\n'),
  };
}

export const NOTHING_LEFT = 'Nothing is left to change here, so the monitor has closed this pull request.';

/** This body is short enough for an address. It closes no issue, since the branch may have changed by the time it is used. */
export const FORM_BODY = block(
  'pull',
  'form',
  "The monitor's next run lists the claims and their sources here.",
);
