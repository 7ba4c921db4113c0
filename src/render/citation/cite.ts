import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, SetupError } from '../../base/errors';
import { loadManual } from '../../manual/load';
import type { ManualSettings } from '../../manual/settings';
import type { Manual, Page } from '../../manual/types';
import { applyEdits } from './apply';
import { closingComment, type MarkerPlace, remainingMarkers } from './closing';
import { diffOf, entryEdit, entryLines, markerEdits } from './edits';
import { type Located, locateClaim } from './locate';
import { entryPattern, nextFree } from './numbering';
import { numberedReference } from './reference';
import type { CitationSettings } from './settings';
import { methodOf, sourceText, versionOf } from './source';
import type { CitedFinding, LineEdit, Particulars, Reference } from './types';

export interface CiteSettings {
  manual: ManualSettings;
  citation: CitationSettings;
}

export interface Citation {
  /** Relative to the manual's folder. */
  file: string;
  line: number;
  reference: Reference;
  edits: LineEdit[];
  diff: string;
  /** GitHub's Markdown. Its last line says whether the issue can be closed. */
  closingComment: string;
  /** The markers that still point to the finding's issue. */
  remaining: MarkerPlace[];
  /** Sentences on what the maintainer should check. */
  warnings: string[];
}

function warningsFor(finding: CitedFinding, particulars: Particulars, { markers }: Located): string[] {
  const version = versionOf(finding, particulars);
  const others = new Set(markers.flatMap(({ issues }) => issues).filter((issue) => issue !== finding.issue));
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
    ...[...others].map((issue) => `The marker also pointed to #${issue}.`),
  ].filter((warning) => typeof warning === 'string');
}

/** The page's own entry for this very source and detail, where it has one. */
function existingReference(
  page: Page,
  source: string,
  manual: Manual,
  settings: CitationSettings,
): Reference | undefined {
  const next = nextFree(manual, settings, page.file);
  const lines = page.source.split('\n');
  const pattern = entryPattern(settings);
  for (const entry of entryLines(page, pattern).flatMap((index) => lines[index] ?? [])) {
    const { number, label } = pattern.exec(entry)?.groups ?? {};
    const reference =
      next && numberedReference(source, { ...next, number: Number(number ?? label) }, settings);
    if (reference?.entry === entry) return reference;
  }
  return undefined;
}

/**
 * Works out the citation of a finding, and changes nothing.
 * @throws SetupError for a finding that contradicts its claim, or a claim that has changed or is cited already
 */
export function planCitation(
  finding: CitedFinding,
  manual: Manual,
  settings: CiteSettings,
  particulars: Particulars = {},
): Citation {
  if (finding.stance === 'contradicts') {
    throw new SetupError(
      finding.laterVersion
        ? `This finding contradicts its claim for ${versionOf(finding, {}) ?? 'a later version'}, so it cannot verify it. The claim may still hold for the manual's version: note the change by hand.`
        : 'This finding contradicts its claim, so it cannot verify it. Correct the text by hand, and paste the reference there.',
    );
  }
  const located = locateClaim(finding, manual);
  const { page, claim, markers } = located;
  const covered = { ...finding, claim: { ...finding.claim, text: markers[0]?.covers ?? claim.text } };
  const source = sourceText(covered, settings.citation, particulars);
  const existing = existingReference(page, source, manual, settings.citation);
  const reference =
    existing ?? numberedReference(source, nextFree(manual, settings.citation, page.file), settings.citation);

  const heading = settings.manual.reference_headings[0] ?? 'References';
  const edits = [
    ...markerEdits(page, markers, reference.inText),
    ...(existing ? [] : [entryEdit(page, reference.entry, entryPattern(settings.citation), heading)]),
  ].sort((one, other) => one.line - other.line || one.removed.length - other.removed.length);
  const remaining = finding.issue === undefined ? [] : remainingMarkers(manual, finding.issue, located);
  return {
    file: page.file,
    line: claim.line,
    reference,
    edits,
    diff: diffOf(page.file, edits),
    closingComment: closingComment(
      settings.citation.closing,
      { finding, particulars, located, label: reference.label },
      remaining,
    ),
    remaining,
    warnings: warningsFor(finding, particulars, located),
  };
}

/** Cites a finding in the manual under `folder`. With `dryRun` it gives the same result, and writes nothing. */
export function citeClaim(
  finding: CitedFinding,
  folder: string,
  settings: CiteSettings,
  { dryRun = false, ...particulars }: Particulars & { dryRun?: boolean } = {},
): Citation {
  const citation = planCitation(finding, loadManual(folder, settings.manual), settings, particulars);
  if (dryRun) return citation;
  const path = join(folder, citation.file);
  try {
    writeFileSync(path, applyEdits(readFileSync(path), citation.edits));
  } catch (error) {
    throw new Error(`${path} cannot be written (${messageOf(error)}). Check its permissions.`, {
      cause: error,
    });
  }
  return citation;
}
