// Which findings the page shows, and what each amounts to.
import { indexCopies } from '../../ledger/copies';
import { groupBy, isMatched } from '../../ledger/finding';
import type { Finding } from '../../ledger/types';
import { isRejected, type Records } from '../../ledger/records';

/** Most urgent first. The first four are High or Medium matches, and only they count as coverage. */
export const KINDS = ['contradicts', 'changed', 'supports', 'related', 'possible', 'triage'] as const;

export type Kind = (typeof KINDS)[number];

export interface Evidence {
  finding: Finding;
  kind: Kind;
  /** The same words, told elsewhere. */
  copies: Finding[];
  /** The issue that a maintainer made of it. */
  openedAs: number | undefined;
}

function kindOf(finding: Finding): Kind {
  if (!isMatched(finding)) return finding.match ? 'possible' : 'triage';
  const { stance } = finding.match;
  if (stance === 'contradicts') return finding.laterVersion && finding.version ? 'changed' : 'contradicts';
  return stance === 'supports' ? 'supports' : 'related';
}

export function byUrgency(left: Evidence, right: Evidence): number {
  return (
    KINDS.indexOf(left.kind) - KINDS.indexOf(right.kind) ||
    right.finding.score - left.finding.score ||
    left.finding.id.localeCompare(right.finding.id)
  );
}

/** A triage row that a maintainer sent to an issue lives on as the finding that was posted there. */
function successorsOf({ findings }: Records): Map<string, Finding> {
  return new Map(
    [...findings.values()].flatMap((routed) => {
      const row = findings.get(routed.routedFrom ?? '');
      return row && !isMatched(row) ? [[row.id, routed] as const] : [];
    }),
  );
}

/** Every finding that stands, with its copies folded in. The copies of a rejected finding go with it. */
export function standingEvidence(records: Records, sourceOrder: readonly string[]): Evidence[] {
  const rejected = new Set([...records.findings.keys()].filter((id) => isRejected(records, id)));
  const successors = successorsOf(records);
  const kept = [...records.findings.values()].filter(({ id }) => !rejected.has(id) && !successors.has(id));
  // The evidence files are append-only, so a finding there cannot name the better source that came after it.
  // Only matches are compared: a page's triage entries run to thousands, and each pair takes time.
  const twins = indexCopies(kept.filter(isMatched), sourceOrder, (id) => rejected.has(id));

  const parentOf = (finding: Finding): Finding | undefined => {
    const isKeptByHand = finding.origin === 'decision';
    if (finding.copyOf === undefined) return isKeptByHand ? undefined : twins.originalOf(finding);
    if (isKeptByHand && rejected.has(finding.copyOf)) return undefined;
    return successors.get(finding.copyOf) ?? records.findings.get(finding.copyOf);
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

  const opened = new Map(
    records.decisions.filter(({ action }) => action === 'issue').map((made) => [made.finding, made.issue]),
  );
  return [...groupBy(kept, rootOf)]
    .filter(([root]) => !rejected.has(root.id))
    .map(([finding, family]) => ({
      finding,
      kind: kindOf(finding),
      copies: family.filter((member) => member !== finding),
      openedAs: opened.get(finding.id),
    }));
}
