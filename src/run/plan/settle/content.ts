// Works out what each kind of pull request changes in the manual, and what its text says.
import { SetupError } from '../../../base/errors';
import type { PullText } from '../../../github/pulls';
import { inOrderOfPages, planCitations } from '../../../edit/cite';
import { planCorrection } from '../../../edit/correct';
import type { Citation, LineEdit } from '../../../edit/types';
import { renderCitations, renderClaim, renderCorrection } from '../../../render/markdown/settle/pull-request';
import { MAX_BODY_BYTES, withinBytes } from '../../../render/markdown/wording';
import type { Entry } from '../../../state/settle';
import { citedFinding } from '../../presenter';
import type { DefaultBranch, Series, SettleSituation, Wanted } from './types';
import { standingWith } from './wanted';
import { creditable } from './withheld';

// These bytes of a body are kept for the opening, the lines that close issues, and a maintainer's note.
const RESERVED_BYTES = 4000;

export interface PullContent extends PullText {
  entries: Entry[];
  pages: Map<string, LineEdit[]>;
  /** The branch is rebuilt when this hash changes, as it is when its own pages do. */
  rebuildKey?: string;
}

/** `wait` means that this run cannot tell, so the branch stays as it is. Undefined means that nothing is to change. */
type Planned = PullContent | 'wait' | undefined;

function entryOf({ finding, claim, file, issues, reference }: Citation, asks: number): Entry {
  return { finding: finding.id, asks, claim, file, issues, label: reference.label, inText: reference.inText };
}

/** A marker may name any number, so only an issue that the monitor watches is closed. */
function closable(freed: readonly number[], { openIssues }: SettleSituation): number[] {
  return freed.filter((issue) => openIssues.has(issue)).toSorted((one, other) => one - other);
}

function citationsContent(series: Series, situation: SettleSituation, base: DefaultBranch): Planned {
  const { config, ledger } = situation;
  const proposal = situation.state.proposals[series.branch];
  const before = new Map(proposal?.built?.entries.map((entry) => [entry.finding, entry]));
  const wanted = series.wanted.filter(({ finding }) => base.bytes.has(finding.match?.claim.file ?? ''));
  // With no pull request there is no body to take a byline from.
  const isOutOfReach = ({ finding }: Wanted): boolean =>
    before.has(finding.id) &&
    creditable(finding, situation) === 'unread' &&
    config.sources[finding.source]?.enabled === true;
  if (!proposal?.open && wanted.some(isOutOfReach)) return 'wait';

  const candidates = wanted.flatMap(({ finding: stored, asks }) => {
    const finding = creditable(stored, situation);
    if (typeof finding === 'string') return [];
    const isNew = proposal?.open !== undefined && before.size > 0 && !before.has(finding.id);
    const added = isNew ? situation.today : proposal?.open && before.get(finding.id)?.added;
    const standing = standingWith(stored, ledger, config.settle.community_authors);
    return { finding, asks, added, standing, cited: citedFinding(finding, config) };
  });

  for (let pool = candidates, most = config.settle.max_claims; pool.length > 0;) {
    const chosen = pool.slice(0, most);
    const { citations, refused, pages, freed } = planCitations(
      inOrderOfPages(chosen).map(({ cited }) => cited),
      base.manual,
      config,
    );
    if (refused.length > 0) {
      pool = pool.filter(({ cited }) => !refused.some(({ finding }) => finding === cited));
      continue;
    }
    const claims = chosen.flatMap(({ finding, asks, added, cited, standing }) => {
      const citation = citations.find((each) => each.finding === cited);
      if (!citation) return [];
      const presenter = situation.presenterFor(finding.source);
      const text = renderClaim({ finding, presenter, citation, standing, isAsked: asks > 0, added });
      return { text, entry: { ...entryOf(citation, asks), added } };
    });
    const texts = claims.map(({ text }) => text);
    most = Math.max(1, withinBytes(texts, MAX_BODY_BYTES - RESERVED_BYTES).length);
    if (most < chosen.length) continue;
    // The count uses only what every job can see, so that they all write the same text.
    const waiting = wanted.length - chosen.length;
    return {
      ...renderCitations(texts, closable(freed, situation), waiting),
      pages,
      rebuildKey: base.contentHash,
      entries: claims.map(({ entry }) => entry),
    };
  }
  return undefined;
}

/** @throws SetupError where the correction cannot be made */
function fixContent(
  { finding: stored, asks }: Wanted,
  situation: SettleSituation,
  base: DefaultBranch,
): Planned {
  // The new value is in the post's own words, so a byline will not do.
  const excerpt = stored.excerpt ?? situation.reread.get(stored.id);
  if (excerpt === undefined) return 'wait';
  if (excerpt === 'deleted') throw new SetupError('Its words were deleted at the source.');
  const finding = { ...stored, excerpt };
  const correction = planCorrection(citedFinding(finding, situation.config), base.manual, situation.config);
  const { file, edits, freed, replaced, corrected } = correction;
  if (!base.bytes.has(file)) return 'wait';
  const issues =
    correction.issues.length > 0 ? correction.issues : (situation.ledger.claimOf(finding)?.issues ?? []);
  return {
    ...renderCorrection(
      { finding, presenter: situation.presenterFor(finding.source) },
      correction,
      closable(freed, situation),
    ),
    pages: new Map([[file, edits]]),
    entries: [
      { ...entryOf(correction, asks), issues, replaced, corrected, unworded: !replaced || undefined },
    ],
  };
}

/** @param warnings gets a sentence for each change that a maintainer asked for and that cannot be made */
export function contentOf(
  series: Series,
  situation: SettleSituation,
  base: DefaultBranch,
  warnings: string[],
): Planned {
  const [fix] = series.wanted;
  if (series.kind === 'citations' || !fix) return citationsContent(series, situation, base);
  try {
    return fixContent(fix, situation, base);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    const { id } = fix.finding;
    warnings.push(
      `The correction ${id} cannot be made. ${error.message} "/monitor dismiss ${id}" ends this notice.`,
    );
    return undefined;
  }
}
