// A citation is the edit that replaces a claim's marker with a reference to a finding that supports it.
import { SetupError } from '../base/errors';
import { capitalize } from '../base/words';
import { claimWords } from '../ledger/claim-words';
import type { Manual, Page, PlacedMarker } from '../manual/types';
import { Draft, type DraftedCitation } from './draft';
import { findMarkers, type MarkedClaim } from './locate';
import { methodOf, versionOf } from './source';
import type { Citation, CitedFinding, Edit, EditOptions, EditPlan, EditSettings, Splice } from './types';

/** This many letters are compared to find where a claim starts within a note. */
const OPENING_LENGTH = 5;

export interface CitationPlan extends EditPlan {
  /** The citations, in the order of their findings. */
  citations: Citation[];
}

export function warningsFor(finding: CitedFinding, options: EditOptions, issues: number[]): string[] {
  const version = versionOf(finding, options);
  return [
    finding.stance === 'unclear' &&
      'The monitor could not tell whether the source supports the claim. Read it before you commit.',
    !version && 'The source names no version, so the reference records none.',
    version &&
      finding.laterVersion &&
      !options.version &&
      `The source speaks of ${version}, which is later than the manual's version.`,
    finding.authority === 'community' &&
      !methodOf(finding, options) &&
      'The source does not say how its author knows, so the reference records no method.',
    ...issues
      .filter((issue) => issue !== finding.issue)
      .map((issue) => `The marker also pointed to #${issue}.`),
  ].filter((warning) => typeof warning === 'string');
}

/** Tests whether a reference stands right before or after an offset, as one does that `fix` has left there. */
export function isReferenceAt({ source }: Page, at: number, inText: string): boolean {
  return source.slice(0, at).trimEnd().endsWith(inText) || source.slice(at).trimStart().startsWith(inText);
}

/** @param leavesGap true where no reference takes the marker's place, so that the space before it goes too */
function cutMarker({ source }: Page, marker: PlacedMarker, leavesGap: boolean): Splice[] {
  const opening = marker.covers.slice(0, OPENING_LENGTH);
  return marker.cuts.flatMap(({ start, end }) => {
    const closesUp = leavesGap && start === marker.referenceAt;
    const space = (closesUp && /(?<=\S)[ \t]+$/.exec(source.slice(0, start).slice(-200))?.[0]) || '';
    // A note that held the claim, as in "TODO: confirm that tugs crawl", leaves a sentence that needs its capital.
    const needsCapital =
      /^\p{Ll}/u.test(source.charAt(end)) && capitalize(source.slice(end, end + OPENING_LENGTH)) === opening;
    const capital = needsCapital ? [{ start: end, end: end + 1, text: opening.charAt(0) }] : [];
    return [{ start: start - space.length, end, text: '' }, ...capital];
  });
}

/** Makes the edit that removes a claim's markers and cites a finding in their place. */
export function citationEdit(finding: CitedFinding, { page, markers }: MarkedClaim, draft: Draft): Edit {
  if (draft.removedMarkers.includes(markers[0]))
    throw new SetupError('Another of these findings cites the same claim.');
  const { inText } = draft.referenceFor(page, finding);
  const isCited = isReferenceAt(page, markers[0].referenceAt, inText);
  return {
    page,
    splices: markers.flatMap((marker) => cutMarker(page, marker, isCited || marker.inCode)),
    removedMarkers: markers,
    ...(!isCited && {
      cites: finding,
      mentions: markers.map(({ referenceAt: at }) => ({ at, text: inText })),
    }),
  };
}

export function issuesOf({ removedMarkers = [] }: Edit): number[] {
  return [...new Set(removedMarkers.flatMap((marker) => marker.issues))];
}

function cite(finding: CitedFinding, draft: Draft): DraftedCitation {
  const { id, claim, stance, laterVersion } = finding;
  if (stance === 'contradicts') {
    throw new SetupError(
      laterVersion
        ? `This finding contradicts its claim for ${versionOf(finding, {}) ?? 'a later version'}, so it cannot verify it. The claim may still hold for the manual's version: note the change by hand, or correct the text with "fix ${id}".`
        : `This finding contradicts its claim, so it cannot verify it. Correct the text with "fix ${id}", or by hand and then cite it.`,
    );
  }
  if (claim.file === undefined || claim.text === '') {
    throw new SetupError(
      'This finding bears on no marked claim of the manual, so there is no marker to swap. Paste its reference by hand.',
    );
  }
  const marked = findMarkers(finding, draft.manual);
  if (!marked) {
    throw new SetupError(
      `The claim at ${claim.file}:${claim.line ?? 1} has changed or lost its marker. Check that the source still supports the text, and paste the reference by hand.`,
    );
  }
  const edit = citationEdit(finding, marked, draft);
  draft.add(edit);
  const [{ covers, words, line }] = marked.markers;
  const issues = issuesOf(edit);
  return {
    finding,
    file: claim.file,
    line: claim.line ?? line,
    claim: claimWords({ text: covers, words }),
    issues,
    warnings: warningsFor(finding, draft.options, issues),
  };
}

/** Sorts findings by page and line, so that a page's new references count upwards. */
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
  settings: EditSettings,
  options: EditOptions = {},
): CitationPlan {
  const draft = new Draft(manual, settings, options);
  const { results, ...plan } = draft.planEach(findings, (finding) => cite(finding, draft));
  return { ...plan, citations: results.map((citation) => draft.complete(citation)) };
}
