import { claimWords } from '../ledger/claim-words';
import type { Manual } from '../manual/types';
import { type CiteSettings, Draft } from './draft';
import { type Marked, markersOf } from './locate';
import { methodOf, sourceText, versionOf } from './source';
import type { Citation, CitedFinding, LineEdit, Particulars, Reference } from './types';

export interface CitationPlan {
  /** In the order given. */
  citations: Citation[];
  /** `why` is plain text, with the next step. */
  refused: { finding: CitedFinding; why: string }[];
  /** By page, relative to the manual's folder. `applyEdits` makes the page's new bytes of them. */
  pages: Map<string, LineEdit[]>;
  /** The issues to which no marker points any more. */
  freed: number[];
}

export function warningsFor(finding: CitedFinding, particulars: Particulars, issues: number[]): string[] {
  const version = versionOf(finding, particulars);
  return [
    finding.stance === 'unclear' &&
      'The monitor could not tell whether the source supports the claim. Read it before you commit.',
    !version && 'The source names no version, so the reference records none.',
    version &&
      finding.laterVersion &&
      !particulars.version &&
      `The source speaks of ${version}, which is later than the manual's version.`,
    finding.authority === 'community' &&
      !methodOf(finding, particulars) &&
      'The source does not say how its author knows, so the reference records no method.',
    ...issues
      .filter((issue) => issue !== finding.issue)
      .map((issue) => `The marker also pointed to #${issue}.`),
  ].filter((warning) => typeof warning === 'string');
}

/** The reference to the same post that stands where a marker's would go, as `fix` leaves it for a person to reword. */
export function referenceBeside(
  finding: CitedFinding,
  { page, markers }: Marked,
  draft: Draft,
): Reference | undefined {
  const [{ referenceAt }] = markers;
  const [before, after] = [
    page.source.slice(0, referenceAt).trimEnd(),
    page.source.slice(referenceAt).trimStart(),
  ];
  return draft
    .referencesTo(page, finding.url)
    .find(({ inText }) => before.endsWith(inText) || after.startsWith(inText));
}

/** Takes out a claim's markers for a reference whose detail is `claim`. */
export function settleMarkers(
  finding: CitedFinding,
  marked: Marked,
  claim: string,
  { draft, settings, particulars }: { draft: Draft; settings: CiteSettings; particulars: Particulars },
): Omit<Citation, 'remaining'> {
  const { page, markers } = marked;
  const borneOut: CitedFinding = {
    ...finding,
    stance: 'supports',
    claim: { file: page.file, text: claim, words: markers[0].words && claim },
  };
  const beside = referenceBeside(finding, marked, draft);
  const reference = beside ?? draft.reference(page, sourceText(borneOut, settings.citation, particulars));
  for (const marker of markers) draft.settle(page, marker, beside ? undefined : reference.inText);
  const issues = [...new Set(markers.flatMap((marker) => marker.issues))];
  return {
    finding,
    file: page.file,
    line: finding.claim.line ?? markers[0].line,
    claim,
    reference,
    issues,
    warnings: warningsFor(finding, particulars, issues),
  };
}

function markedOrWhyNot(finding: CitedFinding, manual: Manual, draft: Draft): Marked | string {
  const { id, claim, stance, laterVersion } = finding;
  if (stance === 'contradicts') {
    return laterVersion
      ? `This finding contradicts its claim for ${versionOf(finding, {}) ?? 'a later version'}, so it cannot verify it. The claim may still hold for the manual's version: note the change by hand, or correct the text with "fix ${id}".`
      : `This finding contradicts its claim, so it cannot verify it. Correct the text with "fix ${id}", or by hand and then cite it.`;
  }
  if (claim.file === undefined || claim.text === '')
    return 'This finding bears on no marked claim of the manual, so there is no marker to swap. Paste its reference by hand.';
  const marked = markersOf(finding, manual);
  if (!marked)
    return `The claim at ${claim.file}:${claim.line ?? 1} has changed or lost its marker. Check that the source still bears the text out, and paste the reference by hand.`;
  return draft.isSettled(marked.markers[0]) ? 'Another of these findings cites the same claim.' : marked;
}

/** The order in which citations are numbered, so that a page's new references count upwards. */
export function inOrderOfPages<Each extends { cited: CitedFinding }>(some: readonly Each[]): Each[] {
  return some.toSorted(
    ({ cited: { claim: one } }, { cited: { claim: other } }) =>
      (one.file ?? '').localeCompare(other.file ?? '', 'en', { numeric: true }) ||
      (one.line ?? 0) - (other.line ?? 0),
  );
}

/**
 * Works out the citations of several findings, and changes nothing.
 * @param findings each with its claim as it stands in `manual`
 */
export function planCitations(
  findings: readonly CitedFinding[],
  manual: Manual,
  settings: CiteSettings,
  particulars: Particulars = {},
): CitationPlan {
  const draft = new Draft(manual, settings);
  const refused: CitationPlan['refused'] = [];
  const cited = findings.flatMap((finding) => {
    const marked = markedOrWhyNot(finding, manual, draft);
    if (typeof marked === 'string') {
      refused.push({ finding, why: marked });
      return [];
    }
    const [{ covers, words }] = marked.markers;
    const claim = claimWords({ text: covers, words });
    return settleMarkers(finding, marked, claim, { draft, settings, particulars });
  });
  return {
    citations: cited.map((each) => ({ ...each, remaining: draft.markersLeft(each.finding.issue) })),
    refused,
    pages: draft.edits(),
    freed: draft.freed(),
  };
}
