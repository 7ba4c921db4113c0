import { claimWords } from '../../ledger/claim-words';
import { isMatched, type Readable } from '../../ledger/finding';
import {
  bothValues,
  disputedStatement,
  foldedReference,
  modelReason,
  proposedText,
  quotation,
} from './evidence';
import { marker } from '../../base/markers';
import { escapeText, inertText, shorten } from '../../base/safe-text';
import { categoryOf, paragraphs, placeLink, type Presenter, verdictOf } from './wording';
import { capitalize } from '../../base/words';

const MAX_TITLE = 120;

/** Renders the issue that a maintainer asked to have opened from a row. */
export function renderIssue(
  finding: Readable,
  presenter: Presenter,
): { marker: string; title: string; body: string } {
  const { triage, match, excerpt } = finding;
  const place = triage?.section ?? match?.claim ?? {};
  const label = triage
    ? `${triage.section.heading} (${triage.section.file})`
    : claimWords(match?.claim ?? { text: '' }, 300);
  // A match is opened as an issue only where its claim has none, and the issue is then the claim's.
  const isForClaim = isMatched(finding);
  const verdict = capitalize(isForClaim ? verdictOf(finding) : categoryOf(finding));
  // A title outlives a withdrawn quote, so it takes no words that may have to be taken down.
  const topic = finding.withheld ? (triage?.section.heading ?? label) : excerpt.quote;
  const title = isForClaim ? `Verify: ${label}` : `${verdict}: ${topic}`;
  const mark = marker('issue', finding.id);
  const body = paragraphs(
    `**${escapeText(verdict)}**${isForClaim ? ':' : ' for'} ${placeLink(place, label, presenter)}`,
    bothValues(finding),
    disputedStatement(finding, presenter),
    quotation(finding, presenter.layout),
    !finding.withheld && paragraphs(modelReason(finding), proposedText(finding)),
    isForClaim && "Add this issue's number to the claim's marker, and further evidence is posted here.",
    `<sub>Opened at a maintainer's request · id \`${finding.id}\`</sub>`,
    foldedReference(finding, presenter),
    mark,
  );
  return { marker: mark, title: inertText(shorten(title, MAX_TITLE)), body };
}
