// Works out what the pull request of a series changes in the manual, and what its text says.
import { inOrderOfPages, planCitations } from '../../../edit/cite';
import { planCorrections, planFix } from '../../../edit/correct';
import type { Planner } from '../../../edit/draft';
import type { Change, CitedFinding, EditOptions, EditPlan } from '../../../edit/types';
import { planMarkerReturns } from '../../../edit/undo';
import { planVersionNotes } from '../../../edit/version-note';
import type { PullText } from '../../../github/pulls';
import { isReadable, type Readable } from '../../../ledger/finding';
import type { Finding } from '../../../ledger/types';
import {
  type PullItem,
  renderChange,
  renderDoubt,
  renderNews,
} from '../../../render/markdown/settle/pull-items';
import type { PullKind } from '../../../render/markdown/settle/pull-marks';
import { renderPull } from '../../../render/markdown/settle/pull-request';
import { MAX_BODY_BYTES, withinBytes } from '../../../render/markdown/wording';
import type { ProposalEntry } from '../../../state/settle';
import { citedFinding } from '../../presenter';
import type { DefaultBranch, Series, SettleSituation, WantedChange } from './types';
import { standingWith } from './wanted';
import { creditable, NO_BYLINE, withByline } from './withheld';

// These bytes of a body are kept for the opening, the markers, the lines that close issues, and a maintainer's note.
const RESERVED_BYTES = 7000;
// The claims in doubt, or a version's other changes, take at most this much of a body.
const MAX_APPENDIX_BYTES = 25_000;

export interface PullContent extends PullText, Pick<EditPlan, 'pages'> {
  entries: ProposalEntry[];
}

/** A wanted finding with its post at hand. `stored` is the finding as the ledger has it. */
interface Proposable extends WantedChange {
  finding: Readable;
  stored: Finding;
  cited: CitedFinding;
}

const PLANNERS: Record<PullKind, Planner> = {
  citations: planCitations,
  corrections: planCorrections,
  notes: planVersionNotes,
  retractions: planMarkerReturns,
  fix: planFix,
};

/** Returns a finding with as much of its post as this kind of change needs, or says why that is not at hand. */
function withPost(
  finding: Finding,
  kind: PullKind,
  situation: SettleSituation,
): Readable | 'deleted' | 'unread' {
  const known = creditable(finding, situation);
  if (kind === 'citations') return known;
  if (kind === 'retractions') return finding.withheld ? withByline(finding, NO_BYLINE) : known;
  // The new value is in the post's own words, so a byline will not do.
  const excerpt = finding.excerpt ?? situation.reread.get(finding.id) ?? 'unread';
  return typeof excerpt === 'string' ? excerpt : { ...finding, excerpt };
}

/** Renders the part of a body that lies outside the diff. */
function appendixOf({ doubts = [], news = [] }: Series, situation: SettleSituation): string[] {
  const { presenterFor, standings } = situation;
  const inDoubt = doubts.flatMap(({ finding: stored }) => {
    const [finding, standing] = [creditable(stored, situation), standings.get(stored.match?.claim.id ?? '')];
    return typeof finding === 'string' || !standing ? [] : renderDoubt(finding, standing, presenterFor);
  });
  const lacking = news.flatMap((each) =>
    isReadable(each) && !each.withheld ? renderNews(each, presenterFor(each.source)) : [],
  );
  return [...inDoubt, ...lacking];
}

/** Returns a change's text for the body, and its entry for the state. */
function pullItemOf(
  { kind, branch }: Series,
  each: Proposable,
  change: Change,
  situation: SettleSituation,
): PullItem & { entry: ProposalEntry; text: string } {
  const { config, ledger, state, today } = situation;
  const { finding, asks, isTicked } = each;
  const { built: { entries = [] } = {}, open } = state.proposals[branch] ?? {};
  const before = entries.find((entry) => entry.finding === finding.id);
  const added = open && (entries.length > 0 && !before ? today : before?.added);
  const {
    claim,
    file,
    replaced,
    reference: { label, inText },
  } = change;
  const unworded = (kind === 'fix' && !replaced) || undefined;
  // A correction that is left to a person removes no marker, but its issues get the credit once they do.
  const issues = unworded ? (ledger.claimOf(finding)?.issues ?? []) : change.issues;
  const wording = { replaced, corrected: replaced && change.corrected, unworded };
  const entry = { finding: finding.id, asks, claim, file, issues, label, inText, added, ...wording };
  const standing =
    kind === 'citations' ? standingWith(each.stored, ledger, config.settle.community_authors) : undefined;
  const item = { finding, change, presenter: situation.presenterFor(finding.source) };
  const text = renderChange(kind, { ...item, standing, isAsked: asks > 0, isTicked, added });
  return { ...item, entry, text };
}

