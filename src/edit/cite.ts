// A citation is the edit that replaces a claim's marker with a reference to a finding that supports it.
import { SetupError } from '../base/errors';
import { capitalize } from '../base/words';
import { claimWords } from '../ledger/claim-words';
import type { Page, PlacedMarker } from '../manual/types';
import { type ManualDraft, type DraftedChange, issuesOf, type Planner, plannerOf } from './draft';
import { findMarkers, type MarkedClaim } from './locate';
import { methodOf, versionOf } from './source';
import type { CitedFinding, Edit, EditOptions, Splice } from './types';

/** This many letters are compared to find where a claim starts within a note. */
const OPENING_LENGTH = 5;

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

/** @param dropsSpace whether the space before the marker goes too */
function cutMarker({ source }: Page, marker: PlacedMarker, dropsSpace: boolean): Splice[] {
  const opening = marker.covers.slice(0, OPENING_LENGTH);
  return marker.cuts.flatMap(({ start, end }) => {
    const closesUp = dropsSpace && start === marker.referenceAt;
    const space = (closesUp && /(?<=\S)[ \t]+$/.exec(source.slice(0, start).slice(-200))?.[0]) || '';
    // A note that held the claim, as in "TODO: confirm that tugs crawl", leaves a sentence that needs its capital.
    const needsCapital =
      /^\p{Ll}/u.test(source.charAt(end)) && capitalize(source.slice(end, end + OPENING_LENGTH)) === opening;
    const capital = needsCapital ? [{ start: end, end: end + 1, text: opening.charAt(0) }] : [];
    return [{ start: start - space.length, end, text: '' }, ...capital];
  });
}

/** Makes the edit that removes a claim's markers and cites a finding in their place. */
export function citationEdit(
  finding: CitedFinding,
  { page, markers }: MarkedClaim,
  draft: ManualDraft,
): Edit {
  if (draft.removedMarkers.includes(markers[0]))
    throw new SetupError('Another of these findings cites the same claim.');
  const { inText } = draft.referenceFor(page, finding);
  const isCited = isReferenceAt(page, markers[0].referenceAt, inText);
  // No space is left where no reference takes the marker's place, nor between a full stop and a footnote.
  const dropsSpace = ({ inCode, start }: PlacedMarker): boolean =>
    isCited || inCode || (inText.startsWith('[^') && /[.!?] $/.test(page.source.slice(start - 2, start)));
  return {
    page,
    splices: markers.flatMap((marker) => cutMarker(page, marker, dropsSpace(marker))),
    removedMarkers: markers,
    cites: finding,
    mentions: isCited ? undefined : markers.map(({ referenceAt: at }) => ({ at, text: inText })),
  };
}

function cite(finding: CitedFinding, draft: ManualDraft): DraftedChange {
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

/** Plans citations. Each finding must have its claim as it stands in the manual. */
export const planCitations: Planner = plannerOf(cite);
