// Finds a finding's claim in the manual as it is now.
import { SetupError } from '../../base/errors';
import type { Claim, Manual, Page, PlacedMarker } from '../../manual/types';
import { manualUrl } from './manual-text';
import { summaryOf } from './source';
import type { CitedFinding } from './types';

export interface Located {
  page: Page;
  claim: Claim;
  /** The claim's markers that the finding settles. */
  markers: PlacedMarker[];
}

function wordsOf(text: string): Set<string> {
  return new Set(text.toLowerCase().match(/[\p{L}\d]+/gu));
}

/** The share of a statement's words that the quote has too. */
function closeness(statement: string, quote: string): number {
  const [words, quoted] = [[...wordsOf(statement)], wordsOf(quote)];
  return words.filter((word) => quoted.has(word)).length / (words.length || 1);
}

/** Two marked sentences on a line are one claim. Once one is cited, the other remains as a shorter claim. */
function isWhatRemains(claim: Claim, finding: CitedFinding, manual: Manual): boolean {
  if (!finding.claim.text.includes(claim.text)) return false;
  const rest = finding.claim.text.replace(claim.text, '').trim();
  const restStands = manual.sections.some(
    ({ file, statements }) =>
      file === claim.file && statements.some(({ line, text }) => line === claim.line && text === rest),
  );
  return restStands && closeness(claim.text, finding.quote) > closeness(rest, finding.quote);
}

function settledMarkers(page: Page, claim: Claim, { issue, quote }: CitedFinding): PlacedMarker[] {
  const own = page.markers.filter(
    (marker) => marker.claim === claim && (issue === undefined || marker.issues.includes(issue)),
  );
  const [nearest] = own.toSorted(
    (one, other) => closeness(other.covers, quote) - closeness(one.covers, quote),
  );
  return own.filter(({ covers }) => covers === nearest?.covers);
}

/** @throws SetupError where the claim is gone, has changed or is cited already */
export function locateClaim(finding: CitedFinding, manual: Manual): Located {
  const {
    claim: { file, line = 0, text },
    issue,
  } = finding;
  if (file === undefined || text === '') {
    throw new SetupError(
      'This finding bears on no marked claim of the manual, so there is no marker to swap. Paste its reference by hand.',
    );
  }
  const home = manual.pages.find((page) => page.file === file);
  // The manual may repeat a claim on other pages, so those are looked at only if its own was renamed.
  const tracked = manual.claims.filter(
    (claim) => (!home || claim.file === file) && (issue === undefined || claim.issues.includes(issue)),
  );
  const same = tracked.filter((claim) => claim.text === text);
  const candidates =
    same.length > 0 ? same : tracked.filter((claim) => isWhatRemains(claim, finding, manual));
  const [claim] = candidates.toSorted(
    (one, other) => Math.abs(one.line - line) - Math.abs(other.line - line),
  );
  const page =
    home ?? (candidates.length === 1 ? manual.pages.find((each) => each.file === claim?.file) : undefined);
  if (!page) {
    throw new SetupError(
      `The manual has no page ${file}, and the claim is on no single other page. Check manual.path, or paste the reference by hand.`,
    );
  }

  const url = manualUrl(finding.url) ?? finding.url;
  const entries = page.source.split('\n').filter((entry) => entry.includes(url));
  const citesThis = entries.some((entry) => entry.includes(summaryOf(finding)));
  if (citesThis && claim?.line !== line) {
    throw new SetupError(`${page.file} already cites this finding. Nothing was changed.`);
  }
  if (!claim) {
    throw new SetupError(
      `The claim at ${file}:${line} has changed or lost its marker since this finding was made. It read: "${text}". ` +
        'Check that the source still bears the text out, and paste the reference by hand.',
    );
  }
  return { page, claim, markers: settledMarkers(page, claim, finding) };
}