/**
 * Returns the edits and the text of a series' pull request. It returns `wait` where this run cannot tell, so that the
 * branch stays as it is, and undefined where nothing is to change.
 * @param warn is told of each change that cannot be made
 */
export function pullContentOf(
  series: Series,
  situation: SettleSituation & { base: DefaultBranch },
  options: EditOptions,
  warn: (finding: string, why: string) => void,
): PullContent | 'wait' | undefined {
  const { config, base, openIssues } = situation;
  const { kind, wanted } = series;
  const { built, open } = situation.state.proposals[series.branch] ?? {};
  const before = new Set(built?.entries.map((entry) => entry.finding));
  const isAlone = kind !== 'citations' && wanted.length === 1;

  let pool: Proposable[] = [];
  for (const { finding: stored, ...rest } of wanted) {
    const finding = withPost(stored, kind, situation);
    // With no pull request there is no body to take a byline from, so a run of the source itself must open it.
    const isOnBranch = !open && before.has(stored.id) && config.sources[stored.source]?.enabled === true;
    if (finding === 'unread' && (isAlone || isOnBranch)) return 'wait';
    if (finding === 'deleted' && isAlone) warn(stored.id, 'Its words were deleted at the source.');
    if (typeof finding !== 'string')
      pool.push({ ...rest, finding, stored, cited: citedFinding(finding, config) });
  }

  const fullAppendix = appendixOf(series, situation);
  const appendix = withinBytes(fullAppendix, MAX_APPENDIX_BYTES);
  const room = MAX_BODY_BYTES - RESERVED_BYTES - Buffer.byteLength(appendix.join(''));
  let refusals = 0;
  let most = config.settle.max_claims + wanted.filter(({ isTicked }) => isTicked).length;
  // The changes are planned again, with fewer findings, until none is refused and their text fits in the body.
  while (pool.length > 0) {
    const chosen = pool.slice(0, most);
    const findings = (kind === 'citations' ? inOrderOfPages(chosen) : chosen).map(({ cited }) => cited);
    const { changes, refused, pages, freed } = PLANNERS[kind](findings, situation.manual, config, options);
    for (const { finding, why } of refused) {
      // A language model's correction that no longer fits still has its row, and a retraction may not be needed.
      const isAsked = chosen.some(({ cited, askedAs }) => cited === finding && askedAs);
      if (isAsked || kind === 'citations') warn(finding.id, why);
      pool = pool.filter(({ cited }) => cited !== finding);
      refusals++;
    }
    if (refused.length > 0) continue;
    if ([...pages.keys()].some((file) => !base.bytes.has(file))) return 'wait';

    const items = chosen.flatMap((each) => {
      const change = changes.find(({ finding }) => finding === each.cited);
      return change ? pullItemOf(series, each, change, situation) : [];
    });
    const texts = items.map(({ text }) => text);
    most = Math.max(1, withinBytes(texts, room).length);
    if (most < chosen.length) continue;
    const text = renderPull(kind, items, {
      appendix,
      omitted: fullAppendix.length - appendix.length,
      // The count uses only what every source's run can see, so that they all write the same text.
      waiting: wanted.length - chosen.length - refusals,
      // A marker may name any number, so only an issue that the monitor watches is closed.
      closes: freed.filter((issue) => openIssues.has(issue)),
    });
    return { ...text, pages, entries: items.map(({ entry }) => entry) };
  }
  return undefined;
}
