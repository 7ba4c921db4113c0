// Which findings the page shows, and what each amounts to.
import { indexCopies } from '../../ledger/copies';
import { groupBy, isMatched } from '../../ledger/finding';
import type { Ledger } from '../../ledger/ledger';
import type { Finding } from '../../ledger/types';
import { byUrgency } from '../../ledger/urgency';
import { type Kind, KINDS } from './view/model';

export interface Evidence {
  finding: Finding;
  kind: Kind;
  /** The same words, told elsewhere. */
  copies: Finding[];
  /** The other ids under which a maintainer may know it. */
  otherIds: string[];
  /** Whether it waits for a decision. */
  waits: boolean;
}

function kindOf(finding: Finding): Kind {
  if (!isMatched(finding)) return finding.match ? 'possible' : 'triage';
  const { stance } = finding.match;
  if (stance === 'contradicts') return finding.laterVersion && finding.version ? 'changed' : 'contradicts';
  return stance === 'supports' ? 'supports' : 'related';
}

export function inReadingOrder(left: Evidence, right: Evidence): number {
  return KINDS.indexOf(left.kind) - KINDS.indexOf(right.kind) || byUrgency(left.finding, right.finding);
}

/** A triage row that a maintainer sent to an issue lives on as the finding that was posted there. */
function successorsOf({ findings }: Ledger): Map<string, Finding> {
  return new Map(
    [...findings.values()].flatMap((routed) => {
      const row = findings.get(routed.routedFrom ?? '');
      return row && !isMatched(row) ? [[row.id, routed] as const] : [];
    }),
  );
}

/** Every finding that stands, with its copies folded in. The copies of a rejected finding go with it. */
export function evidenceOf(
  ledger: Ledger,
  waiting: readonly Finding[],
  sourceOrder: readonly string[],
): Evidence[] {
  const all = [...ledger.findings.values()];
  const rejected = new Set(all.filter((each) => ledger.exclusionOf(each) === 'rejected').map(({ id }) => id));
  const successors = successorsOf(ledger);
  const kept = all.filter(({ id, superseded }) => !rejected.has(id) && !superseded && !successors.has(id));
  // The evidence files are append-only, so a finding there cannot name the better source that came after it.
  // Only matches are compared: a page's triage entries run to thousands, and each pair takes time.
  const twins = indexCopies(kept.filter(isMatched), sourceOrder, (id) => rejected.has(id));

  const parentOf = (finding: Finding): Finding | undefined => {
    const isKeptByHand = finding.origin === 'decision';
    if (finding.copyOf === undefined) return isKeptByHand ? undefined : twins.originalOf(finding);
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

  const waitingIds = new Set(waiting.map(({ id }) => id));
  return [...groupBy(kept, rootOf)]
    .filter(([root]) => !rejected.has(root.id))
    .map(([finding, family]) => ({
      finding,
      kind: kindOf(finding),
      copies: family.filter((member) => member !== finding),
      otherIds: finding.routedFrom && successors.has(finding.routedFrom) ? [finding.routedFrom] : [],
      waits: family.some(({ id }) => waitingIds.has(id)),
    }));
}
