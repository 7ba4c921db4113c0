// This file selects the findings that the page shows, and groups each with its copies.
import { groupBy } from '../../base/lists';
import { indexCopies } from '../../ledger/copies';
import { isMatched } from '../../ledger/finding';
import type { Ledger } from '../../ledger/ledger';
import type { Finding } from '../../ledger/types';
import { byUrgency } from '../../ledger/urgency';
import type { Site } from './site';
import { type FindingKind, KINDS } from './view/model';

export interface ShownEvidence {
  finding: Finding;
  kind: FindingKind;
  /** These findings repeat the same words in other posts. */
  copies: Finding[];
  /** A maintainer may also know the finding under these ids. */
  otherIds: string[];
  waits: boolean;
}

function kindOf(finding: Finding): FindingKind {
  if (!isMatched(finding)) return finding.match ? 'possible' : 'triage';
  const { stance } = finding.match;
  if (stance === 'contradicts') return finding.laterVersion && finding.version ? 'changed' : 'contradicts';
  return stance === 'supports' ? 'supports' : 'related';
}

export function byKind(left: ShownEvidence, right: ShownEvidence): number {
  return KINDS.indexOf(left.kind) - KINDS.indexOf(right.kind) || byUrgency(left.finding, right.finding);
}

/** Maps each triage row that a maintainer routed to an issue to the finding that was posted there. */
function successorsOf({ findings }: Ledger): Map<string, Finding> {
  return new Map(
    [...findings.values()].flatMap((routed) => {
      const row = findings.get(routed.routedFrom ?? '');
      return row && !isMatched(row) ? [[row.id, routed] as const] : [];
    }),
  );
}

/** Lists the findings to show. The copies of a rejected finding are left out with it. */
export function evidenceOf({ ledger, standings, waiting, sources }: Site): ShownEvidence[] {
  const all = [...ledger.findings.values()];
  const rejected = new Set(all.filter((each) => ledger.exclusionOf(each) === 'rejected').map(({ id }) => id));
  const successors = successorsOf(ledger);
  const kept = all.filter(({ id, superseded }) => !rejected.has(id) && !superseded && !successors.has(id));
  const sourceOrder = sources.map(({ name }) => name);
  // The evidence files are append-only, so a finding there cannot name the better source that came after it.
  // Only matches are compared: a page's triage entries run to thousands, and each pair takes time.
  const copyIndex = indexCopies(kept.filter(isMatched), sourceOrder, (id) => rejected.has(id));

  const parentOf = (finding: Finding): Finding | undefined => {
    const isKeptByHand = finding.origin === 'decision';
    if (finding.copyOf === undefined) return isKeptByHand ? undefined : copyIndex.originalOf(finding);
    if (isKeptByHand && rejected.has(finding.copyOf)) return undefined;
    const original = successors.get(finding.copyOf) ?? ledger.findings.get(finding.copyOf);
    return original?.superseded ? undefined : original;
  };
  const rootOf = (finding: Finding): Finding => {
    const path = new Set([finding]);
    let root = finding;
    for (let parent = parentOf(root); parent && !rejected.has(root.id); parent = parentOf(root)) {
      if (path.has(parent)) return finding;
      path.add(parent);
      root = parent;
    }
    return root;
  };

  // A Low match with no digest row is stored only to cast doubt on older support, and is shown only where it does.
  const decided = new Set(ledger.decisions.map(({ finding }) => finding));
  const isShown = (finding: Finding): boolean =>
    finding.listed !== '' ||
    isMatched(finding) ||
    decided.has(finding.id) ||
    standings.get(finding.match?.claim.id ?? '')?.doubt?.finding?.item === finding.item;
  const waitingIds = new Set(waiting.map(({ id }) => id));
  return [...groupBy(kept, rootOf)]
    .filter(([root, group]) => !rejected.has(root.id) && group.some(isShown))
    .map(([finding, group]) => ({
      finding,
      kind: kindOf(finding),
      copies: group.filter((member) => member !== finding),
      otherIds: finding.routedFrom && successors.has(finding.routedFrom) ? [finding.routedFrom] : [],
      waits: group.some(({ id }) => waitingIds.has(id)),
    }));
}
