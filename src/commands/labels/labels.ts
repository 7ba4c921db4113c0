// This file turns maintainers' decisions into the bench's labels. A label claims no more than its decision does.
import { groupBy } from '../../base/lists';
import { isMatched } from '../../ledger/finding';
import type { Ledger } from '../../ledger/ledger';
import type { Category, Decision, Finding, Stance } from '../../ledger/types';
import { isRejected, rejectsRouted } from '../../ledger/records';

interface ClaimLocation {
  file: string;
  line: number;
}

interface Label {
  item: string;
  claim?: ClaimLocation;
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

interface LabelledFinding {
  label: Label;
  finding: Finding;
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
    const affected = {
      accept: [row],
      cite: [row],
      fix: [row],
      route: withRouted.filter(({ match }) => match?.issue === issue).slice(-1),
      issue: [row],
      dismiss: withRouted,
      wrong: rejectsRouted(action, row) ? withRouted : [row],
    }[action];
    for (const finding of affected) if (actions.get(finding) !== 'wrong') actions.set(finding, action);
  }
  return actions;
}

/** Returns the claim's current file and line, because the bench identifies a claim by them. */
function claimLocationOf({ match, outdated }: Finding): ClaimLocation | undefined {
  const { file, line } = match?.claim ?? {};
  return outdated || file === undefined || line === undefined ? undefined : { file, line };
}

function claimLabelFields(finding: Finding, action: Decision['action']): Partial<Label> {
  const claim = claimLocationOf(finding);
  if (!claim || !finding.match || action === 'dismiss' || action === 'issue') return {};
  const { issue, stance } = finding.match;
  const issues = issue === undefined ? [] : [issue];
  if (action === 'wrong') return { claim, issues };
  const quote = storableQuote(finding);
  return {
    claim,
    issues,
    grade: 'evidence',
    stance: stance === 'unclear' ? undefined : stance,
    quotes: quote === undefined ? undefined : [quote],
  };
}

/** Returns a label for each decided finding. A label that the scorer cannot use has neither `claim` nor `kind`. */
export function labelsOf(ledger: Ledger): LabelledFinding[] {
  // The bench's kind "triage" says that the whole item holds no evidence, and an item gets it at most once.
  const notTriage = new Set(
    [...ledger.findings.values()]
      .filter((each) => isMatched(each) && !isRejected(ledger, each.id))
      .map(itemKey),
  );
  const labelled = [...finalDecisions(ledger)].map(([finding, action]): LabelledFinding => {
    const item = itemKey(finding);
    const { triage } = finding;
    const isTriage = action === 'issue' && triage && !finding.withheld && !notTriage.has(item);
    if (isTriage) notTriage.add(item);
    const fields = isTriage
      ? ({ kind: 'triage', category: triage.category, section: triage.section.file } as const)
      : claimLabelFields(finding, action);
    return { finding, label: { item, ...fields, finding: finding.id, decision: action } };
  });
  // Evidence is sorted last, because the scorer keeps a pair's last label and one passage of evidence is enough.
  return labelled.sort((one, other) => Number(Boolean(one.label.grade)) - Number(Boolean(other.label.grade)));
}
