// What each pull request should change in the manual, and say. Pure.
import { SetupError } from '../../base/errors';
import type { PullText } from '../../github/pulls';
import { inOrderOfPages, planCitations } from '../../edit/cite';
import { planCorrection } from '../../edit/correct';
import type { Citation, LineEdit } from '../../edit/types';
import { renderCitations, renderClaim, renderCorrection } from '../../render/markdown/settle/pull-request';
import { MAX_BODY_BYTES, withinBytes } from '../../render/markdown/wording';
import type { Entry } from '../../state/settle';
import { citedFinding } from '../presenter';
import type { Head, Seen, Wanted } from './types';
import { standingWith, wantedCitations } from './wanted';
import { creditable } from './withheld';

// For the opening, the lines that close issues, and a maintainer's note.
const RESERVED_BYTES = 4000;

export interface Change extends PullText {
  entries: Entry[];
  pages: Map<string, LineEdit[]>;
  /** What else, beside its own pages, has it built again when it changes. */
  follows?: string;
}

/** `wait` where this run cannot tell, and leaves the branch as it is. Nothing where there is nothing to change. */
export type Outcome = Change | 'wait' | undefined;

function entryOf({ finding, claim, file, issues, reference }: Citation, asks: number): Entry {
  return { finding: finding.id, asks, claim, file, issues, label: reference.label, inText: reference.inText };
}

/** A marker may name any number, so only an issue that the monitor watches is closed. */
function closable(freed: readonly number[], { openIssues }: Seen): number[] {
  return freed.filter((issue) => openIssues.has(issue)).toSorted((one, other) => one - other);
}

export function citationsChange(seen: Seen, head: Head): Outcome {
  const { config, ledger } = seen;
  const proposal = seen.state.proposals[config.settle.branch];
  const before = new Map(proposal?.built?.entries.map((entry) => [entry.finding, entry]));
  const wanted = wantedCitations(seen).filter(({ finding }) =>
    head.bytes.has(finding.match?.claim.file ?? ''),
  );
  // With no pull request there is no body to take a byline from.
  const isOutOfReach = ({ finding }: Wanted): boolean =>
    before.has(finding.id) &&
    creditable(finding, seen) === 'unread' &&
    config.sources[finding.source]?.enabled === true;
  if (!proposal?.open && wanted.some(isOutOfReach)) return 'wait';

  const candidates = wanted.flatMap(({ finding: stored, asks }) => {
    const finding = creditable(stored, seen);
    if (typeof finding === 'string') return [];
    const isNew = proposal?.open !== undefined && before.size > 0 && !before.has(finding.id);
    const added = isNew ? seen.today : proposal?.open && before.get(finding.id)?.added;
    const standing = standingWith(stored, ledger, config.settle.community_authors);
    return { finding, asks, added, standing, cited: citedFinding(finding, config) };
  });

  for (let pool = candidates, most = config.settle.max_claims; pool.length > 0;) {
    const chosen = pool.slice(0, most);
    const { citations, refused, pages, freed } = planCitations(
      inOrderOfPages(chosen).map(({ cited }) => cited),
      head.manual,
      config,
    );
    if (refused.length > 0) {
      pool = pool.filter(({ cited }) => !refused.some(({ finding }) => finding === cited));
      continue;
    }
    const claims = chosen.flatMap(({ finding, asks, added, cited, standing }) => {
      const citation = citations.find((each) => each.finding === cited);
      if (!citation) return [];
      const presenter = seen.presenter(finding.source);
      const text = renderClaim({ finding, presenter, citation, standing, isAsked: asks > 0, added });
      return { text, entry: { ...entryOf(citation, asks), added } };
    });
    const texts = claims.map(({ text }) => text);
    most = Math.max(1, withinBytes(texts, MAX_BODY_BYTES - RESERVED_BYTES).length);
    if (most < chosen.length) continue;
    // Counted from what any job can see, so that they all write the same text.
    const waiting = wanted.length - chosen.length;
    return {
      ...renderCitations(texts, closable(freed, seen), waiting),
      pages,
      follows: head.fingerprint,
      entries: claims.map(({ entry }) => entry),
    };
  }
  return undefined;
}

/** @throws SetupError where the correction cannot be made */
export function correctionChange({ finding: stored, asks }: Wanted, seen: Seen, head: Head): Outcome {
  // The new value is in the post's own words, so a byline will not do.
  const excerpt = stored.excerpt ?? seen.reread.get(stored.id);
  if (excerpt === undefined) return 'wait';
  if (excerpt === 'deleted') throw new SetupError('Its words were deleted at the source.');
  const finding = { ...stored, excerpt };
  const correction = planCorrection(citedFinding(finding, seen.config), head.manual, seen.config);
  const { file, edits, freed, replaced, corrected } = correction;
  if (!head.bytes.has(file)) return 'wait';
  const issues =
    correction.issues.length > 0 ? correction.issues : (seen.ledger.claimOf(finding)?.issues ?? []);
  return {
    ...renderCorrection(
      { finding, presenter: seen.presenter(finding.source) },
      correction,
      closable(freed, seen),
    ),
    pages: new Map([[file, edits]]),
    entries: [
      { ...entryOf(correction, asks), issues, replaced, corrected, unworded: !replaced || undefined },
    ],
  };
}
