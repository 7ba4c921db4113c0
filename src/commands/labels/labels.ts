// This file turns maintainers' decisions into the bench's labels. A label claims no more than its decision does.
import { groupBy } from '../../base/lists';
import { isMatched } from '../../ledger/finding';
import type { Ledger } from '../../ledger/ledger';
import type { Category, Decision, Finding, Stance } from '../../ledger/types';
import { isRejected, rejectsRouted } from '../../ledger/records';

interface Label {
  item: string;
  /** This is where the claim is today, because the bench identifies a claim by its file and line. */
  claim?: { file: string; line: number };
  issues?: number[];
  /** A label with a claim and no grade says that the item is not evidence for that claim. */
  grade?: 'evidence';
  stance?: Stance;
  quotes?: string[];
  kind?: 'triage';
  category?: Category;
  section?: string;
  finding: string;
  decision: Decision['action'];
}

export function itemKey({ source, item }: Finding): string {
  return `${source}:${item}`;
}

/** Returns the finding's quote if it may be written to a file. */
export function storableQuote({ withheld, excerpt }: Finding): string | undefined {
  return withheld || excerpt?.linkOnly ? undefined : excerpt?.quote;
}

/** Returns each finding's last decision, except that no later decision overrides `wrong`. */
function finalDecisions({ findings, decisions }: Ledger): Map<Finding, Decision['action']> {
  const routed = groupBy(findings.values(), ({ routedFrom }) => routedFrom);
  const actions = new Map<Finding, Decision['action']>();
  for (const { finding: id, action, issue } of decisions) {
    const row = findings.get(id);
    if (!row) continue;
    const withRouted = [row, ...(routed.get(id) ?? [])];
    let affected = rejectsRouted(action, row) ? withRouted : [row];
    if (action === 'route') affected = withRouted.filter(({ match }) => match?.issue === issue).slice(-1);
    for (const finding of affected) if (actions.get(finding) !== 'wrong') actions.set(finding, action);
  }
  return actions;
}

function claimLabelFields(finding: Finding, action: Decision['action']): Partial<Label> {
  const { match, outdated } = finding;
  const { file, line } = match?.claim ?? {};
  if (!match || outdated || !file || line === undefined || action === 'dismiss' || action === 'issue')
    return {};
  const subject = { claim: { file, line }, issues: match.issue === undefined ? [] : [match.issue] };
  if (action === 'wrong') return subject;
  const quote = storableQuote(finding);
  const stance = match.stance === 'unclear' ? undefined : match.stance;
  return { ...subject, grade: 'evidence', stance, quotes: quote === undefined ? undefined : [quote] };
}

/** Returns a label for each decided finding. A label that the scorer cannot use has neither `claim` nor `kind`. */
export function labelsOf(ledger: Ledger): { label: Label; finding: Finding }[] {
  // The bench's kind "triage" says that the whole item holds no evidence, and an item gets it at most once.
  const notTriage = new Set(
    [...ledger.findings.values()]
      .filter((each) => isMatched(each) && !isRejected(ledger, each.id))
      .map(itemKey),
  );
  const labelled = [...finalDecisions(ledger)].map(([finding, action]) => {
    const item = itemKey(finding);
    const { triage } = finding;
    const isTriage = action === 'issue' && triage && !finding.withheld && !notTriage.has(item);
    if (isTriage) notTriage.add(item);
    const fields = isTriage
      ? ({ kind: 'triage', category: triage.category, section: triage.section.file } as const)
      : claimLabelFields(finding, action);
    const label: Label = { item, ...fields, finding: finding.id, decision: action };
    return { finding, label };
  });
  // Evidence is sorted last, because the scorer keeps a pair's last label and one passage of evidence is enough.
  return labelled.sort((one, other) => Number(Boolean(one.label.grade)) - Number(Boolean(other.label.grade)));
}
